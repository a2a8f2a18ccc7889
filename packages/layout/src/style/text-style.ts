import { BLACK, type Color } from "@platen/canvas";
import type { DecimalColumn } from "../text/decimal-column.ts";
import { type DeclaredLength, type Length, resolve, withFontSize } from "./length.ts";
import type { Declared } from "./properties.ts";
import type { TabStop } from "./style.ts";

/** The inherited properties, with every value settled. */
export interface TextStyle {
  readonly fontFamily: readonly string[];
  readonly fontSize: number;
  readonly fontWeight: number;
  readonly italic: boolean;
  /** OpenType features, in HarfBuzz's notation. */
  readonly features: string;
  readonly color: Color;
  readonly lineHeight: { readonly factor: number } | number;
  readonly textAlign: NonNullable<Declared["textAlign"]>;
  readonly textIndent: Length;
  readonly tabStops: readonly Stop[];
  readonly wraps: boolean;
  readonly ellipsis: boolean;
  readonly lineClamp: number;
  /** In a column of a table: what its numbers share to line up. */
  readonly decimals: DecimalColumn | undefined;
  readonly underline: boolean;
  readonly strike: boolean;
  readonly letterSpacing: number;
  readonly wordSpacing: number;
  readonly orphans: number;
  readonly widows: number;
  /** Above the baseline, for superscripts and subscripts. */
  readonly rise: number;
  /** Set where it differs from the document's. */
  readonly lang: string | undefined;
}

export interface Stop extends Omit<TabStop, "position"> {
  readonly position: Length;
}

export const INITIAL_TEXT: TextStyle = {
  fontFamily: [],
  fontSize: 10,
  fontWeight: 400,
  italic: false,
  features: "",
  color: BLACK,
  lineHeight: { factor: 1.35 },
  textAlign: "start",
  textIndent: 0,
  tabStops: [],
  wraps: true,
  ellipsis: false,
  lineClamp: Infinity,
  decimals: undefined,
  underline: false,
  strike: false,
  letterSpacing: 0,
  wordSpacing: 0,
  orphans: 2,
  widows: 2,
  rise: 0,
  lang: undefined,
};

const SCRIPT_SIZE = 0.7;
const SCRIPT_RISE: Readonly<Record<string, number>> = { super: 0.36, sub: -0.16 };

export function computeText(declared: Declared, parent: TextStyle): TextStyle {
  const rise = SCRIPT_RISE[declared.verticalAlign ?? ""] ?? 0;
  const fontSize = inPoints(declared.fontSize, parent.fontSize) ?? parent.fontSize * (rise === 0 ? 1 : SCRIPT_SIZE);
  const { lineHeight, textDecoration, fontVariantLigatures: ligatures } = declared;
  return {
    fontFamily: declared.fontFamily ?? parent.fontFamily,
    fontSize,
    fontWeight: declared.fontWeight ?? parent.fontWeight,
    italic: declared.fontStyle ? declared.fontStyle !== "normal" : parent.italic,
    features: ligatures ? (ligatures === "none" ? "-liga,-clig" : "") : parent.features,
    color: declared.color ?? parent.color,
    lineHeight:
      typeof lineHeight === "object" && "factor" in lineHeight
        ? lineHeight
        : (inPoints(lineHeight, fontSize) ?? parent.lineHeight),
    textAlign: declared.textAlign ?? parent.textAlign,
    textIndent: withFontSize(declared.textIndent ?? parent.textIndent, fontSize),
    tabStops:
      declared.tabStops?.map((stop) => ({ ...stop, position: withFontSize(stop.position, fontSize) })) ??
      parent.tabStops,
    wraps: declared.whiteSpace ? declared.whiteSpace === "normal" : parent.wraps,
    ellipsis: declared.textOverflow ? declared.textOverflow === "ellipsis" : parent.ellipsis,
    lineClamp: declared.lineClamp ?? parent.lineClamp,
    decimals: parent.decimals,
    underline: textDecoration?.includes("underline") ?? parent.underline,
    strike: textDecoration?.includes("line-through") ?? parent.strike,
    letterSpacing: inPoints(declared.letterSpacing, fontSize) ?? parent.letterSpacing,
    wordSpacing: inPoints(declared.wordSpacing, fontSize) ?? parent.wordSpacing,
    orphans: declared.orphans ?? parent.orphans,
    widows: declared.widows ?? parent.widows,
    rise: parent.rise + rise * parent.fontSize,
    lang: parent.lang,
  };
}

export function inLanguage(style: TextStyle, lang: string | undefined): TextStyle {
  return lang === undefined ? style : { ...style, lang };
}

/** How much of a line's free space goes before it. */
export function alignShare({ textAlign }: TextStyle): number {
  return textAlign === "center" ? 0.5 : textAlign === "right" || textAlign === "end" || textAlign === "decimal" ? 1 : 0;
}

function inPoints(value: DeclaredLength | undefined, fontSize: number): number | undefined {
  return value === undefined ? undefined : resolve(withFontSize(value, fontSize), fontSize);
}
