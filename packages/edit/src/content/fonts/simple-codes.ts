// Fonts with one byte to a code: Type 1, TrueType and Type 3 (ISO 32000-2, 9.6).
import { latin1, PdfName } from "@platen/core";
import { cffEncoding } from "./cff-encoding.ts";
import type { CodeTable } from "./code-table.ts";
import type { FontDictionary } from "./font-dictionary.ts";
import { type GlyphList, loadGlyphList, textOfGlyph } from "./glyph-list.ts";
import { type GlyphNames, MAC_EXPERT, MAC_ROMAN, STANDARD, WIN_ANSI } from "./name-tables.ts";
import type { SymbolEncoding } from "./standard-metrics.ts";
import { glyphTexts, symbolicGlyphs, tableOf } from "./true-type-text.ts";

const ENCODINGS: ReadonlyMap<string | undefined, GlyphNames> = new Map([
  ["WinAnsiEncoding", WIN_ANSI],
  ["MacRomanEncoding", MAC_ROMAN],
  ["MacExpertEncoding", MAC_EXPERT],
  ["StandardEncoding", STANDARD],
]);

/** TeX's bitmap fonts name their glyphs by number. Its two text encodings keep these where ASCII has controls. */
const TEX_CONTROLS: ReadonlyMap<number, string> = new Map([
  ...["ff", "fi", "fl", "ffi", "ffl", "“", "”"].map((text, index) => [11 + index, text] as const),
  ...["–", "—"].map((text, index) => [21 + index, text] as const),
  ...["ff", "fi", "fl", "ffi", "ffl"].map((text, index) => [27 + index, text] as const),
]);

const USUAL_WIDTH = 0.5;

export async function simpleCodes(font: FontDictionary): Promise<CodeTable> {
  const list = await loadGlyphList();
  const symbols = await symbolsOf(font);
  const { objects, dict } = font;
  const encoding = objects.dict(dict.get("Encoding"));
  const differences = differencesOf(font);
  const stated = ENCODINGS.get(objects.name(encoding?.get("BaseEncoding") ?? dict.get("Encoding")));
  // Readers show these two in their own encoding, whichever one the file names.
  const fixed = symbols && !font.program ? symbols.names : stated;
  // The program is read only if a code needs it, which few do where there is a ToUnicode map.
  let own: GlyphNames | undefined;
  const nameOf = (code: number): string | undefined => {
    if (differences[code] !== undefined || fixed) return differences[code] ?? fixed?.[code];
    own ??= programEncoding(font, list) ?? symbols?.names ?? (font.subtype === "TrueType" ? WIN_ANSI : STANDARD);
    return own[code];
  };
  const widthOf = await widthsOf(font, nameOf);
  return {
    vertical: false,
    scale: font.subtype === "Type3" ? letterScale(widthOf) : 1,
    codeLength: () => 1,
    widthOf,
    textOf(code): string | undefined {
      const glyph = nameOf(code);
      return glyph && (textOfGlyph(list, glyph) ?? symbols?.texts.get(glyph));
    },
    guess(code): string | undefined {
      // A TrueType subset numbers its glyphs as they come, so a code that its ToUnicode map leaves out means nothing.
      if (font.subtype === "TrueType" && font.subset && dict.has("ToUnicode")) return undefined;
      const meant = codeInName(nameOf(code) ?? "") ?? code;
      const ligature = font.subtype === "Type3" ? TEX_CONTROLS.get(meant) : undefined;
      return ligature ?? textOfGlyph(list, WIN_ANSI[meant] ?? WIN_ANSI[code] ?? "");
    },
  };
}

async function symbolsOf(font: FontDictionary): Promise<SymbolEncoding | undefined> {
  const kind = /^Symbol(?:$|MT|,)|Dingbats/.exec(font.style.name)?.[0];
  if (!kind) return undefined;
  return (await import("./standard-metrics.ts")).symbolEncoding(kind === "Dingbats" ? "ZapfDingbats" : "Symbol");
}

function differencesOf({ objects, dict }: FontDictionary): GlyphNames {
  const names: string[] = [];
  let code = 0;
  for (const item of objects.items(objects.dict(dict.get("Encoding"))?.get("Differences"))) {
    const value = objects.resolve(item);
    if (typeof value === "number") code = value;
    else if (value instanceof PdfName && code < 256) names[code++] = value.value;
  }
  return names;
}

function programEncoding(font: FontDictionary, list: GlyphList): GlyphNames | undefined {
  const { program } = font;
  if (!program) return undefined;
  const bytes = font.objects.decode(program.stream);
  // The bytes decide, as files often name the wrong format.
  if (bytes[0] === 1) return cffEncoding(bytes);
  if (bytes[0] === 0x25 || bytes[0] === 0x80) return type1Encoding(bytes);
  if (bytes[0] === 0x4f) return cffEncoding(tableOf(bytes, "CFF "));
  const texts = glyphTexts(bytes, list);
  const glyphs = symbolicGlyphs(bytes);
  return Array.from({ length: 256 }, (_, code) => {
    const codePoint = texts.get(glyphs[code] ?? 0)?.codePointAt(0);
    return codePoint ? `u${codePoint.toString(16).toUpperCase().padStart(4, "0")}` : undefined;
  });
}

/** It stands in the part of the program that is not encrypted. */
function type1Encoding(program: Uint8Array): GlyphNames | undefined {
  const [clear] = latin1(program.subarray(0, 0x1_0000)).split("eexec", 1);
  const names: string[] = [];
  for (const [, octal, code, glyph] of clear!.matchAll(/dup\s+(8#)?(\d{1,3})\s*\/([^\s/]+)\s+put/g)) {
    names[Number.parseInt(code!, octal ? 8 : 10)] = glyph!;
  }
  return names.length > 0 ? names : undefined;
}

/** Printer drivers name a glyph after the code that it had, as in `G41`, `c65` or `a65`. */
function codeInName(glyph: string): number | undefined {
  if (/^G[\da-fA-F]{2}$/.test(glyph)) return Number.parseInt(glyph.slice(1), 16);
  const digits = /^[acC]?(\d{1,3})$/.exec(glyph)?.[1];
  return digits ? Number(digits) : undefined;
}

async function widthsOf(
  font: FontDictionary,
  nameOf: (code: number) => string | undefined,
): Promise<CodeTable["widthOf"]> {
  const { objects, dict } = font;
  const widths = objects.array(dict.get("Widths"));
  const missing = font.measure("MissingWidth") ?? 0;
  const unit = (font.subtype === "Type3" ? objects.numbers(dict.get("FontMatrix"))?.[0] : undefined) ?? 0.001;
  const first = objects.number(dict.get("FirstChar")) ?? 0;
  if (widths?.length) return (code) => (objects.number(widths[code - first]) ?? missing) * unit;
  const standard = (await import("./standard-metrics.ts")).standardWidths(font.style);
  return (code) => (standard(nameOf(code) ?? "") ?? (missing || 1000 * USUAL_WIDTH)) / 1000;
}

/** A bitmap font may count in pixels, and be set in a size of 0.12. Its widths then tell how large it really is. */
function letterScale(widthOf: CodeTable["widthOf"]): number {
  const widths = Array.from({ length: 256 }, (_, code) => Math.abs(widthOf(code))).filter((width) => width > 0);
  const median = widths.sort((a, b) => a - b)[widths.length >> 1] ?? USUAL_WIDTH;
  return Math.max(...widths) > 0.15 && median < 2 ? 1 : median / USUAL_WIDTH;
}
