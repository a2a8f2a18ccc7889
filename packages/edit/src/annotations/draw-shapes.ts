// The looks of text markup, shapes and ink. Each function gives the area that it has drawn in.

import type { Canvas } from "@platen/canvas";
import { type Point, padded } from "@platen/canvas";
import type { Rectangle } from "@platen/core";
import { boundsOf } from "../content/geometry.ts";
import type { Quad } from "./read.ts";
import type { Annotation, LineEnding } from "./types.ts";

/** These are shares of the height of the marked line. */
const MARK_WIDTH = 0.065;
const UNDERLINE_HEIGHT = 0.1;
const STRIKE_HEIGHT = 0.45;
const WAVE = 0.16;
const MOST_WAVES = 2000;

/** With the tip at the origin, pointing along the x axis, in a size of 1. */
const ARROW: readonly Point[] = [
  [-1, 0.45],
  [0, 0],
  [-1, -0.45],
];
const REVERSED: readonly Point[] = ARROW.map(([x, y]) => [-x, y]);
const ENDINGS: Readonly<Record<Exclude<LineEnding, "None" | "Circle">, readonly Point[]>> = {
  OpenArrow: ARROW,
  ClosedArrow: ARROW,
  ROpenArrow: REVERSED,
  RClosedArrow: REVERSED,
  Square: [
    [-0.35, -0.35],
    [0.35, -0.35],
    [0.35, 0.35],
    [-0.35, 0.35],
  ],
  Diamond: [
    [-0.45, 0],
    [0, -0.45],
    [0.45, 0],
    [0, 0.45],
  ],
  Butt: [
    [0, -0.45],
    [0, 0.45],
  ],
  Slash: [
    [-0.25, -0.43],
    [0.25, 0.43],
  ],
};

export function drawMarkup(canvas: Canvas, { type, color }: Annotation, quads: readonly Quad[]): Rectangle {
  canvas.fillColor(color!).strokeColor(color!).lineJoin("round");
  for (const [topLeft, topRight, bottomLeft, bottomRight] of quads) {
    const height = distance(topLeft, bottomLeft);
    const at = (along: number, up: number): Point =>
      between(between(bottomLeft, topLeft, up), between(bottomRight, topRight, up), along);
    if (type === "highlight") canvas.polygon([bottomLeft, bottomRight, topRight, topLeft]);
    else if (type === "squiggly") {
      const count = Math.min(MOST_WAVES, Math.ceil(distance(bottomLeft, bottomRight) / (WAVE * height)) || 1);
      const wave = Array.from({ length: count + 1 }, (_, step) => at(step / count, 0.03 + (step % 2) * 0.8 * WAVE));
      canvas
        .lineWidth(0.8 * MARK_WIDTH * height)
        .polyline(wave)
        .stroke();
    } else {
      const up = type === "underline" ? UNDERLINE_HEIGHT : STRIKE_HEIGHT;
      canvas
        .lineWidth(MARK_WIDTH * height)
        .polyline([at(0, up), at(1, up)])
        .stroke();
    }
  }
  // In one go, so that lines which overlap are no darker there.
  canvas.fill();
  return boundsOf(quads.flat());
}

/** A rectangle, an ellipse, or the border of a link or of free text, with its line inside the annotation's area. */
export function drawFrame(canvas: Canvas, annotation: Annotation): Rectangle {
  const { rectangle, lineWidth = 0 } = annotation;
  const [left, bottom, right, top] = padded(rectangle, -lineWidth / 2);
  const [width, height] = [Math.max(0, right - left), Math.max(0, top - bottom)];
  paint(canvas, annotation, () => {
    if (annotation.type === "ellipse") canvas.ellipse(left + width / 2, bottom + height / 2, width / 2, height / 2);
    else canvas.rectangle(left, bottom, width, height);
  });
  return rectangle;
}

export function drawLines(canvas: Canvas, annotation: Annotation): Rectangle {
  const { type, points = [], strokes = [points], lineWidth = 1, lineEndings = [] } = annotation;
  canvas.lineJoin("round").lineCap(type === "ink" ? "round" : "butt");
  paint(canvas, type === "polygon" ? annotation : { ...annotation, fill: undefined }, () => {
    for (const stroke of strokes.filter(({ length }) => length > 0)) {
      if (type === "polygon") canvas.polygon(stroke);
      else canvas.polyline(stroke.length === 1 ? [...stroke, ...stroke] : stroke);
    }
  });
  const size = 5 + 3 * lineWidth;
  const ends = points.length < 2 ? [] : [points.slice(0, 2), points.slice(-2).reverse()];
  for (const [index, [tip, from]] of ends.entries()) {
    drawEnding(canvas, { ...annotation, dash: [] }, lineEndings[index] ?? "None", tip!, from!, size);
  }
  const hasEnding = lineEndings.some((ending) => ending !== "None");
  return padded(boundsOf(strokes.flat()), lineWidth / 2 + 1 + (hasEnding ? 1.1 * size : 0));
}

function drawEnding(
  canvas: Canvas,
  annotation: Annotation,
  ending: LineEnding,
  tip: Point,
  from: Point,
  size: number,
): void {
  if (ending === "None") return;
  const angle = Math.atan2(tip[1] - from[1], tip[0] - from[0]);
  const [cos, sin] = [size * Math.cos(angle), size * Math.sin(angle)];
  const closed = /Closed|Circle|Square|Diamond/.test(ending);
  paint(canvas, closed ? annotation : { ...annotation, fill: undefined }, () => {
    if (ending === "Circle") return canvas.circle(tip[0], tip[1], 0.4 * size);
    const corners = ENDINGS[ending].map(([x, y]): Point => [tip[0] + x * cos - y * sin, tip[1] + x * sin + y * cos]);
    return closed ? canvas.polygon(corners) : canvas.polyline(corners);
  });
}

function paint(canvas: Canvas, { color, fill, lineWidth = 0, dash = [] }: Annotation, outline: () => void): void {
  const strokes = color !== undefined && lineWidth > 0;
  if (!strokes && !fill) return;
  if (strokes) canvas.strokeColor(color).lineWidth(lineWidth).dash(dash);
  if (fill) canvas.fillColor(fill);
  outline();
  if (!strokes) canvas.fill();
  else if (fill) canvas.fillAndStroke();
  else canvas.stroke();
}

function distance(a: Point, b: Point): number {
  return Math.hypot(b[0] - a[0], b[1] - a[1]);
}

function between(a: Point, b: Point, share: number): Point {
  return [a[0] + (b[0] - a[0]) * share, a[1] + (b[1] - a[1]) * share];
}
