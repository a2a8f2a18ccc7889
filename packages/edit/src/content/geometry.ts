import { IDENTITY, invert, type Matrix, type Point } from "@platen/canvas";
import type { ObjectStore, PdfPage, PdfValue, Rectangle } from "@platen/core";

/** The identity, unless `value` is six numbers. */
export function matrixOf(objects: ObjectStore, value: PdfValue | undefined): Matrix {
  const numbers = objects.numbers(value);
  return numbers?.length === 6 ? (numbers as unknown as Matrix) : IDENTITY;
}

/** From the page's own coordinates to points from its bottom left corner as it is seen. */
export function toVisible(page: PdfPage): Matrix {
  return invert(page.matrix) ?? IDENTITY;
}

export function boundsOf(points: readonly Point[]): Rectangle {
  return enclosing(points.map(([x, y]) => [x, y, x, y]));
}

export function enclosing(rectangles: readonly Rectangle[]): Rectangle {
  let [left, bottom, right, top] = rectangles[0] ?? [0, 0, 0, 0];
  for (const rectangle of rectangles) {
    left = Math.min(left, rectangle[0]);
    bottom = Math.min(bottom, rectangle[1]);
    right = Math.max(right, rectangle[2]);
    top = Math.max(top, rectangle[3]);
  }
  return [left, bottom, right, top];
}

export function contains([left, bottom, right, top]: Rectangle, x: number, y: number): boolean {
  return x >= left && x <= right && y >= bottom && y <= top;
}

/** To a hundredth of a point, and never -0. */
export function rounded(length: number): number {
  return Math.round(length * 100) / 100 + 0;
}

export function roundedRectangle([left, bottom, right, top]: Rectangle): Rectangle {
  return [rounded(left), rounded(bottom), rounded(right), rounded(top)];
}
