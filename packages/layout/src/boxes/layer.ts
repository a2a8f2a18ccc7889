import type { Canvas } from "@platen/canvas";
import { PlatenError } from "@platen/core";
import type { Bounds } from "../box.ts";
import type { Builder } from "../builder.ts";
import type { Drawing } from "../definition/nodes.ts";
import { fitWhole } from "../flow/whole.ts";
import { andThen, type Eventually } from "../loading/eventually.ts";
import type { Painter } from "../paint/painter.ts";
import type { TextStyle } from "../style/text-style.ts";

/** Something drawn under or over an area, which takes no room. */
export type Layer = (painter: Painter, area: Bounds) => void;

/** From a drawing callback, or from content, which starts at the top of the area and may be placed in it absolutely. */
export function buildLayer(
  value: unknown,
  path: string,
  style: TextStyle,
  builder: Builder,
): Eventually<Layer | undefined> {
  if (value === undefined || value === null || value === false) return undefined;
  if (typeof value === "function") {
    return (painter, area) => painter.artifact(() => runDrawing(value as Drawing, painter, area, path));
  }
  return andThen(
    builder.apart(path, () => builder.content(value, path, style)),
    (box): Layer =>
      (painter, area) =>
        painter.containing(area, () => fitWhole(box, area.width, area.height, path).draw(painter, area.x, area.y)),
  );
}

/** Lends the canvas to a user's function, with its origin at the bottom left of `area`, and undoes what that leaves open. */
export function runDrawing(draw: Drawing, painter: Painter, { x, y, width, height }: Bounds, path: string): void {
  let result: unknown;
  painter.scoped(
    (canvas) => withPlainPen(canvas).translate(x, painter.flip(y + height)),
    () =>
      painter.content().scoped((canvas) => {
        result = draw(canvas, { width, height });
      }),
  );
  if (!(result instanceof Promise)) return;
  result.catch(() => undefined);
  throw new PlatenError("invalid-value", "a drawing function cannot be asynchronous.", {
    path,
    remedy: "Load fonts and images before rendering, with `loadFont` and `loadImage`.",
  });
}

/** Undoes the colours and lines that earlier content set. */
export function withPlainPen(canvas: Canvas): Canvas {
  return canvas.fillColor("black").strokeColor("black").lineWidth(1).dash([]);
}
