import { latin1, viewOf } from "@platen/core";
import type { Matrix } from "../matrix.ts";

const ORIENTATION_TAG = 0x112;

/** By EXIF orientation, less one. From the fifth on, width and height change places. */
export const ORIENTATIONS: readonly Matrix[] = [
  [1, 0, 0, 1, 0, 0],
  [-1, 0, 0, 1, 1, 0],
  [-1, 0, 0, -1, 1, 1],
  [1, 0, 0, -1, 0, 1],
  [0, -1, -1, 0, 1, 1],
  [0, -1, 1, 0, 0, 1],
  [0, 1, 1, 0, 0, 0],
  [0, 1, -1, 0, 1, 0],
];

/** Damaged EXIF data is ignored, as viewers do. */
export function orientationOf(exif: Uint8Array | undefined): number | undefined {
  if (!exif || exif.length < 8) return undefined;
  const tiff = exif.length >= 14 && latin1(exif.subarray(0, 4)) === "Exif" ? exif.subarray(6) : exif;
  const view = viewOf(tiff);
  const little = tiff[0] === 0x49;
  const directory = view.getUint32(4, little);
  if (directory + 2 > tiff.length) return undefined;
  const end = Math.min(tiff.length, directory + 2 + 12 * view.getUint16(directory, little));
  for (let at = directory + 2; at + 12 <= end; at += 12) {
    const value = view.getUint16(at + 8, little);
    if (view.getUint16(at, little) === ORIENTATION_TAG && value >= 1 && value <= 8) return value;
  }
  return undefined;
}
