import { PlatenError, paperSize, type Size } from "@platen/core";
import type { Bounds, Fragment } from "../box.ts";
import { buildLayer, type Layer } from "../boxes/layer.ts";
import type { Builder } from "../builder.ts";
import type { PagePlace, ParsedLook } from "../definition/pages.ts";
import { points, resolve, type Sides, withFontSize } from "../style/length.ts";
import { Furniture, type Titles } from "./furniture.ts";
import { type FrameArea, frameArea } from "./page-frames.ts";
import { backgroundLayer, watermarkLayer } from "./page-layers.ts";

/** The keys of a page, gathered from all the styles that apply to it. */
export interface Look {
  readonly keys: Partial<ParsedLook>;
  readonly path: string;
  pathOf(key: keyof ParsedLook): string;
}

/** A header or footer at its place. */
export interface PlacedFurniture {
  readonly source: Furniture;
  readonly fragment: Fragment;
  readonly y: number;
}

/** One page before its content: its size, its furniture and the room that is left. */
export interface PageTemplate extends Size {
  readonly bleed: number;
  readonly body: Bounds;
  readonly frames: readonly FrameArea[];
  readonly header: PlacedFurniture | undefined;
  readonly footer: PlacedFurniture | undefined;
  readonly under: readonly Layer[];
  readonly over: readonly Layer[];
}

const DEFAULT_MARGIN = 36;
/** Between the body and the header or footer. */
const GAP = 8;

/** What all pages of one kind share. */
export class PageDesign {
  readonly #look: Look;
  readonly #builder: Builder;
  readonly #size: Size;
  readonly #margins: Sides<number>;
  readonly #header: Furniture;
  readonly #footer: Furniture;
  #last: PageTemplate | undefined;

  constructor(look: Look, builder: Builder) {
    const { size = paperSize("A4"), orientation, margin, header, footer } = look.keys;
    const [across = 0, down = 0] = size;
    const turned = orientation !== undefined && (orientation === "landscape") !== across > down;
    const [width, height] = turned ? [down, across] : [across, down];
    const side = (index: 0 | 1 | 2 | 3): number =>
      resolve(withFontSize(margin?.[index] ?? DEFAULT_MARGIN, builder.rootStyle.fontSize), index % 2 ? width : height);
    this.#look = look;
    this.#builder = builder;
    this.#size = { width, height };
    this.#margins = [side(0), side(1), side(2), side(3)];
    this.#header = new Furniture("header", header, look.pathOf("header"), builder);
    this.#footer = new Furniture("footer", footer, look.pathOf("footer"), builder);
  }

  /** A header or footer stands in its margin. One that needs more room than that moves the body. */
  async template(place: PagePlace, titles: Titles): Promise<PageTemplate> {
    if (this.#last && !this.#header.varies && !this.#footer.varies) return this.#last;
    const { keys, path, pathOf } = this.#look;
    const { width, height } = this.#size;
    const [above, right, below, left] = this.#margins;
    const room = { width: width - left - right, height };
    if (room.width <= 0) throw noRoom("width", left + right, width, path);
    const header = await this.#header.layOut(room, place, titles);
    const footer = await this.#footer.layOut(room, place, titles);
    const [top, bottom] = [reach(above, header), reach(below, footer)];
    if (top + bottom >= height) throw noRoom("height", top + bottom, height, path);
    const body = { x: left, y: top, width: room.width, height: height - top - bottom };
    const around = { page: this.#size, body, fontSize: this.#builder.rootStyle.fontSize };
    const { under, over } = this.#last ?? (await this.#layers());
    this.#last = {
      width,
      height,
      bleed: keys.bleed ?? 0,
      body,
      frames: keys.frames?.map((frame, index) => frameArea(frame, `${pathOf("frames")}[${index}]`, around)) ?? [body],
      header: header && { source: this.#header, fragment: header, y: top - gapFor(above, header) - header.height },
      footer: footer && { source: this.#footer, fragment: footer, y: height - bottom + gapFor(below, footer) },
      under,
      over,
    };
    return this.#last;
  }

  async #layers(): Promise<Pick<PageTemplate, "under" | "over">> {
    const { keys, pathOf } = this.#look;
    const builder = this.#builder;
    const background = await backgroundLayer(keys.background, keys.bleed ?? 0, pathOf("background"), builder);
    const overlay = await buildLayer(keys.overlay, pathOf("overlay"), builder.rootStyle, builder);
    const watermark = await watermarkLayer(keys.watermark, this.#size, pathOf("watermark"), builder);
    return { under: background ? [background] : [], over: [overlay, watermark].filter((layer) => layer !== undefined) };
  }
}

/** Furniture keeps this far from the paper's edge: a quarter inch, which any printer reaches, or more in a wide margin. */
function edgeDistance(margin: number): number {
  return Math.max(Math.min(margin, 18), margin * 0.4);
}

/** From the edge of the page to the body. */
function reach(margin: number, fragment: Fragment | undefined): number {
  return fragment ? Math.max(margin, edgeDistance(margin) + fragment.height + GAP / 2) : margin;
}

/** Spare room in the margin is shared between both sides of the furniture. */
function gapFor(margin: number, fragment: Fragment): number {
  const spare = reach(margin, fragment) - edgeDistance(margin) - fragment.height;
  return Math.max(Math.min(spare, GAP), spare * 0.6);
}

function noRoom(dimension: "width" | "height", needs: number, available: number, path: string): PlatenError {
  const what = dimension === "width" ? "margins" : "margins, header and footer";
  return new PlatenError(
    "does-not-fit",
    `the ${what} take ${points(needs)} of a page ${dimension} of ${points(available)}.`,
    {
      path,
      needs: { [dimension]: needs },
      available: { [dimension]: available },
      remedy: "Make them smaller, or the page larger.",
    },
  );
}
