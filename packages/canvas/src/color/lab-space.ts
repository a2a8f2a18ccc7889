import { dict, name, type PdfValue } from "@platen/core";
import { ColorSpace, type DeviceColor, rgb } from "./color.ts";

/** D50, the white of CSS's `lab()` and of ICC profiles. */
const WHITE = [0.9642, 1, 0.8249] as const;
const XYZ_TO_SRGB = [
  [3.1339, -1.6169, -0.4906],
  [-0.9788, 1.9161, 0.0335],
  [0.0719, -0.229, 1.4052],
] as const;

/** CIE L*a*b* (ISO 32000-2, 8.6.5.4). */
class LabSpace extends ColorSpace {
  readonly key: string = "lab";
  readonly fallback: undefined;

  describe(): PdfValue {
    return [name("Lab"), dict({ WhitePoint: [...WHITE], Range: [-128, 127, -128, 127] })];
  }

  approximate([lightness = 0, a = 0, b = 0]: readonly number[]): DeviceColor {
    const middle = (lightness + 16) / 116;
    const [x = 0, y = 0, z = 0] = [middle + a / 500, middle, middle - b / 200].map(
      (value, axis) => WHITE[axis]! * (value > 6 / 29 ? value ** 3 : (108 / 841) * (value - 4 / 29)),
    );
    const [red = 0, green = 0, blue = 0] = XYZ_TO_SRGB.map((row) => encodeSrgb(row[0] * x + row[1] * y + row[2] * z));
    return rgb(red, green, blue);
  }
}

export const LAB: ColorSpace = new LabSpace();

/** From linear light to an sRGB component. What lies outside the gamut is cut off. */
export function encodeSrgb(light: number): number {
  const encoded = light <= 0.0031308 ? 12.92 * light : 1.055 * light ** (1 / 2.4) - 0.055;
  return Math.max(0, Math.min(1, encoded));
}
