import { dict, type PdfDict, type PdfRef, PdfStream } from "../objects/values.ts";
import type { PdfDocument } from "./document.ts";

/** Left, bottom, right and top, in PDF's coordinates. */
export type Rectangle = readonly [left: number, bottom: number, right: number, top: number];

export class PdfPage {
  readonly document: PdfDocument;
  readonly ref: PdfRef;
  readonly dict: PdfDict;

  constructor(document: PdfDocument, ref: PdfRef, entries: PdfDict) {
    this.document = document;
    this.ref = ref;
    this.dict = entries;
  }

  get mediaBox(): Rectangle {
    return this.document.objects.resolve(this.dict.get("MediaBox")) as [number, number, number, number];
  }

  get width(): number {
    return this.mediaBox[2] - this.mediaBox[0];
  }

  get height(): number {
    return this.mediaBox[3] - this.mediaBox[1];
  }

  get resources(): PdfDict {
    return this.document.objects.ensureDict(this.dict, "Resources");
  }

  /** Adds a content stream, which paints over the earlier ones. */
  appendContent(operators: Uint8Array): PdfRef {
    const { objects } = this.document;
    const ref = objects.add(new PdfStream(dict(), operators));
    if (this.dict.has("Contents")) objects.ensureArray(this.dict, "Contents").push(ref);
    else this.dict.set("Contents", ref);
    return ref;
  }

  addAnnotation(annotation: PdfRef): void {
    this.document.objects.ensureArray(this.dict, "Annots").push(annotation);
  }
}
