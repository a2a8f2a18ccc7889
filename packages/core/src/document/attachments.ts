import { PlatenError } from "../error.ts";
import type { PdfDict, PdfString, PdfValue } from "../objects/values.ts";
import { suggest } from "../suggest.ts";
import { checkDocument } from "./check-document.ts";
import type { PdfDocument } from "./document.ts";
import {
  Attachment,
  embeddedStream,
  embedFile,
  type FileDetails,
  type FileInput,
  specificationOf,
} from "./embedded-file.ts";
import type { PdfPage } from "./page.ts";
import { readNameTree, writeNameTree } from "./trees.ts";

/** The files embedded in a document, to list, read, add, replace and remove. */
export function getAttachments(document: PdfDocument): Attachments {
  checkDocument(document);
  return new Attachments(document);
}

/** The files in a document: those it lists, its associated files (ISO 32000-2, 14.13), and those pinned to pages. */
export class Attachments implements Iterable<Attachment> {
  readonly #document: PdfDocument;

  /** @internal */
  constructor(document: PdfDocument) {
    this.#document = document;
  }

  *[Symbol.iterator](): Iterator<Attachment> {
    const { objects } = this.#document;
    const seen = new Set<PdfDict>();
    for (const [value, key, page] of this.#candidates()) {
      const specification = objects.dict(value);
      if (!specification || seen.has(specification) || !embeddedStream(objects, specification)) continue;
      seen.add(specification);
      yield new Attachment(objects, specification, key, page);
    }
  }

  list(): Attachment[] {
    return [...this];
  }

  /** The first file of this name. */
  get(name: string): Attachment | undefined {
    for (const attachment of this) if (attachment.name === name) return attachment;
    return undefined;
  }

  /** The content of the file of this name, which must exist. */
  read(name: string): Uint8Array<ArrayBuffer> {
    return this.#existing(name).read();
  }

  /** Lists the file, and associates it with the document or with `page`. Its name must be new to the list. */
  add(file: FileInput, page?: PdfPage): Attachment {
    const { objects, catalog } = this.#document;
    const listed = this.#listed();
    const nameOf = (value: PdfValue): string | undefined => objects.text(objects.dict(value)?.get("UF"));
    if (listed.some(([key, value]) => (nameOf(value) ?? key.text) === file?.name)) {
      throw new PlatenError("duplicate-id", `a file named "${file.name}" is attached already.`, {
        remedy: "Give it another name, or replace that one.",
      });
    }
    const ref = embedFile(this.#document, file);
    let key = file.name;
    while (listed.some(([taken]) => taken.text === key)) key += "+";
    this.#setListed([...listed, [key, ref]]);
    objects.ensureArray(page?.dict ?? catalog, "AF").push(ref);
    return new Attachment(objects, objects.dict(ref)!, file.name, page);
  }

  /** Gives a file new content, wherever it is referred to. Details that are not given stay, but for `modified`. */
  replace(file: string | Attachment, data: FileInput["data"], details: FileDetails = {}): Attachment {
    const attachment = this.#existing(file);
    const { name, mimeType, created } = attachment;
    const fresh = specificationOf(this.#document.objects, { name, mimeType, created, ...details, data });
    attachment.dict.set("EF", fresh.get("EF")!).delete("RF");
    if (details.description !== undefined) attachment.dict.set("Desc", details.description);
    if (details.relationship) attachment.dict.set("AFRelationship", fresh.get("AFRelationship")!);
    return attachment;
  }

  /** Removes a file, with the annotations that show it. Its content is gone after a full save. */
  remove(file: string | Attachment): void {
    const { objects, catalog, pages } = this.#document;
    const { dict: specification } = this.#existing(file);
    const isIt = (value: PdfValue | undefined): boolean => objects.dict(value) === specification;
    const showsIt = (value: PdfValue | undefined): boolean => isIt(objects.dict(value)?.get("FS"));
    const drop = (owner: PdfDict, key: string, matches: (value: PdfValue) => boolean): void => {
      const items = objects.items(owner.get(key));
      const kept = items.filter((item) => !matches(item));
      if (kept.length < items.length) owner.assign({ [key]: kept.length > 0 ? kept : undefined });
    };
    const listed = this.#listed();
    if (listed.some(([, value]) => isIt(value))) this.#setListed(listed.filter(([, value]) => !isIt(value)));
    drop(catalog, "AF", isIt);
    for (const page of pages) {
      drop(page.dict, "AF", isIt);
      drop(page.dict, "Annots", (item) => showsIt(item) || showsIt(objects.dict(item)?.get("Parent")));
    }
    // A tag or an action may still lead to the specification, but not to the content.
    specification.assign({ EF: undefined, RF: undefined });
  }

  #existing(file: string | Attachment): Attachment {
    const all = this.list();
    const found = all.find((known) => (typeof file === "string" ? known.name === file : known.dict === file.dict));
    if (found) return found;
    const name = typeof file === "string" ? file : file.name;
    const names = all.map((known) => known.name);
    throw new PlatenError("file-not-found", `no file named "${name}" is attached.`, {
      remedy: names.length > 0 ? suggest(name, names) : "The document has no attachments.",
    });
  }

  *#candidates(): Generator<[specification: PdfValue | undefined, key: string, page?: PdfPage]> {
    const { objects, catalog, pages } = this.#document;
    const onPages = new Map<PdfDict | undefined, PdfPage>();
    for (const page of pages) {
      const pinned = objects.items(page.dict.get("Annots")).map((item) => objects.dict(item)?.get("FS"));
      for (const value of [...objects.items(page.dict.get("AF")), ...pinned]) onPages.set(objects.dict(value), page);
    }
    for (const [key, value] of this.#listed()) yield [value, key.text, onPages.get(objects.dict(value))];
    for (const value of objects.items(catalog.get("AF"))) yield [value, "attachment"];
    for (const [specification, page] of onPages) yield [specification, "attachment", page];
  }

  #listed(): [PdfString, PdfValue][] {
    const { objects, catalog } = this.#document;
    return [...readNameTree(objects, objects.dict(catalog.get("Names"))?.get("EmbeddedFiles"))];
  }

  #setListed(entries: readonly (readonly [string | PdfString, PdfValue])[]): void {
    const { objects, catalog } = this.#document;
    const tree = entries.length > 0 ? writeNameTree(objects, entries) : undefined;
    objects.ensureDict(catalog, "Names").assign({ EmbeddedFiles: tree });
  }
}
