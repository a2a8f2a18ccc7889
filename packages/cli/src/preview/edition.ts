import { randomUUID } from "node:crypto";
import { buffer } from "node:stream/consumers";
import { PdfDocument, PlatenError } from "@platen/platen";
import type { DocumentSource } from "../document-source.ts";
import type { View } from "./view.ts";

/** Twice the pixels that the page takes on the screen, which keeps text sharp on dense displays. */
const DPI = 192;
const WIDEST = 3200;

interface Variant {
  readonly bytes: Uint8Array;
  /** `undefined` if it needs a password. */
  readonly document: PdfDocument | undefined;
}

/** One state of the document. Its pictures, and its twin with outlined boxes, are made when they are asked for. */
export class Edition {
  readonly id: string = randomUUID();
  readonly #source: DocumentSource;
  readonly #plain: Variant;
  #outlined: Promise<Variant> | undefined;

  private constructor(source: DocumentSource, plain: Variant) {
    this.#source = source;
    this.#plain = plain;
  }

  static async of(source: DocumentSource, signal: AbortSignal): Promise<Edition> {
    return new Edition(source, await variantOf(source.render({ signal })));
  }

  async pages(): Promise<View["pages"]> {
    const { document } = this.#plain;
    return document && (await hasPdfium())
      ? Array.from(document.pages, ({ width, height }) => ({ width, height }))
      : undefined;
  }

  async pdf(outlined: boolean): Promise<Uint8Array> {
    return (await this.#variant(outlined)).bytes;
  }

  /** A PNG file, or `undefined` if there is no such page. */
  async picture(index: number, outlined: boolean): Promise<Uint8Array | undefined> {
    const { document } = await this.#variant(outlined);
    if (!document || index >= document.pages.length) return undefined;
    const { rasterize } = await import("@platen/edit");
    const page = document.pages.at(index);
    return rasterize(page, { dpi: Math.min(DPI, (72 * WIDEST) / Math.max(page.width, page.height)) });
  }

  #variant(outlined: boolean): Variant | Promise<Variant> {
    if (!outlined) return this.#plain;
    this.#outlined ??= variantOf(this.#source.render({ outlineBoxes: true }));
    return this.#outlined;
  }
}

async function variantOf(stream: ReadableStream<Uint8Array>): Promise<Variant> {
  const bytes = await buffer(stream);
  try {
    return { bytes, document: await PdfDocument.open(bytes) };
  } catch (error) {
    if (error instanceof PlatenError && error.code === "invalid-password") return { bytes, document: undefined };
    throw error;
  }
}

function hasPdfium(): Promise<boolean> {
  return import("@hyzyla/pdfium").then(
    () => true,
    () => false,
  );
}
