// Unpacked pixels: those that a caller gives, and those of a bitmap.
import { inflate, PlatenError } from "@platen/core";
import { CHANNELS, type DeviceSpace } from "../color/color.ts";
import { type Bitmap, componentsOf } from "./bitmap.ts";
import { decodeSamples, filteredLength, sampleAt } from "./png-samples.ts";

/** Rows of pixels from the top, each starting on a whole byte. A browser's `ImageData` is one. */
export interface Pixels {
  readonly width: number;
  readonly height: number;
  /** Each pixel's components in turn. With 8 bits to each, an alpha may follow them. */
  readonly data: Uint8Array | Uint8ClampedArray;
  /** By default `gray` for one or two samples a pixel, and `rgb` for three or four. */
  readonly space?: DeviceSpace | undefined;
  /** 1, 2, 4, 8 or 16, with the high byte first. The default is 8. */
  readonly bitsPerComponent?: number | undefined;
}

export function readPixels({ width, height, data: given, space: named, bitsPerComponent = 8 }: Pixels): Bitmap {
  const data = new Uint8Array(given);
  const lengthFor = (channels: number): number => height * Math.ceil((width * channels * bitsPerComponent) / 8);
  const spaces: readonly DeviceSpace[] = named ? [named] : ["gray", "rgb"];
  const common = { columns: width, rows: height, depth: bitsPerComponent, encoding: "raw" } as const;
  for (const space of spaces) {
    const channels = CHANNELS[space];
    if (data.length === lengthFor(channels)) return { ...common, space, data };
    if (bitsPerComponent === 8 && data.length === lengthFor(channels + 1)) {
      return { ...common, space, ...splitAlpha(data, channels + 1) };
    }
  }
  const lengths = spaces.map((space) => `${lengthFor(CHANNELS[space])} for ${space}`).join(" or ");
  throw new PlatenError("invalid-image", `${data.length} bytes are not ${width} by ${height} pixels.`, {
    remedy: `Give ${lengths}${bitsPerComponent === 8 ? `, or ${width * height} more with alpha` : ""}.`,
  });
}

/** PDF keeps alpha apart from colour. One that is opaque throughout is dropped. */
export function splitAlpha(samples: Uint8Array, channels: number): Pick<Bitmap, "data" | "alpha"> {
  const alpha = new Uint8Array(samples.length / channels);
  const data = new Uint8Array(samples.length - alpha.length);
  let common = 255;
  for (let pixel = 0, from = 0, to = 0; pixel < alpha.length; pixel++) {
    for (let channel = 1; channel < channels; channel++) data[to++] = samples[from++]!;
    alpha[pixel] = samples[from]!;
    common &= samples[from++]!;
  }
  return { data, alpha: common === 255 ? undefined : alpha };
}

/** Samples of any depth, from 0 to 255. */
export function toBytes(samples: Uint8Array | Uint16Array, depth: number): Uint8Array {
  if (depth === 8) return samples as Uint8Array;
  const bytes = new Uint8Array(samples.length);
  const scale = 255 / (2 ** depth - 1);
  for (let at = 0; at < bytes.length; at++) bytes[at] = samples[at]! * scale + 0.5;
  return bytes;
}

/** The same picture with a byte for each component and no palette; `undefined` for JPEG, which is never decoded. */
export function unpacked(bitmap: Bitmap): Bitmap | undefined {
  const { encoding, palette, depth } = bitmap;
  if (encoding !== "raw" && encoding !== "png") return undefined;
  const samples = samplesOf(bitmap);
  const plain = { ...bitmap, encoding: "raw", depth: 8, palette: undefined } as const;
  if (!palette) return { ...plain, data: toBytes(samples, depth) };
  const data = new Uint8Array(3 * samples.length);
  for (let at = 0; at < data.length; at++) data[at] = palette[3 * samples[Math.floor(at / 3)]! + (at % 3)] ?? 0;
  return { ...plain, data };
}

function samplesOf(bitmap: Bitmap): Uint8Array | Uint16Array {
  const { columns, rows, depth, data } = bitmap;
  const header = { columns, rows, depth, channels: componentsOf(bitmap), interlaced: false };
  if (bitmap.encoding === "png") return decodeSamples(header, inflate(data, filteredLength(header) + 65_536));
  if (depth === 8) return data;
  const [perRow, rowBytes] = [columns * header.channels, data.length / rows];
  return new Uint16Array(rows * perRow).map((_, at) =>
    sampleAt(data, Math.floor(at / perRow) * rowBytes, at % perRow, depth),
  );
}
