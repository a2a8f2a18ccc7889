// Builds paths from their operators (ISO 32000-2, 8.5).
import { applyMatrix, type Matrix, type Point } from "@platen/canvas";
import type { Operation } from "@platen/core";
import { boundsOf } from "./geometry.ts";
import { numbersOf } from "./state.ts";
import type { PaintedPath, PathSegment } from "./visitor.ts";

/** How many numbers each takes. */
export const PATH_OPERATORS: ReadonlyMap<string, number> = new Map(
  Object.entries({ m: 2, l: 2, c: 6, v: 4, y: 4, re: 4, h: 0, W: 0, "W*": 0 }),
);
export const PAINT_OPERATORS: ReadonlySet<string> = new Set(["S", "s", "f", "F", "f*", "B", "B*", "b", "b*", "n"]);

export class CurrentPath {
  #segments: PathSegment[] = [];
  #points: Point[] = [];
  #start: Point | undefined;
  #pen: Point | undefined;
  #clip: PaintedPath["clip"];

  add({ operator, operands }: Operation, matrix: Matrix): void {
    if (operator === "h") this.#close();
    if (operator[0] === "W") this.#clip = operator === "W" ? "nonzero" : "evenodd";
    const count = PATH_OPERATORS.get(operator);
    const numbers = count ? numbersOf(operands, count) : undefined;
    if (!numbers) return;
    const point = (index: number): Point => applyMatrix(matrix, numbers[2 * index]!, numbers[2 * index + 1]!);
    if (operator === "re") this.#rectangle(numbers, matrix);
    else if (operator === "m" || operator === "l") this.#straight(operator === "m", point(0));
    else if (operator === "c") this.#curve(point(0), point(1), point(2));
    else if (operator === "v") this.#curve(this.#pen ?? point(0), point(0), point(1));
    else this.#curve(point(0), point(1), point(1));
  }

  /** Ends the path with a painting operator; `undefined` if it is empty. */
  paint(operator: string): PaintedPath | undefined {
    if (operator[0] === "s" || operator[0] === "b") this.#close();
    const rule = operator.endsWith("*") ? "evenodd" : "nonzero";
    const path: PaintedPath = {
      segments: this.#segments,
      rectangle: boundsOf(this.#points),
      fill: "fFbB".includes(operator[0]!) ? rule : undefined,
      stroke: "sSbB".includes(operator[0]!),
      clip: this.#clip,
    };
    this.#segments = [];
    this.#points = [];
    this.#start = this.#pen = this.#clip = undefined;
    return path.segments.length > 0 ? path : undefined;
  }

  #straight(moves: boolean, to: Point): void {
    const starts = moves || !this.#pen;
    if (starts) this.#start = to;
    this.#segments.push([starts ? "M" : "L", to[0], to[1]]);
    this.#points.push(to);
    this.#pen = to;
  }

  #curve(first: Point, second: Point, to: Point): void {
    if (!this.#pen) this.#straight(true, first);
    this.#segments.push(["C", first[0], first[1], second[0], second[1], to[0], to[1]]);
    this.#points.push(first, second, to);
    this.#pen = to;
  }

  #rectangle([x = 0, y = 0, width = 0, height = 0]: readonly number[], matrix: Matrix): void {
    this.#straight(true, applyMatrix(matrix, x, y));
    this.#straight(false, applyMatrix(matrix, x + width, y));
    this.#straight(false, applyMatrix(matrix, x + width, y + height));
    this.#straight(false, applyMatrix(matrix, x, y + height));
    this.#close();
  }

  #close(): void {
    if (this.#pen && this.#segments.at(-1)![0] !== "Z") this.#segments.push(["Z"]);
    this.#pen = this.#start;
  }
}
