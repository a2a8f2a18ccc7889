import type { Bounds } from "../box.ts";
import type { Sides } from "../style/length.ts";
import type { Painter } from "./painter.ts";

const EDGE = "#e6007e";
const CONTENT_EDGE = "#0090e6";

/** Shows the edge of a box, and that of its content where border and padding set the two apart. */
export function outlineBox(painter: Painter, { x, y, width, height }: Bounds, insets?: Sides<number>): void {
  const [top, right, bottom, left] = insets ?? [0, 0, 0, 0];
  const foot = painter.flip(y + height);
  painter.decoration().scoped((canvas) => {
    canvas.lineWidth(0.4).dash([]).strokeColor(EDGE).rectangle(x, foot, width, height).stroke();
    if (top + right + bottom + left === 0) return;
    canvas.dash([1.5, 1.5]).strokeColor(CONTENT_EDGE);
    canvas.rectangle(x + left, foot + bottom, width - left - right, height - top - bottom).stroke();
  });
}
