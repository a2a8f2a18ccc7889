import { dict, type PdfDocument, writeName } from "@platen/core";
import {
  type ClusterEncoder,
  clusterEncoder,
  type EmbeddedFont,
  embedFont,
  type Font,
  type FontResource,
  type GlyphRun,
  isMark,
  type Sign,
  signsOf,
} from "@platen/fonts";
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
/** In glyph space, a gap that poppler takes for a space and pdf.js does not, with room to round. */
const NARROW_GAP = 40;
const GAP_STEP = 50;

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
    if (run.complex) this.#showClusters(run, from, to, x, y, style);
    else this.#showGlyphs(run, from, to, x, y, style);
    this.#close();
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

  /**
   * In right-to-left text a word's last mark is the first code of the word, and pdf.js finds gaps and new lines only
   * at codes that are not marks. So a mark after a space is moved up to it, and one that starts the run is written last.
   */
  #showClusters(run: GlyphRun, from: number, to: number, x: number, y: number, style: GlyphStyle): void {
    const encoder = clusterEncoder(this.#document, style.font);
    const clusters = visualClusters(run, from, to);
    const stray: { sign: Sign; at: number }[] = [];
    const unit = style.size / 1000;
    this.#moveTo(x, y, style);
    // Where the next cluster belongs, and where a reader's pen is.
    let [place, pen, lead] = [0, 0, 0];
    let started = !run.rtl;
    for (const [index, { first, next, width }] of clusters.entries()) {
      const isSpace = isWordSeparator(run.text.charCodeAt(run.clusters[first]!));
      const room = width + ((style.letterSpacing ?? 0) + (isSpace ? (style.wordSpacing ?? 0) : 0)) / unit;
      let signs = signsOf(run, first, next, lead);
      let at = place - lead;
      lead = 0;
      const following = isSpace && started && run.rtl && signs.length === 1 ? clusters[index + 1] : undefined;
      if (following && isMark(signsOf(run, following.first, following.next)[0]!)) {
        lead = Math.max(0, Math.floor((room - NARROW_GAP) / GAP_STEP) * GAP_STEP);
        signs = [{ ...signs[0]!, advance: NARROW_GAP }];
      }
      for (const sign of signs) {
        if (!started && isMark(sign)) stray.unshift({ sign, at });
        else pen += this.#sign(encoder, sign, Math.round(at - pen), style.size);
        started ||= !isSpace && !isMark(sign);
        at += sign.advance;
      }
      place += room;
    }
    for (const { sign, at } of stray) {
      this.#close().beginMark("Span", dict({ ActualText: sign.text }), true);
      this.#moveTo(x, y, style);
      this.#sign(encoder, sign, Math.round(at), style.size);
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

interface Cluster {
  /** Its glyphs are those from `first` up to `next`. */
  readonly first: number;
  readonly next: number;
  readonly width: number;
}

/** From left to right. */
function visualClusters({ clusters, advances, rtl }: GlyphRun, from: number, to: number): Cluster[] {
  const found: Cluster[] = [];
  for (let first = from, next = from; first < to; first = next) {
    let width = 0;
    while (clusters[next] === clusters[first]) width += advances[next++]!;
    found.push({ first, next, width });
  }
  return rtl ? found.reverse() : found;
}

/** How far a whole run moves the pen, in points. */
export function runWidth({ text, width, clusters }: GlyphRun, style: GlyphStyle): number {
  const { size, letterSpacing = 0, wordSpacing = 0, horizontalScale = 1 } = style;
  const starts = [...new Set(clusters)];
  const spaces = starts.filter((start) => isWordSeparator(text.charCodeAt(start))).length;
  return horizontalScale * ((width * size) / 1000 + letterSpacing * starts.length + wordSpacing * spaces);
}

/** The characters that word spacing and justification widen. */
export function isWordSeparator(unit: number): boolean {
  return unit === 0x20 || unit === 0xa0;
}
