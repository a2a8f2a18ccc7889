// What is drawn under and over the whole of a page.
import type { Size } from "@platen/core";
import { buildLayer, type Layer } from "../boxes/layer.ts";
import { scaled } from "../boxes/shrink.ts";
import type { Builder } from "../builder.ts";
import { color } from "../definition/values.ts";
import { fitWhole, snugWidth } from "../flow/whole.ts";
import { isPlainText } from "../text/plain-text.ts";
import { PAGINATION } from "./furniture.ts";

/** How much of the page's diagonal a watermark of plain text takes at most, and how much of its shorter side. */
const DIAGONAL_SHARE = 0.7;
const THICKNESS_SHARE = 0.3;

/** A colour fills the bleed too. */
export async function backgroundLayer(
  value: unknown,
  bleed: number,
  path: string,
  builder: Builder,
): Promise<Layer | undefined> {
  if (!color.accepts(value) || (typeof value === "object" && "type" in value!))
    return buildLayer(value, path, builder.rootStyle, builder);
  const fill = color.parse(value, path);
  return (painter, { width, height }) => {
    painter
      .decoration()
      .fillColor(fill)
      .rectangle(-bleed, -bleed, width + 2 * bleed, height + 2 * bleed)
      .fill();
  };
}

export async function watermarkLayer(
  value: unknown,
  page: Size,
  path: string,
  builder: Builder,
): Promise<Layer | undefined> {
  if (value === undefined || value === null || value === "") return undefined;
  const plain = isPlainText(value);
  const node = plain ? { type: "text", text: value, style: "watermark" } : value;
  const box = await builder.apart(path, () => builder.content(node, path, builder.rootStyle));
  let mark = fitWhole(box, snugWidth(box, plain ? Infinity : page.width), page.height, path);
  const { fontSize, rotate } = builder.styles.declared("watermark", path);
  if (plain && fontSize === undefined) {
    const along = (DIAGONAL_SHARE * Math.hypot(page.width, page.height)) / mark.width;
    mark = scaled(mark, Math.min(along, (THICKNESS_SHARE * Math.min(page.width, page.height)) / mark.height));
  }
  const degrees = plain && rotate === undefined ? (Math.atan2(page.height, page.width) * 180) / Math.PI : 0;
  const [x, y] = [page.width / 2, page.height / 2];
  return (painter) =>
    painter.artifact(
      () =>
        painter.scoped(
          (canvas) => canvas.translate(x, y).rotate(degrees).translate(-x, -y),
          () => mark.draw(painter, x - mark.width / 2, y - mark.height / 2),
        ),
      PAGINATION.watermark,
    );
}
