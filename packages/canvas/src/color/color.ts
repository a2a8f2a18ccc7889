import type { PdfDocument, PdfValue } from "@platen/core";

/** The colour spaces that every reader knows. */
export type DeviceSpace = "gray" | "rgb" | "cmyk";

/** Components and alpha run from 0 to 1; those of Lab have their own ranges. */
export interface Color {
  readonly space: DeviceSpace | ColorSpace;
  readonly components: readonly number[];
  readonly alpha: number;
  /** @internal Where a definition gave it. */
  readonly origin?: string | undefined;
}

/** A colour space that has to be described in the file: Lab, an ICC profile, or inks (ISO 32000-2, 8.6). */
export abstract class ColorSpace {
  /** Equal for equal spaces. */
  abstract readonly key: string;
  /** @internal The device space that a reader may fall back on. */
  abstract readonly fallback: DeviceSpace | undefined;
  /** @internal */
  abstract describe(document: PdfDocument): PdfValue;
  /** @internal The nearest device colour, for mixing with colours of other spaces. */
  abstract approximate(components: readonly number[]): DeviceColor;
}

/** A colour that needs no description in the file. */
export interface DeviceColor extends Color {
  readonly space: DeviceSpace;
}

export const CHANNELS: Readonly<Record<DeviceSpace, number>> = { gray: 1, rgb: 3, cmyk: 4 };

/** A shade from 0, black, to 1, white. */
export function gray(level: number, alpha: number = 1): DeviceColor {
  return { space: "gray", components: [level], alpha };
}

/** A colour of red, green and blue, each from 0 to 1. */
export function rgb(red: number, green: number, blue: number, alpha: number = 1): DeviceColor {
  return { space: "rgb", components: [red, green, blue], alpha };
}

/** A colour of process inks, each from 0 to 1. */
export function cmyk(cyan: number, magenta: number, yellow: number, black: number, alpha: number = 1): DeviceColor {
  return { space: "cmyk", components: [cyan, magenta, yellow, black], alpha };
}

export const BLACK: Color = gray(0);

export function spaceKey({ space }: Color): string {
  return typeof space === "string" ? space : space.key;
}

/** Whatever their alpha. */
export function sameColor(a: Color, b: Color | undefined): boolean {
  if (a === b) return true;
  if (!b || spaceKey(a) !== spaceKey(b)) return false;
  return a.components.every((value, index) => value === b.components[index]);
}

export function toDevice(color: Color): DeviceColor {
  const { space, components, alpha } = color;
  return typeof space === "string" ? { space, components, alpha } : { ...space.approximate(components), alpha };
}

/** By the formulas of ISO 32000-2, 10.4.2, which know nothing of real inks. */
export function toRgb(color: Color): DeviceColor {
  const device = toDevice(color);
  const [first = 0, second = 0, third = 0, black = 0] = device.components;
  if (device.space === "rgb") return device;
  if (device.space === "gray") return rgb(first, first, first, color.alpha);
  const left = (ink: number): number => 1 - Math.min(1, ink + black);
  return rgb(left(first), left(second), left(third), color.alpha);
}

/** The colours in one device space: CMYK if there is nothing but CMYK and gray, so that inks stay as they are. */
export function inOneDeviceSpace(colors: readonly Color[]): DeviceColor[] {
  const devices = colors.map(toDevice);
  if (devices.every(({ space }) => space === "gray")) return devices;
  if (devices.some(({ space }) => space === "rgb")) return devices.map(toRgb);
  return devices.map((color) =>
    color.space === "gray" ? cmyk(0, 0, 0, 1 - color.components[0]!, color.alpha) : color,
  );
}
