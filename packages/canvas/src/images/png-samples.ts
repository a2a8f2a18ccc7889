import { unfilterRows } from "@platen/core";
import { brokenImage } from "./bitmap.ts";

export interface PngHeader {
  readonly columns: number;
  readonly rows: number;
  readonly depth: number;
  readonly channels: number;
  readonly interlaced: boolean;
}

type Grid = readonly [left: number, top: number, stepX: number, stepY: number];

const ADAM7: readonly Grid[] = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

interface Pass {
  readonly grid: Grid;
  readonly columns: number;
  readonly rows: number;
  readonly rowBytes: number;
}

function passesOf(header: PngHeader): Pass[] {
  const grids: readonly Grid[] = header.interlaced ? ADAM7 : [[0, 0, 1, 1]];
  const passes = grids.map((grid) => {
    const columns = Math.ceil((header.columns - grid[0]) / grid[2]);
    const rows = Math.ceil((header.rows - grid[1]) / grid[3]);
    return { grid, columns, rows, rowBytes: Math.ceil((columns * header.channels * header.depth) / 8) };
  });
  return passes.filter((pass) => pass.columns > 0 && pass.rows > 0);
}

/** How many bytes the image has once it is inflated. */
export function filteredLength(header: PngHeader): number {
  return passesOf(header).reduce((sum, pass) => sum + pass.rows * (pass.rowBytes + 1), 0);
}

export function hasKnownFilters(header: PngHeader, filtered: Uint8Array): boolean {
  let at = 0;
  for (const { rows, rowBytes } of passesOf(header)) {
    for (let row = 0; row < rows; row++, at += rowBytes + 1) if (filtered[at]! > 4) return false;
  }
  return true;
}

/** One array element for each sample, row by row, whatever the depth and interlacing. */
export function decodeSamples(header: PngHeader, filtered: Uint8Array): Uint8Array | Uint16Array {
  const { depth, channels } = header;
  const count = header.columns * header.rows * channels;
  const samples = depth === 16 ? new Uint16Array(count) : new Uint8Array(count);
  let start = 0;
  for (const { grid, columns, rows, rowBytes } of passesOf(header)) {
    const end = start + rows * (rowBytes + 1);
    const bytes = unfilterRows(filtered.subarray(start, end), rowBytes, Math.ceil((channels * depth) / 8));
    if (!bytes) throw brokenImage("the PNG's pixel data is damaged.");
    if (depth === 8 && !header.interlaced) return bytes;
    for (let row = 0; row < rows; row++) {
      for (let column = 0, index = 0; column < columns; column++) {
        const at = ((grid[1] + row * grid[3]) * header.columns + grid[0] + column * grid[2]) * channels;
        for (let channel = 0; channel < channels; channel++) {
          samples[at + channel] = sampleAt(bytes, row * rowBytes, index++, depth);
        }
      }
    }
    start = end;
  }
  return samples;
}

export function sampleAt(bytes: Uint8Array, rowStart: number, index: number, depth: number): number {
  const at = rowStart + Math.floor((index * depth) / 8);
  if (depth === 16) return (bytes[at]! << 8) | bytes[at + 1]!;
  return (bytes[at]! >> (8 - depth - ((index * depth) & 7))) & ((1 << depth) - 1);
}
