import { type Image, parseImage } from "@platen/canvas";
import { BoundedCache, located, type PdfDocument } from "@platen/core";
import type { ResourceOptions } from "../definition/options.ts";
import type { Eventually } from "./eventually.ts";
import { loadAs } from "./resources.ts";

/** In characters of their names, which for data URLs are the whole file. */
const REMEMBERED = 8_000_000;

/** Reads each image of a document once, and keeps only its size and reference, so pixels leave with their page. */
export class ImageLibrary {
  readonly #document: PdfDocument;
  readonly #options: ResourceOptions;
  readonly #byName = new BoundedCache<string, { image: Image; weight: number }>(REMEMBERED, ({ weight }) => weight);
  readonly #byBytes = new WeakMap<ArrayBufferLike, Map<string, Image>>();

  constructor(document: PdfDocument, options: ResourceOptions) {
    this.#document = document;
    this.#options = options;
  }

  load(source: string | Uint8Array, path: string): Eventually<Image> {
    if (typeof source === "string") {
      const remember = (image: Image): Image => this.#byName.set(source, { image, weight: source.length + 200 }).image;
      return this.#byName.get(source)?.image ?? this.#read(source, path).then(remember);
    }
    const views = this.#byBytes.get(source.buffer) ?? new Map<string, Image>();
    const key = `${source.byteOffset} ${source.length}`;
    this.#byBytes.set(source.buffer, views);
    return views.get(key) ?? this.#read(source, path).then((image) => views.set(key, image).get(key)!);
  }

  async #read(source: string | Uint8Array, path: string): Promise<Image> {
    try {
      return stored(await loadAs(source, this.#options, parseImage), this.#document);
    } catch (error) {
      throw located(error, path);
    }
  }
}

function stored(image: Image, document: PdfDocument): Image {
  const ref = image.embed(document);
  return { width: image.width, height: image.height, orientation: image.orientation, embed: () => ref };
}
