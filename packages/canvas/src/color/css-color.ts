import namedColors from "color-name";
import { parseAngle, parseShare } from "../css-syntax.ts";
import { type Color, type DeviceSpace, gray, rgb } from "./color.ts";
import { encodeSrgb, LAB } from "./lab-space.ts";

export const COLOR_NAMES: readonly string[] = Object.keys(namedColors);

type Reader = (parts: readonly string[]) => Omit<Color, "alpha">;

const device =
  (space: DeviceSpace, whole: number): Reader =>
  (parts) => ({ space, components: parts.map((part) => parseShare(part, whole)) });

/** By name: how many components a function takes, and what it makes of them. */
const FUNCTIONS: ReadonlyMap<string, readonly [count: number, read: Reader]> = new Map([
  ["gray", [1, device("gray", 1)]],
  ["rgb", [3, device("rgb", 255)]],
  ["cmyk", [4, device("cmyk", 1)]],
  ["hsl", [3, fromHsl]],
  ["lab", [3, fromLab]],
  ["oklch", [3, fromOklch]],
]);

/** Reads the notation only: components may be out of range, or `NaN`. */
export function parseCssColor(input: string): Color | undefined {
  const text = input.trim().toLowerCase();
  if (text === "transparent") return gray(0, 0);
  if (Object.hasOwn(namedColors, text)) return fromBytes(namedColors[text as keyof typeof namedColors]);
  if (/^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.test(text)) {
    const digits = text.length > 5 ? text.slice(1) : text.slice(1).replace(/./g, "$&$&");
    return fromBytes(digits.match(/../g)!.map((pair) => Number.parseInt(pair, 16)));
  }
  const [, name = "", inside = ""] = /^(?:device-)?([a-z]+?)a?\((.+)\)$/s.exec(text) ?? [];
  const [count = 0, read] = FUNCTIONS.get(name) ?? [];
  const parts = inside.trim().split(/[\s,/]+/);
  if (!read || parts.length < count || parts.length > count + 1) return undefined;
  const { space, components } = read(parts.slice(0, count));
  return { space, components, alpha: parseShare(parts[count] ?? "1") };
}

/** Neutral colours become gray, which prints with black ink alone. */
function fromBytes([red = 0, green = 0, blue = 0, alpha = 255]: readonly number[]): Color {
  if (red === green && green === blue) return gray(red / 255, alpha / 255);
  return rgb(red / 255, green / 255, blue / 255, alpha / 255);
}

function fromHsl([hue = "", saturation = "", lightness = ""]: readonly string[]): Color {
  const middle = parseShare(lightness, 100);
  const spread = parseShare(saturation, 100) * Math.min(middle, 1 - middle);
  const channel = (phase: number): number => {
    const sector = (((phase + parseAngle(hue) / 30) % 12) + 12) % 12;
    return Math.min(1, middle - spread * Math.max(-1, Math.min(sector - 3, 9 - sector, 1)));
  };
  return rgb(channel(0), channel(8), channel(4));
}

function fromLab([lightness = "", a = "", b = ""]: readonly string[]): Color {
  const components = [100 * parseShare(lightness, 100), 125 * parseShare(a, 125), 125 * parseShare(b, 125)];
  return { space: LAB, components, alpha: 1 };
}

/** The matrices are those that define Oklab. */
function fromOklch([lightness = "", chroma = "", hue = ""]: readonly string[]): Color {
  const [level, radius, angle] = [parseShare(lightness), 0.4 * parseShare(chroma, 0.4), parseAngle(hue)];
  const [a, b] = [radius * Math.cos((angle * Math.PI) / 180), radius * Math.sin((angle * Math.PI) / 180)];
  const long = (level + 0.396338 * a + 0.215804 * b) ** 3;
  const medium = (level - 0.105561 * a - 0.063854 * b) ** 3;
  const short = (level - 0.089484 * a - 1.291486 * b) ** 3;
  return rgb(
    encodeSrgb(4.076742 * long - 3.307712 * medium + 0.23097 * short),
    encodeSrgb(-1.268438 * long + 2.609757 * medium - 0.341319 * short),
    encodeSrgb(-0.004196 * long - 0.703419 * medium + 1.707615 * short),
  );
}
