import type { Contour } from "../shaping/glyph-tracer.ts";

export interface Point {
  readonly x: number;
  readonly y: number;
  readonly onCurve: boolean;
}

/** How far the quadratic curves may stray from a cubic one, in thousandths of the font size. */
const TOLERANCE = 0.3;
const MOST_PARTS = 16;

/** A contour as TrueType stores it: whole coordinates, quadratic curves, and no point that the others imply. */
export function quadraticPoints(contour: Contour, scale: number): Point[] {
  const points: Point[] = [];
  const add = (x: number, y: number, onCurve: boolean): void => {
    points.push({ x: Math.round(x * scale), y: Math.round(y * scale), onCurve });
  };
  for (const [index, segment] of contour.entries()) {
    if (segment.length === 6) addCubic([...contour[index - 1]!.slice(-2), ...segment], add);
    if (segment.length === 4) add(segment[0]!, segment[1]!, false);
    add(segment.at(-2)!, segment.at(-1)!, true);
  }
  const [first, last] = [points[0]!, points.at(-1)!];
  if (first.x === last.x && first.y === last.y) points.pop();
  return points.filter((point, index) => !isImplied(points[index - 1], point, points[index + 1]));
}

/** Adds all but the end of the curve. The error of one quadratic shrinks with the cube of the number of parts. */
function addCubic(curve: readonly number[], add: (x: number, y: number, onCurve: boolean) => void): void {
  const [x, y] = [polynomial(curve, 0), polynomial(curve, 1)];
  const error = (Math.sqrt(3) / 36) * Math.hypot(x.cubic, y.cubic);
  const parts = Math.min(MOST_PARTS, Math.max(1, Math.ceil(Math.cbrt(error / TOLERANCE))));
  for (let part = 0; part < parts; part++) {
    const [from, to] = [part / parts, (part + 1) / parts];
    if (part > 0) add(x.at(from), y.at(from), true);
    add(x.control(from, to), y.control(from, to), false);
  }
}

interface Polynomial {
  readonly cubic: number;
  at(time: number): number;
  /** Of the quadratic curve that has the same ends and middle as this part of the cubic. */
  control(from: number, to: number): number;
}

function polynomial(curve: readonly number[], axis: number): Polynomial {
  const [a = 0, b = 0, c = 0, d = 0] = curve.filter((_, index) => index % 2 === axis);
  const cubic = d - 3 * c + 3 * b - a;
  const at = (time: number): number => ((cubic * time + 3 * (c - 2 * b + a)) * time + 3 * (b - a)) * time + a;
  return { cubic, at, control: (from, to) => 2 * at((from + to) / 2) - (at(from) + at(to)) / 2 };
}

function isImplied(before: Point | undefined, { x, y, onCurve }: Point, after: Point | undefined): boolean {
  if (!onCurve || !before || !after || before.onCurve || after.onCurve) return false;
  return Math.abs(before.x + after.x - 2 * x) <= 1 && Math.abs(before.y + after.y - 2 * y) <= 1;
}
