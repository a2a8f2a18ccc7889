import type { Color, Image } from "@platen/canvas";
import type { Size } from "@platen/core";
import { type Box, EPSILON, type Fit, type Region, type Widths } from "../box.ts";
import { IMAGE_OPTION_KEYS, imageSource } from "../definition/images.ts";
import type { ImageNode } from "../definition/nodes.ts";
import { optional, string } from "../definition/schema.ts";
import { link } from "../definition/values.ts";
import { andThen } from "../loading/eventually.ts";
import { type NodeKeys, type NodeType, nodeType } from "../node-type.ts";
import { drawFigure, type Meaning } from "../paint/figure.ts";
import type { Painter } from "../paint/painter.ts";
import type { BoxStyle } from "../style/box-style.ts";
import { positiveLength } from "../style/length.ts";
import type { ComputedStyle } from "../style/style-sheet.ts";
import { alignShare } from "../style/text-style.ts";

const KEYS = {
  src: imageSource,
  width: optional(positiveLength),
  height: optional(positiveLength),
  alt: optional(string),
  link: optional(link),
  ...IMAGE_OPTION_KEYS,
} satisfies NodeKeys<ImageNode>;

export const image: NodeType = nodeType({
  keys: KEYS,
  styles: () => ["image"],
  declared: ({ width, height }) => ({ ...(width && { width }), ...(height && { height }) }),
  hug: alignShare,
  build(node, { path, style, builder }) {
    builder.checkLink(node.link, `${path}.link`);
    const loading = builder.images.load(node.src, `${path}.src`, node, style.text);
    return andThen(loading, (loaded) => new ImageBox(loaded, style, node));
  },
});

/** Any picture as a box: pixels, an SVG, or another drawing. */
export class ImageBox implements Box<0> {
  readonly start = 0;
  readonly #image: Image;
  readonly #style: BoxStyle;
  readonly #color: Color;
  readonly #meaning: Meaning;

  constructor(picture: Image, style: ComputedStyle, { alt = picture.description, link: target }: Meaning) {
    this.#image = picture;
    this.#style = style.box;
    this.#color = style.text.color;
    this.#meaning = { alt, lang: style.text.lang, link: target };
  }

  widths(): Widths {
    const { width, height } = this.#image;
    const given = this.#style.height;
    if (typeof given !== "number") return { least: Math.min(width, 24), natural: width };
    return { least: (given * width) / height, natural: (given * width) / height };
  }

  /** A size that the style gives arrives as the region's. One that it leaves open shrinks to what there is. */
  fit(_cursor: 0, region: Region): Fit<0> {
    const ratio = this.#image.height / this.#image.width;
    const wide = this.#style.width !== undefined;
    const tall = this.#style.height !== undefined;
    const limit = region.fresh && region.height > 0 ? region.height : region.fullHeight;
    let width = wide ? region.width : Math.min(region.width, limit / ratio, tall ? Infinity : this.#image.width);
    let height = tall ? region.height : width * ratio;
    if (!(width > 0) || height > region.height + EPSILON) {
      if (!region.force) return { kind: "none", needs: { width, height } };
      height = Math.max(1, region.height);
      width = height / ratio;
    }
    const size = { width, height };
    const draw = (painter: Painter, x: number, y: number): void =>
      this.#draw(painter, x, painter.flip(y + height), size);
    return { kind: "complete", fragment: { width, height, rigid: true, draw } };
  }

  #draw(painter: Painter, left: number, bottom: number, box: Size): void {
    const size = this.#sizeIn(box);
    const [spareWidth, spareHeight] = [box.width - size.width, box.height - size.height];
    const [fromLeft, fromTop] = this.#style.declared.objectPosition ?? [half, half];
    const [x, y] = [left + fromLeft(spareWidth), bottom + spareHeight - fromTop(spareHeight)];
    const paint = (): void => {
      const canvas = painter.content();
      if (this.#image.kind === "stencil") canvas.fillColor(this.#color);
      canvas.image(this.#image, x, y, size);
    };
    const gaps = [x - left, y - bottom, left + spareWidth - x, bottom + spareHeight - y];
    const clipped = (): void =>
      painter.scoped((canvas) => canvas.rectangle(left, bottom, box.width, box.height).clip(), paint);
    const area = [left, bottom, left + box.width, bottom + box.height] as const;
    drawFigure(painter, this.#meaning, area, gaps.some((gap) => gap < -EPSILON) ? clipped : paint);
  }

  #sizeIn(box: Size): Size {
    const { width, height } = this.#image;
    const scales = [box.width / width, box.height / height];
    const fixed = this.#style.width !== undefined && this.#style.height !== undefined;
    const mode = fixed ? (this.#style.declared.objectFit ?? this.#image.objectFit ?? "fill") : "contain";
    if (mode === "fill") return box;
    const contain = Math.min(...scales);
    const scale = { contain, cover: Math.max(...scales), none: 1, "scale-down": Math.min(contain, 1) }[mode];
    return { width: width * scale, height: height * scale };
  }
}

function half(whole: number): number {
  return whole / 2;
}
