// Writes a TrueType font from outlines. It serves where the original's glyphs cannot be copied: for an instance of a
// variable font, and for codes that draw a whole cluster. TrueType, unlike CFF, lets contours overlap.
import { concatBytes } from "@platen/core";
import { buildSfnt } from "../files/sfnt.ts";
import type { FontMetrics, Sign } from "../font.ts";
import type { Outline } from "../shaping/glyph-tracer.ts";
import { type Point, quadraticPoints } from "./quadratic-points.ts";
import type { Program } from "./subset-program.ts";

/** Two units to each of HarfBuzz's keep the points halfway between control points whole. */
const SCALE = 2;
const MOST_GLYPHS = 0xffff;
const POINT = { onCurve: 1, shortX: 2, sameOrPositiveX: 16 } as const;
const COMPONENT = { wordOffsets: 3, more: 32 } as const;

type Bounds = readonly [left: number, bottom: number, right: number, top: number];

interface Glyph {
  readonly data: Uint8Array;
  readonly bounds: Bounds;
  readonly points: number;
  readonly contours: number;
}

const EMPTY: Glyph = { data: new Uint8Array(), bounds: [0, 0, 0, 0], points: 0, contours: 0 };

export function drawnProgram(
  signs: readonly Sign[],
  trace: (glyph: number) => Outline | undefined,
  metrics: FontMetrics,
): Program {
  const outlines = new Map<number, Glyph>();
  const outlineOf = (id: number): Glyph => {
    if (!outlines.has(id)) outlines.set(id, simpleGlyph(trace(id)));
    return outlines.get(id)!;
  };
  // Each outline is stored once: as the first code that is only that outline, or else after all the codes.
  const places = new Map<Glyph, number>();
  const glyphs = signs.map(({ glyphs: [id, x, y, more] }, code) => {
    if (id === undefined || x !== 0 || y !== 0 || more !== undefined || places.has(outlineOf(id))) return undefined;
    places.set(outlineOf(id), code);
    return outlineOf(id);
  });
  const placeOf = (glyph: Glyph): number => {
    if (!places.has(glyph)) places.set(glyph, glyphs.push(glyph) - 1);
    return places.get(glyph)!;
  };
  for (const [code, sign] of signs.entries()) glyphs[code] ??= compositeGlyph(sign, outlineOf, placeOf);
  if (glyphs.length > MOST_GLYPHS) throw new RangeError("too many glyphs");
  return { format: "TrueType", bytes: buildSfnt(tablesOf(glyphs as Glyph[], signs, metrics)) };
}

function simpleGlyph(outline: Outline | undefined): Glyph {
  if (!outline) throw new RangeError("an outline cannot be read");
  const contours = outline.map((contour) => quadraticPoints(contour, SCALE)).filter((points) => points.length > 1);
  const points = contours.flat();
  if (points.length === 0) return EMPTY;
  const bounds = union(points.map(({ x, y }) => [x, y, x, y]));
  let count = 0;
  const ends = contours.map((contour) => {
    count += contour.length;
    return count - 1;
  });
  const flags = points.map((point): number => (point.onCurve ? POINT.onCurve : 0));
  const coordinates = [...deltas(points, "x", flags), ...deltas(points, "y", flags)];
  const padding = (flags.length + coordinates.length) % 2 === 0 ? [] : [0];
  const header = words([contours.length, ...bounds, ...ends, 0]);
  const data = concatBytes([header, Uint8Array.from([...flags, ...coordinates, ...padding])]);
  return { data, bounds, points: points.length, contours: contours.length };
}

/** The steps along one axis, in none, one or two bytes each. It notes which in `flags`. */
function deltas(points: readonly Point[], axis: "x" | "y", flags: number[]): number[] {
  const shift = axis === "x" ? 0 : 1;
  return points.flatMap((point, index) => {
    const step = point[axis] - (points[index - 1]?.[axis] ?? 0);
    if (Math.abs(step) > 255) return [(step >> 8) & 255, step & 255];
    flags[index]! |= ((step === 0 ? 0 : POINT.shortX) | (step >= 0 ? POINT.sameOrPositiveX : 0)) << shift;
    return step === 0 ? [] : [Math.abs(step)];
  });
}

function compositeGlyph(sign: Sign, outlineOf: (id: number) => Glyph, placeOf: (glyph: Glyph) => number): Glyph {
  const parts: { glyph: Glyph; x: number; y: number }[] = [];
  for (let at = 0; at < sign.glyphs.length; at += 3) {
    const glyph = outlineOf(sign.glyphs[at]!);
    if (glyph !== EMPTY) parts.push({ glyph, x: SCALE * sign.glyphs[at + 1]!, y: SCALE * sign.glyphs[at + 2]! });
  }
  if (parts.length === 0) return EMPTY;
  const bounds = union(parts.map(({ glyph: { bounds: b }, x, y }) => [b[0] + x, b[1] + y, b[2] + x, b[3] + y]));
  const records = parts.flatMap(({ glyph, x, y }, index) => [
    COMPONENT.wordOffsets | (index < parts.length - 1 ? COMPONENT.more : 0),
    placeOf(glyph),
    x,
    y,
  ]);
  const total = (key: "points" | "contours"): number => parts.reduce((sum, { glyph }) => sum + glyph[key], 0);
  return { data: words([-1, ...bounds, ...records]), bounds, points: total("points"), contours: total("contours") };
}

/** The tables that a PDF needs of a TrueType font (ISO 32000-2, 9.9). */
function tablesOf(glyphs: readonly Glyph[], signs: readonly Sign[], metrics: FontMetrics): Map<string, Uint8Array> {
  const most = (values: readonly number[]): number => values.reduce((best, value) => Math.max(best, value), 0);
  const long = (value: number): number[] => [value >>> 16, value];
  const zeros = (count: number): number[] => new Array(count).fill(0);
  const advances = glyphs.map((_, index) => SCALE * (signs[index]?.advance ?? 0));
  const bounds = union(glyphs.map((glyph) => glyph.bounds));
  const extent = [most(glyphs.map((glyph) => glyph.points)), most(glyphs.map((glyph) => glyph.contours))];
  const components = most(signs.map((sign) => sign.glyphs.length / 3));
  const offsets = [0];
  for (const { data } of glyphs) offsets.push(offsets.at(-1)! + data.length);
  const version = [1, 0];
  const [magic, flags, longOffsets] = [long(0x5f0f3cf5), 3, 1];
  const heights = [SCALE * metrics.ascent, -SCALE * metrics.descent, 0];
  const tables = {
    head: [
      ...version,
      ...version,
      0,
      0,
      ...magic,
      flags,
      1000 * SCALE,
      ...zeros(8),
      ...bounds,
      0,
      8,
      2,
      longOffsets,
      0,
    ],
    hhea: [...version, ...heights, most(advances), bounds[0], 0, bounds[2], 1, ...zeros(7), glyphs.length],
    maxp: [...version, glyphs.length, ...extent, ...extent, 1, ...zeros(6), components, 1],
    hmtx: glyphs.flatMap((glyph, index) => [advances[index]!, glyph.bounds[0]]),
    loca: offsets.flatMap(long),
  };
  const packed = new Map(Object.entries(tables).map(([tag, values]) => [tag, words(values)]));
  // Some readers refuse a table that is empty.
  return packed.set("glyf", concatBytes([...glyphs.map((glyph) => glyph.data), new Uint8Array(4)]));
}

function union(all: readonly Bounds[]): Bounds {
  return all.reduce((a, b) => [Math.min(a[0], b[0]), Math.min(a[1], b[1]), Math.max(a[2], b[2]), Math.max(a[3], b[3])]);
}

function words(values: readonly number[]): Uint8Array {
  const view = new DataView(new ArrayBuffer(2 * values.length));
  for (const [index, value] of values.entries()) view.setUint16(2 * index, value);
  return new Uint8Array(view.buffer);
}
