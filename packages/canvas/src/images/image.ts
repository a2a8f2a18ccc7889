import type { PdfDocument, PdfRef } from "@platen/core";
import type { Matrix } from "../matrix.ts";

/** A picture that any number of documents can show: pixels, or a drawing such as an SVG. */
export interface Image {
  /** The natural size in points, upright: from the resolution in the file, or else at 96 pixels an inch. */
  readonly width: number;
  readonly height: number;
  /** @internal Puts what is stored upright into the unit square. */
  readonly orientation: Matrix;
  /** @internal A stencil takes the fill colour, and a drawing is a form. Anything else has pixels of its own. */
  readonly kind?: "stencil" | "drawing" | undefined;
  /** What the file says that it shows. */
  readonly description?: string | undefined;
  /** @internal How it fills a box of other proportions, unless a style says otherwise. By default it is stretched. */
  readonly objectFit?: "contain" | "cover" | undefined;
  /** @internal The XObject, which is added to each document once. */
  embed(document: PdfDocument): PdfRef;
  /** @internal The operators that show it with no XObject, if it is small and plain enough. */
  readonly inline?: ((document: PdfDocument) => Uint8Array | undefined) | undefined;
}

/** A form XObject as an image. What `embed` gives reaches from the origin to `width` and `height`. */
export function drawingImage(width: number, height: number, embed: (document: PdfDocument) => PdfRef): Image {
  return {
    width,
    height,
    orientation: [1 / width, 0, 0, 1 / height, 0, 0],
    kind: "drawing",
    objectFit: "contain",
    embed,
  };
}
