import { concatBytes, latin1, viewOf } from "@platen/core";
import type { DeviceSpace } from "../color/color.ts";
import { type Bitmap, brokenImage, profileFor } from "./bitmap.ts";
import { orientationOf } from "./exif.ts";

const START_OF_SCAN = 0xda;
/** Baseline, extended and progressive Huffman frames: the ones that DCTDecode covers. */
const READABLE_FRAMES: readonly number[] = [0xc0, 0xc1, 0xc2];
const SPACES: Readonly<Record<number, DeviceSpace>> = { 1: "gray", 3: "rgb", 4: "cmyk" };

interface Segment {
  readonly marker: number;
  readonly data: Uint8Array;
}

/** Reads the headers only: the file goes into the PDF as it is. */
export function readJpeg(bytes: Uint8Array): Bitmap {
  const segments = readSegments(bytes);
  const labelled = (marker: number, label: string): Uint8Array[] =>
    segments
      .filter((segment) => segment.marker === marker && latin1(segment.data.subarray(0, label.length)) === label)
      .map(({ data }) => data.subarray(label.length));
  const frame = segments.find(({ marker }) => READABLE_FRAMES.includes(marker))?.data;
  if (frame?.[0] !== 8) throw brokenImage("PDF cannot hold lossless, arithmetic-coded or 12-bit JPEG.");
  const view = viewOf(frame);
  const [rows, columns, space] = [view.getUint16(1), view.getUint16(3), SPACES[view.getUint8(5)]];
  if (!space || rows === 0 || columns === 0) throw brokenImage("the JPEG's frame header is damaged.");
  const [[jfif], [adobe]] = [labelled(0xe0, "JFIF\0"), labelled(0xee, "Adobe")];
  const componentNames = String.fromCharCode(...[6, 9, 12].map((at) => frame[at] ?? 0));
  // A profile comes in numbered parts, each with two bytes before it.
  const profileParts = labelled(0xe2, "ICC_PROFILE\0").sort((a, b) => (a[0] ?? 0) - (b[0] ?? 0));
  return {
    columns,
    rows,
    resolution: resolutionOf(jfif),
    orientation: orientationOf(labelled(0xe1, "Exif\0\0")[0]),
    space,
    profile: profileFor(space, concatBytes(profileParts.map((part) => part.subarray(2)))),
    depth: 8,
    encoding: componentNames === "RGB" && !jfif && !adobe ? "jpeg-rgb" : "jpeg",
    data: bytes,
    // Adobe's programs store CMYK inverted, and say so with their marker.
    decode: space === "cmyk" && adobe ? [1, 0, 1, 0, 1, 0, 1, 0] : undefined,
  };
}

function readSegments(bytes: Uint8Array): Segment[] {
  const view = viewOf(bytes);
  const segments: Segment[] = [];
  let at = 2;
  while (segments.at(-1)?.marker !== START_OF_SCAN) {
    // Stray bytes between segments are common, and decoders skip them.
    while (view.getUint8(at) !== 0xff || view.getUint8(at + 1) === 0xff || view.getUint8(at + 1) === 0) at++;
    const end = at + 2 + view.getUint16(at + 2);
    segments.push({ marker: view.getUint8(at + 1), data: bytes.subarray(at + 4, end) });
    at = end;
  }
  do at = bytes.indexOf(0xff, at) + 1;
  while (at > 0 && bytes[at] !== 0xd9);
  if (at === 0) throw brokenImage("the JPEG file is cut off.");
  return segments;
}

function resolutionOf(jfif: Uint8Array | undefined): [number, number] | undefined {
  if (!jfif || jfif.length < 7) return undefined;
  const view = viewOf(jfif);
  const perInch = [0, 1, 2.54][view.getUint8(2)] ?? 0;
  const [across, down] = [view.getUint16(3) * perInch, view.getUint16(5) * perInch];
  return across > 1 && down > 1 ? [across, down] : undefined;
}
