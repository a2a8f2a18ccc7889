// An ICC profile for sRGB, computed from the figures of IEC 61966-2-1. It is version 2, which every reader knows.
import { concatBytes, fromLatin1, markConstant, viewOf } from "@platen/core";

export const SRGB_NAME = "sRGB IEC61966-2.1";

const HEADER_LENGTH = 128;
const CURVE_POINTS = 1024;
const D50 = [0.9642, 1, 0.8249];
/** Adapted to D50, as the connection space has it. */
const PRIMARIES = { r: [0.43607, 0.22249, 0.01392], g: [0.38515, 0.71687, 0.09708], b: [0.14307, 0.06061, 0.7141] };

let built: Uint8Array | undefined;

export function srgbProfile(): Uint8Array {
  built ??= assemble([
    [["desc"], description(SRGB_NAME)],
    [["cprt"], fromLatin1("text\0\0\0\0No copyright. Use freely.\0")],
    [["wtpt"], xyz(D50)],
    ...Object.entries(PRIMARIES).map(([letter, values]) => [[`${letter}XYZ`], xyz(values)] as const),
    [["rTRC", "gTRC", "bTRC"], toneCurve()],
  ]);
  markConstant(built);
  return built;
}

/** Tags may share their data. */
function assemble(elements: readonly (readonly [tags: readonly string[], data: Uint8Array])[]): Uint8Array {
  const count = elements.flatMap(([tags]) => tags).length;
  const table = [words(count)];
  const bodies: Uint8Array[] = [];
  let offset = HEADER_LENGTH + 4 + 12 * count;
  for (const [tags, data] of elements) {
    for (const tag of tags) table.push(fromLatin1(tag), words(offset, data.length));
    const padding = new Uint8Array(-data.length & 3);
    bodies.push(data, padding);
    offset += data.length + padding.length;
  }
  return concatBytes([header(offset), ...table, ...bodies]);
}

function header(size: number): Uint8Array {
  const bytes = new Uint8Array(HEADER_LENGTH);
  bytes.set(words(size, 0, 0x02100000));
  bytes.set(fromLatin1("mntrRGB XYZ "), 12);
  // The date is fixed, so that the bytes are: 1 January 2000.
  bytes.set(words((2000 << 16) | 1, 1 << 16), 24);
  bytes.set(fromLatin1("acsp"), 36);
  bytes.set(xyz(D50).subarray(8), 68);
  return bytes;
}

/** The text in ASCII, then no Unicode and no Macintosh text. */
function description(text: string): Uint8Array {
  return concatBytes([fromLatin1("desc"), words(0, text.length + 1), fromLatin1(`${text}\0`), new Uint8Array(78)]);
}

function xyz(values: readonly number[]): Uint8Array {
  return concatBytes([fromLatin1("XYZ "), words(0, ...values.map((value) => Math.round(value * 65_536)))]);
}

function toneCurve(): Uint8Array {
  const samples = new Uint8Array(2 * CURVE_POINTS);
  const view = viewOf(samples);
  for (let index = 0; index < CURVE_POINTS; index++) {
    const signal = index / (CURVE_POINTS - 1);
    const light = signal <= 0.04045 ? signal / 12.92 : ((signal + 0.055) / 1.055) ** 2.4;
    view.setUint16(2 * index, Math.round(light * 65_535));
  }
  return concatBytes([fromLatin1("curv"), words(0, CURVE_POINTS), samples]);
}

function words(...values: readonly number[]): Uint8Array {
  const bytes = new Uint8Array(4 * values.length);
  for (const [index, value] of values.entries()) viewOf(bytes).setUint32(4 * index, value);
  return bytes;
}
