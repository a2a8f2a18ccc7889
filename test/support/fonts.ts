// Fonts of other scripts, and fonts that the tests put together.
import { readFileSync } from "node:fs";
import { notoFor } from "../../examples/multilingual/fonts.ts";
import { fromRoot } from "./fixtures.ts";

const noto = (script: string) =>
  fromRoot(`node_modules/@fontsource/noto-sans-${script}/files/noto-sans-${script}-${script}-400-normal.woff`);

export const SCRIPT_FONTS = {
  Arabic: noto("arabic"),
  Hebrew: noto("hebrew"),
  Devanagari: noto("devanagari"),
  Malayalam: noto("malayalam"),
  Thai: noto("thai"),
};

export const EMOJI_FONT = fromRoot("node_modules/twemoji-colr-font/twemoji.woff2");

export const sourceSans = (path: string) => fromRoot(`node_modules/source-sans/${path}`);

export const chineseFont = (text: string) => notoFor("sc", text);

type Tables = Record<string, Buffer>;

export const words = (...values: number[]) => Buffer.from(values.flatMap((value) => [(value >> 8) & 255, value & 255]));
export const longs = (...values: number[]) => words(...values.flatMap((value) => [value >>> 16, value]));
export const join = (...parts: (Uint8Array | string | number[])[]) =>
  Buffer.concat(parts.map((part) => Buffer.from(part as Uint8Array)));

export function tablesOf(file: string): Tables {
  const bytes = readFileSync(file);
  const records = Array.from({ length: bytes.readUInt16BE(4) }, (_, index) => bytes.subarray(12 + 16 * index));
  return Object.fromEntries(
    records.map((record) => [
      record.toString("latin1", 0, 4),
      bytes.subarray(record.readUInt32BE(8), record.readUInt32BE(8) + record.readUInt32BE(12)),
    ]),
  );
}

/** A font file, to stand at `start` if it is part of a collection. Tables given as `undefined` are left out. */
export function packFont(tables: Partial<Tables>, start = 0): Buffer {
  const tags = Object.keys(tables)
    .filter((tag) => tables[tag])
    .sort();
  const padded = tags.map((tag) => join(tables[tag], Buffer.alloc(-tables[tag].length & 3)));
  let offset = start + 12 + 16 * tags.length;
  const records = tags.map((tag, index) => {
    offset += padded[index].length;
    return join(tag, longs(0, offset - padded[index].length, tables[tag].length));
  });
  return join(tables["CFF "] ? "OTTO" : longs(0x10000), words(tags.length, 0, 0, 0), ...records, ...padded);
}

export function collection(...files: string[]): Buffer {
  const starts = [12 + 4 * files.length];
  const faces = files.map((file) => {
    const face = packFont(tablesOf(file), starts.at(-1));
    starts.push(starts.at(-1) + face.length);
    return face;
  });
  return join("ttcf", longs(0x10000, files.length, ...starts.slice(0, -1)), ...faces);
}

export const SQUARE = { space: 1, face: 2, a: 3, b: 4, heart: 5 };

/** A font of 1000 units whose glyphs are all that wide, and are full squares but for the space. */
export function squareFont(extra: Partial<Tables>): Buffer {
  const count = 6;
  const square = join(words(1, 0, 0, 1000, 1000, 3, 0), [1, 1, 1, 1], words(0, 0, 1000, 0), words(0, 1000, 0, -1000));
  const characters = [
    [0x20, SQUARE.space],
    [0x61, SQUARE.a],
    [0x62, SQUARE.b],
    [0x2764, SQUARE.heart],
    [0x1f600, SQUARE.face],
  ];
  const groups = characters.flatMap(([code, glyph]) => [code, code, glyph]);
  const zeros = (length: number) => Array(length).fill(0);
  return packFont({
    head: words(1, 0, 1, 0, 0, 0, 0x5f0f, 0x3cf5, 3, 1000, ...zeros(8), 0, 0, 1000, 1000, 0, 8, 2, 1, 0),
    hhea: words(1, 0, 1000, 0, 0, 1000, 0, 0, 1000, 1, ...zeros(7), count),
    maxp: words(1, 0, count, 4, 1, 0, 0, 1, ...zeros(8)),
    hmtx: words(...zeros(count).flatMap(() => [1000, 0])),
    cmap: join(words(0, 1, 3, 10), longs(12), words(12, 0), longs(16 + 4 * groups.length, 0, 5, ...groups)),
    loca: longs(...[0, 0, 0, 1, 2, 3, 4].map((index) => index * square.length)),
    glyf: join(square, square, square, square),
    ...extra,
  });
}

/** The PostScript names of the embedded fonts of a file that was written without object streams. */
export function fontsIn(bytes: Uint8Array): string[] {
  const found = Buffer.from(bytes)
    .toString("latin1")
    .matchAll(/\/Type0\/BaseFont\/[A-Z]{6}\+([\w-]+)/g);
  return [...new Set(Array.from(found, (match) => match[1]))].sort();
}
