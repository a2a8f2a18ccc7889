import {
  type ByteBuffer,
  type Destination,
  dict,
  name,
  PdfDict,
  type PdfDocument,
  PdfRef,
  type PdfValue,
  serialize,
  writeName,
  writeNameTree,
  writeNumberTree,
} from "@platen/core";

/** What a piece of content is, for screen readers and for reuse (ISO 32000-2, 14.8.4). */
export interface Tag {
  /** A standard structure type, such as `P`, `H1`, `TD` or `Figure`. */
  readonly role: string;
  readonly alt?: string | undefined;
  readonly lang?: string | undefined;
  /** Names the element in the whole document. A note needs one. */
  readonly id?: string | undefined;
  /** An attribute dictionary, with its owner. */
  readonly attributes?: PdfDict | undefined;
}

/** An element whose children are still arriving. */
export class StructureElement {
  readonly ref: PdfRef;
  readonly tag: Tag;
  readonly parent: { readonly ref: PdfRef; readonly kids: PdfValue[] };
  readonly kids: PdfValue[] = [];
  /** The page that plain numbers among `kids` refer to. */
  page: PdfRef | undefined;

  constructor(ref: PdfRef, tag: Tag, parent: StructureElement["parent"]) {
    this.ref = ref;
    this.tag = tag;
    this.parent = parent;
  }

  addContent(page: PdfRef, id: number): void {
    this.page ??= page;
    this.kids.push(this.page === page ? id : dict({ Type: name("MCR"), Pg: page, MCID: id }));
  }
}

/** Follows the structure as it is made, for the standards that restrict it. */
export interface StructureWatcher {
  opened(element: StructureElement, parent: StructureElement): void;
  /** The element may still get children. If it has none, it may be dropped. */
  closing(element: StructureElement, tree: StructureTree): "keep" | "drop";
  /** `entries` are about to be written, and may be changed. */
  closed(element: StructureElement, entries: PdfDict): void;
  /** The children of `parent` from index `from` on are copies of elements of `source`, for the node at `path`. */
  grafted(parent: StructureElement, from: number, source: PdfDocument, path: string): void;
  annotated(element: StructureElement, annotation: PdfRef): void;
  /** A place that links can lead to is drawn, while `current` is the innermost open element. */
  anchored(id: string, destination: Destination, current: StructureElement): void;
  /** `link` leads to the anchor `id`, which may come later. */
  cited(id: string, link: StructureElement): void;
}

/** The logical structure of a document (14.7). A closed element is released, so only open ones take memory. */
export class StructureTree {
  readonly root: StructureElement;
  readonly watcher: StructureWatcher | undefined;
  readonly #document: PdfDocument;
  readonly #ref: PdfRef;
  readonly #parents: [key: number, value: PdfRef][] = [];
  readonly #named = new Map<string, PdfRef>();

  constructor(document: PdfDocument, watcher?: StructureWatcher) {
    this.watcher = watcher;
    this.#document = document;
    this.#ref = document.objects.reserve();
    this.root = new StructureElement(document.objects.reserve(), { role: "Document" }, { ref: this.#ref, kids: [] });
    document.catalog.assign({ StructTreeRoot: this.#ref, MarkInfo: dict({ Marked: true }) });
  }

  open(parent: StructureElement, tag: Tag): StructureElement {
    const element = new StructureElement(this.#document.objects.reserve(), tag, parent);
    parent.kids.push(element.ref);
    this.watcher?.opened(element, parent);
    return element;
  }

  close(element: StructureElement): void {
    const isDropped = this.watcher?.closing(element, this) === "drop";
    const { ref, tag, parent, kids, page } = element;
    if (isDropped) {
      parent.kids.splice(parent.kids.lastIndexOf(ref), 1);
      return;
    }
    if (!this.watcher && isPlain(element) && this.#document.releaseDirectly(ref, (out) => writePlain(element, out)))
      return;
    const entries = new PdfDict().set("S", name(tag.role)).set("P", parent.ref);
    if (page) entries.set("Pg", page);
    if (kids.length > 0) entries.set("K", kids.length === 1 ? kids[0]! : kids);
    if (tag.alt !== undefined) entries.set("Alt", tag.alt);
    if (tag.lang !== undefined) entries.set("Lang", tag.lang);
    if (tag.id !== undefined && !this.#named.has(tag.id)) {
      entries.set("ID", tag.id);
      this.#named.set(tag.id, ref);
    }
    if (tag.attributes) entries.set("A", tag.attributes);
    this.watcher?.closed(element, entries);
    this.#document.release(ref, entries);
  }

  /** Records the way from content back to its element, and returns the key for `StructParent(s)`. */
  addParent(value: PdfRef): number {
    return this.#parents.push([this.#parents.length, value]) - 1;
  }

  finish(): void {
    this.close(this.root);
    const { objects } = this.#document;
    const parents = { ParentTree: writeNumberTree(objects, this.#parents), ParentTreeNextKey: this.#parents.length };
    objects.set(
      this.#ref,
      dict({
        Type: name("StructTreeRoot"),
        K: this.root.ref,
        IDTree: this.#named.size > 0 ? writeNameTree(objects, this.#named) : undefined,
        ...parents,
      }),
    );
  }
}

/** Whether it is only a role and children, as nearly every cell, row and paragraph is. */
function isPlain({ tag: { alt, lang, id, attributes }, kids }: StructureElement): boolean {
  return (alt ?? lang ?? id ?? attributes) === undefined && kids.every(isPlainKid);
}

const isPlainKid = (kid: PdfValue): boolean => typeof kid === "number" || kid instanceof PdfRef;

/** The bytes that its dictionary would give, without making one. A long table has an element for each cell. */
function writePlain({ tag, parent, page, kids }: StructureElement, out: ByteBuffer): true {
  writeName(tag.role, out.ascii("<</S"));
  out.ascii("/P ").number(parent.ref.id).ascii(" 0 R");
  if (page) out.ascii("/Pg ").number(page.id).ascii(" 0 R");
  if (kids.length > 0) serialize(kids.length === 1 ? kids[0]! : kids, out.ascii("/K"));
  out.ascii(">>");
  return true;
}
