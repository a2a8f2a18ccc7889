// The properties that choose among a font's glyphs, and that say how they are set and which way they run.
import type { Color, ColorInput } from "@platen/canvas";
import * as s from "../definition/schema.ts";
import { color } from "../definition/values.ts";
import {
  type DeclaredLength,
  isLengthInput,
  type LengthInput,
  length,
  parseLength,
  signedLength,
  words,
} from "./length.ts";

/** The keywords of `fontVariantNumeric`. */
export type NumericVariant = keyof typeof FIGURES;

/** These inherit. */
export interface TypographyProperties {
  /** `"rtl"` also mirrors tables, rows, lists and columns. With `"auto"`, each paragraph follows its first letter. */
  readonly direction?: "ltr" | "rtl" | "auto";
  /** `"manual"`, the default, splits words only at soft hyphens. `"auto"` also does so by the rules of `lang`. */
  readonly hyphens?: "none" | "manual" | "auto";
  /** `"keep-all"` breaks Korean and Chinese only at spaces and punctuation. */
  readonly wordBreak?: "normal" | "keep-all";
  readonly fontVariantLigatures?: "normal" | "none";
  /** One keyword, or several with spaces between them. */
  readonly fontVariantNumeric?: "normal" | NumericVariant | `${NumericVariant} ${string}`;
  readonly fontVariantCaps?: "normal" | "small-caps" | "all-small-caps";
  readonly fontKerning?: "auto" | "normal" | "none";
  /** Any OpenType features: `{ ss01: true, salt: 2 }`, or as in CSS, `'"ss01", "salt" 2'`. */
  readonly fontFeatureSettings?: string | Readonly<Record<string, boolean | number>>;
  /** The axes of a variable font: `{ wdth: 80 }`, or as in CSS, `'"wdth" 80'`. */
  readonly fontVariationSettings?: string | Readonly<Record<string, number>>;
  /** Narrows or widens glyphs: a factor, or a percentage. */
  readonly horizontalScale?: number | `${number}%`;
  /** Raises text above its baseline, or lowers it, at the same size. */
  readonly baselineShift?: LengthInput;
  /** An outline around each glyph: a width, and a colour if it is not the text's, as in `"0.5pt navy"`. */
  readonly textStroke?: LengthInput | readonly [width: LengthInput, color: ColorInput];
}

const FIGURES = {
  "lining-nums": "lnum",
  "oldstyle-nums": "onum",
  "proportional-nums": "pnum",
  "tabular-nums": "tnum",
  "diagonal-fractions": "frac",
  "stacked-fractions": "afrc",
  ordinal: "ordn",
  "slashed-zero": "zero",
} as const;

const figure = s.oneOf(...(Object.keys(FIGURES) as NumericVariant[]));
const figures = s.mapped(s.string, (list, path) =>
  list === "normal"
    ? ""
    : words(list)
        .map((word) => FIGURES[figure.parse(word, path)])
        .join(),
);

/** A keyword that stands for features, in HarfBuzz's notation. */
function switches(features: Readonly<Record<string, string>>): s.Schema<string> {
  return s.mapped(s.oneOf(...Object.keys(features)), (keyword) => features[keyword]!);
}

/** Tags of four characters with a number each, in HarfBuzz's notation. */
function settings(expects: string, isAllowed: (value: number) => boolean): s.Schema<string> {
  const accepts = (value: unknown): value is string | object => s.isString(value) || s.isRecord(value);
  return s.schema(expects, accepts, (value) => {
    const entries = s.isString(value) ? cssSettings(value) : Object.entries(value);
    const isSound = ([tag, setting]: [string, unknown]): boolean =>
      /^\w{4}$/.test(tag) && ["number", "string", "boolean"].includes(typeof setting) && isAllowed(Number(setting));
    return entries.every(isSound) ? entries.map(([tag, setting]) => `${tag}=${Number(setting)}`).join() : undefined;
  });
}

function cssSettings(list: string): [string, unknown][] {
  if (list === "normal") return [];
  return list.split(",").map((item) => {
    const [tag = "", setting = "on", ...rest] = item.trim().split(/\s+/);
    return [
      tag.replace(/^(["'])(.*)\1$/, "$2"),
      rest.length > 0 ? undefined : setting === "off" ? 0 : setting === "on" || setting,
    ];
  });
}

const scale = s.schema('a factor from 0.1 to 10, or a percentage such as "90%"', isLengthInput, (value) => {
  const factor = s.isString(value) && value.endsWith("%") ? Number(value.slice(0, -1)) / 100 : Number(value);
  return factor >= 0.1 && factor <= 10 ? factor : undefined;
});

const stroke = s.schema(
  'a width, or a width and a colour such as "0.5pt navy"',
  (value): value is LengthInput | unknown[] => isLengthInput(value) || Array.isArray(value),
  (value, path): { width: DeclaredLength; color: Color | undefined } | undefined => {
    const parts: unknown[] = s.isString(value) ? words(value === "none" ? "0" : value) : [value].flat();
    if (s.isString(parts[0]) && parseLength(parts[0], path) === undefined) parts.reverse();
    if (parts.length > 2) return undefined;
    return { width: length.parse(parts[0], path), color: s.optional(color).parse(parts[1], path) };
  },
);

export const TYPOGRAPHY = {
  direction: s.oneOf("ltr", "rtl", "auto"),
  hyphens: s.oneOf("none", "manual", "auto"),
  wordBreak: s.oneOf("normal", "keep-all"),
  fontVariantLigatures: switches({ normal: "", none: "-liga,-clig" }),
  fontVariantNumeric: figures,
  fontVariantCaps: switches({ normal: "", "small-caps": "smcp", "all-small-caps": "smcp,c2sc" }),
  fontKerning: switches({ auto: "", normal: "", none: "-kern" }),
  fontFeatureSettings: settings("features such as `{ ss01: true }`", (value) => Number.isInteger(value) && value >= 0),
  fontVariationSettings: settings("axes such as `{ wdth: 80 }`", Number.isFinite),
  horizontalScale: scale,
  baselineShift: signedLength,
  textStroke: stroke,
} satisfies s.KeysOf<TypographyProperties>;

/** What each of the five properties asks for. They inherit apart, and where they disagree the last one wins. */
export type Features = readonly [ligatures: string, numeric: string, caps: string, kerning: string, settings: string];

export const NO_FEATURES: Features = ["", "", "", "", ""];

export function computeFeatures(declared: Partial<s.Parsed<typeof TYPOGRAPHY>>, parent: Features): Features {
  const { fontVariantLigatures, fontVariantNumeric, fontVariantCaps, fontKerning, fontFeatureSettings } = declared;
  if (
    (fontVariantLigatures ?? fontVariantNumeric ?? fontVariantCaps ?? fontKerning ?? fontFeatureSettings) === undefined
  )
    return parent;
  return [
    fontVariantLigatures ?? parent[0],
    fontVariantNumeric ?? parent[1],
    fontVariantCaps ?? parent[2],
    fontKerning ?? parent[3],
    fontFeatureSettings ?? parent[4],
  ];
}
