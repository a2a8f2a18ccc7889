import { type DictEntries, dict, PdfDict, type PdfDocument, type PdfRef } from "@platen/core";

/** The parts of a resource dictionary. */
export type ResourceKind = "Font" | "XObject" | "ExtGState" | "ColorSpace" | "Pattern" | "Shading" | "Properties";

/** Gives the objects that a content stream uses their names (ISO 32000-2, 7.8.3). */
export class Resources {
  readonly dict: PdfDict;
  readonly #document: PdfDocument;
  readonly #names = new Map<number, string>();

  constructor(document: PdfDocument, entries: PdfDict = new PdfDict()) {
    this.#document = document;
    this.dict = entries;
  }

  nameOf(kind: ResourceKind, ref: PdfRef): string {
    const known = this.#names.get(ref.id);
    if (known) return known;
    const entries = this.#document.objects.ensureDict(this.dict, kind);
    // pdf.js does not change fonts on entering a form that uses the same name, so a font's name follows its object.
    let number = kind === "Font" ? ref.id : entries.size + 1;
    while (entries.has(`${kind[0]}${number}`)) number++;
    const name = `${kind[0]}${number}`;
    entries.set(name, ref);
    this.#names.set(ref.id, name);
    return name;
  }

  /** Names a graphics state dictionary. Those with the same `key` are stored once. */
  graphicsState(key: string, entries: DictEntries): string {
    const { objects } = this.#document;
    return this.nameOf(
      "ExtGState",
      shared(this.#document, `state ${key}`, () => objects.add(dict(entries))),
    );
  }
}

const sharedObjects = new WeakMap<PdfDocument, Map<string, PdfRef>>();

/** The object stored under `key` in this document; `create` makes it the first time. */
export function shared(document: PdfDocument, key: string, create: () => PdfRef): PdfRef {
  const refs = sharedObjects.get(document) ?? new Map<string, PdfRef>();
  sharedObjects.set(document, refs);
  if (!refs.has(key)) refs.set(key, create());
  return refs.get(key)!;
}
