import type { Image, Tag } from "@platen/canvas";
import { dict, type LinkTarget, name, type Size } from "@platen/core";
import { type Box, EPSILON, type Fit, type Region, type Widths } from "../box.ts";
import type { ImageNode } from "../definition/nodes.ts";
import { optional, string } from "../definition/schema.ts";
import { link, source } from "../definition/values.ts";
import { andThen } from "../loading/eventually.ts";
import { type NodeKeys, type NodeType, nodeType } from "../node-type.ts";
import type { Painter } from "../paint/painter.ts";
import type { BoxStyle } from "../style/box-style.ts";
import { positiveLength } from "../style/length.ts";
import { alignShare } from "../style/text-style.ts";

const KEYS = {
  src: source,
  width: optional(positiveLength),
  height: optional(positiveLength),
  alt: optional(string),
  link: optional(link),
} satisfies NodeKeys<ImageNode>;

export const image: NodeType = nodeType({
  keys: KEYS,
  styles: () => ["image"],
  declared: ({ width, height }) => ({ ...(width && { width }), ...(height && { height }) }),
  hug: alignShare,
  build(node, { path, style, builder }) {
    builder.checkLink(node.link, `${path}.link`);
    return andThen(builder.images.load(node.src, `${path}.src`), (loaded) => new ImageBox(loaded, style.box, node));
  },
});

interface Meaning {
  readonly alt: string | undefined;
  readonly link: LinkTarget | undefined;
}

const LINK: Tag = { role: "Link" };

class ImageBox implements Box<0> {
  readonly start = 0;
  readonly #image: Image;
  readonly #style: BoxStyle;
  readonly #meaning: Meaning;

  constructor(picture: Image, style: BoxStyle, { alt, link: target }: Meaning) {
    this.#image = picture;
    this.#style = style;
    this.#meaning = { alt, link: target };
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
    const { alt, link: target } = this.#meaning;
    const area = [left, bottom, left + box.width, bottom + box.height] as const;
    const size = this.#sizeIn(box);
    const paint = (): void => {
      painter
        .content()
        .image(this.#image, left + (box.width - size.width) / 2, bottom + (box.height - size.height) / 2, size);
    };
    const overflows = size.width > box.width + EPSILON || size.height > box.height + EPSILON;
    const show = overflows
      ? (): void => painter.scoped((canvas) => canvas.rectangle(left, bottom, box.width, box.height).clip(), paint)
      : paint;
    if (target) painter.enter(target, LINK);
    if (alt === "") painter.artifact(show);
    else {
      painter.enter(this, { role: "Figure", alt, attributes: dict({ O: name("Layout"), BBox: area.map(Math.round) }) });
      show();
      painter.leave(this, true);
    }
    if (!target) return;
    painter.link(target, alt || ("uri" in target ? target.uri : target.destination), area);
    painter.leave(target, true);
  }

  #sizeIn(box: Size): Size {
    const { width, height } = this.#image;
    const scales = [box.width / width, box.height / height];
    const fixed = this.#style.width !== undefined && this.#style.height !== undefined;
    const mode = fixed ? (this.#style.declared.objectFit ?? "fill") : "contain";
    if (mode === "fill") return box;
    const contain = Math.min(...scales);
    const scale = { contain, cover: Math.max(...scales), none: 1, "scale-down": Math.min(contain, 1) }[mode];
    return { width: width * scale, height: height * scale };
  }
}
