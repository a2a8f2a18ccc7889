// The widths and encodings of the 14 fonts that a file need not describe (ISO 32000-2, 9.6.2.2).
import { Encodings, Font, type IFontNames } from "@pdf-lib/standard-fonts";
import type { FontStyle } from "./font-dictionary.ts";
import type { GlyphNames } from "./name-tables.ts";

export interface SymbolEncoding {
  readonly names: GlyphNames;
  readonly texts: ReadonlyMap<string, string>;
}

export function symbolEncoding(font: "Symbol" | "ZapfDingbats"): SymbolEncoding {
  const names: string[] = [];
  const texts = new Map<string, string>();
  for (const codePoint of Encodings[font].supportedCodePoints) {
    const { code, name } = Encodings[font].encodeUnicodeCodePoint(codePoint);
    names[code] = name;
    if (!texts.has(name)) texts.set(name, String.fromCodePoint(codePoint));
  }
  return { names, texts };
}

/** The widths by glyph name of the standard font that a reader would show in place of this one. */
export function standardWidths(style: FontStyle): (glyph: string) => number | undefined {
  const font = Font.load(nearestStandard(style) as IFontNames);
  const widths = new Map(font.CharMetrics.map(({ N, WX }) => [N, WX]));
  return (glyph) => widths.get(glyph);
}

function nearestStandard({ name, family, bold, italic }: FontStyle): string {
  if (name.startsWith("Symbol")) return "Symbol";
  if (name.includes("Dingbats")) return "ZapfDingbats";
  const weight = bold ? "Bold" : "";
  if (family === "serif") return `Times-${weight + (italic ? "Italic" : "") || "Roman"}`;
  const face = weight + (italic ? "Oblique" : "");
  return (family === "monospace" ? "Courier" : "Helvetica") + (face && `-${face}`);
}
