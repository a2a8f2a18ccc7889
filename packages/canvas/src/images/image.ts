import { type DictEntries, dict, name, type PdfDocument, type PdfRef, PdfStream, PlatenError } from "@platen/core";
import type { Matrix } from "../matrix.ts";

/** A picture that any number of documents can show. */
export interface Image {
  /** The natural size in points, upright: from the resolution in the file, or else at 96 pixels an inch. */
  readonly width: number;
  readonly height: number;
  /** Turns the stored pixels upright inside the unit square. */
  readonly orientation: Matrix;
  /** The image XObject, which is added to each document once. */
  embed(document: PdfDocument): PdfRef;
  readonly kind?: "stencil" | "drawing";
  /** @internal */
  inline?(document: PdfDocument): Uint8Array | undefined;
}

/** What a format's reader makes of a file. */
export interface Bitmap {
  readonly columns: number;
  readonly rows: number;
  /** Pixels an inch, across and down. */
  readonly resolution: readonly [number, number] | undefined;
  /** As EXIF numbers them, from 1 to 8. */
  readonly orientation: number;
  readonly samples: Samples;
  readonly alpha: Samples | undefined;
}

export interface Samples {
  /** The entries of the image dictionary that describe `data`. */
  readonly entries: DictEntries;
  readonly data: Uint8Array;
}

export function storeBitmap(document: PdfDocument, { columns, rows, samples, alpha }: Bitmap): PdfRef {
  const store = ({ entries, data }: Samples, mask?: PdfRef): PdfRef => {
    const common = { Type: name("XObject"), Subtype: name("Image"), Width: columns, Height: rows, SMask: mask };
    return document.objects.add(new PdfStream(dict({ ...common, ...entries }), data));
  };
  return store(samples, alpha && store(alpha));
}

export function brokenImage(reason: string, cause?: unknown): PlatenError {
  return new PlatenError("invalid-image", reason, { remedy: "Save the image again as PNG or JPEG.", cause });
}
