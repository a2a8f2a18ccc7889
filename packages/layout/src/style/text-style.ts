import { BLACK, type Color } from "@platen/canvas";
import type { DecimalColumn } from "../text/decimal-column.ts";
import { type DeclaredLength, type Length, LONGEST, resolve, withFontSize } from "./length.ts";
import type { Declared } from "./properties.ts";
import type { TabStop } from "./style.ts";
import { computeFeatures, type Features, NO_FEATURES } from "./typography.ts";

/** The inherited properties, with every value settled. */
export interface TextStyle {
  readonly fontFamily: readonly string[];
  readonly fontSize: number;
  readonly fontWeight: number;
  readonly italic: boolean;
  readonly features: Features;
  /** The axes of variable fonts, such as `"wdth=80"`. */
  readonly axes: string;
  readonly direction: Declared["direction"];
  readonly hyphens: NonNullable<Declared["hyphens"]>;
  readonly wordBreak: NonNullable<Declared["wordBreak"]>;
  readonly horizontalScale: number;
  readonly stroke: { readonly width: number; readonly color: Color | undefined } | undefined;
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
  /** The same for `baselineShift`, which unlike them makes room in the line. */
  readonly shift: number;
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
  features: NO_FEATURES,
  axes: "",
  direction: undefined,
  hyphens: "manual",
  wordBreak: "normal",
  horizontalScale: 1,
  stroke: undefined,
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
  shift: 0,
  lang: undefined,
};

const SCRIPT_SIZE = 0.7;
const SCRIPT_RISE: Readonly<Record<string, number>> = { super: 0.36, sub: -0.16 };

export function computeText(declared: Declared, parent: TextStyle): TextStyle {
  const rise = SCRIPT_RISE[declared.verticalAlign ?? ""] ?? 0;
  const wanted = inPoints(declared.fontSize, parent.fontSize) ?? parent.fontSize * (rise === 0 ? 1 : SCRIPT_SIZE);
  // Sizes in `em` multiply as they nest.
  const fontSize = Math.min(wanted, LONGEST);
  const { lineHeight, textDecoration, textStroke } = declared;
  return {
    fontFamily: declared.fontFamily ?? parent.fontFamily,
    fontSize,
    fontWeight: declared.fontWeight ?? parent.fontWeight,
    italic: declared.fontStyle ? declared.fontStyle !== "normal" : parent.italic,
    features: computeFeatures(declared, parent.features),
    axes: declared.fontVariationSettings ?? parent.axes,
    direction: declared.direction ?? parent.direction,
    hyphens: declared.hyphens ?? parent.hyphens,
    wordBreak: declared.wordBreak ?? parent.wordBreak,
    horizontalScale: declared.horizontalScale ?? parent.horizontalScale,
    stroke: textStroke ? strokeOf(textStroke, fontSize) : parent.stroke,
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
    shift: parent.shift + (inPoints(declared.baselineShift, fontSize) ?? 0),
    lang: parent.lang,
  };
}

export function inLanguage(style: TextStyle, lang: string | undefined): TextStyle {
  return lang === undefined ? style : { ...style, lang };
}

/** Whether tables, rows, lists and columns are mirrored. */
export function isMirrored({ direction }: TextStyle): boolean {
  return direction === "rtl";
}

/** How much of a line's free space goes on its left. */
export function alignShare(style: TextStyle, startsRight: boolean = isMirrored(style)): number {
  const { textAlign } = style;
  if (textAlign === "start" || textAlign === "justify") return startsRight ? 1 : 0;
  if (textAlign === "end") return startsRight ? 0 : 1;
  return textAlign === "left" ? 0 : textAlign === "center" ? 0.5 : 1;
}

function strokeOf({ width, color }: NonNullable<Declared["textStroke"]>, fontSize: number): TextStyle["stroke"] {
  const points = inPoints(width, fontSize)!;
  return points > 0 ? { width: points, color } : undefined;
}

function inPoints(value: DeclaredLength | undefined, fontSize: number): number | undefined {
  return value === undefined ? undefined : resolve(withFontSize(value, fontSize), fontSize);
}
