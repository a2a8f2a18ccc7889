import type { Rectangle } from "@platen/core";
import { union } from "../bounds.ts";
import type { Canvas } from "../canvas.ts";
import { IDENTITY, invert, type Matrix, magnification, transformBounds } from "../matrix.ts";
import type { FillRule } from "../path-painter.ts";
import { Outline } from "./outline.ts";
import type { Box } from "./values.ts";

/** What an element turns into: everything is loaded and settled, so it can be drawn at once in any document. */
export interface Drawing {
  /** Of its geometry, without strokes: what `objectBoundingBox` refers to. */
  readonly bounds: Rectangle | undefined;
  /** It paints each point once, so it can be faded without a group. */
  readonly flat: boolean;
  /** The shape that it is, if it is just one. A clip made of it needs no mask. */
  readonly silhouette?: (() => readonly [Outline, FillRule]) | undefined;
  /** It may leave colours and line styles changed, but nothing else. */
  draw(canvas: Canvas): void;
}

export function combined(parts: readonly (Drawing | undefined)[]): Drawing | undefined {
  const drawings = parts.filter((part) => part !== undefined);
  if (drawings.length < 2) return drawings[0];
  return {
    bounds: drawings.reduce<Rectangle | undefined>((all, { bounds }) => union(all, bounds), undefined),
    flat: false,
    draw(canvas): void {
      for (const drawing of drawings) drawing.draw(canvas);
    },
  };
}

/** What a transform flattens is not drawn, nor what it blows up beyond any page. */
export function transformed(drawing: Drawing | undefined, matrix: Matrix): Drawing | undefined {
  if (matrix.every((value, index) => value === IDENTITY[index])) return drawing;
  if (!drawing || !invert(matrix)) return undefined;
  const { bounds, flat, silhouette } = drawing;
  const moved = (): readonly [Outline, FillRule] => {
    const [outline, rule] = silhouette!();
    return [outline.trace(new Outline(), matrix), rule];
  };
  return {
    bounds: bounds && transformBounds(matrix, bounds),
    flat,
    silhouette: silhouette && moved,
    draw(canvas): void {
      const scale = canvas.stream.scale * magnification(matrix);
      if (scale > 1e-12 && scale < 1e12) canvas.scoped(() => drawing.draw(canvas.transform(matrix)));
    },
  };
}

/** `prepare` sets up a clip or a mask for the drawing. */
export function confined(drawing: Drawing, prepare: (canvas: Canvas) => Canvas): Drawing {
  const { bounds, flat } = drawing;
  return { bounds, flat, draw: (canvas) => void canvas.scoped(() => drawing.draw(prepare(canvas))) };
}

export function cropped(drawing: Drawing | undefined, box: Box): Drawing | undefined {
  return drawing && confined(drawing, (canvas) => canvas.rectangle(...box).clip());
}

/** From the unit square to a bounding box; `undefined` if that has no area. */
export function boxMatrix(bounds: Rectangle | undefined): Matrix | undefined {
  if (!bounds || !(bounds[2] > bounds[0] && bounds[3] > bounds[1])) return undefined;
  return [bounds[2] - bounds[0], 0, 0, bounds[3] - bounds[1], bounds[0], bounds[1]];
}
