// Predictors for Flate and LZW data, ISO 32000-2, 7.4.4.4.
import { PlatenError } from "../error.ts";
import type { PdfDict } from "../objects/values.ts";
import { filterRows, unfilterRows } from "./png-predictor.ts";

interface Layout {
  readonly predictor: number;
  readonly colors: number;
  readonly bits: number;
  readonly columns: number;
  readonly rowBytes: number;
  readonly pixelBytes: number;
}

const TIFF = 2;
const FIRST_PNG = 10;

export function undoPredictor(data: Uint8Array, parameters: PdfDict | undefined): Uint8Array {
  const layout = layoutOf(parameters, data.length);
  if (!layout) return data;
  if (layout.predictor === TIFF) return differenced(data, layout, 1);
  const { rowBytes, pixelBytes } = layout;
  const sound = data.length % (rowBytes + 1) === 0 && unfilterRows(data, rowBytes, pixelBytes);
  if (sound) return sound;
  // A last row that is cut short is still decoded, and an unknown filter type counts as none, as in viewers.
  const rows = Math.ceil(data.length / (rowBytes + 1));
  const padded = new Uint8Array(rows * (rowBytes + 1));
  padded.set(data);
  for (let at = 0; at < padded.length; at += rowBytes + 1) if (padded[at]! > 4) padded[at] = 0;
  return unfilterRows(padded, rowBytes, pixelBytes)!.subarray(0, data.length - rows);
}

export function applyPredictor(data: Uint8Array, parameters: PdfDict | undefined): Uint8Array {
  const layout = layoutOf(parameters, data.length);
  if (!layout) return data;
  if (layout.predictor === TIFF) return differenced(data, layout, -1);
  return filterRows(data, layout.rowBytes, layout.pixelBytes, Math.min(4, layout.predictor - FIRST_PNG));
}

function layoutOf(parameters: PdfDict | undefined, length: number): Layout | undefined {
  const read = (key: string, fallback: number): number => {
    const value = parameters?.get(key);
    return typeof value === "number" ? Math.trunc(value) : fallback;
  };
  const predictor = read("Predictor", 1);
  if ((predictor !== TIFF && predictor < FIRST_PNG) || length === 0) return undefined;
  const [colors, bits, columns] = [read("Colors", 1), read("BitsPerComponent", 8), read("Columns", 1)];
  if (colors < 1 || columns < 1 || ![1, 2, 4, 8, 16].includes(bits)) {
    throw new PlatenError("invalid-pdf", `a predictor cannot have ${columns} columns of ${colors} × ${bits} bits.`, {
      remedy: "Correct the stream's `DecodeParms`.",
    });
  }
  const rowBytes = Math.min(length, Math.ceil((colors * bits * columns) / 8));
  return { predictor, colors, bits, columns, rowBytes, pixelBytes: Math.ceil((colors * bits) / 8) };
}

/** TIFF predictor 2: adds to each sample the one to its left, or with `sign` at -1 subtracts it. */
function differenced(data: Uint8Array, { colors, bits, columns, rowBytes }: Layout, sign: 1 | -1): Uint8Array {
  const out = new Uint8Array(data);
  const mask = 2 ** bits - 1;
  const shiftOf = (index: number): number => 8 - bits - ((index * bits) % 8);
  const sample = (from: Uint8Array, row: number, index: number): number => {
    const at = row + Math.floor((index * bits) / 8);
    return bits === 16 ? (from[at]! << 8) | from[at + 1]! : (from[at]! >> shiftOf(index)) & mask;
  };
  const decoded = sign === 1 ? out : data;
  for (let row = 0; row < data.length; row += rowBytes) {
    const count = Math.min(colors * columns, Math.floor((Math.min(rowBytes, data.length - row) * 8) / bits));
    for (let index = colors; index < count; index++) {
      const value = (sample(data, row, index) + sign * sample(decoded, row, index - colors)) & mask;
      const at = row + Math.floor((index * bits) / 8);
      if (bits === 16) out.set([value >> 8, value], at);
      else out[at] = (out[at]! & ~(mask << shiftOf(index))) | (value << shiftOf(index));
    }
  }
  return out;
}
