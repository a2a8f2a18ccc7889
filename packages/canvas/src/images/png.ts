import { concatBytes, dict, inflate, latin1, name, PdfString, type PdfValue, viewOf } from "@platen/core";
import { type Bitmap, brokenImage, type Samples } from "./image.ts";
import { decodeSamples, filteredLength, type PngHeader } from "./png-samples.ts";

const PALETTE = 3;
/** By colour type: the channels, and the bit depths allowed. */
const COLOR_TYPES: Readonly<Record<number, readonly [channels: number, depths: readonly number[]]>> = {
  0: [1, [1, 2, 4, 8, 16]],
  2: [3, [8, 16]],
  3: [1, [1, 2, 4, 8]],
  4: [2, [8, 16]],
  6: [4, [8, 16]],
};

type Chunks = ReadonlyMap<string, readonly Uint8Array[]>;

/** PDF has PNG's compression and row filters, so only interlaced or transparent images are decoded. */
export function readPng(bytes: Uint8Array): Bitmap {
  const chunks = readChunks(bytes);
  const header = readHeader(chunks);
  const { columns, rows, depth, channels } = header;
  const compressed = concatBytes(chunks.get("IDAT") ?? []);
  const filtered = inflateRows(compressed, filteredLength(header));
  const space = colorSpace(header, chunks);
  const transparency = chunks.get("tRNS")?.[0];
  const common = { columns, rows, resolution: resolutionOf(chunks.get("pHYs")?.[0]), orientation: 1 };
  if (header.interlaced || channels % 2 === 0 || transparency) {
    return { ...common, ...separate(header, decodeSamples(header, filtered), space, transparency) };
  }
  const entries = {
    ColorSpace: space,
    BitsPerComponent: depth,
    Filter: name("FlateDecode"),
    DecodeParms: dict({ Predictor: 15, Colors: channels, BitsPerComponent: depth, Columns: columns }),
  };
  return { ...common, samples: { entries, data: compressed }, alpha: undefined };
}

function readChunks(bytes: Uint8Array): Chunks {
  const view = viewOf(bytes);
  const chunks = new Map<string, Uint8Array[]>();
  for (let at = 8; at + 8 <= bytes.length && !chunks.has("IEND"); ) {
    const end = at + 8 + view.getUint32(at);
    if (end > bytes.length) throw brokenImage("the PNG file is cut off.");
    const type = latin1(bytes.subarray(at + 4, at + 8));
    if (!chunks.has(type)) chunks.set(type, []);
    chunks.get(type)!.push(bytes.subarray(at + 8, end));
    at = end + 4;
  }
  return chunks;
}

function readHeader(chunks: Chunks): PngHeader {
  const view = viewOf(chunks.get("IHDR")?.[0] ?? new Uint8Array());
  const [columns, rows, depth, colorType] = [view.getUint32(0), view.getUint32(4), view.getUint8(8), view.getUint8(9)];
  const [channels = 0, depths = []] = COLOR_TYPES[colorType] ?? [];
  if (columns === 0 || rows === 0 || !depths.includes(depth)) throw brokenImage("the PNG's header is damaged.");
  return { columns, rows, depth, channels, colorType, interlaced: view.getUint8(12) === 1 };
}

/** Also for data that is passed through: a reader would show a damaged image as a blank, without a word. */
function inflateRows(compressed: Uint8Array, length: number): Uint8Array {
  try {
    const filtered = inflate(compressed, length + 65_536);
    if (filtered.length >= length) return filtered;
  } catch (cause) {
    throw brokenImage("the PNG's pixel data is damaged.", cause);
  }
  throw brokenImage("the PNG's pixel data ends too soon.");
}

function colorSpace({ colorType, channels }: PngHeader, chunks: Chunks): PdfValue {
  if (colorType !== PALETTE) return name(channels < 3 ? "DeviceGray" : "DeviceRGB");
  const palette = chunks.get("PLTE")?.[0];
  if (!palette?.length || palette.length % 3 !== 0) throw brokenImage("the PNG's palette is missing or damaged.");
  return [name("Indexed"), name("DeviceRGB"), palette.length / 3 - 1, new PdfString(palette)];
}

function resolutionOf(physical: Uint8Array | undefined): [number, number] | undefined {
  if (physical?.[8] !== 1) return undefined;
  const [across = 0, down = 0] = [0, 4].map((at) => Math.round(viewOf(physical).getUint32(at) * 0.0254));
  return across > 1 && down > 1 ? [across, down] : undefined;
}

/** Splits samples into 8-bit colour and 8-bit alpha, which is how PDF wants them. */
function separate(
  { channels, depth, colorType }: PngHeader,
  samples: Uint8Array | Uint16Array,
  space: PdfValue,
  transparency: Uint8Array | undefined,
): { samples: Samples; alpha: Samples | undefined } {
  const colors = channels < 3 ? 1 : 3;
  const scale = colorType === PALETTE ? 1 : 255 / (2 ** depth - 1);
  const alpha = new Uint8ClampedArray(samples.length / channels).fill(255);
  const color = new Uint8ClampedArray(alpha.length * colors);
  const keyed = colorType !== PALETTE && transparency?.length === 2 * channels;
  const key = keyed
    ? Array.from({ length: colors }, (_, index) => viewOf(transparency).getUint16(2 * index))
    : undefined;
  for (let pixel = 0, at = 0; pixel < alpha.length; pixel++, at += channels) {
    for (let index = 0; index < colors; index++) color[pixel * colors + index] = samples[at + index]! * scale;
    if (channels > colors) alpha[pixel] = samples[at + colors]! * scale;
    else if (colorType === PALETTE) alpha[pixel] = transparency?.[samples[at]!] ?? 255;
    else if (key?.every((value, index) => value === samples[at + index])) alpha[pixel] = 0;
  }
  const plane = (values: Uint8ClampedArray, ColorSpace: PdfValue): Samples => ({
    entries: { ColorSpace, BitsPerComponent: 8 },
    data: new Uint8Array(values.buffer),
  });
  const opaque = alpha.every((value) => value === 255);
  return { samples: plane(color, space), alpha: opaque ? undefined : plane(alpha, name("DeviceGray")) };
}
