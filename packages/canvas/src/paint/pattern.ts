import type { PdfDocument, PdfRef, Rectangle } from "@platen/core";
import type { Matrix } from "../matrix.ts";

/**
 * What fills and strokes in place of a colour: a gradient or a tiling (ISO 32000-2, 8.7). Its coordinates are those
 * of the canvas at the moment of painting. Any number of documents can use it.
 */
export abstract class Pattern {
  abstract readonly kind: "gradient" | "tiling";

  /** @internal `matrix` leads from the current coordinates to the stream's own, and `area` is about to be painted. */
  abstract embed(document: PdfDocument, matrix: Matrix, area: Rectangle): PdfRef;

  /** @internal Its alpha, as levels of gray, where that is not 1 throughout. PDF's gradients have none of their own. */
  abstract readonly coverage: Pattern | undefined;
}
