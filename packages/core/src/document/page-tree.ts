import { PlatenError } from "../error.ts";
import { dict, name, PdfDict, type PdfRef, type PdfValue } from "../objects/values.ts";
import type { PdfDocument } from "./document.ts";
import { PdfPage } from "./page.ts";
import { type PaperName, paperSize } from "./paper.ts";

/** Appended pages fill nodes of this size, so a reader finds one page without loading them all. */
const NODE_SIZE = 64;

interface Leaf {
  readonly ref: PdfRef;
  /** Kept here because a page that has been streamed out can no longer be asked for its parent. */
  readonly parent: PdfRef;
}

/** The pages of a document, counted from 0. */
export class PageTree implements Iterable<PdfPage> {
  readonly #document: PdfDocument;
  readonly #root: PdfRef;
  readonly #leaves: Leaf[] = [];

  constructor(document: PdfDocument) {
    this.#document = document;
    this.#root = document.objects.add(dict({ Type: name("Pages"), Kids: [], Count: 0 }));
    document.catalog.set("Pages", this.#root);
  }

  get length(): number {
    return this.#leaves.length;
  }

  /** A negative index counts from the end. */
  at(index: number): PdfPage {
    const leaf = this.#leaves.at(index);
    if (!leaf) {
      throw new PlatenError("invalid-value", `there is no page at index ${index}.`, {
        remedy: `The document has ${this.length} pages, counted from 0.`,
      });
    }
    const entries = this.#document.objects.get(leaf.ref);
    if (entries instanceof PdfDict) return new PdfPage(this.#document, leaf.ref, entries);
    throw new PlatenError("invalid-state", `the page at index ${index} has been written out already.`, {
      remedy: "Change a page before the composer moves on from it.",
    });
  }

  *[Symbol.iterator](): Iterator<PdfPage> {
    for (let index = 0; index < this.length; index++) yield this.at(index);
  }

  add(size: PaperName | readonly [number, number] = "A4"): PdfPage {
    return this.insert(this.length, size);
  }

  /** Makes an empty page, which then has `index`. */
  insert(index: number, size: PaperName | readonly [number, number] = "A4"): PdfPage {
    const [width, height] = typeof size === "string" ? paperSize(size) : size;
    const follower = this.#leaves[index];
    const parent = follower?.parent ?? this.#lastNode();
    const entries = dict({ Type: name("Page"), Parent: parent, MediaBox: [0, 0, width, height], Resources: dict() });
    const ref = this.#document.objects.add(entries);
    const kids = this.#kids(parent);
    kids.splice(follower ? kids.indexOf(follower.ref) : kids.length, 0, ref);
    this.#leaves.splice(index, 0, { ref, parent });
    for (const node of new Set([parent, this.#root])) {
      this.#node(node).set("Count", (this.#node(node).get("Count") as number) + 1);
    }
    return new PdfPage(this.#document, ref, entries);
  }

  #lastNode(): PdfRef {
    const last = this.#leaves.at(-1)?.parent ?? this.#root;
    if (this.#kids(last).length < NODE_SIZE) return last;
    const node = this.#document.objects.add(dict({ Type: name("Pages"), Parent: this.#root, Kids: [], Count: 0 }));
    this.#kids(this.#root).push(node);
    return node;
  }

  #node(ref: PdfRef): PdfDict {
    return this.#document.objects.get(ref) as PdfDict;
  }

  #kids(ref: PdfRef): PdfValue[] {
    return this.#document.objects.ensureArray(this.#node(ref), "Kids");
  }
}
