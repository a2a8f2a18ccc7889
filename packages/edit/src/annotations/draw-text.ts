// The looks of free text and stamps, which need fonts or images.

import type { Canvas } from "@platen/canvas";
import { padded } from "@platen/canvas";
import { PlatenError, type Rectangle, type Size } from "@platen/core";
import { fitWhole, type ImageSource, loadImage } from "@platen/layout";
import { type TypesetOptions, Typesetter } from "../compose/typesetter.ts";
import { drawFrame } from "./draw-shapes.ts";
import type { Annotation } from "./types.ts";

/** Text is set in the first of `fonts` that has its characters, or else in the bundled family. */
export type AppearanceOptions = Pick<
  TypesetOptions,
  "fonts" | "lenient" | "onWarning" | "baseDir" | "fileAccess" | "loadResource" | "limits"
>;

const PADDING = 2;
/** A label is set in this size, then scaled to its stamp. */
const LABEL_SIZE = 100;

export async function drawFreeText(
  canvas: Canvas,
  annotation: Annotation,
  options: AppearanceOptions,
): Promise<Rectangle> {
  const { rectangle, contents = "", lineWidth = 0, color, fontSize, textAlign } = annotation;
  const inside = padded(rectangle, -lineWidth - PADDING);
  const room = sizeOf(inside);
  const typesetter = await Typesetter.open(canvas.document, options);
  const style = { ...familyOf(options), color, fontSize, textAlign, lineHeight: 1.2 };
  const fragment = await typesetter.fit({ type: "text", text: contents, style }, room, "annotation.contents");
  if (fragment.height > room.height + PADDING) {
    const needs = { height: Math.ceil(fragment.height + 2 * (lineWidth + PADDING)) };
    const error = new PlatenError("does-not-fit", `the text needs a rectangle that is ${needs.height} pt high.`, {
      path: "annotation.rectangle",
      remedy: "Make it larger or `fontSize` smaller, or pass `lenient: true` to cut the text off.",
      needs,
      available: sizeOf(rectangle),
    });
    if (!options.lenient) throw error;
    options.onWarning?.(error);
  }
  drawFrame(canvas, annotation);
  const margin = lineWidth + PADDING;
  canvas.form(typesetter.form(fragment, sizeOf(rectangle), margin, margin), rectangle[0], rectangle[1]);
  return rectangle;
}

export async function drawLabel(
  canvas: Canvas,
  annotation: Annotation,
  options: AppearanceOptions,
): Promise<Rectangle> {
  const { rectangle, color, label = "Draft" } = annotation;
  const { width, height } = sizeOf(rectangle);
  const line = Math.min(width, height) / 16;
  const typesetter = await Typesetter.open(canvas.document, options);
  const style = { ...familyOf(options), color, fontSize: LABEL_SIZE, fontWeight: "bold", lineHeight: 1.2 };
  const box = await typesetter.box({ type: "text", text: label, style }, "annotation.label");
  const size = { width: box.widths().natural + 1, height: 1.2 * LABEL_SIZE };
  const form = typesetter.form(fitWhole(box, size.width, size.height, "annotation.label"), size);
  canvas.strokeColor(color!).lineWidth(line);
  canvas.rectangle(rectangle[0] + line / 2, rectangle[1] + line / 2, width - line, height - line, 2.5 * line).stroke();
  const [left, bottom, right, top] = padded(rectangle, -2 * line);
  centered(canvas, size, [left + 2 * line, bottom, right - 2 * line, top]).form(form);
  return rectangle;
}

export async function drawImage(
  canvas: Canvas,
  { rectangle }: Annotation,
  source: ImageSource,
  options: AppearanceOptions,
): Promise<Rectangle> {
  const { fonts: _, ...loading } = options;
  const image = await loadImage(source, loading);
  centered(canvas, image, rectangle).image(image, 0, 0);
  return rectangle;
}

/** Makes something of `size`, drawn at the origin, fill as much of `area` as its proportions allow. */
function centered(canvas: Canvas, size: Size, area: Rectangle): Canvas {
  const room = sizeOf(area);
  const scale = Math.min(room.width / size.width, room.height / size.height);
  const [spareX, spareY] = [room.width - scale * size.width, room.height - scale * size.height];
  return canvas.translate(area[0] + spareX / 2, area[1] + spareY / 2).scale(scale);
}

function familyOf({ fonts = {} }: AppearanceOptions): { fontFamily?: string[] } {
  return Object.keys(fonts).length > 0 ? { fontFamily: Object.keys(fonts) } : {};
}

function sizeOf([left, bottom, right, top]: Rectangle): Size {
  return { width: Math.max(1, right - left), height: Math.max(1, top - bottom) };
}
