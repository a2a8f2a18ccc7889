// What pages need of the catalog, added to that of a pdf-lib document.
import { type PdfDocument, PdfRef, type PdfValue } from "@platen/core";
import type { PDFArray, PDFDict, PDFDocument } from "pdf-lib";
import type { PdfLib } from "./library.ts";
import type { Mirror } from "./mirror.ts";

/** Lists of the catalog that new pages add to, by their way from it. */
const LISTS: readonly (readonly string[])[] = [
  ["AcroForm", "Fields"],
  ["AcroForm", "CO"],
  ["OCProperties", "OCGs"],
  ...["OFF", "Order", "RBGroups", "Locked", "AS"].map((key) => ["OCProperties", "D", key]),
];

/** The full names of a document's fields, and of their groups. */
export function fieldNamesOf({ catalog }: PDFDocument): string[] {
  return (catalog.getAcroForm()?.getAllFields() ?? []).flatMap(([field]) => field.getFullyQualifiedName() ?? []);
}

export class CatalogBridge {
  readonly #lib: PdfLib;
  readonly #source: PdfDocument;
  readonly #target: PDFDocument;
  readonly #mirror: Mirror;
  readonly #listed = new Map<readonly string[], number>();

  constructor(lib: PdfLib, source: PdfDocument, target: PDFDocument, mirror: Mirror) {
    this.#lib = lib;
    this.#source = source;
    this.#target = target;
    this.#mirror = mirror;
  }

  /** Adds the fields and layers that are new since the last call. */
  addLists(): void {
    const { PDFName } = this.#lib;
    const { objects } = this.#source;
    for (const way of LISTS) {
      const items = objects.items(this.#read(way));
      for (const item of items.slice(this.#listed.get(way))) this.#list(way).push(this.#mirror.copy(item));
      this.#listed.set(way, items.length);
    }
    if (this.#read(["OCProperties"])) this.#dict(["OCProperties", "D"]);
    const way = ["AcroForm", "DR", "Font"];
    for (const [key, font] of objects.dict(this.#read(way)) ?? []) {
      if (!this.#dict(way).has(PDFName.of(key))) this.#dict(way).set(PDFName.of(key), this.#mirror.copy(font));
    }
  }

  /** Puts the source's bookmarks after those that the target has (ISO 32000-2, 12.3.3). */
  addOutline(): void {
    const { PDFName, PDFNumber, PDFRef, PDFDict } = this.#lib;
    const { catalog, context } = this.#target;
    const rootRef = this.#source.catalog.get("Outlines");
    const root = this.#source.objects.dict(rootRef);
    if (!root || !(rootRef instanceof PdfRef)) return;
    const key = PDFName.of;
    const existingRef = catalog.get(key("Outlines"));
    const existing = context.lookup(existingRef);
    const lastRef = existing instanceof PDFDict ? existing.get(key("Last")) : undefined;
    const last = context.lookup(lastRef);
    if (!(existingRef instanceof PDFRef && existing instanceof PDFDict && last instanceof PDFDict)) {
      catalog.set(key("Outlines"), this.#mirror.copy(rootRef));
      return;
    }
    this.#mirror.map(rootRef, existingRef);
    const first = this.#mirror.copy(root.get("First") as PdfRef);
    last.set(key("Next"), first);
    context.lookup(first, PDFDict).set(key("Prev"), lastRef!);
    existing.set(key("Last"), this.#mirror.copy(root.get("Last")!));
    const shown = Math.abs(existing.lookupMaybe(key("Count"), PDFNumber)?.asNumber() ?? 0);
    existing.set(key("Count"), PDFNumber.of(shown + (root.get("Count") as number)));
  }

  #read(way: readonly string[]): PdfValue | undefined {
    const { objects, catalog } = this.#source;
    return way.reduce<PdfValue | undefined>((node, key) => objects.dict(node)?.get(key), catalog);
  }

  #dict(way: readonly string[]): PDFDict {
    const { PDFName, PDFDict } = this.#lib;
    return way.reduce<PDFDict>((parent, key) => {
      const found = parent.lookup(PDFName.of(key));
      if (found instanceof PDFDict) return found;
      const created = this.#target.context.obj({});
      parent.set(PDFName.of(key), created);
      return created;
    }, this.#target.catalog);
  }

  #list(way: readonly string[]): PDFArray {
    const parent = this.#dict(way.slice(0, -1));
    const key = this.#lib.PDFName.of(way.at(-1)!);
    if (!(parent.lookup(key) instanceof this.#lib.PDFArray)) parent.set(key, this.#target.context.obj([]));
    return parent.lookup(key, this.#lib.PDFArray);
  }
}
