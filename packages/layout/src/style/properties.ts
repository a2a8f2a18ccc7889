import { type Color, isCssGradient, parseCssGradient, parsePosition } from "@platen/canvas";
import * as s from "../definition/schema.ts";
import { color } from "../definition/values.ts";
import { NUMBER_FORMATS } from "../references/number-format.ts";
import {
  absoluteLength,
  type DeclaredLength,
  isLengthInput,
  length,
  parseLength,
  positiveLength,
  sides,
  signedLength,
  words,
} from "./length.ts";
import type { BorderStyle, Style, TabStop } from "./style.ts";
import { TYPOGRAPHY } from "./typography.ts";

const SIDES = ["Top", "Right", "Bottom", "Left"] as const;
type Side = (typeof SIDES)[number];

const MOST_LINE_FACTOR = 5;

const margin = s.either(s.oneOf("auto"), signedLength);
const size = s.either(s.oneOf("auto", "none"), length);
const gradient = s.schema('a gradient, such as "linear-gradient(navy, teal)"', isCssGradient, parseCssGradient);
const borderWidth = absoluteLength(0);
const borderStyle = s.oneOf("solid", "dashed", "dotted", "none");
const breakRule = s.oneOf("auto", "avoid", "page", "column", "left", "right");

const tabStop = s.either(
  s.mapped(length, (position) => ({ position, align: undefined, leader: undefined })),
  s.record({
    position: length,
    align: s.optional(s.oneOf("left", "center", "right", "decimal")),
    leader: s.optional(s.oneOf("dotted", "dashed", "solid")),
  } satisfies s.KeysOf<TabStop>),
);

const angle = s.schema('degrees, such as 90 or "-45deg"', isLengthInput, (value) => {
  const degrees = Number(String(value).replace(/deg$/, "") || Number.NaN);
  return Number.isFinite(degrees) ? degrees : undefined;
});

const line = s.schema('a width, or a border such as "0.5pt solid #888"', isLengthInput, (value, path) => {
  const parts: { Width: number; Style: BorderStyle; Color?: Color } = { Width: 1, Style: "solid" };
  for (const part of typeof value === "number" ? [value] : words(value)) {
    if (parseLength(part, path) !== undefined || typeof part === "number") parts.Width = borderWidth.parse(part, path);
    else if (borderStyle.accepts(part)) parts.Style = part as BorderStyle;
    else parts.Color = color.parse(part, path);
  }
  return parts;
});

const families = s.either(
  s.mapped(s.string, (list) => list.split(",").map((name) => name.trim().replace(/^(["'])(.*)\1$/, "$2"))),
  s.array(s.string, 1),
);

const weight = s.schema('"normal", "bold", or a number from 1 to 1000', isLengthInput, (value) => {
  const numeric = value === "normal" ? 400 : value === "bold" ? 700 : Number(value);
  return numeric >= 1 && numeric <= 1000 ? numeric : undefined;
});

/** A factor is inherited as such, so it follows the font size; a length is inherited in points. */
const lineHeight = s.schema(
  'a factor such as 1.4, or a length such as "14pt"',
  isLengthInput,
  (value, path): { factor: number } | DeclaredLength => {
    const factor = value === "normal" ? 1.2 : Number(value);
    if (!(factor > 0)) return positiveLength.parse(value, path);
    if (factor <= MOST_LINE_FACTOR) return { factor };
    throw s.wrongValue(
      value,
      path,
      "",
      `A bare line height is a factor of the font size. For points, write "${factor}pt".`,
    );
  },
);

function perSide<Name extends string, Suffix extends string, Value>(
  name: Name,
  suffix: Suffix,
  value: (side: Side) => Value,
): Record<`${Name}${Side}${Suffix}`, Value> {
  return Object.fromEntries(SIDES.map((side) => [`${name}${side}${suffix}`, value(side)])) as Record<
    `${Name}${Side}${Suffix}`,
    Value
  >;
}

const LONGHANDS = {
  fontFamily: families,
  fontSize: positiveLength,
  fontWeight: weight,
  fontStyle: s.oneOf("normal", "italic", "oblique"),
  ...TYPOGRAPHY,
  color,
  lineHeight,
  textAlign: s.oneOf("left", "center", "right", "justify", "start", "end", "decimal"),
  tabStops: s.array(tabStop),
  whiteSpace: s.oneOf("normal", "nowrap"),
  textOverflow: s.oneOf("error", "ellipsis"),
  lineClamp: s.either(
    s.mapped(s.oneOf("none"), () => Infinity),
    s.integer(1),
  ),
  textIndent: signedLength,
  textDecoration: s.oneOf("none", "underline", "line-through", "underline line-through", "line-through underline"),
  letterSpacing: signedLength,
  wordSpacing: signedLength,
  orphans: s.integer(1),
  widows: s.integer(1),
  ...perSide("margin", "", () => margin),
  ...perSide("padding", "", () => length),
  marginInlineStart: margin,
  marginInlineEnd: margin,
  paddingInlineStart: length,
  paddingInlineEnd: length,
  ...perSide("border", "Width", () => borderWidth),
  ...perSide("border", "Style", () => borderStyle),
  ...perSide("border", "Color", () => color),
  spaceBefore: length,
  spaceAfter: length,
  borderRadius: sides(length),
  backgroundColor: color,
  backgroundImage: s.either(s.oneOf("none"), gradient),
  width: size,
  minWidth: size,
  maxWidth: size,
  height: size,
  minHeight: size,
  maxHeight: size,
  gap: length,
  alignItems: s.oneOf("stretch", "start", "center", "end", "flex-start", "flex-end", "baseline"),
  verticalAlign: s.oneOf("baseline", "super", "sub", "top", "middle", "bottom"),
  objectFit: s.oneOf("fill", "contain", "cover", "none", "scale-down"),
  objectPosition: s.schema('a position, such as "left top"', s.isString, (text) => parsePosition(words(text))),
  overflow: s.oneOf("error", "hidden", "shrink"),
  float: s.oneOf("none", "left", "right", "bottom"),
  clear: s.oneOf("none", "left", "right", "both"),
  position: s.oneOf("static", "relative", "absolute"),
  top: signedLength,
  right: signedLength,
  bottom: signedLength,
  left: signedLength,
  wrapFlow: s.oneOf("auto", "both"),
  rotate: angle,
  listStyleType: s.oneOf(...NUMBER_FORMATS, "disc", "circle", "square", "none"),
  columnRule: line,
  breakBefore: breakRule,
  breakAfter: breakRule,
  breakInside: s.oneOf("auto", "avoid"),
};

/** A style after checking, with its shorthands spelled out. Spreading one over another is the whole cascade. */
export type Declared = Partial<s.Parsed<typeof LONGHANDS>>;

function allSides<Value>(name: string, suffix: string, side: s.Schema<Value>): s.Schema<Declared> {
  return s.mapped(sides(side), (values) => perSide(name, suffix, (which) => values[SIDES.indexOf(which)]));
}

function border(...which: readonly Side[]): s.Schema<Declared> {
  return s.mapped(line, (parts) =>
    Object.fromEntries(
      which.flatMap((side) => Object.entries(parts).map(([part, setting]) => [`border${side}${part}`, setting])),
    ),
  );
}

const SHORTHANDS = {
  margin: allSides("margin", "", margin),
  padding: allSides("padding", "", length),
  border: border(...SIDES),
  ...perSide("border", "", border),
  borderWidth: allSides("border", "Width", borderWidth),
  borderStyle: allSides("border", "Style", borderStyle),
  borderColor: allSides("border", "Color", color),
  background: s.either(
    s.mapped(gradient, (backgroundImage): Declared => ({ backgroundImage, backgroundColor: undefined })),
    s.mapped(color, (backgroundColor): Declared => ({ backgroundColor, backgroundImage: undefined })),
  ),
};

const PROPERTIES: Readonly<Record<string, s.Schema<unknown>>> = {
  ...LONGHANDS,
  ...SHORTHANDS,
} satisfies s.KeysOf<Style>;

/** For the JSON Schema, and for attributes in markup. */
export const STYLE_PROPERTIES: Readonly<Record<string, s.Schema<unknown>>> = PROPERTIES;

/** What users of other libraries write, and how it is written here. */
const ELSEWHERE: ReadonlyMap<string, string> = new Map([
  ["bold", 'fontWeight: "bold"'],
  ["italic", 'fontStyle: "italic"'],
  ["italics", 'fontStyle: "italic"'],
  ["underline", 'textDecoration: "underline"'],
  ["font", "fontFamily: …"],
  ["align", "textAlign: …"],
  ["alignment", "textAlign: …"],
  ["fillColor", "backgroundColor: …"],
  ["pageBreak", 'breakBefore: "page"'],
  ["unbreakable", 'breakInside: "avoid"'],
]);

function propertyHint(key: string): string | undefined {
  if (/^(?:display|flex|justifyContent)/.test(key))
    return 'A "row" puts nodes side by side, and a "stack" one above the other.';
  return ELSEWHERE.has(key) ? `Write \`${ELSEWHERE.get(key)}\`.` : undefined;
}

export function parseStyle(style: Readonly<Record<string, unknown>>, path: string): Declared {
  const declared: Record<string, unknown> = {};
  for (const key in style) {
    if (style[key] === undefined || style[key] === null) continue;
    if (!Object.hasOwn(PROPERTIES, key)) throw s.unknownKey(key, path, Object.keys(PROPERTIES), propertyHint(key));
    const value = PROPERTIES[key]!.parse(style[key], `${path}.${key}`);
    if (key in SHORTHANDS) Object.assign(declared, value);
    else declared[key] = value;
  }
  return declared;
}

/** The remedy for a style property that was put on a node itself. */
export function styleHint(key: string): string | undefined {
  const written = Object.hasOwn(PROPERTIES, key) ? `${key}: …` : ELSEWHERE.get(key);
  return written && `It is a style property: write \`style: { ${written} }\`.`;
}
