import type { ByteBuffer, PdfDocument, PdfRef } from "@platen/core";

/** All font measures are in thousandths of the font size, the unit of PDF's own glyph space. */
export interface FontMetrics {
  readonly ascent: number;
  /** Positive, below the baseline. */
  readonly descent: number;
  readonly capHeight: number;
  /** The middle of the line, measured up from the baseline. */
  readonly underlinePosition: number;
  readonly underlineThickness: number;
  readonly strikePosition: number;
}

/**
 * Shaped text, with its glyphs in the order of the text, whichever way it runs. Runs are shared through a cache,
 * so they are never changed.
 */
export interface GlyphRun {
  readonly text: string;
  /** @internal 0 where the font has no glyph. */
  readonly glyphs: readonly number[];
  /** @internal Kerning included. */
  readonly advances: readonly number[];
  /** @internal For each glyph, where its characters start in `text`. */
  readonly clusters: readonly number[];
  /** @internal x and y for each glyph, if any is moved off its pen position, as accents are. */
  readonly offsets: readonly number[] | undefined;
  /** In thousandths of the font size. */
  readonly width: number;
  /** @internal The last glyph is the leftmost. */
  readonly rtl: boolean;
  /** @internal One code for each glyph would not draw it or extract as typed, so it goes through a `ClusterEncoder`. */
  readonly complex: boolean;
}

/** Reuse one object for many calls: a font finds its cache fastest by identity. */
export interface ShapeOptions {
  /** OpenType features in HarfBuzz's notation, such as `"-liga,tnum"`. */
  readonly features?: string;
  /** A BCP 47 tag, which chooses a font's local forms. */
  readonly language?: string | undefined;
  /** The direction of all the text, as the bidirectional algorithm has resolved it. */
  readonly rtl?: boolean;
  /** @internal The text on each side that letters join to, although it is in another run. */
  readonly context?: readonly [before: string, after: string];
}

/** One face. It holds nothing of any document, so any number of them can share it. */
export interface Font {
  /** The PostScript name. */
  readonly name: string;
  readonly metrics: FontMetrics;
  readonly weight: number;
  readonly italic: boolean;
  /** @internal The least and the most that `vary` can make its weight. */
  readonly weights: readonly [number, number];
  /** Its glyphs have colours of their own. */
  readonly color: boolean;
  /** Shapes text of one direction. */
  shape(text: string, options?: ShapeOptions): GlyphRun;
  /** @internal The nearest that a variable font comes to a style. Any other font gives itself. */
  vary(style: Variation): Font;
  /** @internal Adds the font to a document. Call `embedFont`, which does so once. */
  embed(document: PdfDocument): EmbeddedFont;
  /** @internal The same for complex runs. Call `clusterEncoder`. */
  embedClusters(document: PdfDocument): ClusterEncoder;
}

export interface Variation {
  readonly weight: number;
  readonly italic: boolean;
  /** Values of axes, such as `"wdth=80,opsz=12"`. They count before the weight and the slant. */
  readonly axes?: string;
}

export const REGULAR: Variation = { weight: 400, italic: false };

/** A font dictionary of one document. */
export interface FontResource {
  readonly ref: PdfRef;
  /** How far a reader moves after `code`. */
  widthOf(code: number): number;
  /** Writes a code inside a literal string. */
  write(code: number, out: ByteBuffer): void;
}

/** A font as one document knows it. */
export interface EmbeddedFont extends FontResource {
  /** The character code that draws `glyph` and extracts as `text` from `start` to `end`. */
  encode(glyph: number, text: string, start: number, end: number): number;
}

/** What one character code draws, and what it means. */
export interface Sign {
  /** Each glyph's number, followed by its x and y. */
  readonly glyphs: readonly number[];
  readonly advance: number;
  readonly text: string;
}

export interface Code {
  readonly font: FontResource;
  readonly code: number;
}

export interface ClusterEncoder {
  encodeSign(sign: Sign): Code;
}

/** Stores a PNG file as an image XObject. */
export type EmbedPng = (document: PdfDocument, png: Uint8Array) => PdfRef;

export function keyOf({ glyphs, advance, text }: Sign): string {
  return `${glyphs} ${advance} ${text}`;
}
