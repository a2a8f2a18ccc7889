import type { Rectangle } from "@platen/core";

/** More than the largest page, for what has no bounds of its own. */
export const EVERYWHERE: Rectangle = [-16_384, -16_384, 16_384, 16_384];

/** The bounds of points given as x and y in turn. */
export function boundsOfPoints(coordinates: Iterable<number>): Rectangle {
  const bounds: [number, number, number, number] = [Infinity, Infinity, -Infinity, -Infinity];
  let axis: 0 | 1 = 0;
  for (const value of coordinates) {
    bounds[axis] = Math.min(bounds[axis], value);
    bounds[axis + 2] = Math.max(bounds[axis + 2]!, value);
    axis = axis === 0 ? 1 : 0;
  }
  return bounds;
}

export function union(a: Rectangle | undefined, b: Rectangle | undefined): Rectangle | undefined {
  if (!a || !b) return a ?? b;
  return [Math.min(a[0], b[0]), Math.min(a[1], b[1]), Math.max(a[2], b[2]), Math.max(a[3], b[3])];
}

/** Without area if the two do not meet. */
export function intersection(a: Rectangle, b: Rectangle): Rectangle {
  const [left, bottom] = [Math.max(a[0], b[0]), Math.max(a[1], b[1])];
  return [left, bottom, Math.max(left, Math.min(a[2], b[2])), Math.max(bottom, Math.min(a[3], b[3]))];
}

export function padded([left, bottom, right, top]: Rectangle, margin: number): Rectangle {
  return [left - margin, bottom - margin, right + margin, top + margin];
}
