import type { AllLimits, PlatenError } from "@platen/core";
import type { GlyphRun } from "@platen/fonts";
import type { Color } from "../color/color.ts";
import type { GlyphStyle } from "../text-writer.ts";

/** What an SVG gets from the document around it. It gets no way to reach a file or the network. */
export interface SvgEnvironment {
  /** What `currentColor` starts as. */
  readonly color: Color;
  readonly limits: AllLimits;
  /** Shapes one line, with fallback, and gives its runs from left to right. */
  shape(text: string, font: SvgFont): Promise<readonly ShapedRun[]>;
  /** Is told of each kind of thing that is left out of the drawing. */
  warn(warning: PlatenError): void;
}

export interface SvgFont {
  readonly families: readonly string[];
  readonly size: number;
  readonly weight: number;
  readonly italic: boolean;
  readonly letterSpacing: number;
  readonly wordSpacing: number;
}

export interface ShapedRun {
  readonly run: GlyphRun;
  readonly style: GlyphStyle;
}
