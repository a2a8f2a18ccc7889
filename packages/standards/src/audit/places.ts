import { graphicsUsage } from "@platen/canvas";
import { PdfDict, type PdfDocument, type PdfPage, PdfRef, type PdfValue } from "@platen/core";
import { WHOLE_DOCUMENT } from "../findings.ts";

/** Traces objects back to the nodes that they were made for. It forgets each object when that is written. */
export class Places {
  readonly #document: PdfDocument;
  readonly #paths = new Map<number, string>();
  #current: string | undefined;
  #resources: PdfDict | undefined;
  #resourceCount = 0;

  constructor(document: PdfDocument) {
    this.#document = document;
  }

  /** The node that is being drawn. */
  get current(): string | undefined {
    return this.#current;
  }

  drawing(path: string, page: PdfPage | undefined, draw: () => void): void {
    const outer = this.#current;
    this.#claimResources(page);
    this.#current = path;
    graphicsUsage(this.#document).at(path, draw);
    this.#claimResources(page);
    this.#current = outer;
  }

  /** The first place counts. */
  note(value: PdfValue, path: string | undefined = this.#current): void {
    if (!(value instanceof PdfRef) || path === undefined || this.#paths.has(value.id)) return;
    this.#paths.set(value.id, path);
  }

  take({ id }: PdfRef): string {
    const path = this.#paths.get(id);
    this.#paths.delete(id);
    return path ?? this.#current ?? WHOLE_DOCUMENT;
  }

  /** What the page's resources have gained is the doing of the current node. */
  #claimResources(page: PdfPage | undefined): void {
    if (!page) return;
    const { resources } = page;
    let count = 0;
    for (const kind of resources.values()) if (kind instanceof PdfDict) count += kind.size;
    if (resources === this.#resources && count === this.#resourceCount) return;
    [this.#resources, this.#resourceCount] = [resources, count];
    for (const kind of resources.values()) {
      if (kind instanceof PdfDict) for (const ref of kind.values()) this.note(ref);
    }
  }
}
