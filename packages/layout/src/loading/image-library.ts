import { type BitmapOptions, graphicsUsage, type Image } from "@platen/canvas";
import { BoundedCache, fingerprint, limitsOf, located, type PdfDocument } from "@platen/core";
import { BUILT_IN_FAMILIES } from "@platen/fonts";
import type { ParsedSource } from "../definition/images.ts";
import type { RenderOptions } from "../definition/options.ts";
import type { Diagnostics } from "../diagnostics.ts";
import { INITIAL_TEXT, type TextStyle } from "../style/text-style.ts";
import type { Eventually } from "./eventually.ts";
import type { FontBook } from "./font-book.ts";
import { readImage } from "./read-image.ts";

/** In characters of their names, which for data URLs are the whole file. */
const REMEMBERED = 8_000_000;

interface Entry {
  readonly images: Map<string, Image>;
  readonly weight: number;
}

/** What the library needs of the document that it serves. */
interface Owner {
  readonly document: PdfDocument;
  readonly options: RenderOptions;
  readonly setup: { readonly fonts?: ReadonlyMap<string, unknown> | undefined };
  readonly fonts: FontBook;
  readonly diagnostics: Diagnostics;
}

/** Reads each image of a document once, and keeps only its size and reference, so pixels leave with their page. */
export class ImageLibrary {
  readonly #owner: Owner;
  /** By source, and then by settings. */
  readonly #known = new BoundedCache<string, Entry>(REMEMBERED, ({ weight }) => weight);
  /** Stand for sources that are objects, in keys. */
  readonly #numbers = new WeakMap<object, number>();
  #count = 0;

  constructor(owner: Owner) {
    this.#owner = owner;
  }

  /** An SVG takes its colour and fallback fonts from `style`. */
  load(
    source: ParsedSource,
    path: string,
    options: BitmapOptions<ParsedSource> = {},
    style: TextStyle = INITIAL_TEXT,
  ): Eventually<Image> {
    const { mask, softMask, interpolate, intent, decode, colorKey, stencil } = options;
    const { color, fontFamily } = style;
    const masks = [mask, softMask].map((part) => part && this.#nameOf(part));
    const settings = [
      masks,
      interpolate,
      intent,
      decode,
      colorKey,
      stencil,
      color.space,
      color.components,
      color.alpha,
      fontFamily,
    ];
    const [name, key] = [this.#nameOf(source), JSON.stringify(settings)];
    const { images } = this.#known.get(name) ?? this.#known.set(name, { images: new Map(), weight: name.length + 200 });
    return (
      images.get(key) ?? this.#read(source, path, options, style).then((image) => images.set(key, image).get(key)!)
    );
  }

  /** No path starts with a zero, so a name that does stands for an object. */
  #nameOf(source: ParsedSource): string {
    if (typeof source === "string") return source;
    if (!(source instanceof Uint8Array)) {
      const { data, ...layout } = source;
      return `\0${JSON.stringify(layout)} ${fingerprint(new Uint8Array(data.buffer, data.byteOffset, data.length))}`;
    }
    if (!this.#numbers.has(source.buffer)) this.#numbers.set(source.buffer, this.#count++);
    return `\0${this.#numbers.get(source.buffer)} ${source.byteOffset} ${source.length}`;
  }

  async #read(
    source: ParsedSource,
    path: string,
    options: BitmapOptions<ParsedSource>,
    style: TextStyle,
  ): Promise<Image> {
    const { document, options: resources, fonts, diagnostics } = this.#owner;
    try {
      const image = await readImage(source, options, resources, {
        color: style.color,
        limits: limitsOf(resources.limits),
        diagnostics,
        path,
        supplies: (family) => this.#supplies(family),
        stackFor: (families, fontWeight, italic) =>
          fonts.stackFor({ ...style, fontFamily: [...families, ...style.fontFamily], fontWeight, italic }),
      });
      return graphicsUsage(document).at(path, () => stored(image, document));
    } catch (error) {
      throw located(error, path);
    }
  }

  #supplies(family: string): boolean {
    const { setup, fonts } = this.#owner;
    if (BUILT_IN_FAMILIES.has(family)) return setup.fonts?.has(family) ?? false;
    try {
      fonts.check(family, "fontFamily");
      return true;
    } catch {
      return false;
    }
  }
}

function stored(image: Image, document: PdfDocument): Image {
  const ref = image.embed(document);
  return { ...image, embed: () => ref, inline: undefined };
}
