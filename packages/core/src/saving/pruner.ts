import type { ObjectStore } from "../objects/object-store.ts";
import { type PdfDict, PdfRef, type PdfValue } from "../objects/values.ts";

/** Collects the dictionaries that are to leave a document, and takes them out of the lists that hold them. */
export class Pruner {
  readonly dropped: Set<PdfDict> = new Set();
  readonly #objects: ObjectStore;
  readonly #spared: ReadonlySet<PdfDict>;
  readonly #refs: PdfRef[] = [];

  /** In a damaged file a list can lead anywhere, so what the document cannot do without is `spared`. */
  constructor(objects: ObjectStore, spared: Iterable<PdfDict>) {
    this.#objects = objects;
    this.#spared = new Set(spared);
  }

  drop(value: PdfValue): void {
    const entries = this.#objects.dict(value);
    if (!entries || this.#spared.has(entries) || entries.nameOf("Type") === "Pages") return;
    this.dropped.add(entries);
    if (value instanceof PdfRef) this.#refs.push(value);
  }

  has(value: PdfValue | undefined): boolean {
    return this.dropped.has(this.#objects.dict(value)!);
  }

  /** Removes from a list what was dropped, and what `also` names. A list that this empties goes too. */
  filter(owner: PdfDict, key: string, also?: (item: PdfValue) => boolean): "emptied" | undefined {
    const items = this.#objects.items(owner.get(key));
    const kept = items.filter((item) => !this.has(item) && !also?.(item));
    if (kept.length === items.length) return undefined;
    owner.assign({ [key]: kept.length > 0 ? kept : undefined });
    return kept.length > 0 ? undefined : "emptied";
  }

  /** Visits each node of a tree once, after its children. `parents` leads from each node to the one above it. */
  bottomUp(
    roots: PdfValue | undefined,
    key: string,
    visit: (item: PdfValue, node: PdfDict, parents: ReadonlyMap<PdfDict, PdfDict | undefined>) => void,
  ): void {
    const parents = new Map<PdfDict, PdfDict | undefined>();
    const found: [PdfValue, PdfDict][] = [];
    const add = (list: PdfValue | undefined, parent: PdfDict | undefined): void => {
      for (const item of this.#objects.items(list)) {
        const node = this.#objects.dict(item);
        if (!node || parents.has(node)) continue;
        parents.set(node, parent);
        found.push([item, node]);
      }
    };
    add(roots, undefined);
    for (const [, node] of found) add(node.get(key), node);
    for (const [item, node] of found.reverse()) visit(item, node, parents);
  }

  /** Any reference that is left, in a place that nobody thought of, then means `null`. */
  finish(): void {
    for (const ref of this.#refs) this.#objects.delete(ref);
  }
}
