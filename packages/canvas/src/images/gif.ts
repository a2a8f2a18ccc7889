import { type AllLimits, concatBytes, viewOf } from "@platen/core";
import { type Bitmap, brokenImage, checkSize } from "./bitmap.ts";

const EXTENSION = 0x21;
const GRAPHIC_CONTROL = 0xf9;
const IMAGE = 0x2c;
const MOST_CODES = 4096;
/** The first row and the step of each pass of an interlaced image. */
const PASSES = [
  [0, 8],
  [4, 8],
  [2, 4],
  [1, 2],
] as const;

/** Of an animation, the first frame. */
export function readGif(bytes: Uint8Array, limits: AllLimits): Bitmap {
  const view = viewOf(bytes);
  let at = 13;
  const colorTable = (flags: number): Uint8Array | undefined => {
    const start = at;
    if (flags & 0x80) at += 6 << (flags & 7);
    return at > start ? bytes.subarray(start, at) : undefined;
  };
  const blocks = (): Uint8Array => {
    const parts: Uint8Array[] = [];
    for (let length = view.getUint8(at++); length > 0; at += length, length = view.getUint8(at++)) {
      parts.push(bytes.subarray(at, at + length));
    }
    return concatBytes(parts);
  };

  const shared = colorTable(view.getUint8(10));
  let transparent: number | undefined;
  while (view.getUint8(at) === EXTENSION) {
    const label = view.getUint8(at + 1);
    at += 2;
    const [flags = 0, , , index] = blocks();
    if (label === GRAPHIC_CONTROL && flags & 1) transparent = index;
  }
  const [marker, columns, rows] = [view.getUint8(at), view.getUint16(at + 5, true), view.getUint16(at + 7, true)];
  const flags = view.getUint8(at + 9);
  at += 10;
  const palette = colorTable(flags) ?? shared;
  if (marker !== IMAGE || !palette) throw brokenImage("the GIF file is damaged.");
  checkSize(columns, rows, limits);
  const indices = decompress(view.getUint8(at++), blocks(), columns * rows);
  const data = flags & 0x40 ? deinterlaced(indices, columns, rows) : indices;
  const alpha = transparent === undefined ? undefined : data.map((index) => (index === transparent ? 0 : 255));
  return { columns, rows, space: "rgb", palette, depth: 8, encoding: "raw", data, alpha };
}

/** GIF's LZW, whose codes come low bit first, unlike PDF's. Each entry of the table is a stretch of the output. */
function decompress(rootBits: number, input: Uint8Array, length: number): Uint8Array {
  const output = new Uint8Array(length);
  const [starts, ends] = [new Uint32Array(MOST_CODES), new Uint32Array(MOST_CODES)];
  const clear = 1 << rootBits;
  let [next, width, bit, written] = [clear + 1, rootBits + 1, 0, 0];
  while (written < length) {
    const byte = Math.floor(bit / 8);
    const code =
      ((input[byte]! | (input[byte + 1]! << 8) | (input[byte + 2]! << 16)) >> (bit % 8)) & ((1 << width) - 1);
    bit += width;
    if (rootBits > 8 || bit > 8 * input.length || code > next || code === clear + 1) {
      throw brokenImage("the GIF's pixel data is damaged.");
    }
    if (code === clear) {
      [next, width] = [clear + 1, rootBits + 1];
      continue;
    }
    const start = written;
    if (code < clear) output[written++] = code;
    else for (let from = starts[code]!; from < ends[code]!; from++) output[written++] = output[from]!;
    if (next === MOST_CODES - 1) continue;
    // The new entry ends with the first byte of whatever comes next.
    next++;
    [starts[next], ends[next]] = [start, written + 1];
    if (next === 1 << width) width++;
  }
  return output;
}

function deinterlaced(stored: Uint8Array, columns: number, rows: number): Uint8Array {
  const ordered = new Uint8Array(stored.length);
  let from = 0;
  for (const [first, step] of PASSES) {
    for (let row = first; row < rows; row += step, from += columns) {
      ordered.set(stored.subarray(from, from + columns), row * columns);
    }
  }
  return ordered;
}
