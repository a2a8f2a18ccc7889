import { dict, type PdfDocument, writeName } from "@platen/core";
import { type EmbeddedFont, embedFont, type Font, type GlyphRun } from "@platen/fonts";
import type { ContentStream } from "./content-stream.ts";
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
}

const SLANT = 0.2;
/** What the further glyphs of a cluster extract as, in readers that ignore `ActualText`. */
const NO_TEXT = "\u200b";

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
    this.#stream.beginText();
    const font = this.#setFont(style);
    this.#moveTo(x, y, style.horizontalScale ?? 1, style.slanted ? SLANT : 0);
    const { text, glyphs, advances, clusters, offsets } = run;
    const letterSpacing = ((style.letterSpacing ?? 0) * 1000) / style.size;
    const wordSpacing = ((style.wordSpacing ?? 0) * 1000) / style.size;
    // How far the pen is behind where it should be. Rounding errors stay in it, so they never add up.
    let behind = 0;
    let rise = 0;
    for (let first = from, next = from; first < to; first = next) {
      const start = clusters[first]!;
      while (clusters[next] === start) next++;
      const end = clusters[next] ?? text.length;
      const several = next - first > 1;
      if (several) this.#close().beginMark("Span", dict({ ActualText: text.slice(start, end) }), true);
      for (let index = first; index < next; index++) {
        const glyph = glyphs[index]!;
        const code = index === first ? font.encode(glyph, text, start, end) : font.encode(glyph, NO_TEXT, 0, 1);
        const shift = offsets ? offsets[2 * index]! : 0;
        if (offsets && offsets[2 * index + 1] !== rise) {
          rise = offsets[2 * index + 1]!;
          this.#close().operator("Ts", [(rise * style.size) / 1000], 3);
        }
        const move = Math.round(behind + shift);
        this.#glyph(font, code, move);
        behind += advances[index]! - font.widthOf(code) - move;
      }
      if (several) this.#close().endMark();
      behind += letterSpacing;
      if (wordSpacing !== 0 && isWordSeparator(text.charCodeAt(start))) behind += wordSpacing;
    }
    this.#close();
    if (rise !== 0) this.#stream.operator("0 Ts");
  }

  #glyph(font: EmbeddedFont, code: number, move: number): void {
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

  #setFont({ font, size }: GlyphStyle): EmbeddedFont {
    if (font !== this.#lastFont) {
      this.#embedded = embedFont(this.#document, font);
      this.#lastFont = font;
    }
    const { state, out } = this.#stream;
    if (state.font !== this.#embedded || state.fontSize !== size) {
      writeName(this.#resources.nameOf("Font", this.#embedded.ref), out);
      out.byte(0x20).number(size, 4).ascii(" Tf\n");
      state.font = this.#embedded;
      state.fontSize = size;
    }
    return this.#embedded;
  }

  /** Moves are relative, because they then repeat from row to row and compress well. */
  #moveTo(x: number, y: number, scale: number, slant: number): void {
    const stream = this.#stream;
    const { decimals } = stream.state;
    const unit = 10 ** decimals;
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

/** The characters that word spacing and justification widen. */
export function isWordSeparator(unit: number): boolean {
  return unit === 0x20 || unit === 0xa0;
}
