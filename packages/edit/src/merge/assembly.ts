import {
  duplicatePage,
  getOutline,
  getPageLabelRanges,
  hasUsageRights,
  type ObjectCopier,
  type OutlineItem,
  type PageLabelRange,
  type PdfDict,
  type PdfDocument,
  type PdfPage,
  type PdfRef,
  type PdfValue,
  writeNameTree,
} from "@platen/core";
import { Excerpt, type Listener } from "./excerpt.ts";
import { FieldMerger } from "./fields.ts";
import { FileMerger } from "./files.ts";
import { adoptLayers } from "./layers.ts";
import { Links, readViews } from "./links.ts";
import { NameSpace } from "./names.ts";
import { indexTags, type TagIndex } from "./tag-index.ts";
import { type Graft, TagMerger } from "./tags.ts";

/** What is read from the whole of a source once, however many excerpts are taken from it. */
export interface Survey {
  readonly document: PdfDocument;
  readonly views: ReadonlyMap<string, PdfValue[]>;
  readonly outline: readonly OutlineItem<PdfPage>[];
  readonly labels: readonly Required<PageLabelRange>[];
  readonly tags: TagIndex | undefined;
}

export function survey(document: PdfDocument): Survey {
  return {
    document,
    views: readViews(document),
    outline: getOutline(document),
    labels: getPageLabelRanges(document),
    tags: indexTags(document),
  };
}

export interface Placing {
  /** Without it, the tags are left out. */
  readonly graft?: Graft | undefined;
  /** That of an earlier excerpt of the same pages. */
  readonly copier?: ObjectCopier | undefined;
}

/** An excerpt in the target. */
export interface Arrival {
  /** One for each page that was asked for. They are in no place yet. */
  readonly pages: PdfPage[];
  readonly excerpt: Excerpt;
  readonly links: Links;
  /** The fields and their widgets. */
  readonly fields: readonly PdfRef[];
}

/** Brings pages of other documents into one, with all that belongs to them, and keeps their names apart. */
export class Assembly {
  readonly #target: PdfDocument;
  readonly #destinationNames: NameSpace | undefined;
  readonly #destinations: [string, PdfValue][] = [];
  readonly #fields = new FieldMerger();
  readonly #files: FileMerger;
  readonly #tags = new TagMerger();

  /** A target that has named destinations of its own gets `"explicit"` links, which need no names. */
  constructor(target: PdfDocument, links: "named" | "explicit") {
    this.#target = target;
    this.#files = new FileMerger(target);
    this.#destinationNames = links === "named" ? new NameSpace() : undefined;
  }

  /** The first parts of the names of fields. Those that are admitted beforehand are not given to fields that arrive. */
  get fieldNames(): NameSpace {
    return this.#fields.names;
  }

  add(source: Survey, pages: readonly PdfPage[], listener: Listener, { graft, copier }: Placing = {}): Arrival {
    const { objects } = source.document;
    const excerpt = new Excerpt(source.document, pages, this.#target, listener, copier);
    const links = new Links(excerpt, source.views, this.#destinationNames);
    const annotations = excerpt.pages
      .flatMap((page) => objects.items(page.dict.get("Annots")))
      .filter((item) => {
        const annotation = objects.dict(item);
        return annotation && annotation.nameOf("Type") !== "Page" && !links.leadsAway(annotation);
      });
    for (const item of annotations) excerpt.claim(item);
    const isWidget = (item: PdfValue): boolean => objects.name(objects.dict(item)!.get("Subtype")) === "Widget";
    const storeFields = this.#fields.claim(excerpt, annotations.filter(isWidget), links);
    const storeTags = graft && source.tags && this.#tags.claim(excerpt, source.tags, graft);

    this.#files.add(excerpt);
    for (const item of annotations) {
      const annotation = objects.dict(item)!;
      if (!isWidget(item)) excerpt.store(annotation, links.adapt(annotation).assign({ StructParent: undefined }));
    }
    const fields = storeFields();
    const copies = new Map(excerpt.pages.map((page) => [page.ref.id, storePage(excerpt, page, links)]));
    storeTags?.();
    if (this.#destinationNames) for (const entry of links.named()) this.#destinations.push(entry);
    adoptLayers(source.document, this.#target, excerpt.copier);
    reportLosses(excerpt);
    return { pages: withRepeats(pages.map((page) => copies.get(page.ref.id)!)), excerpt, links, fields };
  }

  /** Writes the tables of the whole document. Its structure tree must have a root by now, if it has one. */
  finish(): void {
    const { objects, catalog } = this.#target;
    if (this.#destinations.length > 0)
      objects.ensureDict(catalog, "Names").set("Dests", writeNameTree(objects, this.#destinations));
    this.#files.finish(this.#target);
    const root = objects.dict(catalog.get("StructTreeRoot"));
    if (!root) return;
    const { maps, ids, namespaces } = this.#tags;
    for (const [key, map] of Object.entries(maps)) {
      for (const [entry, value] of map) objects.ensureDict(root, key).set(entry, value);
    }
    for (const namespace of namespaces) objects.ensureArray(root, "Namespaces").push(namespace);
    if (ids.length > 0) root.set("IDTree", writeNameTree(objects, ids));
  }
}

function storePage(excerpt: Excerpt, page: PdfPage, links: Links): PdfPage {
  const entries: PdfDict = links.adapt(page.dict).assign({ Annots: undefined });
  const copy = excerpt.storePage(page, entries);
  const annotations: PdfRef[] = excerpt.refsOf(page.dict.get("Annots"));
  if (annotations.length > 0) copy.dict.set("Annots", annotations);
  if (!copy.dict.has("Resources")) copy.dict.set("Resources", copy.resources);
  return copy;
}

/** A page that is asked for again gets a twin. Links and tags lead to the first. */
function withRepeats(pages: readonly PdfPage[]): PdfPage[] {
  const seen = new Set<PdfPage>();
  return pages.map((page) => {
    if (seen.has(page)) return duplicatePage(page);
    seen.add(page);
    return page;
  });
}

function reportLosses(excerpt: Excerpt): void {
  const { source } = excerpt;
  const { objects, catalog } = source;
  if (hasUsageRights(source))
    excerpt.warn("usage-rights-dropped", "the usage rights for Adobe Reader do not carry over to another file.");
  if (objects.dict(catalog.get("AcroForm"))?.has("XFA"))
    excerpt.warn("dropped", "the XFA form does not carry over; its ordinary fields do.");
  if (objects.items(objects.dict(catalog.get("OCProperties"))?.get("Configs")).length > 0)
    excerpt.warn("dropped", "alternate configurations of layers do not carry over; the default one does.");
  if (objects.items(catalog.get("Threads")).length > 0) excerpt.warn("dropped", "article threads do not carry over.");
}
