import type { Rectangle } from "@platen/core";
import { boundsOfPoints } from "../bounds.ts";
import { applyMatrix, type Matrix, type Point } from "../matrix.ts";
import { PathBuilder } from "../path-builder.ts";

export interface Segment {
  readonly kind: "move" | "line" | "curve" | "close";
  /** Control points, if any, and then the end. */
  readonly points: readonly Point[];
  /** It ends in the middle of an arc, where the path as written has no vertex. */
  readonly partial?: boolean;
}

const KINDS: Readonly<Record<string, Segment["kind"]>> = { m: "move", l: "line", c: "curve", h: "close" };

/** A path that is kept, so that it can be measured, transformed and drawn more than once. */
export class Outline extends PathBuilder {
  readonly segments: Segment[] = [];
  #start: Point = [0, 0];

  get end(): Point {
    return this.segments.at(-1)?.points.at(-1) ?? [0, 0];
  }

  /** Tight, as SVG's bounding box is: curves count, and their control points do not. */
  bounds(): Rectangle {
    const coordinates: number[] = [];
    let from: Point = [0, 0];
    for (const { kind, points } of this.segments) {
      if (kind === "curve")
        for (const share of turningPoints(from, points)) coordinates.push(...pointOnCurve(from, points, share));
      from = points.at(-1)!;
      coordinates.push(...from);
    }
    return boundsOfPoints(coordinates);
  }

  /** Builds the same path on `target`, which may be a canvas. */
  trace<Target extends PathBuilder>(target: Target, matrix?: Matrix): Target {
    for (const { kind, points } of this.segments) {
      const [first, second, third] = matrix ? points.map((point) => applyMatrix(matrix, ...point)) : points;
      if (kind === "move") target.moveTo(...first!);
      else if (kind === "line") target.lineTo(...first!);
      else if (kind === "curve") target.curveTo(...first!, ...second!, ...third!);
      else target.closePath();
    }
    return target;
  }

  /** An arc as SVG writes it, by its end (SVG 2, appendix B.2.4). */
  arcTo(radiusX: number, radiusY: number, degrees: number, large: boolean, sweep: boolean, x: number, y: number): this {
    const [fromX, fromY] = this.end;
    if (fromX === x && fromY === y) return this;
    const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
    // Half the chord, in the space where the ellipse is the unit circle.
    const halfX = (cos * (fromX - x) + sin * (fromY - y)) / (2 * radiusX);
    const halfY = (cos * (fromY - y) - sin * (fromX - x)) / (2 * radiusY);
    const half = Math.hypot(halfX, halfY);
    if (!(half > 1e-9 && half < Infinity)) return this.lineTo(x, y);
    const growth = Math.max(1, half);
    const offset = ((large === sweep ? -1 : 1) * Math.sqrt(Math.max(0, 1 - (half / growth) ** 2))) / half;
    const [centerX, centerY] = [offset * halfY, -offset * halfX];
    const angleOf = (side: number): number =>
      (Math.atan2((side * halfY) / growth - centerY, (side * halfX) / growth - centerX) * 180) / Math.PI;
    const turn = ((((sweep ? 1 : -1) * (angleOf(-1) - angleOf(1))) % 360) + 360) % 360;
    const [wide, tall] = [radiusX * growth, radiusY * growth];
    const matrix: Matrix = [cos * wide, sin * wide, -sin * tall, cos * tall, (fromX + x) / 2, (fromY + y) / 2];
    const unit = new Outline().arc(centerX, centerY, 1, angleOf(1), angleOf(1) + (sweep ? turn : -turn));
    const curves = unit.segments.slice(1);
    this.#reopen();
    for (const [index, { points }] of curves.entries()) {
      const placed = points.map((point) => applyMatrix(matrix, ...point));
      const partial = index < curves.length - 1;
      this.segments.push({ kind: "curve", points: partial ? placed : [...placed.slice(0, 2), [x, y]], partial });
    }
    return this;
  }

  protected segment(operator: string, operands: readonly number[]): void {
    const points: Point[] = [];
    for (let at = 0; at < operands.length; at += 2) points.push([operands[at]!, operands[at + 1]!]);
    if (operator === "m") this.#start = points[0]!;
    else if (operator !== "h") this.#reopen();
    this.segments.push({ kind: KINDS[operator]!, points: operator === "h" ? [this.#start] : points });
  }

  /** What follows a closed subpath starts a new one at the same point. */
  #reopen(): void {
    if (this.segments.at(-1)?.kind === "close")
      this.segments.push({ kind: "move", points: [this.#start], partial: true });
  }
}

export function pointOnCurve(from: Point, [first, second, to]: readonly Point[], share: number): Point {
  const rest = 1 - share;
  const along = (axis: 0 | 1): number =>
    rest ** 3 * from[axis] + 3 * rest * share * (rest * first![axis] + share * second![axis]) + share ** 3 * to![axis];
  return [along(0), along(1)];
}

/** Where a curve turns back along either axis: the roots of its derivative. */
function turningPoints(from: Point, [first, second, to]: readonly Point[]): number[] {
  const roots = ([0, 1] as const).flatMap((axis) => {
    const a = to![axis] - from[axis] + 3 * (first![axis] - second![axis]);
    const b = 2 * (from[axis] - 2 * first![axis] + second![axis]);
    const c = first![axis] - from[axis];
    if (Math.abs(a) < 1e-9) return [-c / b];
    const root = Math.sqrt(b * b - 4 * a * c);
    return [(-b + root) / (2 * a), (-b - root) / (2 * a)];
  });
  return roots.filter((share) => share > 0 && share < 1);
}
