import type { Point } from "@platen/canvas";
import { type Bounds, EPSILON } from "../box.ts";

/** A stretch from left to right, in points. */
export type Interval = readonly [left: number, right: number];

/** A part of a frame that content keeps out of. */
export interface Mask {
  readonly top: number;
  readonly bottom: number;
  /** Set for a float. */
  readonly side?: "left" | "right" | undefined;
  /** What it takes, at any height, of the band from `top` to `bottom`. */
  taken(top: number, bottom: number): readonly Interval[];
  /** The next height below `y` at which it may take less. */
  after(y: number): number;
}

/** How finely slanted outlines are followed, in points. */
const STEP = 2;

/** The free part of a region that is no plain rectangle. Coordinates start at the region's top left. */
export class Shape {
  readonly #masks: readonly Mask[];
  /** The region's corner in the coordinates of the masks. */
  readonly #x: number;
  readonly #y: number;

  /** @internal */
  constructor(masks: readonly Mask[] = [], x: number = 0, y: number = 0) {
    this.#masks = masks;
    this.#x = x;
    this.#y = y;
  }

  /** The shape as a region that starts at `x` and `y` sees it, or `undefined` if all is free from there on. */
  from(x: number, y: number): Shape | undefined {
    const masks = this.#masks.filter(({ bottom }) => bottom > this.#y + y + EPSILON);
    return masks.length > 0 ? new Shape(masks, this.#x + x, this.#y + y) : undefined;
  }

  /** @internal */
  without({ x, y, width, height }: Bounds, side?: "left" | "right"): Shape {
    const [left, top] = [this.#x + x, this.#y + y];
    const bottom = top + height;
    // Nothing passes between a float and its own edge of the frame.
    const taken: Interval[] = [[side === "left" ? -Infinity : left, side === "right" ? Infinity : left + width]];
    const mask: Mask = { top, bottom, side, taken: () => taken, after: () => bottom };
    return new Shape([...this.#masks, mask], this.#x, this.#y);
  }

  /** The stretches that are free all the way from `top` to `bottom`, from left to right. */
  free(top: number, bottom: number, width: number): Interval[] {
    const from = this.#y + top + EPSILON;
    const to = Math.max(from + EPSILON, this.#y + bottom - EPSILON);
    const taken = this.#masks.flatMap((mask) => (mask.top < to && mask.bottom > from ? mask.taken(from, to) : []));
    return gaps(taken, this.#x, this.#x + width).map(([left, right]) => [left - this.#x, right - this.#x]);
  }

  /** The next height below `y` that is worth trying, or `Infinity`. */
  after(y: number): number {
    const at = this.#y + y;
    const next = this.#masks.filter(({ bottom }) => bottom > at + EPSILON).map((mask) => mask.after(at));
    return Math.min(...next) - this.#y;
  }

  /** @internal The lowest band that no hole reaches into and that is at least `least` high, from its top to its bottom. */
  lowestBand(width: number, height: number, least: number): Interval | undefined {
    const reaches = ([left, right]: Interval): boolean => right > this.#x && left < this.#x + width;
    const holes = this.#masks.filter(
      (mask) => !mask.side && mask.bottom < Infinity && mask.taken(mask.top, mask.bottom).some(reaches),
    );
    const taken = holes.map(({ top, bottom }): Interval => [top - this.#y, bottom - this.#y]);
    return gaps(taken, 0, height).findLast(([top, bottom]) => bottom - top >= least);
  }

  /** @internal Where the floats on that side end. */
  floor(side: "left" | "right" | "both"): number {
    const floats = this.#masks.filter((mask) => mask.side && (side === "both" || mask.side === side));
    return Math.max(...floats.map(({ bottom }) => bottom)) - this.#y;
  }
}

/** Takes the inside of a polygon. */
export function hole(points: readonly Point[]): Mask {
  const [top, bottom] = heightsOf(points);
  return {
    top,
    bottom,
    taken: (from, to) => [...edgesIn(points, from, to), ...insideAt(points, (from + to) / 2)],
    after: (y) => Math.max(y, top) + STEP,
  };
}

/** Takes all but the inside of a polygon. */
export function outside(points: readonly Point[]): Mask {
  const [, bottom] = heightsOf(points);
  return {
    top: -Infinity,
    bottom: Infinity,
    taken: (from, to) => [
      ...edgesIn(points, from, to),
      ...gaps(insideAt(points, (from + to) / 2), -Infinity, Infinity),
    ],
    after: (y) => (y < bottom ? y + STEP : Infinity),
  };
}

function heightsOf(points: readonly Point[]): readonly [top: number, bottom: number] {
  const heights = points.map(([, y]) => y);
  return [Math.min(...heights), Math.max(...heights)];
}

function edgesOf(points: readonly Point[]): [Point, Point][] {
  return points.map((point, index) => [point, points[(index + 1) % points.length]!]);
}

function crossing([x1, y1]: Point, [x2, y2]: Point, y: number): number {
  return x1 + ((x2 - x1) * (y - y1)) / (y2 - y1);
}

/** The stretches over which the outline passes through a band. Between them, the band is all inside or all outside. */
function edgesIn(points: readonly Point[], top: number, bottom: number): Interval[] {
  return edgesOf(points).flatMap(([a, b]): Interval[] => {
    if (Math.max(a[1], b[1]) < top || Math.min(a[1], b[1]) > bottom) return [];
    const ends = [a, b].map(([x, y]) => (y < top ? crossing(a, b, top) : y > bottom ? crossing(a, b, bottom) : x));
    return [[Math.min(...ends), Math.max(...ends)]];
  });
}

/** By the even-odd rule. */
function insideAt(points: readonly Point[], y: number): Interval[] {
  const crossings = edgesOf(points)
    .filter(([a, b]) => a[1] <= y !== b[1] <= y)
    .map(([a, b]) => crossing(a, b, y))
    .sort((a, b) => a - b);
  return crossings.flatMap((x, index): Interval[] => (index % 2 === 0 ? [[x, crossings[index + 1]!]] : []));
}

function gaps(taken: readonly Interval[], from: number, to: number): Interval[] {
  const free: Interval[] = [];
  let x = from;
  for (const [left, right] of taken.toSorted((a, b) => (a[0] < b[0] ? -1 : 1))) {
    if (Math.min(left, to) > x + EPSILON) free.push([x, Math.min(left, to)]);
    x = Math.max(x, right);
  }
  if (to > x + EPSILON) free.push([x, to]);
  return free;
}
