// Draws pages with PDFium, the renderer in Chrome.
import { PDFiumLibrary } from "@hyzyla/pdfium";

let library: Promise<PDFiumLibrary> | undefined;

export async function withPdfium<Result>(
  bytes: Uint8Array,
  password: string | undefined,
  use: (doc) => Promise<Result>,
) {
  library ??= PDFiumLibrary.init();
  const doc = await (await library).loadDocument(bytes, password);
  try {
    return await use(doc);
  } finally {
    doc.destroy();
  }
}

export function rasterize(bytes: Uint8Array, page = 0, scale = 2, password?: string): Promise<Picture> {
  return withPdfium(bytes, password, (doc) => drawPage(doc, page, scale));
}

/** With `fields`, widgets are drawn too. */
export async function drawPage(doc, page: number, scale: number, fields = false): Promise<Picture> {
  const { data, width, height } = await doc.getPage(page).render({ scale, render: "bitmap", renderFormFields: fields });
  return new Picture(data, width, height, scale);
}

type Area = [x: number, y: number, width: number, height: number];

/** Pixels of a page. Coordinates are points from its top left. */
export class Picture {
  constructor(
    readonly data: Uint8Array | Uint8ClampedArray,
    readonly width: number,
    readonly height: number,
    readonly scale: number,
    readonly channels = 4,
  ) {}

  at(x: number, y: number): number[] {
    const start = (Math.floor(y * this.scale) * this.width + Math.floor(x * this.scale)) * this.channels;
    return [...this.data.subarray(start, start + 3)];
  }

  /** How much is drawn in an area or on the page: square points of black that would take as much ink. */
  ink(area?: Area): number {
    let total = 0;
    this.#each(area, (_x, _y, darkness) => {
      total += darkness;
    });
    return total / this.scale ** 2;
  }

  /** The bounds of what is drawn in an area or on the page. */
  bounds(area?: Area) {
    const box = { x: Infinity, y: Infinity, right: -Infinity, bottom: -Infinity };
    this.#each(area, (x, y, darkness) => {
      if (darkness < 0.04) return;
      box.x = Math.min(box.x, x / this.scale);
      box.y = Math.min(box.y, y / this.scale);
      box.right = Math.max(box.right, (x + 1) / this.scale);
      box.bottom = Math.max(box.bottom, (y + 1) / this.scale);
    });
    return box;
  }

  /** The mean difference from another picture, from 0 to 255. */
  distance(other: Picture): number {
    if (other.data.length !== this.data.length) return 255;
    let total = 0;
    for (let at = 0; at < this.data.length; at++) total += Math.abs(this.data[at] - other.data[at]);
    return total / this.data.length;
  }

  #each(area: Area | undefined, visit: (x: number, y: number, darkness: number) => void) {
    const [left, top, width, height] = area?.map((value) => Math.round(value * this.scale)) ?? [
      0,
      0,
      this.width,
      this.height,
    ];
    for (let y = Math.max(0, top); y < Math.min(this.height, top + height); y++) {
      for (let x = Math.max(0, left); x < Math.min(this.width, left + width); x++) {
        const at = (y * this.width + x) * this.channels;
        visit(x, y, 1 - (this.data[at] + this.data[at + 1] + this.data[at + 2]) / 765);
      }
    }
  }
}
