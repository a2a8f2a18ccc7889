import { type ByteBuffer, dict, name, type PdfDocument, type PdfRef, PdfStream, PlatenError } from "@platen/core";
import type { FaceMeasures } from "../files/face-measures.ts";
import { type ClusterEncoder, type Code, type EmbeddedFont, type Font, keyOf, type Sign } from "../font.ts";
import type { ShapingFont } from "../shaping/harfbuzz.ts";
import { damagedGlyphs } from "./document-fonts.ts";
import { extractedText } from "./signs.ts";
import type { Program } from "./subset-program.ts";
import { toUnicodeStream } from "./to-unicode.ts";

const MOST_CODES = 0xffff;
const FLAG_SYMBOLIC = 4;
const FLAG_ITALIC = 64;
/** Readers use it only to choose a substitute, which an embedded font never needs. */
const ITALIC_ANGLE = -12;

/**
 * A subset font with two-byte codes (ISO 32000-2, 9.7). Codes are handed out as text is drawn, one for each
 * pair of glyph and text: a glyph that stands for two different texts gets two codes, so both extract as typed.
 */
export class CompositeFont implements EmbeddedFont, ClusterEncoder {
  readonly ref: PdfRef;
  readonly #document: PdfDocument;
  readonly #font: Font;
  readonly #measures: FaceMeasures;
  readonly #shaping: ShapingFont;
  readonly #program: (signs: readonly Sign[]) => Program;
  /** By code. Code 0 is `.notdef`, which is never drawn. */
  readonly #signs: Sign[] = [];
  /** By glyph: the first code it got. Nearly every look-up ends here. */
  readonly #firstCodes: Uint16Array;
  /** By code: the character that it stands for, or -1 if there are several. */
  readonly #characters: number[] = [];
  readonly #otherCodes = new Map<string, number>();
  readonly #signCodes = new Map<string, Code>();

  constructor(
    document: PdfDocument,
    font: Font,
    measures: FaceMeasures,
    shaping: ShapingFont,
    program: (signs: readonly Sign[]) => Program,
  ) {
    this.ref = document.objects.reserve();
    this.#document = document;
    this.#font = font;
    this.#measures = measures;
    this.#shaping = shaping;
    this.#program = program;
    this.#newCode(0, "");
    this.#firstCodes = new Uint16Array(measures.glyphCount);
    document.beforeSave(() => this.#store());
  }

  encode(glyph: number, text: string, start: number, end: number): number {
    const first = this.#firstCodes[glyph];
    if (!first) {
      const code = this.#newCode(glyph, text.slice(start, end));
      this.#firstCodes[glyph] = code;
      return code;
    }
    if (end - start === 1 && this.#characters[first] === text.charCodeAt(start)) return first;
    const known = this.#signs[first]!.text;
    if (known.length === end - start && text.startsWith(known, start)) return first;
    const key = `${glyph} ${text.slice(start, end)}`;
    if (!this.#otherCodes.has(key)) this.#otherCodes.set(key, this.#newCode(glyph, text.slice(start, end)));
    return this.#otherCodes.get(key)!;
  }

  encodeSign(sign: Sign): Code {
    const key = keyOf(sign);
    let code = this.#signCodes.get(key);
    if (!code) {
      code = { font: this, code: this.#add(sign) };
      this.#signCodes.set(key, code);
    }
    return code;
  }

  widthOf(code: number): number {
    return this.#signs[code]!.advance;
  }

  write(code: number, out: ByteBuffer): void {
    out.stringPair(code);
  }

  #newCode(glyph: number, text: string): number {
    return this.#add({ glyphs: [glyph, 0, 0], advance: this.#shaping.advanceOf(glyph), text: extractedText(text) });
  }

  #add(sign: Sign): number {
    if (this.#signs.length >= MOST_CODES) {
      throw new PlatenError(
        "limit-exceeded",
        `one document uses more than ${MOST_CODES} glyphs of ${this.#font.name}.`,
        {
          remedy: "Split the document.",
        },
      );
    }
    this.#characters.push(sign.text.length === 1 ? sign.text.charCodeAt(0) : -1);
    return this.#signs.push(sign) - 1;
  }

  #store(): void {
    const { objects } = this.#document;
    const { format, bytes: program } = this.#writeProgram();
    const cff = format === "CFF";
    const baseFont = name(`${this.#subsetTag()}+${this.#font.name}`);
    const programEntries = cff ? { Subtype: name("CIDFontType0C") } : { Length1: program.length };
    const { metrics, italic, weight } = this.#font;
    const descriptor = dict({
      Type: name("FontDescriptor"),
      FontName: baseFont,
      Flags: FLAG_SYMBOLIC | (italic ? FLAG_ITALIC : 0),
      FontBBox: [...this.#measures.bounds],
      ItalicAngle: italic ? ITALIC_ANGLE : 0,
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
      W: [0, this.#signs.map((sign) => sign.advance)],
      CIDToGIDMap: cff ? undefined : name("Identity"),
    });
    const font = dict({
      Type: name("Font"),
      Subtype: name("Type0"),
      BaseFont: baseFont,
      Encoding: name("Identity-H"),
      DescendantFonts: [objects.add(descendant)],
      ToUnicode: objects.add(
        toUnicodeStream(
          this.#signs.map((sign) => sign.text),
          2,
        ),
      ),
    });
    objects.set(this.ref, font);
  }

  #writeProgram(): Program {
    try {
      return this.#program(this.#signs);
    } catch (cause) {
      throw damagedGlyphs(this.#document, this.#font, cause);
    }
  }

  /** Six capitals that differ between subsets (9.9.2). */
  #subsetTag(): string {
    let hash = 0;
    for (const { glyphs } of this.#signs) {
      for (const value of glyphs) hash = Math.imul(hash ^ (hash >>> 15) ^ value, 0x2c1b3c6d) + 1;
    }
    return String.fromCharCode(
      ...[0, 1, 2, 3, 4, 5].map((place) => 65 + (Math.floor((hash >>> 0) / 26 ** place) % 26)),
    );
  }
}
