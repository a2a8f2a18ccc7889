// What every appearance has: a background, a border, and a turn.
import { Canvas, gray, type Matrix } from "@platen/canvas";
import type { PdfDocument, PdfRef } from "@platen/core";
import type { Look } from "./look.ts";

const TURNS: Readonly<Record<number, Matrix>> = {
  90: [0, 1, -1, 0, 0, 0],
  180: [-1, 0, 0, -1, 0, 0],
  270: [0, -1, 1, 0, 0, 0],
};

/** The upper left and the lower right side of a border that is bevelled or inset. */
const SHADES: Readonly<Record<string, readonly [number, number]>> = { B: [1, 0.5], I: [0.5, 0.75] };

/** How far the border reaches into the widget. */
export function insetOf({ border }: Look): number {
  return border.style === "B" || border.style === "I" ? 2 * border.width : border.width;
}

/** An appearance stream: the frame, and over it what `draw` adds. */
export function framed(document: PdfDocument, look: Look, draw: (canvas: Canvas) => void, round = false): PdfRef {
  const canvas = new Canvas(document);
  if (look.background || look.border.color) canvas.scoped(() => (round ? drawDisc : drawBox)(canvas, look));
  draw(canvas);
  const form = canvas.toForm([0, 0, look.width, look.height]);
  const turn = TURNS[look.rotation];
  if (turn) form.dict.set("Matrix", [...turn]);
  return document.objects.add(form);
}

/** Sets the pen for the border, and says whether there is one to draw. */
export function takeBorderPen(canvas: Canvas, { border }: Look): boolean {
  if (!border.color || border.width === 0) return false;
  canvas.strokeColor(border.color).lineWidth(border.width);
  if (border.style === "D") canvas.dash(border.dash);
  return true;
}

function drawBox(canvas: Canvas, look: Look): void {
  const { width, height, background, border } = look;
  if (background) canvas.fillColor(background).rectangle(0, 0, width, height).fill();
  if (!takeBorderPen(canvas, look)) return;
  const half = border.width / 2;
  if (border.style === "U") canvas.line(0, half, width, half).stroke();
  else canvas.rectangle(half, half, Math.max(0, width - border.width), Math.max(0, height - border.width)).stroke();
  if (border.style !== "B" && border.style !== "I") return;
  const [light, dark] = SHADES[border.style]!;
  const [left, bottom, right, top] = [3 * half, 3 * half, width - 3 * half, height - 3 * half];
  canvas.strokeColor(gray(light)).moveTo(left, bottom).lineTo(left, top).lineTo(right, top).stroke();
  canvas.strokeColor(gray(dark)).moveTo(left, bottom).lineTo(right, bottom).lineTo(right, top).stroke();
}

function drawDisc(canvas: Canvas, look: Look): void {
  const { width, height, background, border } = look;
  const radius = Math.max(0, Math.min(width, height) - border.width) / 2;
  if (background)
    canvas
      .fillColor(background)
      .circle(width / 2, height / 2, radius)
      .fill();
  if (takeBorderPen(canvas, look)) canvas.circle(width / 2, height / 2, radius).stroke();
}
