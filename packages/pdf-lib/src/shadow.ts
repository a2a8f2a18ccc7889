import { dict, name, PdfDocument, type PdfPage, PdfRef, PdfStream, type PdfValue, PlatenError } from "@platen/core";
import type { PDFDocument, PDFPage, PDFRef } from "pdf-lib";
import { CatalogBridge } from "./catalog.ts";
import type { PdfLib } from "./library.ts";
import { Mirror } from "./mirror.ts";

const shadows = new WeakMap<PDFDocument, Shadow>();

/** One for each pdf-lib document, so that all its flows share their fonts. */
export function shadowOf(lib: PdfLib, target: PDFDocument): Shadow {
  if (!shadows.has(target)) shadows.set(target, new Shadow(lib, target));
  return shadows.get(target)!;
}

/** A Platen document with a blank page for each page of a pdf-lib document. What is drawn here is moved there. */
export class Shadow {
  readonly document: PdfDocument = new PdfDocument();
  readonly #lib: PdfLib;
  readonly #target: PDFDocument;
  readonly #mirror: Mirror;
  readonly #catalog: CatalogBridge;
  readonly #twins = new Map<PDFRef, PdfPage>();
  /** Links whose place or target is not known yet. */
  #unsettled: { readonly page: PDFPage; readonly annotation: PdfRef }[] = [];

  constructor(lib: PdfLib, target: PDFDocument) {
    this.#lib = lib;
    this.#target = target;
    this.#mirror = new Mirror(lib, this.document, target.context);
    this.#catalog = new CatalogBridge(lib, this.document, target, this.#mirror);
  }

  /** The blank twin of a page, as that is cropped, turned and numbered now. */
  twinOf(page: PDFPage): PdfPage {
    const pages = this.#target.getPages();
    if (page?.doc !== this.#target || !pages.some(({ ref }) => ref === page.ref)) {
      throw new PlatenError("invalid-value", "this is not a page of the document that the flow was made for.", {
        path: "page",
        remedy: "Pass a page from that document's `addPage` or `getPage`.",
      });
    }
    this.#followOrder(pages);
    const twin = this.#twins.get(page.ref)!;
    const corners = ({ x, y, width, height }: ReturnType<PDFPage["getMediaBox"]>): PdfValue => [
      x,
      y,
      x + width,
      y + height,
    ];
    twin.dict.assign({ MediaBox: corners(page.getMediaBox()), CropBox: corners(page.getCropBox()) });
    twin.dict.assign({ Rotate: page.getRotation().angle, Resources: dict(), Contents: undefined, Annots: undefined });
    return twin;
  }

  /** Moves what the twin holds onto the page, as a form XObject. `settle` completes it. */
  transfer(twin: PdfPage, page: PDFPage): void {
    const { objects } = this.document;
    const { pushGraphicsState, drawObject, popGraphicsState } = this.#lib;
    const entries = {
      Type: name("XObject"),
      Subtype: name("Form"),
      BBox: [...twin.mediaBox],
      Resources: twin.resources,
    };
    const form = objects.add(new PdfStream(dict(entries), twin.contents));
    const key = page.node.newXObject("Flow", this.#mirror.copy(form));
    // This starts a new content stream. pdf-lib would lose what is added to one that it has saved before.
    const { x, y } = page.getPosition();
    page.resetPosition();
    page.moveTo(x, y);
    page.pushOperators(pushGraphicsState(), drawObject(key), popGraphicsState());
    for (const annotation of objects.items(twin.dict.get("Annots"))) {
      if (annotation instanceof PdfRef) this.#unsettled.push({ page, annotation });
    }
  }

  /** Brings over the glyphs that fonts have gained, and the links, fields and layers that are complete. */
  settle(): void {
    const { objects } = this.document;
    this.document.flush();
    this.#mirror.refresh();
    this.#unsettled = this.#unsettled.filter(({ page: holder, annotation }) => {
      const link = objects.dict(annotation);
      if (!link || typeof link.get("Dest") === "string") return true;
      holder.node.addAnnot(this.#mirror.copy(annotation));
      return false;
    });
    this.#catalog.addLists();
  }

  #followOrder(pages: readonly PDFPage[]): void {
    const twins = this.document.pages;
    for (const [index, { ref }] of pages.entries()) {
      const twin = this.#twins.get(ref);
      if (twin && twin.index >= 0 && twin.index !== index) twins.move(twin.index, index);
      if (twin && twin.index >= 0) continue;
      this.#twins.set(ref, twins.insert(index, twin));
      this.#mirror.map(this.#twins.get(ref)!.ref, ref);
    }
    while (twins.length > pages.length) twins.remove(-1);
  }
}
