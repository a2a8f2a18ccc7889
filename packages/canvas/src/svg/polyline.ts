import type { Point } from "../matrix.ts";
import { type Outline, pointOnCurve } from "./outline.ts";

const STEPS_PER_CURVE = 32;

interface Stretch {
  readonly from: Point;
  readonly to: Point;
  /** How far along the path it starts. */
  readonly start: number;
  readonly length: number;
}

/** A path as short straight lines, for measuring along it. */
export class Polyline {
  readonly length: number = 0;
  readonly #stretches: Stretch[] = [];

  constructor({ segments }: Outline) {
    let from: Point = [0, 0];
    for (const { kind, points } of segments) {
      const origin = from;
      const steps = kind === "curve" ? STEPS_PER_CURVE : 1;
      for (let step = 1; step <= steps; step++) {
        const to = kind === "curve" ? pointOnCurve(origin, points, step / steps) : points[0]!;
        const length = kind === "move" ? 0 : Math.hypot(to[0] - from[0], to[1] - from[1]);
        if (length > 0) this.#stretches.push({ from, to, start: this.length, length });
        this.length += length;
        from = to;
      }
    }
  }

  /** The point at a distance, and the direction there in degrees; `undefined` beyond the ends. */
  at(distance: number): { point: Point; angle: number } | undefined {
    const stretch = this.#stretches.findLast(({ start }) => start <= distance);
    if (!stretch || distance > this.length) return undefined;
    const { from, to, start, length } = stretch;
    const [across, down, share] = [to[0] - from[0], to[1] - from[1], (distance - start) / length];
    return {
      point: [from[0] + share * across, from[1] + share * down],
      angle: (Math.atan2(down, across) * 180) / Math.PI,
    };
  }
}
