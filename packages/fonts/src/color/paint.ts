// A colour glyph as a tree of plain data, whether it comes from COLR, CBDT or sbix.
import type { Outline } from "../shaping/glyph-tracer.ts";

/** Red, green, blue and alpha, each from 0 to 1. */
export type Rgba = readonly [number, number, number, number];

export interface Stop {
  readonly offset: number;
  readonly color: Rgba;
}

export interface Gradient {
  readonly kind: "linear" | "radial" | "sweep";
  /** Linear: three points. Radial: the centre and radius of two circles. Sweep: a centre and two angles. */
  readonly geometry: readonly number[];
  /** In order. */
  readonly stops: readonly Stop[];
  readonly extend: "pad" | "repeat" | "reflect";
}

export type Paint =
  | Gradient
  /** Without a colour, it takes that of the text, and only has an alpha of its own. */
  | { readonly kind: "solid"; readonly color: Rgba; readonly ofText: boolean }
  | { readonly kind: "png"; readonly bytes: Uint8Array; readonly matrix: readonly number[] }
  | { readonly kind: "transform"; readonly matrix: readonly number[]; readonly children: Paint[] }
  | { readonly kind: "clip"; readonly outline: Outline; readonly children: Paint[] }
  /** It is combined with what comes before it in its parent, by one of OpenType's composite modes. */
  | { readonly kind: "group"; mode: number; readonly children: Paint[] };

export function corners([left = 0, bottom = 0, right = 0, top = 0]: readonly number[]): number[][] {
  return [left, right, right, left].map((x, index) => [x, index < 2 ? bottom : top]);
}

/** Of lists in which x and y alternate. */
export function boundsOf(lists: readonly (readonly number[])[]): number[] {
  const bounds = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [index, value] of lists.flat().entries()) {
    bounds[index % 2] = Math.min(bounds[index % 2]!, Math.floor(value));
    bounds[2 + (index % 2)] = Math.max(bounds[2 + (index % 2)]!, Math.ceil(value));
  }
  return bounds;
}
