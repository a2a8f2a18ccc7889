import { concatBytes, latin1, viewOf } from "@platen/core";
import { CHANNELS, type DeviceSpace } from "../color/color.ts";
import { type Bitmap, brokenImage } from "./bitmap.ts";

const JP2_SIGNATURE = "\0\0\0\x0cjP  \r\n\x87\n";
const CODESTREAM_SIGNATURE = "\xff\x4f\xff\x51";

/** The numbers by which a colour box names a space. */
const ENUMERATED: Readonly<Record<DeviceSpace, number>> = { cmyk: 12, rgb: 16, gray: 17 };

/** Reads the headers only: the file goes into the PDF as it is (ISO 32000-2, 7.4.9). */
export function readJpeg2000(bytes: Uint8Array): Bitmap {
  const file = latin1(bytes.subarray(0, 4)) === CODESTREAM_SIGNATURE ? wrapped(bytes) : bytes;
  const boxes = readBoxes(file);
  const header = readBoxes(boxes.get("jp2h"));
  const { columns, rows, channels, depth } = readSize(boxes.get("jp2c") ?? new Uint8Array());
  const space = spaceOf(header.get("colr"), header.has("pclr") ? 3 : channels);
  return {
    columns,
    rows,
    resolution: resolutionOf(readBoxes(header.get("res "))),
    space,
    depth,
    encoding: channels > CHANNELS[space] ? "jpx-alpha" : "jpx",
    data: file,
  };
}

/** The first box of each type. */
function readBoxes(bytes: Uint8Array = new Uint8Array()): Map<string, Uint8Array> {
  const view = viewOf(bytes);
  const boxes = new Map<string, Uint8Array>();
  for (let at = 0; at + 8 <= bytes.length && !boxes.has("jp2c"); ) {
    const short = view.getUint32(at);
    const [start, length] = short === 1 ? [16, Number(view.getBigUint64(at + 8))] : [8, short || bytes.length - at];
    if (length < start || at + length > bytes.length) throw brokenImage("the JPEG 2000 file is cut off or damaged.");
    const type = latin1(bytes.subarray(at + 4, at + 8));
    if (!boxes.has(type)) boxes.set(type, bytes.subarray(at + start, at + length));
    at += length;
  }
  return boxes;
}

function readSize(codestream: Uint8Array): { columns: number; rows: number; channels: number; depth: number } {
  const whole = latin1(codestream.subarray(0, 4)) === CODESTREAM_SIGNATURE;
  if (!whole || !latin1(codestream.subarray(-16)).includes("\xff\xd9")) {
    throw brokenImage("the JPEG 2000 file is cut off or damaged.");
  }
  const view = viewOf(codestream);
  const [columns, rows] = [view.getUint32(8) - view.getUint32(16), view.getUint32(12) - view.getUint32(20)];
  const channels = view.getUint16(40);
  if (columns <= 0 || rows <= 0 || channels < 1 || channels > 5) throw brokenImage("the JPEG 2000 header is damaged.");
  return { columns, rows, channels, depth: (view.getUint8(42) & 0x7f) + 1 };
}

function spaceOf(colorBox: Uint8Array | undefined, channels: number): DeviceSpace {
  const enumerated = colorBox?.[0] === 1 && viewOf(colorBox).getUint32(3);
  const profileModel = colorBox && latin1(colorBox.subarray(19, 23));
  if (enumerated === ENUMERATED.cmyk || profileModel === "CMYK" || channels === 5) return "cmyk";
  return channels < 3 ? "gray" : "rgb";
}

/** Each is a fraction and a power of ten, in pixels a metre, with the vertical one first. */
function resolutionOf(boxes: ReadonlyMap<string, Uint8Array>): [number, number] | undefined {
  const box = boxes.get("resd") ?? boxes.get("resc");
  if (!box) return undefined;
  const view = viewOf(box);
  const [down = 0, across = 0] = [0, 1].map((axis) =>
    Math.round((view.getUint16(4 * axis) / view.getUint16(4 * axis + 2)) * 10 ** view.getInt8(8 + axis) * 0.0254),
  );
  return [across, down].every((value) => value > 1 && value < 100_000) ? [across, down] : undefined;
}

/** PDF wants a whole file, so a bare codestream gets the least boxes that make one. */
function wrapped(codestream: Uint8Array): Uint8Array {
  const { columns, rows, channels, depth } = readSize(codestream);
  const text = (value: string): Uint8Array => Uint8Array.from(value, (character) => character.charCodeAt(0));
  const word = (value: number): Uint8Array => Uint8Array.of(value >>> 24, value >>> 16, value >>> 8, value);
  const box = (type: string, ...parts: Uint8Array[]): Uint8Array => {
    const body = concatBytes(parts);
    return concatBytes([word(body.length + 8), text(type), body]);
  };
  const size = box("ihdr", word(rows), word(columns), Uint8Array.of(0, channels, depth - 1, 7, 0, 0));
  const color = box("colr", Uint8Array.of(1, 0, 0), word(ENUMERATED[spaceOf(undefined, channels)]));
  const type = box("ftyp", text("jp2 \0\0\0\0jp2 "));
  return concatBytes([text(JP2_SIGNATURE), type, box("jp2h", size, color), box("jp2c", codestream)]);
}
