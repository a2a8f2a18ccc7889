import { PlatenError } from "../error.ts";
import { dict, name, PdfDict, PdfRef, type PdfValue } from "../objects/values.ts";
import { BlockList } from "./block-list.ts";
import { copierFor } from "./copier.ts";
import { divideNode } from "./divide-node.ts";
import type { PdfDocument } from "./document.ts";
import { duplicatePage } from "./duplicate-page.ts";
import { inherited, ownInherited, PdfPage } from "./page.ts";
import { type PaperName, paperSize } from "./paper.ts";

/** Appended pages fill nodes of this size, so a reader finds one page without loading them all. */
const NODE_SIZE = 64;
const WIDE_NODE = 4096;

export interface Leaf {
  readonly ref: PdfRef;
  /** Kept here because a page that has been streamed out can no longer be asked for its parent. */
  readonly parent: PdfRef;
}

/** The size of a new, empty page; a page, which is copied; or one that was removed from this document. */
export type PageSource = PaperName | readonly [width: number, height: number] | PdfPage;

/** The pages of a document, counted from 0. Where an index names an existing page, a negative one counts from the end. */
export class PageTree implements Iterable<PdfPage> {
  /** @internal */
  readonly leaves: BlockList<Leaf>;
  /** @internal Pages that were taken out. Some may have come back. */
  readonly removed: PdfRef[] = [];
  readonly #document: PdfDocument;
  /** Keyed by the dictionary, so that a page which is streamed out leaves memory with it. */
  readonly #pages = new WeakMap<PdfDict, PdfPage>();
  /** By object number: where a page was when it was last counted. */
  #indexes = new Map<number, number>();
  /** How far the page last looked for had moved since then. Its neighbours have moved about as far. */
  #drift = 0;
  #wideEdits = 0;

  /** @internal */
  constructor(document: PdfDocument, leaves: Leaf[]) {
    this.#document = document;
    this.leaves = new BlockList(leaves);
  }

  get length(): number {
    return this.leaves.length;
  }

  /** A page is the same object each time. */
  at(index: number): PdfPage {
    const { ref } = this.leaves.get(this.#existing(index))!;
    const entries = this.#document.objects.get(ref);
    if (entries instanceof PdfDict) return this.#pageOf(ref, entries);
    throw new PlatenError("invalid-state", `the page at index ${index} has been written out already.`, {
      remedy: "Change a page before the composer moves on from it.",
    });
  }

  /** Pages may be added and removed meanwhile: each that was there at the start and still is comes once. */
  *[Symbol.iterator](): Iterator<PdfPage> {
    for (const { ref } of this.leaves.toArray()) {
      const index = this.indexOf(ref);
      if (index >= 0) yield this.at(index);
    }
  }

  /** -1 if it is not a page of this document. */
  indexOf(page: PdfPage | PdfRef): number {
    if (page instanceof PdfPage && page.document !== this.#document) return -1;
    const { id } = page instanceof PdfRef ? page : page.ref;
    const known = this.#indexes.get(id);
    if (known === undefined) {
      const index = this.#findNear(this.length, id);
      if (index >= 0) this.#indexes = new Map(this.leaves.toArray().map(({ ref }, at) => [ref.id, at]));
      return index;
    }
    if (this.leaves.get(known)?.ref.id === id) return known;
    const index = this.#findNear(known + this.#drift, id);
    if (index >= 0) this.#drift = index - known;
    return index;
  }

  /** Adds a page at the end. */
  add(source: PageSource = "A4"): PdfPage {
    return this.insert(this.length, source);
  }

  /** The page then has `index`. */
  insert(index: number, source: PageSource = "A4"): PdfPage {
    if (!Number.isInteger(index) || index < 0 || index > this.length) {
      throw new PlatenError("invalid-value", `a page cannot be inserted at index ${index}.`, {
        remedy: `Give an index from 0 to ${this.length}.`,
      });
    }
    const page = source instanceof PdfPage ? this.#adopted(source) : this.#blank(source);
    this.#attach(page, index);
    this.#pages.set(page.dict, page);
    return page;
  }

  /** Links, bookmarks, fields and tags that belong to the page are left out when the document is saved. */
  remove(index: number): PdfPage {
    const page = this.#detach(this.#existing(index));
    this.removed.push(page.ref);
    return page;
  }

  /** The page at `from` then has the index `to`. */
  move(from: number, to: number): void {
    const target = this.#existing(to);
    this.#attach(this.#detach(this.#existing(from)), target);
  }

  /** Inserts a copy, by default right after the page. The two share their fonts and images, and change apart. */
  duplicate(index: number, to: number = this.#existing(index) + 1): PdfPage {
    return this.insert(to, duplicatePage(this.at(index)));
  }

  #findNear(guess: number, id: number): number {
    const { leaves } = this;
    const start = Math.max(0, Math.min(guess, leaves.length - 1));
    for (let reach = 1; reach < 4 * leaves.length; reach *= 4) {
      const end = Math.min(leaves.length, start + reach);
      for (let at = Math.max(0, start - reach); at < end; at++) if (leaves.get(at)!.ref.id === id) return at;
    }
    return -1;
  }

  #pageOf(ref: PdfRef, entries: PdfDict): PdfPage {
    const known = this.#pages.get(entries);
    if (known?.ref.id === ref.id) return known;
    const page = new PdfPage(this.#document, ref, entries);
    this.#pages.set(entries, page);
    return page;
  }

  #existing(index: number): number {
    if (Number.isInteger(index) && index >= -this.length && index < this.length)
      return index < 0 ? index + this.length : index;
    throw new PlatenError("invalid-value", `there is no page at index ${index}.`, {
      remedy: `The document has ${this.length} pages, counted from 0.`,
    });
  }

  #blank(size: PaperName | readonly [number, number]): PdfPage {
    const sides = typeof size === "string" ? paperSize(size) : size;
    if (!Array.isArray(sides) || !sides.every((side) => Number.isFinite(side) && side > 0)) {
      throw new PlatenError("invalid-value", "this is neither a page nor the size of one.", {
        remedy: 'Give a paper name such as "A4", [width, height] in points, or a page of a document.',
      });
    }
    const [width, height] = sides;
    const entries = dict({ Type: name("Page"), Parent: this.#root, MediaBox: [], Resources: dict() });
    const page = new PdfPage(this.#document, this.#document.objects.add(entries), entries);
    page.mediaBox = [0, 0, width, height];
    return page;
  }

  #adopted(page: PdfPage): PdfPage {
    if (page.document !== this.#document) return copierFor(page.document, this.#document).copyPage(page);
    return page.dict.has("Parent") ? duplicatePage(page) : page;
  }

  #attach({ ref, dict: entries }: PdfPage, index: number): void {
    const { objects } = this.#document;
    const follower = this.leaves.get(index);
    const parent = follower?.parent ?? this.#lastNode();
    // The page must not come to inherit what it did not have.
    const neutral = { CropBox: entries.get("MediaBox"), Rotate: 0, Resources: dict() };
    for (const [key, value] of Object.entries(neutral)) {
      if (!entries.has(key) && inherited(objects, this.#node(parent), key) !== undefined)
        entries.assign({ [key]: value });
    }
    entries.set("Parent", parent);
    const kids = this.#kids(parent);
    kids.splice(follower ? positionIn(kids, follower.ref) : kids.length, 0, ref);
    this.leaves.insert(index, { ref, parent });
    if (this.#indexes.size > 0) this.#indexes.set(ref.id, index);
    this.#count(parent, 1);
    this.#keepNarrow(parent);
  }

  #detach(index: number): PdfPage {
    const page = this.at(index);
    const { parent } = this.leaves.get(index)!;
    this.leaves.remove(index);
    ownInherited(this.#document.objects, page.dict).delete("Parent");
    this.#count(parent, -1);
    // A node that is left empty goes too, as some readers refuse those.
    for (let child = page.ref, node: PdfValue | undefined = parent; node instanceof PdfRef; ) {
      const kids = this.#kids(node);
      kids.splice(positionIn(kids, child), 1);
      child = node;
      node = kids.length === 0 ? this.#node(node).get("Parent") : undefined;
    }
    this.#keepNarrow(parent);
    return page;
  }

  /** Many producers list all pages in one node, where each edit shifts them all. After many edits it is divided. */
  #keepNarrow(parent: PdfRef): void {
    if (this.#kids(parent).length < WIDE_NODE || ++this.#wideEdits % NODE_SIZE !== 0) return;
    const parents = divideNode(this.#document.objects, parent, NODE_SIZE);
    if (parents.size === 0) return;
    this.leaves.assign(
      this.leaves.toArray().map(({ ref, parent: old }) => ({ ref, parent: parents.get(ref.id) ?? old })),
    );
  }

  #count(start: PdfRef, change: number): void {
    const { objects } = this.#document;
    for (let node = objects.dict(start); node; node = objects.dict(node.get("Parent"))) {
      node.set("Count", (objects.number(node.get("Count")) ?? 0) + change);
    }
  }

  #lastNode(): PdfRef {
    const last = this.leaves.get(this.length - 1)?.parent ?? this.#root;
    if (this.#kids(last).length < NODE_SIZE) return last;
    const node = this.#document.objects.add(dict({ Type: name("Pages"), Parent: this.#root, Kids: [], Count: 0 }));
    this.#kids(this.#root).push(node);
    return node;
  }

  get #root(): PdfRef {
    return this.#document.catalog.get("Pages") as PdfRef;
  }

  #node(ref: PdfRef): PdfDict {
    return this.#document.objects.get(ref) as PdfDict;
  }

  #kids(ref: PdfRef): PdfValue[] {
    return this.#document.objects.ensureArray(this.#node(ref), "Kids");
  }
}

function positionIn(kids: readonly PdfValue[], { id }: PdfRef): number {
  return kids.findIndex((kid) => kid instanceof PdfRef && kid.id === id);
}
