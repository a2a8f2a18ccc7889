// The icons of notes and attachments. Each is designed in a square of 20 points.
import type { Canvas } from "@platen/canvas";
import type { Rectangle } from "@platen/core";
import type { Annotation } from "./types.ts";

export const ICON_SIZE = 20;
const OUTLINE = "#3c4043";

export function drawIcon(canvas: Canvas, { type, icon, color, rectangle }: Annotation): Rectangle {
  const [left, bottom, right, top] = rectangle;
  const side = Math.min(right - left, top - bottom);
  canvas.translate((left + right - side) / 2, (bottom + top - side) / 2).scale(side / ICON_SIZE);
  canvas.fillColor(color!).strokeColor(OUTLINE).lineWidth(0.9).lineJoin("round").lineCap("round");
  if (type === "attachment" && icon?.includes("Pin")) pushPin(canvas);
  else if (type === "attachment") paperclip(canvas.strokeColor(color!));
  else if (icon === "Comment") bubble(canvas);
  else if (icon === "Help") questionMark(canvas);
  else if (icon === "Insert")
    canvas.moveTo(2, 3).lineTo(10, 18).lineTo(18, 3).lineTo(10, 7).closePath().fillAndStroke();
  else sheet(canvas);
  return rectangle;
}

function bubble(canvas: Canvas): void {
  canvas.moveTo(5, 6).lineTo(4.5, 1.5).lineTo(9.5, 6).lineTo(16, 6).quadraticCurveTo(19, 6, 19, 9).lineTo(19, 15.5);
  canvas.quadraticCurveTo(19, 18.5, 16, 18.5).lineTo(4, 18.5).quadraticCurveTo(1, 18.5, 1, 15.5).lineTo(1, 9);
  canvas.quadraticCurveTo(1, 6, 4, 6).closePath().fillAndStroke();
  canvas.line(5, 14.2, 15, 14.2).line(5, 10.4, 12, 10.4).stroke();
}

function sheet(canvas: Canvas): void {
  canvas.moveTo(2.5, 1).lineTo(12.5, 1).lineTo(17.5, 6).lineTo(17.5, 19).lineTo(2.5, 19).closePath().fillAndStroke();
  canvas
    .moveTo(12.5, 1)
    .lineTo(12.5, 6)
    .lineTo(17.5, 6)
    .line(6, 15, 14, 15)
    .line(6, 11.5, 14, 11.5)
    .line(6, 8, 10, 8)
    .stroke();
}

function questionMark(canvas: Canvas): void {
  canvas.circle(10, 10, 9).fillAndStroke().lineWidth(1.7);
  canvas
    .moveTo(7, 12.6)
    .curveTo(7, 16.2, 13, 16.2, 13, 12.6)
    .curveTo(13, 10.4, 10, 10.6, 10, 8)
    .line(10, 5, 10, 5.01)
    .stroke();
}

function paperclip(canvas: Canvas): void {
  canvas.lineWidth(1.4).moveTo(14.5, 14.5).lineTo(14.5, 5.5).curveTo(14.5, -0.3, 5.5, -0.3, 5.5, 5.5).lineTo(5.5, 15.7);
  canvas
    .curveTo(5.5, 19.8, 11.6, 19.8, 11.6, 15.7)
    .lineTo(11.6, 6.5)
    .curveTo(11.6, 4.3, 8.5, 4.3, 8.5, 6.5)
    .lineTo(8.5, 14.5)
    .stroke();
}

function pushPin(canvas: Canvas): void {
  canvas.line(10, 8, 10, 1).stroke();
  canvas.moveTo(4.5, 8).lineTo(15.5, 8).lineTo(12.7, 11.5).lineTo(12.7, 16.5).lineTo(14.2, 19).lineTo(5.8, 19);
  canvas.lineTo(7.3, 16.5).lineTo(7.3, 11.5).closePath().fillAndStroke();
}
