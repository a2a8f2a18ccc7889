import { type Font as Afm, Font as Afms, Encodings, type EncodingType, type IFontNames } from "@pdf-lib/standard-fonts";
import { dict, name, type PdfDocument } from "@platen/core";
import type { EmbeddedFont, Font, FontMetrics, GlyphRun } from "./font.ts";
import { toUnicodeStream } from "./to-unicode.ts";

/** Characters that WinAnsiEncoding lacks and that can stand as a plain space or hyphen. */
const STAND_INS: Readonly<Record<string, string>> = { "\u202f": " ", "\u2009": " ", "\u2010": "-", "\u2011": "-" };

/** One of the 14 fonts that readers bring themselves (ISO 32000-2, 9.6.2.2). A glyph is its character code. */
export class StandardFont implements Font {
  readonly name: string;
  readonly metrics: FontMetrics;
  readonly weight: number;
  readonly italic: boolean;
  readonly #afm: Afm;
  readonly #encoding: EncodingType;
  readonly #glyphNames: string[] = [];

  constructor(fontName: string) {
    const afm = Afms.load(fontName as IFontNames);
    this.name = fontName;
    this.weight = afm.Weight === "Bold" ? 700 : 400;
    this.italic = afm.ItalicAngle !== 0;
    // An AFM ascender is the height of "d", which leaves no room for accents; the bounding box does.
    this.metrics = {
      ascent: afm.FontBBox[3],
      descent: -afm.FontBBox[1],
      capHeight: afm.CapHeight || 700,
      underlinePosition: afm.UnderlinePosition,
      underlineThickness: afm.UnderlineThickness,
      strikePosition: (afm.XHeight || 500) * 0.55,
    };
    this.#afm = afm;
    this.#encoding = fontName === "Symbol" || fontName === "ZapfDingbats" ? Encodings[fontName] : Encodings.WinAnsi;
  }

  shape(text: string): GlyphRun {
    const glyphs: number[] = [];
    const advances: number[] = [];
    const clusters: number[] = [];
    let previous = "";
    let cluster = 0;
    for (const character of text) {
      const glyph = this.#glyphOf(character);
      const glyphName = this.#glyphNames[glyph] ?? "";
      if (previous) advances[advances.length - 1]! += this.#afm.getXAxisKerningForPair(previous, glyphName) || 0;
      glyphs.push(glyph);
      advances.push(this.#widthOf(glyph));
      clusters.push(cluster);
      cluster += character.length;
      previous = glyphName;
    }
    const width = advances.reduce((sum, advance) => sum + advance, 0);
    return { text, glyphs, advances, clusters, offsets: undefined, width };
  }

  embed(document: PdfDocument): EmbeddedFont {
    const ref = document.objects.reserve();
    const texts: string[] = [];
    const widths: number[] = [];
    document.beforeSave(() => {
      const font = dict({
        Type: name("Font"),
        Subtype: name("Type1"),
        BaseFont: name(this.name),
        Encoding: this.#encoding === Encodings.WinAnsi ? name("WinAnsiEncoding") : undefined,
        ToUnicode: document.objects.add(toUnicodeStream(texts, 1)),
      });
      document.objects.set(ref, font);
    });
    return {
      ref,
      encode: (glyph, text, start, end): number => {
        texts[glyph] ??= STAND_INS[text.slice(start, end)] ?? text.slice(start, end);
        widths[glyph] ??= this.#widthOf(glyph);
        return glyph;
      },
      widthOf: (code): number => widths[code]!,
      write: (code, out): void => void out.stringByte(code),
    };
  }

  #glyphOf(character: string): number {
    const codePoint = (STAND_INS[character] ?? character).codePointAt(0)!;
    if (!this.#encoding.canEncodeUnicodeCodePoint(codePoint)) return 0;
    const { code, name: glyphName } = this.#encoding.encodeUnicodeCodePoint(codePoint);
    this.#glyphNames[code] = glyphName;
    return code;
  }

  #widthOf(glyph: number): number {
    return this.#afm.getWidthOfGlyph(this.#glyphNames[glyph] ?? "") || 0;
  }
}
