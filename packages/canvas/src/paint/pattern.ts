import type { PdfDocument, PdfRef, Rectangle } from "@platen/core";
import { IDENTITY, invert, type Matrix, multiply, transformBounds } from "../matrix.ts";

/**
 * What fills and strokes in place of a colour: a gradient or a tiling (ISO 32000-2, 8.7). Its coordinates are those
 * of the canvas at the moment of painting. Any number of documents can use it.
 */
export abstract class Pattern {
  abstract readonly kind: "gradient" | "tiling";

  /** @internal `matrix` leads from the current coordinates to the stream's own, and `area` is about to be painted. */
  abstract embed(document: PdfDocument, matrix: Matrix, area: Rectangle): PdfRef;

  /** @internal The same pattern, moved by `matrix`. */
  transformed(matrix: Matrix): Pattern {
    return new Transformed(this, matrix);
  }

  /** @internal Its alpha, as levels of gray, where that is not 1 throughout. PDF's gradients have none of their own. */
  abstract readonly coverage: Pattern | undefined;
}

class Transformed extends Pattern {
  readonly kind: Pattern["kind"];
  readonly coverage: Pattern | undefined;
  readonly #pattern: Pattern;
  readonly #matrix: Matrix;

  constructor(pattern: Pattern, matrix: Matrix) {
    super();
    this.kind = pattern.kind;
    this.coverage = pattern.coverage?.transformed(matrix);
    this.#pattern = pattern;
    this.#matrix = matrix;
  }

  embed(document: PdfDocument, matrix: Matrix, area: Rectangle): PdfRef {
    const own = transformBounds(invert(this.#matrix) ?? IDENTITY, area);
    return this.#pattern.embed(document, multiply(this.#matrix, matrix), own);
  }
}
