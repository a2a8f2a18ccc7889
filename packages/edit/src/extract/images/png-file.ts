import { concatBytes, deflate, fromLatin1 } from "@platen/core";
import { uint32 } from "../file.ts";

export interface PngPicture {
  readonly width: number;
  readonly height: number;
  /** Gray, gray and alpha, RGB, or RGB and alpha. */
  readonly channels: number;
  readonly bits: number;
  /** Each row starts on a byte. */
  readonly data: Uint8Array;
  /** Red, green and blue for each value of the one channel. */
  readonly palette?: Uint8Array | undefined;
  readonly profile?: Uint8Array | undefined;
  readonly dpi?: number;
}

/** By the number of channels. */
const COLOR_TYPES: readonly number[] = [0, 0, 4, 2, 6];
const INDEXED = 3;
const FILTER = { none: 0, up: 2 } as const;
const INCHES_PER_METRE = 39.3701;

const CRC_TABLE: Uint32Array = Uint32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

export function pngFile(picture: PngPicture): Uint8Array<ArrayBuffer> {
  const { width, height, channels, bits, palette, profile, dpi } = picture;
  const density = uint32(Math.round((dpi ?? 0) * INCHES_PER_METRE));
  const format = Uint8Array.of(bits, palette ? INDEXED : COLOR_TYPES[channels]!, 0, 0, 0);
  return concatBytes([
    fromLatin1("\x89PNG\r\n\x1a\n"),
    ...chunk("IHDR", uint32(width), uint32(height), format),
    ...(profile ? chunk("iCCP", fromLatin1("ICC\0\0"), deflate(profile)) : []),
    ...(palette ? chunk("PLTE", palette) : []),
    ...(dpi ? chunk("pHYs", density, density, Uint8Array.of(1)) : []),
    ...chunk("IDAT", deflate(filteredRows(picture))),
    ...chunk("IEND"),
  ]);
}

/** Where values are brightnesses, a row's difference from the one above compresses better than the row. */
function filteredRows({ width, height, channels, bits, data, palette }: PngPicture): Uint8Array {
  const size = Math.ceil((width * channels * bits) / 8);
  const filter = palette || bits < 8 ? FILTER.none : FILTER.up;
  const rows = new Uint8Array((size + 1) * height);
  for (let row = 0; row < height; row++) {
    const [start, above] = [row * (size + 1) + 1, (row - 1) * size];
    rows[start - 1] = filter;
    rows.set(data.subarray(row * size, (row + 1) * size), start);
    for (let at = 0; filter === FILTER.up && row > 0 && at < size; at++) rows[start + at]! -= data[above + at] ?? 0;
  }
  return rows;
}

function chunk(type: string, ...parts: readonly Uint8Array[]): Uint8Array[] {
  const body = concatBytes([fromLatin1(type), ...parts]);
  let crc = -1;
  for (const byte of body) crc = CRC_TABLE[(crc ^ byte) & 0xff]! ^ (crc >>> 8);
  return [uint32(body.length - type.length), body, uint32(~crc)];
}
