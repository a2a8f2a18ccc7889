// Which appearance an annotation shows, and where (ISO 32000-2, 12.5.5).
import { applyMatrix, IDENTITY, type Matrix, multiply, transformBounds } from "@platen/canvas";
import { type ObjectStore, type PdfDict, type PdfPage, type PdfStream, type PdfValue, rectangleOf } from "@platen/core";
import { matrixOf } from "../content/geometry.ts";

/** Table 167. */
export const FLAGS = { hidden: 2, print: 4, noZoom: 8, noRotate: 16, noView: 32, locked: 128 } as const;

export interface Appearance {
  /** The entry that holds the form, which is a reference in any valid file. */
  readonly entry: PdfValue;
  readonly form: PdfStream;
  /** Applied after the form's own matrix, it puts the form in place in the page's own coordinates. */
  readonly placement: Matrix;
}

export function annotationsOf({ document: { objects }, dict }: PdfPage): PdfDict[] {
  return [...new Set(objects.items(dict.get("Annots")).flatMap((item) => objects.dict(item) ?? []))];
}

export function flagsOf(objects: ObjectStore, annotation: PdfDict): number {
  return objects.number(annotation.get("F")) ?? 0;
}

/** Whether it is shown on a screen. */
export function isShown(objects: ObjectStore, annotation: PdfDict): boolean {
  return (flagsOf(objects, annotation) & (FLAGS.hidden | FLAGS.noView)) === 0;
}

/** The normal appearance for the state that the annotation is in; `undefined` if that draws nothing. */
export function appearanceOf(page: PdfPage, annotation: PdfDict): Appearance | undefined {
  const { objects } = page.document;
  const normal = objects.dict(annotation.get("AP"))?.get("N");
  const entry = objects.stream(normal) ? normal : objects.dict(normal)?.get(stateOf(objects, annotation));
  const form = objects.stream(entry);
  const area = rectangleOf(objects, annotation.get("Rect"));
  const box = rectangleOf(objects, form?.dict.get("BBox"));
  if (!entry || !form || !area || !box) return undefined;
  const [left, bottom, right, top] = transformBounds(matrixOf(objects, form.dict.get("Matrix")), box);
  const [across, up] = [(area[2] - area[0]) / (right - left), (area[3] - area[1]) / (top - bottom)];
  if (!Number.isFinite(across * up) || across * up === 0) return undefined;
  const fitted: Matrix = [across, 0, 0, up, area[0] - left * across, area[1] - bottom * up];
  return { entry, form, placement: multiply(fitted, uprighting(page, annotation)) };
}

function stateOf(objects: ObjectStore, annotation: PdfDict): string {
  const value = annotation.get("V") ?? objects.dict(annotation.get("Parent"))?.get("V");
  return objects.name(annotation.get("AS")) ?? objects.name(value) ?? "Off";
}

/** An annotation that does not turn with its page swings about its top left corner (12.5.3). */
function uprighting(page: PdfPage, annotation: PdfDict): Matrix {
  const { objects } = page.document;
  const area = rectangleOf(objects, annotation.get("Rect"));
  if (!area || page.rotation === 0 || (flagsOf(objects, annotation) & FLAGS.noRotate) === 0) return IDENTITY;
  const [a, b, c, d] = page.matrix;
  const turn = [Math.sign(a), Math.sign(b), Math.sign(c), Math.sign(d)] as const;
  const [x, y] = applyMatrix([...turn, 0, 0], area[0], area[3]);
  return [...turn, area[0] - x, area[3] - y];
}
