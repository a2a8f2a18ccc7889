import { fingerprint, latin1, loadFlate } from "@platen/core";
import type { Matrix } from "../matrix.ts";
import { shared } from "../resources.ts";
import { type Bitmap, brokenImage, type Image, storeBitmap } from "./image.ts";
import { readJpeg } from "./jpeg.ts";
import { readPng } from "./png.ts";

const DEFAULT_RESOLUTION = 96;

/** By EXIF orientation, less one. From the fifth on, width and height change places. */
const ORIENTATIONS: readonly Matrix[] = [
  [1, 0, 0, 1, 0, 0],
  [-1, 0, 0, 1, 1, 0],
  [-1, 0, 0, -1, 1, 1],
  [1, 0, 0, -1, 0, 1],
  [0, -1, -1, 0, 1, 1],
  [0, -1, 1, 0, 0, 1],
  [0, 1, 1, 0, 0, 0],
  [0, 1, -1, 0, 1, 0],
];

/** Reads a PNG or JPEG file. The format is told by the content, never by a file name. */
export async function parseImage(bytes: Uint8Array): Promise<Image> {
  await loadFlate();
  const bitmap = readBitmap(bytes);
  const [across, down] = bitmap.resolution ?? [DEFAULT_RESOLUTION, DEFAULT_RESOLUTION];
  const sides = [(bitmap.columns * 72) / across, (bitmap.rows * 72) / down];
  const [width = 0, height = 0] = bitmap.orientation > 4 ? sides.reverse() : sides;
  const key = `image ${fingerprint(bytes)}`;
  return {
    width,
    height,
    orientation: ORIENTATIONS[bitmap.orientation - 1]!,
    embed: (document) => shared(document, key, () => storeBitmap(document, bitmap)),
  };
}

function readBitmap(bytes: Uint8Array): Bitmap {
  const start = latin1(bytes.subarray(0, 8));
  try {
    if (start === "\x89PNG\r\n\x1a\n") return readPng(bytes);
    if (start.startsWith("\xff\xd8\xff")) return readJpeg(bytes);
  } catch (error) {
    // Headers are read through a `DataView`, which throws this when one ends too soon.
    throw error instanceof RangeError ? brokenImage("the image file is cut off or damaged.", error) : error;
  }
  throw brokenImage(bytes.length === 0 ? "the image file is empty." : "this is not a PNG or JPEG image.");
}
