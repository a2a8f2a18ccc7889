import { type AllLimits, concatBytes, DEFAULT_LIMITS, inflate, latin1, viewOf } from "@platen/core";
import { type Bitmap, brokenImage, checkSize, profileFor } from "./bitmap.ts";
import { orientationOf } from "./exif.ts";
import { splitAlpha, toBytes } from "./pixels.ts";
import { decodeSamples, filteredLength, hasKnownFilters, type PngHeader } from "./png-samples.ts";

const PALETTE = 3;
/** By colour type: the channels, and the bit depths allowed. */
const COLOR_TYPES: Readonly<Record<number, readonly [channels: number, depths: readonly number[]]>> = {
  0: [1, [1, 2, 4, 8, 16]],
  2: [3, [8, 16]],
  3: [1, [1, 2, 4, 8]],
  4: [2, [8, 16]],
  6: [4, [8, 16]],
};
const LONGEST_PROFILE = 16_000_000;

type Chunks = ReadonlyMap<string, readonly Uint8Array[]>;

/** PDF has PNG's compression and row filters, so colours are decoded only if they are interlaced or mixed with alpha. */
export function readPng(bytes: Uint8Array, limits: AllLimits = DEFAULT_LIMITS): Bitmap {
  const chunks = readChunks(bytes);
  const chunk = (type: string): Uint8Array | undefined => chunks.get(type)?.[0];
  const header = readHeader(chunk("IHDR"));
  const { columns, rows, depth, channels, indexed } = header;
  checkSize(columns, rows, limits);
  const compressed = concatBytes(chunks.get("IDAT") ?? []);
  const filtered = inflateRows(compressed, header);
  const space = channels < 3 && !indexed ? "gray" : "rgb";
  const common = {
    columns,
    rows,
    resolution: resolutionOf(chunk("pHYs")),
    orientation: orientationOf(chunk("eXIf")),
    space,
    profile: profileFor(space, inflateProfile(chunk("iCCP"))),
    palette: indexed ? checkedPalette(chunk("PLTE")) : undefined,
  } as const;
  const passed = { ...common, depth, encoding: "png", data: compressed } as const;
  const decoded = { ...common, depth: 8, encoding: "raw" } as const;
  const transparency = chunk("tRNS");
  if (indexed) {
    if (!header.interlaced && !transparency) return passed;
    const indices = decodeSamples(header, filtered) as Uint8Array;
    const alpha = transparency && indices.map((index) => transparency[index] ?? 255);
    return header.interlaced ? { ...decoded, data: indices, alpha } : { ...passed, alpha };
  }
  if (channels % 2 === 0)
    return { ...decoded, ...splitAlpha(toBytes(decodeSamples(header, filtered), depth), channels) };
  const key = keyOf(transparency, header);
  // Readers compare a key with samples that they have cut to 8 bits, so no other depth can be left to them.
  if (!header.interlaced && (!key || depth === 8))
    return { ...passed, colorKey: key?.flatMap((value) => [value, value]) };
  const samples = decodeSamples(header, filtered);
  return { ...decoded, data: toBytes(samples, depth), alpha: key && alphaByKey(samples, key) };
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
  if (chunks.has("CgBI")) throw brokenImage("this PNG was rewritten for an iOS app, and is no longer standard.");
  return chunks;
}

function readHeader(chunk: Uint8Array = new Uint8Array()): PngHeader & { readonly indexed: boolean } {
  const view = viewOf(chunk);
  const [columns, rows, depth, colorType] = [view.getUint32(0), view.getUint32(4), view.getUint8(8), view.getUint8(9)];
  const [channels = 0, depths = []] = COLOR_TYPES[colorType] ?? [];
  if (columns === 0 || rows === 0 || !depths.includes(depth)) throw brokenImage("the PNG's header is damaged.");
  return { columns, rows, depth, channels, indexed: colorType === PALETTE, interlaced: view.getUint8(12) === 1 };
}

/** Also for data that is passed through: a reader would show a damaged image as a blank, without a word. */
function inflateRows(compressed: Uint8Array, header: PngHeader): Uint8Array {
  const length = filteredLength(header);
  let filtered: Uint8Array;
  try {
    filtered = inflate(compressed, length + 65_536);
  } catch (cause) {
    throw brokenImage("the PNG's pixel data is damaged.", cause);
  }
  if (filtered.length < length) throw brokenImage("the PNG's pixel data ends too soon.");
  if (!hasKnownFilters(header, filtered)) throw brokenImage("the PNG's pixel data is damaged.");
  return filtered;
}

/** After the profile's name come a zero and the compression method. */
function inflateProfile(chunk: Uint8Array | undefined): Uint8Array | undefined {
  try {
    return chunk && inflate(chunk.subarray(chunk.indexOf(0) + 2), LONGEST_PROFILE);
  } catch {
    return undefined;
  }
}

function checkedPalette(palette: Uint8Array | undefined): Uint8Array {
  if (palette?.length && palette.length % 3 === 0 && palette.length <= 768) return palette;
  throw brokenImage("the PNG's palette is missing or damaged.");
}

function resolutionOf(physical: Uint8Array | undefined): [number, number] | undefined {
  if (physical?.[8] !== 1) return undefined;
  const [across = 0, down = 0] = [0, 4].map((at) => Math.round(viewOf(physical).getUint32(at) * 0.0254));
  return across > 1 && down > 1 ? [across, down] : undefined;
}

/** The one colour that is transparent. */
function keyOf(transparency: Uint8Array | undefined, { channels, depth }: PngHeader): number[] | undefined {
  if (transparency?.length !== 2 * channels) return undefined;
  return Array.from({ length: channels }, (_, index) => viewOf(transparency).getUint16(2 * index) % 2 ** depth);
}

function alphaByKey(samples: Uint8Array | Uint16Array, key: readonly number[]): Uint8Array {
  const alpha = new Uint8Array(samples.length / key.length);
  for (let at = 0; at < samples.length; at++) {
    if (samples[at] !== key[at % key.length]) alpha[Math.floor(at / key.length)] = 255;
  }
  return alpha;
}
