// Copies glyphs out of a TrueType font as bytes. Only what must change is read: where a glyph's hints are, and which
// glyphs it is put together from.
import { viewOf } from "@platen/core";
import { buildSfnt, type Tables } from "../files/sfnt.ts";

/** Where fields stand in their tables. */
const HEAD = { checksum: 8, longOffsets: 50 } as const;
const HHEA = { advanceCount: 34 } as const;
const MAXP = { glyphCount: 4 } as const;

const GLYPH_HEADER_BYTES = 10;
const COMPONENT = { wordOffsets: 1, scale: 8, more: 32, twoScales: 64, matrix: 128, hinted: 256 } as const;
const HINT_TABLES: readonly string[] = ["cvt ", "fpgm", "prep"];
const MOST_GLYPHS = 0xffff;
const MOST_SHORT_OFFSET = 2 * 0xffff;

/**
 * A font with the tables that a PDF needs (ISO 32000-2, 9.9), whose glyph n is `wanted[n]`. Their components follow.
 * Throws a `RangeError` if the font is damaged.
 */
export function trueTypeSubset(tables: Tables, wanted: readonly number[], keepHints: boolean): Uint8Array {
  const read = (tag: string): Uint8Array => tables.get(tag)!.read();
  const glyphs = [...wanted];
  const places = new Map(wanted.map((glyph, place) => [glyph, place]));
  const placeOf = (glyph: number): number => {
    if (!places.has(glyph)) places.set(glyph, glyphs.push(glyph) - 1);
    return places.get(glyph)!;
  };
  const outlineOf = outlineReader(read("glyf"), read("loca"), viewOf(read("head")).getUint16(HEAD.longOffsets) !== 0);
  const outlines: Uint8Array[] = [];
  // The list grows by the components that are met on the way.
  for (const glyph of glyphs) outlines.push(copyOutline(outlineOf(glyph), placeOf, keepHints));
  if (glyphs.length > MOST_GLYPHS) throw new RangeError("too many glyphs");

  const { glyf, loca, longOffsets } = packOutlines(outlines);
  const head = withField(read("head"), HEAD.longOffsets, Number(longOffsets)).fill(0, HEAD.checksum, HEAD.checksum + 4);
  const subset = new Map([
    ["glyf", glyf],
    ["loca", loca],
    ["head", head],
    ["hhea", withField(read("hhea"), HHEA.advanceCount, glyphs.length)],
    ["hmtx", horizontalMetrics(read("hmtx"), viewOf(read("hhea")).getUint16(HHEA.advanceCount), glyphs)],
    ["maxp", withField(read("maxp"), MAXP.glyphCount, glyphs.length)],
  ]);
  for (const tag of HINT_TABLES) if (keepHints && tables.has(tag)) subset.set(tag, read(tag));
  return buildSfnt(subset);
}

function outlineReader(glyf: Uint8Array, loca: Uint8Array, longOffsets: boolean): (glyph: number) => Uint8Array {
  const offsets = viewOf(loca);
  const startOf = (glyph: number): number =>
    longOffsets ? offsets.getUint32(4 * glyph) : 2 * offsets.getUint16(2 * glyph);
  return (glyph) => {
    const [start, end] = [startOf(glyph), startOf(glyph + 1)];
    if (start !== end && start >= Math.min(end, glyf.length)) throw new RangeError(`glyph ${glyph} is out of place`);
    return glyf.subarray(start, end);
  };
}

function copyOutline(outline: Uint8Array, placeOf: (glyph: number) => number, keepHints: boolean): Uint8Array {
  const contours = outline.length === 0 ? 0 : wordAt(outline, 0);
  if (contours === 0) return outline.subarray(0, 0);
  if (contours >= 0x8000) return copyComposite(outline, placeOf, keepHints);
  const hintsAt = GLYPH_HEADER_BYTES + 2 * contours;
  const hintBytes = wordAt(outline, hintsAt);
  const pointsAt = hintsAt + 2 + hintBytes;
  if (pointsAt >= outline.length) throw new RangeError("an outline has no points");
  if (keepHints || hintBytes === 0) return outline;
  const copy = new Uint8Array(outline.length - hintBytes);
  copy.set(outline.subarray(0, hintsAt));
  copy.set(outline.subarray(pointsAt), hintsAt + 2);
  return copy;
}

function copyComposite(outline: Uint8Array, placeOf: (glyph: number) => number, keepHints: boolean): Uint8Array {
  const copy = new Uint8Array(outline);
  const view = viewOf(copy);
  let at = GLYPH_HEADER_BYTES;
  for (let flags: number = COMPONENT.more; flags & COMPONENT.more; at += componentBytes(flags)) {
    flags = view.getUint16(at);
    if (!keepHints) view.setUint16(at, flags & ~COMPONENT.hinted);
    view.setUint16(at + 2, placeOf(view.getUint16(at + 2)));
  }
  if (at > copy.length) throw new RangeError("an outline is cut off");
  return keepHints ? copy : copy.subarray(0, at);
}

function componentBytes(flags: number): number {
  const placement = flags & COMPONENT.wordOffsets ? 8 : 6;
  if (flags & COMPONENT.scale) return placement + 2;
  if (flags & COMPONENT.twoScales) return placement + 4;
  return flags & COMPONENT.matrix ? placement + 8 : placement;
}

function packOutlines(outlines: readonly Uint8Array[]): { glyf: Uint8Array; loca: Uint8Array; longOffsets: boolean } {
  const evenLength = ({ length }: Uint8Array): number => length + (length & 1);
  const size = outlines.reduce((sum, outline) => sum + evenLength(outline), 0);
  const longOffsets = size > MOST_SHORT_OFFSET;
  // Some readers refuse a table that is empty.
  const glyf = new Uint8Array(size || 2);
  const loca = new Uint8Array((outlines.length + 1) * (longOffsets ? 4 : 2));
  const offsets = viewOf(loca);
  let end = 0;
  let count = 0;
  for (const outline of outlines) {
    glyf.set(outline, end);
    end += evenLength(outline);
    count++;
    if (longOffsets) offsets.setUint32(4 * count, end);
    else offsets.setUint16(2 * count, end / 2);
  }
  return { glyf, loca, longOffsets };
}

/** In the original, the glyphs after the first `advanceCount` share the last advance, and list only their bearings. */
function horizontalMetrics(hmtx: Uint8Array, advanceCount: number, glyphs: readonly number[]): Uint8Array {
  const metrics = new Uint8Array(4 * glyphs.length);
  const view = viewOf(metrics);
  glyphs.forEach((glyph, place) => {
    const bearingAt = glyph < advanceCount ? 4 * glyph + 2 : 2 * (advanceCount + glyph);
    view.setUint16(4 * place, wordAt(hmtx, 4 * Math.min(glyph, advanceCount - 1)));
    view.setUint16(4 * place + 2, bearingAt + 2 <= hmtx.length ? wordAt(hmtx, bearingAt) : 0);
  });
  return metrics;
}

function withField(table: Uint8Array, at: number, value: number): Uint8Array {
  const copy = new Uint8Array(table);
  viewOf(copy).setUint16(at, value);
  return copy;
}

/** A `DataView` for each glyph would cost more than copying it. */
function wordAt(bytes: Uint8Array, at: number): number {
  if (at < 0 || at + 2 > bytes.length) throw new RangeError("a table is cut off");
  return (bytes[at]! << 8) | bytes[at + 1]!;
}
