// Backgrounds and borders of boxes.
import { type BoxGradient, type Canvas, type CornerRadii, sameColor } from "@platen/canvas";
import type { Border, BoxStyle } from "../style/box-style.ts";
import { resolve } from "../style/length.ts";

/** In the canvas's coordinates. */
export interface Area {
  readonly left: number;
  readonly bottom: number;
  readonly width: number;
  readonly height: number;
}

export function outline(
  canvas: Canvas,
  style: BoxStyle,
  { left, bottom, width, height }: Area,
  inset: number = 0,
): Canvas {
  const radii = style.radius?.map((radius) => resolve(radius, Math.min(width, height)) - inset) as
    | CornerRadii
    | undefined;
  return canvas.rectangle(left + inset, bottom + inset, width - 2 * inset, height - 2 * inset, radii);
}

export function paintBackground(canvas: Canvas, style: BoxStyle, area: Area): void {
  if (style.background) outline(canvas.fillColor(style.background), style, area).fill();
  if (style.gradient) paintGradient(canvas, style.gradient, area, () => outline(canvas, style, area));
}

/** Fills the path that `trace` builds. The scope keeps the gradient from outliving it as the fill colour. */
export function paintGradient(canvas: Canvas, gradient: BoxGradient, area: Area, trace: () => Canvas): void {
  const { left, bottom, width, height } = area;
  canvas.scoped(() =>
    trace()
      .fillColor(gradient([left, bottom, left + width, bottom + height]))
      .fill(),
  );
}

/** Borders lie inside the area. */
export function paintBorders(canvas: Canvas, style: BoxStyle, area: Area): void {
  const [top, right, bottom, left] = style.border;
  if (top && style.border.every((side) => sameBorder(side, top))) {
    outline(setPen(canvas, top), style, area, top.width / 2).stroke();
    return;
  }
  const [x1, y1, x2, y2] = [area.left, area.bottom, area.left + area.width, area.bottom + area.height];
  if (style.radius) outline(canvas.save(), style, area).clip();
  if (left)
    setPen(canvas, left)
      .line(x1 + left.width / 2, y1, x1 + left.width / 2, y2)
      .stroke();
  if (right)
    setPen(canvas, right)
      .line(x2 - right.width / 2, y1, x2 - right.width / 2, y2)
      .stroke();
  if (top)
    setPen(canvas, top)
      .line(x1, y2 - top.width / 2, x2, y2 - top.width / 2)
      .stroke();
  if (bottom)
    setPen(canvas, bottom)
      .line(x1, y1 + bottom.width / 2, x2, y1 + bottom.width / 2)
      .stroke();
  if (style.radius) canvas.restore();
}

export function setPen(canvas: Canvas, { width, style, color }: Border): Canvas {
  const unit = Math.max(width, 0.75);
  const pattern = style === "dashed" ? [4 * unit, 3 * unit] : style === "dotted" ? [width, 1.5 * unit] : [];
  return canvas.strokeColor(color).lineWidth(width).dash(pattern);
}

export function sameBorder(a: Border | undefined, b: Border): boolean {
  return (
    a === b ||
    (a?.width === b.width && a.style === b.style && sameColor(a.color, b.color) && a.color.alpha === b.color.alpha)
  );
}
