import {
  type ByteBuffer,
  dict,
  fingerprint,
  name,
  type PdfDocument,
  type PdfRef,
  PdfStream,
  PlatenError,
} from "@platen/core";
import type { Font as FontFile } from "fontkit";
import type { EmbeddedFont, Font } from "./font.ts";
import type { ShapingFont } from "./harfbuzz.ts";
import { toUnicodeStream } from "./to-unicode.ts";

const MOST_CODES = 0xffff;
const FLAG_SYMBOLIC = 4;
const FLAG_ITALIC = 64;

/**
 * A subset font with two-byte codes (ISO 32000-2, 9.7). Codes are handed out as text is drawn, one for each
 * pair of glyph and text: a glyph that stands for two different texts gets two codes, so both extract as typed.
 */
export class CompositeFont implements EmbeddedFont {
  readonly ref: PdfRef;
  readonly #document: PdfDocument;
  readonly #font: Font;
  readonly #file: FontFile;
  readonly #shaping: ShapingFont;
  // By code. Code 0 is `.notdef`, which is never drawn.
  readonly #glyphs: number[] = [0];
  readonly #texts: string[] = [""];
  readonly #widths: number[];
  /** By glyph: the first code it got. Nearly every look-up ends here. */
  readonly #firstCodes: Uint16Array;
  readonly #otherCodes = new Map<string, number>();

  constructor(document: PdfDocument, font: Font, file: FontFile, shaping: ShapingFont) {
    this.ref = document.objects.reserve();
    this.#document = document;
    this.#font = font;
    this.#file = file;
    this.#shaping = shaping;
    this.#widths = [shaping.advanceOf(0)];
    this.#firstCodes = new Uint16Array(file.numGlyphs);
    document.beforeSave(() => this.#store());
  }

  encode(glyph: number, text: string, start: number, end: number): number {
    const first = this.#firstCodes[glyph];
    if (!first) {
      const code = this.#newCode(glyph, text.slice(start, end));
      this.#firstCodes[glyph] = code;
      return code;
    }
    const known = this.#texts[first]!;
    if (known.length === end - start) {
      if (known.length === 1 ? known.charCodeAt(0) === text.charCodeAt(start) : text.startsWith(known, start))
        return first;
    }
    const key = `${glyph} ${text.slice(start, end)}`;
    if (!this.#otherCodes.has(key)) this.#otherCodes.set(key, this.#newCode(glyph, text.slice(start, end)));
    return this.#otherCodes.get(key)!;
  }

  widthOf(code: number): number {
    return this.#widths[code]!;
  }

  write(code: number, out: ByteBuffer): void {
    out.stringByte(code >> 8).stringByte(code & 0xff);
  }

  #newCode(glyph: number, text: string): number {
    if (this.#glyphs.length >= MOST_CODES) {
      throw new PlatenError(
        "limit-exceeded",
        `one document uses more than ${MOST_CODES} glyphs of ${this.#font.name}.`,
        {
          remedy: "Split the document.",
        },
      );
    }
    this.#texts.push(text);
    this.#widths.push(this.#shaping.advanceOf(glyph));
    return this.#glyphs.push(glyph) - 1;
  }

  #store(): void {
    const { objects } = this.#document;
    const cff = "CFF " in this.#file;
    const baseFont = name(`${this.#subsetTag()}+${this.#font.name}`);
    const program = this.#subset();
    const programEntries = cff ? { Subtype: name("CIDFontType0C") } : { Length1: program.length };
    const scale = 1000 / this.#file.unitsPerEm;
    const { minX, minY, maxX, maxY } = this.#file.bbox;
    const { metrics, italic, weight } = this.#font;
    const descriptor = dict({
      Type: name("FontDescriptor"),
      FontName: baseFont,
      Flags: FLAG_SYMBOLIC | (italic ? FLAG_ITALIC : 0),
      FontBBox: [minX, minY, maxX, maxY].map((value) => Math.round(value * scale)),
      ItalicAngle: this.#file.italicAngle || 0,
      Ascent: Math.round(metrics.ascent),
      Descent: -Math.round(metrics.descent),
      CapHeight: Math.round(metrics.capHeight),
      StemV: Math.round(weight / 5),
      [cff ? "FontFile3" : "FontFile2"]: objects.add(new PdfStream(dict(programEntries), program)),
    });
    const descendant = dict({
      Type: name("Font"),
      Subtype: name(cff ? "CIDFontType0" : "CIDFontType2"),
      BaseFont: baseFont,
      CIDSystemInfo: dict({ Registry: "Adobe", Ordering: "Identity", Supplement: 0 }),
      FontDescriptor: objects.add(descriptor),
      W: [0, this.#widths],
      CIDToGIDMap: cff ? undefined : name("Identity"),
    });
    const font = dict({
      Type: name("Font"),
      Subtype: name("Type0"),
      BaseFont: baseFont,
      Encoding: name("Identity-H"),
      DescendantFonts: [objects.add(descendant)],
      ToUnicode: objects.add(toUnicodeStream(this.#texts, 2)),
    });
    objects.set(this.ref, font);
  }

  /** Glyph n of the subset is code n. fontkit has no call that includes a glyph twice, so its list is extended. */
  #subset(): Uint8Array {
    const subset = this.#file.createSubset();
    const { glyphs } = subset as unknown as { glyphs: number[] };
    this.#glyphs.forEach((glyph, code) => {
      if (subset.includeGlyph(glyph) !== code) glyphs.push(glyph);
    });
    try {
      return subset.encode();
    } catch (cause) {
      throw new PlatenError("invalid-font", `the outlines of ${this.#font.name} are damaged.`, {
        remedy: "Get a fresh copy of the font file.",
        cause,
      });
    }
  }

  /** Six capitals that differ between subsets (9.9.2). */
  #subsetTag(): string {
    const digits = fingerprint(new TextEncoder().encode(this.#glyphs.join())).slice(0, 6);
    return digits.replace(/./g, (digit) => String.fromCharCode(65 + Number.parseInt(digit, 16)));
  }
}
