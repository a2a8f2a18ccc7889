import { type Font as Afm, Font as Afms, Encodings, type EncodingType, type IFontNames } from "@pdf-lib/standard-fonts";
import { dict, name, type PdfDocument } from "@platen/core";
import { embedFont } from "./embedding/document-fonts.ts";
import { toUnicodeStream } from "./embedding/to-unicode.ts";
import type { ClusterEncoder, Code, EmbeddedFont, Font, FontMetrics, GlyphRun, ShapeOptions } from "./font.ts";

/** Spaces that WinAnsiEncoding lacks. They are drawn as a plain one. */
const SPACES = /[\u2000-\u200a\u202f\u205f]/;
/** The same for hyphens and the figure dash. */
const DASHES: Readonly<Record<string, string>> = { "\u2010": "-", "\u2011": "-", "\u2012": "\u2013" };
const INVISIBLE = /[\u00ad\u061c\u200b-\u200f\u202a-\u202e\u2060-\u2069]|\ufe0e/;
/** Each faces the other way in right-to-left text, and its partner stands beside it here. */
const BRACKETS = "()[]{}<>«»‹›";

/** One of the 14 fonts that readers bring themselves (ISO 32000-2, 9.6.2.2). A glyph is its character code. */
export class StandardFont implements Font {
  readonly name: string;
  readonly metrics: FontMetrics;
  readonly weight: number;
  readonly weights: readonly [number, number];
  readonly italic: boolean;
  readonly color = false;
  readonly #afm: Afm;
  readonly #encoding: EncodingType;
  readonly #glyphNames: string[] = [];

  constructor(fontName: string) {
    const afm = Afms.load(fontName as IFontNames);
    this.name = fontName;
    this.weight = afm.Weight === "Bold" ? 700 : 400;
    this.weights = [this.weight, this.weight];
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

  shape(text: string, { rtl = false, features }: ShapeOptions = {}): GlyphRun {
    const glyphs: number[] = [];
    const advances: number[] = [];
    const clusters: number[] = [];
    const kerned = !rtl && !features?.includes("-kern");
    let previous = "";
    let cluster = 0;
    for (const character of text) {
      cluster += character.length;
      if (character >= "\u00ad" && INVISIBLE.test(character)) continue;
      const glyph = this.#glyphOf(rtl ? mirrored(character) : character);
      const glyphName = this.#glyphNames[glyph] ?? "";
      if (previous) advances[advances.length - 1]! += this.#afm.getXAxisKerningForPair(previous, glyphName) || 0;
      clusters.push(glyphs.length === 0 ? 0 : cluster - character.length);
      glyphs.push(glyph);
      advances.push(this.#widthOf(glyph));
      if (kerned) previous = glyphName;
    }
    const width = advances.reduce((sum, advance) => sum + advance, 0);
    return { text, glyphs, advances, clusters, offsets: undefined, width, rtl, complex: rtl };
  }

  vary(): Font {
    return this;
  }

  /** Each sign is one glyph, and keeps its own width. A joiner's blank becomes a space. */
  embedClusters(document: PdfDocument): ClusterEncoder {
    const font = embedFont(document, this);
    return {
      encodeSign: ({ glyphs: [glyph = this.#glyphOf(" ")], text }): Code => {
        const drawn = this.#glyphOf(text.charAt(0)) === glyph ? text : mirrored(text);
        return { font, code: font.encode(glyph, drawn, 0, 1) };
      },
    };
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
        texts[glyph] ??= drawnAs([...text.slice(start, end)].find((character) => !INVISIBLE.test(character)) ?? " ");
        widths[glyph] ??= this.#widthOf(glyph);
        return glyph;
      },
      widthOf: (code): number => widths[code]!,
      write: (code, out): void => void out.stringByte(code),
    };
  }

  #glyphOf(character: string): number {
    const codePoint = drawnAs(character).codePointAt(0)!;
    if (!this.#encoding.canEncodeUnicodeCodePoint(codePoint)) return 0;
    const { code, name: glyphName } = this.#encoding.encodeUnicodeCodePoint(codePoint);
    this.#glyphNames[code] = glyphName;
    return code;
  }

  #widthOf(glyph: number): number {
    return this.#afm.getWidthOfGlyph(this.#glyphNames[glyph] ?? "") || 0;
  }
}

function drawnAs(character: string): string {
  return character < "\u2000" ? character : (DASHES[character] ?? character.replace(SPACES, " "));
}

function mirrored(character: string): string {
  return BRACKETS[BRACKETS.indexOf(character) ^ 1] ?? character;
}
