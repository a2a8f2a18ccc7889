import type { Canvas, Color } from "@platen/canvas";

/** The width of a line, in sizes of the chart's font. */
const LINE_WIDTH = 0.2;

export function linePen(canvas: Canvas, color: Color, dashed: boolean, em: number): Canvas {
  canvas
    .strokeColor(color)
    .lineJoin("round")
    .lineCap(dashed ? "butt" : "round");
  return canvas.lineWidth(LINE_WIDTH * em * (dashed ? 0.75 : 1)).dash(dashed ? [0.5 * em, 0.35 * em] : []);
}

export function hairlinePen(canvas: Canvas, color: Color, width: number): Canvas {
  return canvas.strokeColor(color).lineWidth(width).lineCap("butt").dash([]);
}

/** Adds the dot of a line to the path. Each line has its own shape, so that they stay apart in black and white. */
export function dot(canvas: Canvas, shape: number, x: number, y: number, em: number): Canvas {
  const radius = 0.3 * em;
  const [corners, start, size] = (
    [
      [0, 0, 1],
      [4, 45, 1.25],
      [4, 0, 1.3],
      [3, -90, 1.45],
      [3, 90, 1.45],
    ] as const
  )[shape % 5]!;
  if (corners === 0) return canvas.circle(x, y, radius);
  const angles = Array.from({ length: corners }, (_, index) => ((start + (360 * index) / corners) * Math.PI) / 180);
  return canvas.polygon(
    angles.map((angle) => [x + size * radius * Math.cos(angle), y + size * radius * Math.sin(angle)]),
  );
}
