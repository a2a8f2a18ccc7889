import { nearest, PlatenError } from "@platen/core";
import namedColors from "color-name";

/** Components and alpha run from 0 to 1. */
export interface Color {
  readonly space: "gray" | "rgb" | "cmyk";
  readonly components: readonly number[];
  readonly alpha: number;
}

/** A `Color`, or one written as in CSS: a name, `#rgb`, `#rrggbbaa`, `rgb()`, `hsl()`; also `gray()` and `cmyk()`. */
export type ColorInput = Color | string;

export function gray(level: number, alpha: number = 1): Color {
  return { space: "gray", components: [level], alpha };
}

export function rgb(red: number, green: number, blue: number, alpha: number = 1): Color {
  return { space: "rgb", components: [red, green, blue], alpha };
}

export function cmyk(cyan: number, magenta: number, yellow: number, black: number, alpha: number = 1): Color {
  return { space: "cmyk", components: [cyan, magenta, yellow, black], alpha };
}

export const BLACK: Color = gray(0);

const COMPONENTS: Readonly<Record<string, number>> = { gray: 1, rgb: 3, hsl: 3, cmyk: 4 };

export function toColor(input: ColorInput): Color {
  const color = typeof input === "string" ? parseColor(input.trim().toLowerCase()) : input;
  if (isColor(color)) return color;
  const near = typeof input === "string" ? nearest(input, Object.keys(namedColors)) : undefined;
  const forms = 'Write a name, "#1a73e8", "rgb(26, 115, 232)", "gray(50%)" or "cmyk(0%, 50%, 100%, 0%)".';
  throw new PlatenError("invalid-value", `${JSON.stringify(input)} is not a colour.`, {
    remedy: near ? `Did you mean "${near}"?` : forms,
  });
}

export function sameColor(a: Color, b: Color | undefined): boolean {
  return a === b || (a.space === b?.space && a.components.every((value, index) => value === b.components[index]));
}

function isColor(color: Color | undefined): color is Color {
  if (!Array.isArray(color?.components) || color.components.length !== COMPONENTS[color.space]) return false;
  return [...color.components, color.alpha].every((value) => value >= 0 && value <= 1);
}

function parseColor(text: string): Color | undefined {
  if (text === "transparent") return gray(0, 0);
  if (Object.hasOwn(namedColors, text)) return fromBytes(namedColors[text as keyof typeof namedColors]);
  if (/^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.test(text)) {
    const digits = text.length > 5 ? text.slice(1) : text.slice(1).replace(/./g, "$&$&");
    return fromBytes(digits.match(/../g)!.map((pair) => Number.parseInt(pair, 16)));
  }
  const call = /^(?:device-)?(gray|rgb|hsl|cmyk)a?\((.+)\)$/.exec(text);
  return call ? fromFunction(call[1]!, call[2]!.trim().split(/[\s,/]+/)) : undefined;
}

/** Neutral colours become gray, which prints with black ink alone. */
function fromBytes([red = 0, green = 0, blue = 0, alpha = 255]: readonly number[]): Color {
  if (red === green && green === blue) return gray(red / 255, alpha / 255);
  return rgb(red / 255, green / 255, blue / 255, alpha / 255);
}

function fromFunction(name: string, parts: readonly string[]): Color | undefined {
  const count = COMPONENTS[name]!;
  if (parts.length < count || parts.length > count + 1) return undefined;
  const value = (part: string, full: number): number =>
    part.endsWith("%") ? Number(part.slice(0, -1)) / 100 : Number(part) / full;
  const alpha = value(parts[count] ?? "1", 1);
  if (name === "hsl")
    return fromHsl(Number(parts[0]!.replace("deg", "")), value(parts[1]!, 100), value(parts[2]!, 100), alpha);
  const components = parts.slice(0, count).map((part) => value(part, name === "rgb" ? 255 : 1));
  return { space: name as Color["space"], components, alpha };
}

function fromHsl(hue: number, saturation: number, lightness: number, alpha: number): Color {
  const spread = saturation * Math.min(lightness, 1 - lightness);
  const channel = (phase: number): number => {
    const sector = (((phase + hue / 30) % 12) + 12) % 12;
    return Math.min(1, lightness - spread * Math.max(-1, Math.min(sector - 3, 9 - sector, 1)));
  };
  return rgb(channel(0), channel(8), channel(4), alpha);
}
