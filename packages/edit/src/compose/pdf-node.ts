import { underlay } from "@platen/canvas";
import {
  isolateContent,
  type ObjectCopier,
  type OutlineItem,
  type PdfDocument,
  type PdfPage,
  PlatenError,
  ResourceUsage,
  resolveDestination,
} from "@platen/core";
import {
  type Builder,
  buildLayer,
  type NodeKeys,
  type NodeType,
  nodeType,
  type Paginator,
  Painter,
  s,
} from "@platen/layout";
import { Assembly, type Survey, survey } from "../merge/assembly.ts";
import { pagesOf } from "../pages/page-range.ts";
import { HeldFields } from "./held-fields.ts";
import type { PdfNode } from "./node-types.ts";
import { openSource, pageRange, SOURCE_KEYS } from "./pdf-sources.ts";

const KEYS = {
  ...SOURCE_KEYS,
  pages: s.optional(pageRange),
  furniture: s.optional(s.boolean),
} satisfies NodeKeys<PdfNode>;

export const pdf: NodeType = nodeType({
  keys: KEYS,
  build(_, { path }) {
    throw new PlatenError("invalid-value", "inserted pages cannot stand inside a box, or on a page that exists.", {
      path,
      remedy: 'Put the node directly in `content` or in a section, or show one page with `{ type: "pdfPage" }`.',
    });
  },
  async paginate(node, { path, style, builder }, paginator) {
    const source = await openSource(node, path, builder);
    const originals = pagesOf(source, node.pages, `${path}.pages`);
    const under = await buildLayer(node.underlay, `${path}.underlay`, style.text, builder);
    const over = await buildLayer(node.overlay, `${path}.overlay`, style.text, builder);
    for (const page of originals)
      for (const hooks of builder.hooks) hooks.imported?.({ path, source: page, kind: "page" });
    // Tags are in reading order, so what comes before has to be drawn first.
    await paginator.endPage();
    const { pages, bookmarks } = importerOf(builder).bring(source, originals, path, paginator);
    for (const [index, page] of pages.entries()) {
      await paginator.insertPage(page, node.furniture ?? false, path, (painter) => {
        if (index === 0 && node.id !== undefined) painter.anchor(node.id, 0, 0);
        for (const bookmark of bookmarks.get(originals[index]!.ref.id) ?? []) addBookmark(bookmark, painter);
        bookmarks.delete(originals[index]!.ref.id);
        if (over) painter.artifact(() => over(painter, painter.bounds));
        if (!under) return;
        const canvas = underlay(page).beginMarkedContent("Artifact");
        under(new Painter({ canvas, size: page, references: builder.references }), painter.bounds);
      });
    }
  },
});

/** A bookmark of the source, which joins the outline like a heading. */
interface Bookmark {
  readonly title: string;
  readonly level: number;
  readonly top: number | undefined;
}

interface Brought {
  readonly pages: readonly PdfPage[];
  /** By the number of the source page's object. */
  readonly bookmarks: Map<number, Bookmark[]>;
}

const importers = new WeakMap<Builder, Importer>();

function importerOf(builder: Builder): Importer {
  if (!importers.has(builder)) importers.set(builder, new Importer(builder));
  return importers.get(builder)!;
}

/** Copies pages into a document that is being streamed, where whatever has been written can no longer be read. */
class Importer {
  readonly #builder: Builder;
  readonly #assembly: Assembly;
  readonly #fields: HeldFields;
  readonly #sources = new WeakMap<PdfDocument, { survey: Survey; copiers: Map<string, ObjectCopier> }>();

  constructor(builder: Builder) {
    this.#builder = builder;
    this.#assembly = new Assembly(builder.document, "explicit");
    this.#fields = new HeldFields(builder);
    builder.hooks.unshift({ end: () => this.#finish() });
  }

  bring(source: PdfDocument, originals: readonly PdfPage[], path: string, { tagger }: Paginator): Brought {
    const known = this.#sources.get(source) ?? { survey: survey(source), copiers: new Map<string, ObjectCopier>() };
    this.#sources.set(source, known);
    const key = originals.map(({ ref }) => ref.id).join();
    const listener = { path, onWarning: (warning: PlatenError): void => this.#builder.diagnostics.warn(warning) };
    const graft = tagger && { parent: tagger.current, addParent: tagger.tree.addParent.bind(tagger.tree) };
    const earlier = tagger?.current.kids.length ?? 0;
    const { pages, excerpt, fields } = this.#assembly.add(known.survey, originals, listener, {
      graft,
      copier: known.copiers.get(key),
    });
    tagger?.tree.watcher?.grafted(tagger.current, earlier, source, path);
    this.#fields.hold(fields, listener);
    // Terms that follow each invoice of a batch are stored once. Fields are filled apart, and so share nothing.
    if (source.objects.items(source.objects.dict(source.catalog.get("AcroForm"))?.get("Fields")).length === 0)
      known.copiers.set(key, excerpt.copier);
    const usage = new ResourceUsage(source.objects, originals);
    for (const [index, page] of pages.entries()) makeDirect(page, originals[index]!, usage, excerpt.copier);
    const bookmarks = new Map<number, Bookmark[]>();
    collectBookmarks(source, known.survey.outline, 1, bookmarks);
    return { pages, bookmarks };
  }

  #finish(): void {
    this.#fields.release(this.#assembly.fieldNames);
    this.#assembly.finish();
  }
}

/** Puts all that drawing on the page needs into its own dictionary. What it shares may be written before it is. */
function makeDirect(page: PdfPage, original: PdfPage, usage: ResourceUsage, copier: ObjectCopier): void {
  const { objects } = original.document;
  page.dict.assign({
    Resources: copier.copy(usage.trim(original.resources)),
    Contents: copier.copy([...objects.items(original.dict.get("Contents"))]),
    CropBox: page.dict.has("CropBox") ? [...original.cropBox] : undefined,
    Rotate: original.rotation || undefined,
    UserUnit: objects.number(original.dict.get("UserUnit")),
  });
  isolateContent(page, original.contents);
}

function collectBookmarks(
  source: PdfDocument,
  items: readonly OutlineItem<PdfPage>[],
  level: number,
  found: Brought["bookmarks"],
): void {
  for (const { title, destination, children = [] } of items) {
    const view = typeof destination === "string" ? resolveDestination(source, destination) : destination;
    if (view && "page" in view && typeof view.page === "object" && !("file" in view)) {
      const { id } = view.page.ref;
      found.set(id, [...(found.get(id) ?? []), { title, level, top: view.top }]);
    }
    collectBookmarks(source, children, level + 1, found);
  }
}

function addBookmark({ title, level, top }: Bookmark, { references, page, record }: Painter): void {
  const id = ` bookmark ${references.headings.length}`;
  const [left, , , edge] = page!.cropBox;
  references.anchor(id, { page: page!.ref, left, top: top ?? edge }, record!);
  references.headings.push({ id, level, title, inOutline: true, inToc: false });
}
