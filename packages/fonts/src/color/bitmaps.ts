// Glyphs that are PNG files, in the sbix or CBDT table. HarfBuzz's small build does not say where they belong.
import { latin1, viewOf } from "@platen/core";
import type { Tables } from "../files/sfnt.ts";
import type { Paint } from "./paint.ts";

const CBLC_STRIKE_BYTES = 48;
/** By CBDT image format: the size of the metrics before the picture. */
const METRICS_BYTES: Readonly<Record<number, number>> = { 17: 5, 18: 8, 19: 0 };

/** The largest picture that the font has of a glyph. Damage ends in a `RangeError`. */
export function bitmapOf(tables: Tables, glyph: number): Paint | undefined {
  const [sbix, locations, data] = ["sbix", "CBLC", "CBDT"].map((tag) => tables.get(tag)?.read());
  if (sbix) return fromSbix(sbix, glyph);
  return locations && data && fromCbdt(locations, data, glyph);
}

function fromSbix(table: Uint8Array, glyph: number): Paint | undefined {
  const view = viewOf(table);
  const strikes: number[] = [];
  for (let index = 0; index < view.getUint32(4); index++) strikes.push(view.getUint32(8 + 4 * index));
  for (const strike of strikes.sort((a, b) => view.getUint16(b) - view.getUint16(a))) {
    const recordOf = (id: number): Uint8Array =>
      table.subarray(strike + view.getUint32(strike + 4 + 4 * id), strike + view.getUint32(strike + 8 + 4 * id));
    const typeOf = (record: Uint8Array): string => latin1(record.subarray(4, 8));
    const own = recordOf(glyph);
    if (own.length === 0) continue;
    const record = typeOf(own) === "dupe" || typeOf(own) === "flip" ? recordOf(viewOf(own).getUint16(8)) : own;
    if (typeOf(record) !== "png ") throw new RangeError(`a glyph is of the type "${typeOf(record)}", and not PNG`);
    const fields = viewOf(record);
    const [left, bottom] = [fields.getInt16(0), fields.getInt16(2)];
    const [width, height] = [fields.getUint32(24), fields.getUint32(28)];
    const box = typeOf(own) === "flip" ? [-width, height, left + width, bottom] : [width, height, left, bottom];
    return picture(record.subarray(8), box, view.getUint16(strike));
  }
  return undefined;
}

function fromCbdt(locations: Uint8Array, data: Uint8Array, glyph: number): Paint | undefined {
  const view = viewOf(locations);
  const count = Math.min(view.getUint32(4), locations.length / CBLC_STRIKE_BYTES);
  const strikes = Array.from({ length: count }, (_, index) => 8 + CBLC_STRIKE_BYTES * index);
  const sizeOf = (strike: number): number => view.getUint8(strike + 45);
  for (const strike of strikes.sort((a, b) => sizeOf(b) - sizeOf(a))) {
    const list = view.getUint32(strike);
    for (let index = 0, at = list; index < view.getUint32(strike + 8); index++, at += 8) {
      if (glyph < view.getUint16(at) || glyph > view.getUint16(at + 2)) continue;
      const subtable = list + view.getUint32(at + 4);
      const offset = offsetIn(view, subtable, glyph, glyph - view.getUint16(at));
      if (offset === undefined) continue;
      const record = data.subarray(view.getUint32(subtable + 4) + offset);
      const metricsBytes = METRICS_BYTES[view.getUint16(subtable + 2)];
      if (metricsBytes === undefined) throw new RangeError("a glyph is not PNG");
      const metrics = viewOf(metricsBytes === 0 ? locations.subarray(subtable + 12) : record);
      const [height, width] = [metrics.getUint8(0), metrics.getUint8(1)];
      const png = record.subarray(metricsBytes + 4, metricsBytes + 4 + viewOf(record).getUint32(metricsBytes));
      return picture(png, [width, height, metrics.getInt8(2), metrics.getInt8(3) - height], sizeOf(strike));
    }
  }
  return undefined;
}

/** Where a glyph's data starts, by each of the five formats of an index. `rank` is its place in the index's range. */
function offsetIn(view: DataView, subtable: number, glyph: number, rank: number): number | undefined {
  const at = subtable + 8;
  const unlessEmpty = (start: number, end: number): number | undefined => (end > start ? start : undefined);
  const search = (list: number, step: number): number | undefined => {
    for (let index = 0; index < view.getUint32(list); index++) {
      if (view.getUint16(list + 4 + step * index) === glyph) return index;
    }
    return undefined;
  };
  switch (view.getUint16(subtable)) {
    case 1:
      return unlessEmpty(view.getUint32(at + 4 * rank), view.getUint32(at + 4 * rank + 4));
    case 2:
      return view.getUint32(at) * rank;
    case 3:
      return unlessEmpty(view.getUint16(at + 2 * rank), view.getUint16(at + 2 * rank + 2));
    case 4: {
      const index = search(at, 4);
      return index === undefined ? undefined : view.getUint16(at + 6 + 4 * index);
    }
    default: {
      const index = search(at + 12, 2);
      return index === undefined ? undefined : view.getUint32(at) * index;
    }
  }
}

/** `box` is the width, height, left and bottom in pixels. */
function picture(bytes: Uint8Array, box: readonly number[], pixelsPerEm: number): Paint {
  const [width = 0, height = 0, left = 0, bottom = 0] = box.map((pixels) => (pixels * 1000) / pixelsPerEm);
  return { kind: "png", bytes, matrix: [width, 0, 0, height, left, bottom] };
}
