// What the interpreter reports. Positions are points from the bottom left corner of the page as it is seen.
import type { Matrix } from "@platen/canvas";
import type { Operation, PdfDict, PdfStream, Rectangle } from "@platen/core";
import type { FontStyle } from "./fonts/font-dictionary.ts";

/** Each method is optional. Nothing that is passed to one changes afterwards, so it may be kept. */
export interface ContentVisitor {
  /** Every operator, before it takes effect. */
  operation?(operation: Operation, context: ContentContext): void;
  /** Each operator that shows text. */
  text?(text: ShownText, context: ContentContext): void;
  /** Each path, when it is painted or made a clip. */
  path?(path: PaintedPath, context: ContentContext): void;
  /** Each image, inline ones included. */
  image?(image: PaintedImage, context: ContentContext): void;
  /** The `sh` operator, which paints all that the clip leaves. */
  shading?(shading: PdfDict, context: ContentContext): void;
  /** A form XObject is about to be entered. Return `false` to pass over it. */
  form?(form: PdfStream, context: ContentContext): unknown;
}

/** Where in a page's content an operator stands. */
export interface ContentContext {
  readonly state: ContentState;
  /** What names in the current content stream refer to. */
  readonly resources: PdfDict;
  /** The marked content that is open, outermost first. */
  readonly marks: readonly ContentMark[];
  /** The forms that have been entered, outermost first. */
  readonly forms: readonly PdfStream[];
  /** The annotation whose appearance is being drawn. */
  readonly annotation: PdfDict | undefined;
}

/** Marked content that has begun (ISO 32000-2, 14.6). */
export interface ContentMark {
  readonly tag: string;
  readonly properties: PdfDict | undefined;
}

/** The graphics state (ISO 32000-2, 8.4). Its lengths are in the coordinates of the content. */
export interface ContentState {
  /** From the coordinates of the content to those of the page as it is seen. */
  readonly matrix: Matrix;
  /** The bounds of what the clipping paths leave. */
  readonly clip: Rectangle;
  readonly fill: ContentColor;
  readonly stroke: ContentColor;
  readonly fillOpacity: number;
  readonly strokeOpacity: number;
  readonly blendMode: string;
  readonly softMask: PdfDict | undefined;
  readonly lineWidth: number;
  readonly lineCap: number;
  readonly lineJoin: number;
  readonly miterLimit: number;
  readonly dash: readonly number[];
  readonly dashPhase: number;
  readonly font: PdfDict | undefined;
  readonly fontSize: number;
  readonly characterSpacing: number;
  readonly wordSpacing: number;
  /** 1 is 100%. */
  readonly horizontalScale: number;
  readonly leading: number;
  readonly rise: number;
  /** The operand of `Tr`: 0 fills, and 3 is invisible. */
  readonly textMode: number;
}

/** The colour that a content stream fills or strokes with. */
export interface ContentColor {
  /** The family of the colour space, such as `DeviceCMYK`. */
  readonly space: string;
  readonly components: readonly number[];
  /** About how it looks on a screen, as `#rrggbb`. A pattern has none. */
  readonly hex: string | undefined;
  readonly pattern?: PdfDict | PdfStream | undefined;
}

/** The glyphs of one text-showing operator. */
export interface ShownText {
  readonly glyphs: readonly ShownGlyph[];
  readonly font: FontStyle;
  /** In points, as it is seen. */
  readonly size: number;
  /** The direction of writing, in degrees anticlockwise from 0 up to 360. Vertical writing has 270. */
  readonly angle: number;
  /** It is seen as in a mirror: the tops of its letters are on the right of the direction of writing. */
  readonly mirrored: boolean;
  /** How far the font reaches on either side of the baseline, in points. */
  readonly ascent: number;
  readonly descent: number;
}

/** One character code of shown text. */
export interface ShownGlyph {
  readonly code: number;
  /** U+FFFD if the file does not say. */
  readonly text: string;
  /** Where it starts on the baseline. */
  readonly x: number;
  readonly y: number;
  /** Along the direction of writing, without spacing. */
  readonly width: number;
}

/** As in SVG: move, line, cubic curve, and close. */
export type PathSegment =
  | readonly ["M" | "L", x: number, y: number]
  | readonly ["C", x1: number, y1: number, x2: number, y2: number, x: number, y: number]
  | readonly ["Z"];

/** A path that a content stream fills, strokes or clips with. */
export interface PaintedPath {
  readonly segments: readonly PathSegment[];
  /** Around its points, control points included, without the width of the line. */
  readonly rectangle: Rectangle;
  readonly fill: "nonzero" | "evenodd" | undefined;
  readonly stroke: boolean;
  readonly clip: "nonzero" | "evenodd" | undefined;
}

/** An image, where a content stream draws it. */
export interface PaintedImage {
  /** The keys of an inline image are spelled out. */
  readonly stream: PdfStream;
  readonly inline: boolean;
  readonly rectangle: Rectangle;
}
