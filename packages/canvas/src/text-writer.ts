import { dict, type PdfDocument, writeName } from "@platen/core";
import {
  type ClusterEncoder,
  clusterEncoder,
  type EmbeddedFont,
  embedFont,
  type Font,
  type FontResource,
  type GlyphRun,
  isWordSeparator,
  placeSigns,
  type Sign,
  type Spacing,
  WIDE_SPACING,
} from "@platen/fonts";
import type { ContentStream } from "./content-stream.ts";
import { graphicsUsage } from "./graphics-usage.ts";
import type { Resources } from "./resources.ts";

/** How glyphs are set. Lengths are in points. */
export interface GlyphStyle {
  readonly font: Font;
  readonly size: number;
  /** Added after each cluster. */
  readonly letterSpacing?: number;
  /** Added after each space. */
  readonly wordSpacing?: number;
  /** Below 1 narrows the glyphs and their spacing; above 1 widens them. */
  readonly horizontalScale?: number;
  /** Leans the glyphs, for a family that has no italic. */
  readonly slanted?: boolean;
  /** What the glyphs stand for, if that is not their own text. */
  readonly actualText?: string;
}

const SLANT = 0.2;
/** By number of decimal places. */
const UNITS: readonly number[] = Array.from({ length: 9 }, (_, places) => 10 ** places);
/** PDFium skips text that takes no room, so a blank code that stands alone gets another a little way off. */
const FILLER: Sign = { glyphs: [], advance: 1, text: " " };
const FILLER_GAP = 20;

/** Turns glyph runs into text operators (ISO 32000-2, 9.4). */
export class TextWriter {
  readonly #document: PdfDocument;
  readonly #stream: ContentStream;
  readonly #resources: Resources;
  #lastFont: Font | undefined;
  #embedded!: EmbeddedFont;
  /** Where the `TJ` array being written stands. */
  #at: "outside" | "string" = "outside";

  constructor(document: PdfDocument, stream: ContentStream, resources: Resources) {
    this.#document = document;
    this.#stream = stream;
    this.#resources = resources;
  }

  /** Shows the glyphs from index `from` up to `to`, with the baseline starting at `x`, `y`. */
  show(run: GlyphRun, from: number, to: number, x: number, y: number, style: GlyphStyle): void {
    const { actualText } = style;
    this.#stream.beginText();
    if (actualText !== undefined) this.#stream.beginMark("Span", dict({ ActualText: actualText }), true);
    const spacedOut = (style.letterSpacing ?? 0) * 1000 >= WIDE_SPACING * style.size;
    if (run.complex || spacedOut) this.#showClusters(run, from, to, x, y, style);
    else this.#showGlyphs(run, from, to, x, y, style);
    this.#close();
    if (actualText !== undefined) this.#stream.endMark();
  }

  /** Each glyph is a cluster and has a code. */
  #showGlyphs(run: GlyphRun, from: number, to: number, x: number, y: number, style: GlyphStyle): void {
    if (style.font !== this.#lastFont) {
      this.#embedded = embedFont(this.#document, style.font);
      this.#lastFont = style.font;
    }
    const font = this.#embedded;
    this.#setFont(font, style.size);
    this.#moveTo(x, y, style);
    const { text, glyphs, advances, clusters } = run;
    const letterSpacing = ((style.letterSpacing ?? 0) * 1000) / style.size;
    const wordSpacing = ((style.wordSpacing ?? 0) * 1000) / style.size;
    // How far the pen is behind where it should be. Rounding errors stay in it, so they never add up.
    let behind = 0;
    for (let index = from; index < to; index++) {
      const start = clusters[index]!;
      const code = font.encode(glyphs[index]!, text, start, clusters[index + 1] ?? text.length);
      const move = Math.round(behind);
      this.#glyph(font, code, move);
      behind += advances[index]! - font.widthOf(code) - move + letterSpacing;
      if (wordSpacing !== 0 && isWordSeparator(text.charCodeAt(start))) behind += wordSpacing;
    }
  }

  #showClusters(run: GlyphRun, from: number, to: number, x: number, y: number, style: GlyphStyle): void {
    const encoder = clusterEncoder(this.#document, style.font);
    if (style.font.color) graphicsUsage(this.#document).noteDeviceSpace("rgb");
    const { signs, stray } = placeSigns(run, from, to, spacingOf(style));
    this.#moveTo(x, y, style);
    let pen = 0;
    for (const { sign, at } of signs) pen += this.#sign(encoder, sign, Math.round(at - pen), style.size);
    for (const { sign, at } of stray) {
      this.#close().beginMark("Span", dict({ ActualText: sign.text }), true);
      this.#moveTo(x, y, style);
      this.#sign(encoder, sign, Math.round(at), style.size);
      this.#sign(encoder, FILLER, FILLER_GAP, style.size);
      this.#close().endMark();
    }
  }

  /** Returns how far the pen moves. */
  #sign(encoder: ClusterEncoder, sign: Sign, move: number, size: number): number {
    const { font, code } = encoder.encodeSign(sign);
    this.#setFont(font, size);
    this.#glyph(font, code, move);
    return move + font.widthOf(code);
  }

  #glyph(font: FontResource, code: number, move: number): void {
    const { out } = this.#stream;
    if (this.#at !== "string" || move !== 0) {
      out.byte(this.#at === "string" ? 0x29 : 0x5b);
      if (move !== 0) out.number(-move);
      out.byte(0x28);
      this.#at = "string";
    }
    font.write(code, out);
  }

  #close(): ContentStream {
    if (this.#at === "string") this.#stream.out.ascii(")]TJ\n");
    this.#at = "outside";
    return this.#stream;
  }

  #setFont(font: FontResource, size: number): void {
    const { state, out } = this.#stream;
    if (state.font === font && state.fontSize === size) return;
    this.#close();
    writeName(this.#resources.nameOf("Font", font.ref), out);
    out.byte(0x20).number(size, 4).ascii(" Tf\n");
    state.font = font;
    state.fontSize = size;
  }

  /** Moves are relative, because they then repeat from row to row and compress well. */
  #moveTo(x: number, y: number, { horizontalScale: scale = 1, slanted }: GlyphStyle): void {
    const slant = slanted ? SLANT : 0;
    const stream = this.#stream;
    const { decimals } = stream.state;
    const unit = UNITS[decimals]!;
    const lineX = Math.round(x * unit) / unit;
    const lineY = Math.round(y * unit) / unit;
    const distorted = scale !== 1 || slant !== 0;
    if (distorted || Number.isNaN(stream.lineX))
      stream.operator("Tm", [scale, 0, slant, 1, lineX, lineY], Math.max(4, decimals));
    else
      stream.out
        .number(lineX - stream.lineX, decimals)
        .byte(0x20)
        .number(lineY - stream.lineY, decimals)
        .ascii(" Td\n");
    stream.lineX = distorted ? Number.NaN : lineX;
    stream.lineY = lineY;
  }
}

function spacingOf({ letterSpacing = 0, wordSpacing = 0, size }: GlyphStyle): Spacing {
  return { letter: (letterSpacing * 1000) / size, word: (wordSpacing * 1000) / size };
}

/** How far a whole run moves the pen, in points. */
export function runWidth(run: GlyphRun, style: GlyphStyle): number {
  const { text, width, clusters } = run;
  const { size, letterSpacing = 0, wordSpacing = 0, horizontalScale = 1 } = style;
  const starts = [...new Set(clusters)];
  const spaces = starts.filter((start) => isWordSeparator(text.charCodeAt(start))).length;
  return horizontalScale * ((width * size) / 1000 + letterSpacing * starts.length + wordSpacing * spaces);
}
