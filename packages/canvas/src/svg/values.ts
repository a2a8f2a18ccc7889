// The small languages of SVG's attributes.
import { parseAngle, parseShare } from "../css-syntax.ts";
import { IDENTITY, type Matrix, multiply, rotation, skewing } from "../matrix.ts";

const NUMBER = String.raw`[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?`;
const NUMBERS = new RegExp(NUMBER, "gi");
const QUANTITIES = new RegExp(`${NUMBER}(?:[a-z]+|%)?`, "gi");
const LENGTH = new RegExp(`^(${NUMBER})\\s*([a-z]*|%)$`, "i");
/** Beyond this a number is a mistake, and PDF readers lose their way. */
const LARGEST = 1e9;

const PIXELS: ReadonlyMap<string, number> = new Map(
  Object.entries({ "": 1, px: 1, pt: 96 / 72, pc: 16, in: 96, cm: 96 / 2.54, mm: 96 / 25.4, q: 96 / 101.6, rem: 16 }),
);

export function bounded(value: number): number {
  return Math.max(-LARGEST, Math.min(LARGEST, value || 0));
}

export function parseNumbers(text: string | undefined): number[] {
  return (text?.match(NUMBERS) ?? []).map((digits) => bounded(Number(digits)));
}

/** In user units. A percentage is of `whole`. */
export function parseLength(text: string | undefined, whole: number, fontSize: number): number | undefined {
  const [, digits, written = ""] = LENGTH.exec(text?.trim() ?? "") ?? [];
  const unit = written.toLowerCase();
  const size = unit === "%" ? whole / 100 : unit === "em" ? fontSize : unit === "ex" ? fontSize / 2 : PIXELS.get(unit);
  return digits === undefined || size === undefined ? undefined : bounded(Number(digits) * size);
}

export function parseLengths(text: string | undefined, whole: number, fontSize: number): number[] {
  return (text?.match(QUANTITIES) ?? []).map((part) => parseLength(part, whole, fontSize) ?? 0);
}

/** A number or a percentage, kept between 0 and 1. */
export function parseFraction(text: string | undefined, fallback: number): number {
  const value = text ? parseShare(text.trim()) : Number.NaN;
  return Number.isNaN(value) ? fallback : Math.max(0, Math.min(1, value));
}

/** What `url(…)` points to, and whatever follows it. */
export function parseUrl(text: string | undefined): { target: string; rest: string } | undefined {
  const [, target, rest = ""] = /^url\(("[^"]*"|'[^']*'|[^)]*)\)(.*)$/is.exec(text ?? "") ?? [];
  return target === undefined ? undefined : { target: target.trim().replace(/^["']|["']$/g, ""), rest: rest.trim() };
}

export function translation(x: number, y: number): Matrix {
  return [1, 0, 0, 1, x, y];
}

/** `matrix`, with its origin at `x`, `y`. */
export function about(x: number, y: number, matrix: Matrix): Matrix {
  return multiply(multiply(translation(-x, -y), matrix), translation(x, y));
}

/** The attribute's notation and that of CSS. Percentages are of `width` and `height`. */
export function parseTransform(text: string | undefined, width: number = 0, height: number = 0): Matrix {
  let matrix = IDENTITY;
  for (const [, name = "", inside = ""] of text?.toLowerCase().matchAll(/(?<![a-z\d])([a-z\d]+)\s*\(([^()]*)\)/g) ??
    []) {
    matrix = multiply(transformStep(name, inside.match(QUANTITIES) ?? [], width, height), matrix);
  }
  return matrix;
}

function transformStep(name: string, parts: readonly string[], width: number, height: number): Matrix {
  const across = (index: number): number => parseLength(parts[index], width, 16) ?? 0;
  const down = (index: number): number => parseLength(parts[index], height, 16) ?? 0;
  const factor = (index: number): number => parseLength(parts[index] ?? parts[0], 1, 1) ?? 1;
  const angle = (index: number): number => bounded(parseAngle(parts[index] ?? "0"));
  switch (name) {
    case "matrix":
      return parts.length === 6 ? [factor(0), factor(1), factor(2), factor(3), factor(4), factor(5)] : IDENTITY;
    case "translate":
    case "translatex":
    case "translate3d":
      return translation(across(0), down(1));
    case "translatey":
      return translation(0, down(0));
    case "scale":
      return [factor(0), 0, 0, factor(1), 0, 0];
    case "scalex":
      return [factor(0), 0, 0, 1, 0, 0];
    case "scaley":
      return [1, 0, 0, factor(0), 0, 0];
    case "rotate":
      return about(across(1), down(2), rotation(angle(0)));
    case "skew":
    case "skewx":
      return skewing(angle(0), angle(1));
    case "skewy":
      return skewing(0, angle(0));
    default:
      return IDENTITY;
  }
}

export type Box = readonly [x: number, y: number, width: number, height: number];

export function parseViewBox(text: string | undefined): Box | undefined {
  const [x = 0, y = 0, width = 0, height = 0] = parseNumbers(text);
  return width > 0 && height > 0 ? [x, y, width, height] : undefined;
}

/** Fits a view box into a viewport as `preserveAspectRatio` says. */
export function fitViewBox(view: Box | undefined, [x, y, width, height]: Box, aspect: string = ""): Matrix {
  if (!view) return translation(x, y);
  const scales = [width / view[2], height / view[3]];
  const uniform = aspect.includes("slice") ? Math.max(...scales) : Math.min(...scales);
  const [scaleX = uniform, scaleY = uniform] = aspect.includes("none") ? scales : [];
  const share = (axis: string): number => (aspect.includes(`${axis}Min`) ? 0 : aspect.includes(`${axis}Max`) ? 1 : 0.5);
  const left = x + share("x") * (width - view[2] * scaleX) - view[0] * scaleX;
  const top = y + share("Y") * (height - view[3] * scaleY) - view[1] * scaleY;
  return [scaleX, 0, 0, scaleY, left, top];
}
