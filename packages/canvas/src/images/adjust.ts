// What the options of an image do to its bitmap.
import { PlatenError } from "@platen/core";
import { CHANNELS, toDevice, toRgb } from "../color/color.ts";
import { type ColorInput, toColor } from "../color/color-input.ts";
import type { Bitmap } from "./bitmap.ts";
import { unpacked } from "./pixels.ts";

/** One colour, or all those between two. */
export type ColorKey = ColorInput | readonly [from: ColorInput, to: ColorInput];

/** `decode` refers to the colours as they show, whichever way the file stores them. */
export function withDecode(bitmap: Bitmap, decode: readonly number[]): Bitmap {
  const count = 2 * CHANNELS[bitmap.space];
  const pairs = decode.length === 2 ? Array.from({ length: count }, (_, at) => decode[at % 2]!) : decode;
  if (pairs.length !== count) {
    throw wrongOption(
      `\`decode\` has ${decode.length} numbers.`,
      `Give 2, or ${count} for this ${bitmap.space} image.`,
    );
  }
  if (bitmap.encoding.startsWith("jpx")) throw notFor("decode", "a JPEG 2000 image");
  return { ...withoutPalette(bitmap), decode: bitmap.decode ? pairs.map((_, at) => pairs[at ^ 1]!) : pairs };
}

export function withColorKey(given: Bitmap, key: ColorKey): Bitmap {
  checkOpaque(given, "colorKey");
  const bitmap = given.depth === 8 ? withoutPalette(given) : unpacked(given);
  if (!bitmap) throw notFor("colorKey", "a JPEG 2000 image of this depth");
  const [from = [], to = from] = (Array.isArray(key) ? key : [key]).map((color) => samplesFor(color, bitmap));
  return { ...bitmap, colorKey: from.flatMap((value, at) => [Math.min(value, to[at]!), Math.max(value, to[at]!)]) };
}

export function checkOpaque({ alpha, colorKey, encoding }: Bitmap, option: string): void {
  if (alpha || colorKey || encoding === "jpx-alpha") throw notFor(option, "an image that has transparency of its own");
}

/** One bit a pixel, of which 0 paints (ISO 32000-2, 8.9.6.2): where the image is opaque, or else where it is dark. */
export function toStencil(bitmap: Bitmap, option: string): Bitmap {
  const { columns, rows } = bitmap;
  const [levels, paintsAbove] = bitmap.alpha ? [bitmap.alpha, true] : [lightnessOf(bitmap, option), false];
  const rowBytes = Math.ceil(columns / 8);
  const data = new Uint8Array(rowBytes * rows);
  for (let row = 0, pixel = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++, pixel++) {
      if (levels[pixel]! > 127 !== paintsAbove) data[row * rowBytes + (column >> 3)]! |= 0x80 >> (column & 7);
    }
  }
  return { ...plainGray(bitmap, data), depth: 1 };
}

/** Levels of opacity: the image's alpha if it has one, and else its lightness. */
export function toSoftMask(bitmap: Bitmap): Bitmap {
  if (bitmap.alpha) return plainGray(bitmap, bitmap.alpha);
  if (bitmap.space === "gray" && !bitmap.colorKey) return { ...bitmap, profile: undefined };
  return plainGray(bitmap, lightnessOf(bitmap, "softMask"));
}

export function plainGray({ columns, rows, resolution, orientation }: Bitmap, data: Uint8Array): Bitmap {
  return { columns, rows, resolution, orientation, space: "gray", depth: 8, encoding: "raw", data };
}

function lightnessOf(bitmap: Bitmap, option: string): Uint8Array {
  const data = bitmap.space === "cmyk" ? undefined : unpacked(bitmap)?.data;
  if (!data) throw wrongOption(`this image cannot serve as a \`${option}\`.`, "Use a PNG, or gray or RGB pixels.");
  if (bitmap.space === "gray") return data;
  const levels = new Uint8Array(data.length / 3);
  return levels.map((_, at) => 0.3 * data[3 * at]! + 0.59 * data[3 * at + 1]! + 0.11 * data[3 * at + 2]! + 0.5);
}

function withoutPalette(bitmap: Bitmap): Bitmap {
  return bitmap.palette ? unpacked(bitmap)! : bitmap;
}

function samplesFor(input: ColorInput, { space, decode }: Bitmap): number[] {
  const color = space === "cmyk" ? toDevice(toColor(input)) : toRgb(toColor(input));
  if (space === "cmyk" && color.space !== "cmyk")
    throw wrongOption("the image is CMYK.", "Give `colorKey` as `cmyk()`.");
  return color.components.slice(0, CHANNELS[space]).map((level) => Math.round(255 * (decode ? 1 - level : level)));
}

function notFor(option: string, what: string): PlatenError {
  return wrongOption(`\`${option}\` cannot be used on ${what}.`, "Leave it out, or change the image itself.");
}

function wrongOption(reason: string, remedy: string): PlatenError {
  return new PlatenError("invalid-value", reason, { remedy });
}
