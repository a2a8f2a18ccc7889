import { type AllLimits, limitExceeded, PlatenError } from "@platen/core";
import { CHANNELS, type DeviceSpace } from "../color/color.ts";
import { IccSpace } from "../color/icc-space.ts";

/** What a format's reader makes of a file. */
export interface Bitmap {
  readonly columns: number;
  readonly rows: number;
  /** Pixels an inch, across and down. */
  readonly resolution?: readonly [number, number] | undefined;
  /** As EXIF numbers them, from 1 to 8. */
  readonly orientation?: number | undefined;
  /** With a palette, the space of its entries. */
  readonly space: DeviceSpace;
  readonly profile?: IccSpace | undefined;
  readonly palette?: Uint8Array | undefined;
  /** Bits a sample. */
  readonly depth: number;
  /** Raw rows start on whole bytes. The other encodings are ones that PDF has too, so they pass through. */
  readonly encoding: "raw" | "png" | "jpeg" | "jpeg-rgb" | "jpx" | "jpx-alpha";
  readonly data: Uint8Array;
  /** For each component, what its lowest and highest sample stand for. */
  readonly decode?: readonly number[] | undefined;
  /** For each component, the lowest and highest sample that is transparent. */
  readonly colorKey?: readonly number[] | undefined;
  /** One byte a pixel. */
  readonly alpha?: Uint8Array | undefined;
}

export function checkSize(columns: number, rows: number, { imagePixels }: AllLimits): void {
  if (!(columns > 0 && rows > 0)) throw brokenImage("the image has no width or no height.");
  if (columns * rows <= imagePixels) return;
  throw limitExceeded("imagePixels", `the image has ${columns} by ${rows} pixels, more than ${imagePixels}.`);
}

export function componentsOf({ palette, space }: Bitmap): number {
  return palette ? 1 : CHANNELS[space];
}

/** A profile that is damaged, or is for other colours than the image has, is ignored, as viewers do. */
export function profileFor(space: DeviceSpace, bytes: Uint8Array | undefined): IccSpace | undefined {
  const profile = bytes && IccSpace.read(bytes);
  return profile?.model === space ? profile : undefined;
}

export function brokenImage(reason: string, cause?: unknown): PlatenError {
  return new PlatenError("invalid-image", reason, { remedy: "Save the image again as PNG or JPEG.", cause });
}
