import { latin1, name, viewOf } from "@platen/core";
import { type Bitmap, brokenImage } from "./image.ts";

const START_OF_SCAN = 0xda;
/** Baseline, extended and progressive Huffman frames: the ones that DCTDecode covers. */
const READABLE_FRAMES: readonly number[] = [0xc0, 0xc1, 0xc2];
const COLOR_SPACES: Readonly<Record<number, string>> = { 1: "DeviceGray", 3: "DeviceRGB", 4: "DeviceCMYK" };

interface Segment {
  readonly marker: number;
  readonly data: Uint8Array;
}

/** Reads the headers only: the file goes into the PDF as it is. */
export function readJpeg(bytes: Uint8Array): Bitmap {
  const segments = readSegments(bytes);
  const application = (marker: number, label: string): Uint8Array | undefined =>
    segments
      .find((segment) => segment.marker === marker && latin1(segment.data.subarray(0, label.length)) === label)
      ?.data.subarray(label.length);
  const frame = segments.find(({ marker }) => READABLE_FRAMES.includes(marker));
  if (frame?.data[0] !== 8) throw brokenImage("PDF cannot hold lossless, arithmetic-coded or 12-bit JPEG.");
  const view = viewOf(frame.data);
  const [rows, columns, components] = [view.getUint16(1), view.getUint16(3), view.getUint8(5)];
  const space = COLOR_SPACES[components];
  if (!space || rows === 0 || columns === 0) throw brokenImage("the JPEG's frame header is damaged.");
  // Adobe's programs store CMYK inverted, and say so with their marker.
  const inverted = components === 4 && application(0xee, "Adobe") !== undefined;
  const entries = {
    Filter: name("DCTDecode"),
    ColorSpace: name(space),
    BitsPerComponent: 8,
    Decode: inverted ? [1, 0, 1, 0, 1, 0, 1, 0] : undefined,
  };
  return {
    columns,
    rows,
    resolution: resolutionOf(application(0xe0, "JFIF\0")),
    orientation: orientationOf(application(0xe1, "Exif\0\0")),
    samples: { entries, data: bytes },
    alpha: undefined,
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

/** Damaged EXIF data is ignored, as viewers do. */
function orientationOf(exif: Uint8Array | undefined): number {
  if (!exif || exif.length < 8) return 1;
  const view = viewOf(exif);
  const little = exif[0] === 0x49;
  const directory = view.getUint32(4, little);
  if (directory + 2 > exif.length) return 1;
  const end = Math.min(exif.length, directory + 2 + 12 * view.getUint16(directory, little));
  for (let at = directory + 2; at + 12 <= end; at += 12) {
    const value = view.getUint16(at + 8, little);
    if (view.getUint16(at, little) === 0x112 && value >= 1 && value <= 8) return value;
  }
  return 1;
}
