// What belongs to a document rather than to a page: its attachments and its scripts.
import {
  equalBytes,
  fileNameOf,
  type ObjectStore,
  type PdfDocument,
  PdfRef,
  type PdfValue,
  readNameTree,
  writeNameTree,
} from "@platen/core";
import type { Excerpt } from "./excerpt.ts";
import { NameSpace } from "./names.ts";

export class FileMerger {
  readonly #fileNames = new NameSpace((name, number) => name.replace(/(\.[^.]*)?$/, `_${number}$1`));
  readonly #scriptNames = new NameSpace();
  readonly #keys = new NameSpace();
  readonly #files: [key: string, specification: PdfValue][] = [];
  readonly #scripts: [key: string, action: PdfValue][] = [];
  /** By the name that they came with. */
  readonly #known = new Map<string, { readonly data: () => Uint8Array; readonly copy: PdfValue }[]>();

  /** The files that the target lists keep their names. */
  constructor({ objects, catalog }: PdfDocument) {
    const listed = readNameTree(objects, objects.dict(catalog.get("Names"))?.get("EmbeddedFiles"));
    this.#fileNames.admit(Array.from(listed, ([key, item]) => fileNameOf(objects, item) ?? key.text));
  }

  /** Call it before the pages are stored, which may show the same files. */
  add(excerpt: Excerpt): void {
    const { source, target, copier } = excerpt;
    const trees = source.objects.dict(source.catalog.get("Names"));
    this.#addFiles(excerpt, trees?.get("EmbeddedFiles"));
    for (const item of source.objects.items(source.catalog.get("AF"))) {
      const associated = target.objects.ensureArray(target.catalog, "AF");
      const copy = copier.copy(item);
      if (copy !== null && !associated.includes(copy)) associated.push(copy);
    }
    const scripts = [...readNameTree(source.objects, trees?.get("JavaScript"))];
    const renames = this.#scriptNames.admit(scripts.map(([key]) => key.text));
    for (const [key, action] of scripts) this.#scripts.push([renames.get(key.text) ?? key.text, copier.copy(action)]);
    excerpt.reportRenames("script", renames);
  }

  /** Adds them to those that the target has. */
  finish({ objects, catalog }: PdfDocument): void {
    for (const [key, entries] of Object.entries({ EmbeddedFiles: this.#files, JavaScript: this.#scripts })) {
      if (entries.length === 0) continue;
      const trees = objects.ensureDict(catalog, "Names");
      const existing = [...readNameTree(objects, trees.get(key))];
      const keys = new NameSpace();
      keys.admit(existing.map(([taken]) => taken.text));
      const renames = keys.admit(entries.map(([wanted]) => wanted));
      const added = entries.map(([wanted, value]) => [renames.get(wanted) ?? wanted, value] as const);
      trees.set(key, writeNameTree(objects, [...existing, ...added]));
    }
  }

  #addFiles(excerpt: Excerpt, tree: PdfValue | undefined): void {
    const { source, target, copier } = excerpt;
    const fresh = [...readNameTree(source.objects, tree)].flatMap(([key, item]) => {
      const name = fileNameOf(source.objects, item) ?? key.text;
      const data = (): Uint8Array => contentOf(source.objects, item);
      // The same file under the same name is listed once.
      const twin = this.#known.get(name)?.find((file) => equalBytes(file.data(), data()));
      if (twin?.copy instanceof PdfRef && item instanceof PdfRef) copier.map(item, twin.copy);
      return twin ? [] : [{ key: key.text, name, item, data }];
    });
    const renames = this.#fileNames.admit(fresh.map(({ name }) => name));
    const keyOf = ({ key, name }: (typeof fresh)[number]): string => renames.get(name) ?? key;
    const keys = this.#keys.admit(fresh.map(keyOf));
    for (const file of fresh) {
      const { name, item, data } = file;
      const copy = copier.copy(item);
      const renamed = renames.get(name);
      if (renamed) target.objects.dict(copy)?.assign({ F: renamed, UF: renamed });
      this.#files.push([keys.get(keyOf(file)) ?? keyOf(file), copy]);
      this.#known.set(name, [...(this.#known.get(name) ?? []), { data, copy }]);
    }
    excerpt.reportRenames("attachment", renames);
  }
}

function contentOf(objects: ObjectStore, specification: PdfValue): Uint8Array {
  const streams = objects.dict(objects.dict(specification)?.get("EF"));
  const stream = objects.stream(streams?.get("UF") ?? streams?.get("F"));
  return stream ? objects.decode(stream) : new Uint8Array();
}
