// Many producers list every image and font of a document in resources that all pages share.
import type { PdfDocument } from "../document/document.ts";
import type { ObjectStore } from "../objects/object-store.ts";
import { PdfDict, PdfName, PdfRef, PdfStream, type PdfValue } from "../objects/values.ts";
import { readOperations } from "../syntax/operations.ts";

const KINDS: readonly string[] = ["XObject", "Font", "Pattern", "Shading"];

/** Unlists the resources of the `gone` pages that no other page draws with. */
export function pruneResources(document: PdfDocument, gone: readonly PdfDict[]): void {
  const { objects, catalog, pages } = document;
  const tablesOf = (resources: PdfDict | undefined): PdfDict[] =>
    KINDS.flatMap((kind) => objects.dict(resources?.get(kind)) ?? []);
  const idsIn = (tables: Iterable<PdfDict>): Set<number> =>
    new Set(
      [...tables].flatMap((table) => [...table.values()].flatMap((item) => (item instanceof PdfRef ? item.id : []))),
    );
  const tables = new Set<PdfDict>();
  for (const page of pages) {
    for (let node: PdfDict | undefined = page.dict; node; node = objects.dict(node.get("Parent"))) {
      for (const table of tablesOf(objects.dict(node.get("Resources")))) tables.add(table);
    }
  }
  // A form fills its fields with fonts that no content names yet.
  for (const table of tablesOf(objects.dict(objects.dict(catalog.get("AcroForm"))?.get("DR")))) tables.delete(table);
  const listed = idsIn(tables);
  const suspects = idsIn(new Set(gone.flatMap((page) => tablesOf(objects.dict(page.get("Resources"))))));
  const unused = new Set([...suspects].filter((id) => listed.has(id)));

  const usage = new Usage(objects, (ref) => unused.delete(ref.id));
  for (const page of pages) {
    if (unused.size === 0) return;
    usage.addPage(page.contents, page.resources, page.dict);
  }
  for (const table of [...tables, ...[...usage.resources].flatMap(tablesOf)]) {
    for (const [key, item] of table) if (item instanceof PdfRef && unused.has(item.id)) table.delete(key);
  }
}

/** Finds what content uses, through forms, patterns, masks and Type 3 fonts. Any name counts, which errs on the safe side. */
class Usage {
  /** All that content was read with. */
  readonly resources = new Set<PdfDict>();
  readonly #objects: ObjectStore;
  readonly #onUse: (ref: PdfRef) => void;
  /** For each object that was met, the resources that it was met with. */
  readonly #seen = new Map<object, Set<PdfDict>>();
  readonly #waiting: [PdfValue | undefined, PdfDict][] = [];

  constructor(objects: ObjectStore, onUse: (ref: PdfRef) => void) {
    this.#objects = objects;
    this.#onUse = onUse;
  }

  addPage(content: Uint8Array, resources: PdfDict, page: PdfDict): void {
    const objects = this.#objects;
    this.#read(content, resources);
    for (const annotation of objects.items(page.get("Annots"))) {
      for (const appearance of objects.dict(objects.dict(annotation)?.get("AP"))?.values() ?? []) {
        for (const state of objects.dict(appearance)?.values() ?? [appearance]) this.#waiting.push([state, resources]);
      }
    }
    for (let next = this.#waiting.pop(); next; next = this.#waiting.pop()) this.#follow(...next);
  }

  #read(content: Uint8Array, resources: PdfDict): void {
    this.resources.add(resources);
    const names = new Set<string>();
    for (const { operands } of readOperations(content, this.#objects.limits.depth)) {
      for (const operand of operands) if (operand instanceof PdfName) names.add(operand.value);
    }
    for (const table of resources.values()) {
      for (const name of names) this.#waiting.push([this.#objects.dict(table)?.get(name), resources]);
    }
  }

  #follow(item: PdfValue | undefined, outer: PdfDict): void {
    const objects = this.#objects;
    if (item instanceof PdfRef) this.#onUse(item);
    const value = objects.resolve(item);
    const entries = value instanceof PdfStream ? value.dict : value;
    if (!(entries instanceof PdfDict) || entries.nameOf("Subtype") === "Image") return;
    const resources = objects.dict(entries.get("Resources")) ?? outer;
    const known = this.#seen.get(entries) ?? new Set();
    if (known.has(resources)) return;
    this.#seen.set(entries, known.add(resources));
    if (value instanceof PdfStream && !entries.has("ShadingType")) this.#read(objects.decode(value), resources);
    const glyphs = objects.dict(entries.get("CharProcs"))?.values() ?? [];
    for (const inner of [objects.dict(entries.get("SMask"))?.get("G"), ...glyphs])
      this.#waiting.push([inner, resources]);
  }
}
