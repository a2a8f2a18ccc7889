import { splitOutside } from "@platen/canvas";
import { array, isNumber, isString, type Schema, schema, wrongValue } from "../definition/schema.ts";

/** Points, or a string with a unit: `pt`, `px`, `in`, `cm`, `mm`, `pc`, `em` or `%`. */
export type LengthInput = number | string;

/** One to four lengths, in CSS's order: top, right, bottom, left. */
export type SidesInput = LengthInput | readonly LengthInput[];

/** Points, or a share of a size that is known only when the box is fitted. */
export type Length = number | { readonly percent: number };

/** A length as declared, when the font size is not known yet. */
export type DeclaredLength = Length | { readonly em: number };

export type Sides<Value> = readonly [top: Value, right: Value, bottom: Value, left: Value];

const POINTS: Readonly<Record<string, number>> = { pt: 1, px: 0.75, in: 72, cm: 72 / 2.54, mm: 72 / 25.4, pc: 12 };

/** Far beyond any page, and small enough that sums of lengths stay finite and can tell one line from the next. */
export const LONGEST: number = 1e9;

export const isLengthInput = (value: unknown): value is LengthInput => isNumber(value) || isString(value);

/** `undefined` for what is no length at all. */
export function parseLength(value: LengthInput, path: string): DeclaredLength | undefined {
  const parsed = readLength(value);
  if (parsed === undefined || Math.abs(amount(parsed)) <= LONGEST) return parsed;
  throw wrongValue(value, path, `a length of at most ${LONGEST} points`);
}

function readLength(value: LengthInput): DeclaredLength | undefined {
  if (isNumber(value)) return Number.isFinite(value) ? value : undefined;
  const [, digits, unit = "pt"] =
    /^([+-]?(?:\d+(?:\.\d*)?|\.\d+))\s*(pt|px|in|cm|mm|pc|em|%)?$/.exec(value.trim().toLowerCase()) ?? [];
  if (digits === undefined) return undefined;
  if (unit === "%") return { percent: Number(digits) };
  return unit === "em" ? { em: Number(digits) } : Number(digits) * POINTS[unit]!;
}

function lengthWhere<Value extends DeclaredLength>(
  expects: string,
  allowed: (length: DeclaredLength) => boolean,
): Schema<Value> {
  return schema(expects, isLengthInput, (value, path) => {
    const parsed = parseLength(value, path);
    return parsed !== undefined && allowed(parsed) ? (parsed as Value) : undefined;
  });
}

const EXAMPLES = 'such as 12, "20mm", "1in" or "50%"';
const amount = (value: DeclaredLength): number => resolve(withFontSize(value, 1), 1);

export const signedLength: Schema<DeclaredLength> = lengthWhere(`a length, ${EXAMPLES}`, () => true);
export const length: Schema<DeclaredLength> = lengthWhere(
  `a length of 0 or more, ${EXAMPLES}`,
  (value) => amount(value) >= 0,
);
export const positiveLength: Schema<DeclaredLength> = lengthWhere(
  `a length above 0, ${EXAMPLES}`,
  (value) => amount(value) > 0,
);

/** A length that depends on nothing else, within a range of points. */
export function absoluteLength(least: number, most: number = Infinity): Schema<number> {
  const range = most === Infinity ? `${least} points or more` : `${least} to ${most} points`;
  return lengthWhere(
    `a length of ${range}, as a number or with a unit such as "mm"`,
    (value) => isNumber(value) && value >= least && value <= most,
  );
}

/** CSS's one to four values, as an array or in one string. */
export function sides<Value>(side: Schema<Value>): Schema<Sides<Value>> {
  const list = array(side, 1, 4);
  return {
    expects: `${side.expects}, or one to four of them for top, right, bottom and left`,
    accepts: (value) => side.accepts(value) || list.accepts(value),
    parse(value, path): Sides<Value> {
      const parts = isString(value)
        ? words(value.replace(/(\d)\s+(pt|px|in|cm|mm|pc|em|%)(?![a-z])/gi, "$1$2"))
        : value;
      const several = Array.isArray(parts) && !(isString(value) && parts.length < 2);
      const [top, right = top, bottom = top, left = right] = several
        ? list.parse(parts, path)
        : [side.parse(value, path)];
      return [top!, right!, bottom!, left!];
    },
  };
}

/** Splits at spaces outside brackets. */
export function words(text: string): string[] {
  return splitOutside(text, /\s/);
}

export function withFontSize(value: DeclaredLength, fontSize: number): Length {
  return typeof value === "object" && "em" in value ? value.em * fontSize : value;
}

/** In points. A percentage is of `whole`. */
export function resolve(value: Length, whole: number): number {
  return typeof value === "number" ? value : (value.percent * whole) / 100;
}

/** For messages. */
export function points(value: number): string {
  return `${Math.round(value * 100) / 100} pt`;
}
