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

/** Shaped text. Runs are shared through a cache, so they are never changed. */
export interface GlyphRun {
  readonly text: string;
  /** 0 where the font has no glyph. */
  readonly glyphs: readonly number[];
  /** Kerning included. */
  readonly advances: readonly number[];
  /** For each glyph, where its characters start in `text`. */
  readonly clusters: readonly number[];
  /** x and y for each glyph, if any is moved off its pen position, as accents are. */
  readonly offsets: readonly number[] | undefined;
  readonly width: number;
}

export interface ShapeOptions {
  /** OpenType features in HarfBuzz's notation, such as `"-liga,tnum"`. */
  readonly features?: string;
}

/** One face. It holds nothing of any document, so any number of them can share it. */
export interface Font {
  /** The PostScript name. */
  readonly name: string;
  readonly metrics: FontMetrics;
  readonly weight: number;
  readonly italic: boolean;
  shape(text: string, options?: ShapeOptions): GlyphRun;
  /** Adds the font to a document. Call `embedFont`, which does so once. */
  embed(document: PdfDocument): EmbeddedFont;
}

/** A font as one document knows it. */
export interface EmbeddedFont {
  readonly ref: PdfRef;
  /** The character code that draws `glyph` and extracts as `text` from `start` to `end`. */
  encode(glyph: number, text: string, start: number, end: number): number;
  /** How far a reader moves after `code`. */
  widthOf(code: number): number;
  /** Writes a code inside a literal string. */
  write(code: number, out: ByteBuffer): void;
}

const embedded = new WeakMap<PdfDocument, Map<Font, EmbeddedFont>>();

export function embedFont(document: PdfDocument, font: Font): EmbeddedFont {
  let fonts = embedded.get(document);
  if (!fonts) {
    fonts = new Map();
    embedded.set(document, fonts);
  }
  if (!fonts.has(font)) fonts.set(font, font.embed(document));
  return fonts.get(font)!;
}
