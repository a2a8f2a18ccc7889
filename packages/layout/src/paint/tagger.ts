import { type StructureElement, StructureTree, type StructureWatcher, type Tag } from "@platen/canvas";
import type { PdfDocument } from "@platen/core";

/** Follows the drawing through the structure tree, and remembers the elements that a page break interrupts. */
export class Tagger {
  readonly tree: StructureTree;
  readonly #stack: StructureElement[];
  readonly #interrupted = new Map<object, StructureElement>();

  constructor(document: PdfDocument, watcher?: StructureWatcher) {
    this.tree = new StructureTree(document, watcher);
    this.#stack = [this.tree.root];
  }

  get current(): StructureElement {
    return this.#stack[this.#stack.length - 1]!;
  }

  enter(owner: object, tag: Tag): void {
    this.#stack.push(this.#interrupted.get(owner) ?? this.tree.open(this.current, tag));
  }

  /** Opens an element outside all that are open, for what belongs to none of them. */
  enterApart(tag: Tag): void {
    this.#stack.push(this.tree.open(this.tree.root, tag));
  }

  leave(owner: object, finished: boolean): void {
    const element = this.#stack.pop()!;
    if (finished) {
      this.#interrupted.delete(owner);
      this.tree.close(element);
    } else this.#interrupted.set(owner, element);
  }

  finish(): void {
    for (const element of this.#interrupted.values()) this.tree.close(element);
    this.tree.finish();
  }
}
