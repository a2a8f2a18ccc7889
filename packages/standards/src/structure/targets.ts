// In PDF/UA-2, links and bookmarks lead to elements, and notes and their marks refer to each other (8.2.5 and 8.8).
import type { StructureElement } from "@platen/canvas";
import {
  type Destination,
  destinationArray,
  dict,
  name,
  type ObjectStore,
  type PdfDict,
  PdfRef,
  type PdfValue,
} from "@platen/core";
import { headingLevel } from "./nesting.ts";

/** The element that an anchor stands for. It may change once, when the anchor's own element opens. */
interface Target {
  element: PdfRef;
}

export class Targets {
  readonly #objects: ObjectStore;
  readonly #byId = new Map<string, Target>();
  readonly #byPosition = new Map<string, Target>();
  readonly #firstOnPage = new Map<number, PdfRef>();
  #fresh: Target[] = [];
  /** By element: the id that it links to, and the array that will say so. */
  readonly #citations = new Map<number, { readonly from: PdfRef; readonly id: string; readonly refs: PdfRef }>();
  /** By note: the array that will list its marks. */
  readonly #notes = new Map<number, PdfRef>();

  constructor(objects: ObjectStore) {
    this.#objects = objects;
  }

  /** A node's anchor is set just before its element opens, and a heading's just after. */
  anchored(id: string, destination: Destination, current: StructureElement): void {
    if (this.#byId.has(id)) return;
    const target = { element: current.ref };
    this.#byId.set(id, target);
    this.#byPosition.set(positionOf(destinationArray(destination)), target);
    if (current.kids.length > 0 || !headingLevel(current.tag.role)) this.#fresh.push(target);
  }

  opened({ ref }: StructureElement): void {
    if (this.#fresh.length === 0) return;
    for (const target of this.#fresh) target.element = ref;
    this.#fresh = [];
  }

  cited(id: string, { ref }: StructureElement): void {
    if (!this.#citations.has(ref.id)) this.#citations.set(ref.id, { from: ref, id, refs: this.#objects.reserve() });
  }

  closing({ ref, page, tag }: StructureElement, entries: PdfDict): void {
    if (this.#fresh.length > 0) this.#fresh = [];
    if (page && !this.#firstOnPage.has(page.id)) this.#firstOnPage.set(page.id, ref);
    if (tag.role === "Note") this.#notes.set(ref.id, this.#objects.reserve());
    const refs = this.#notes.get(ref.id) ?? this.#citations.get(ref.id)?.refs;
    if (refs) entries.set("Ref", refs);
  }

  finish(): void {
    const objects = this.#objects;
    for (const refs of this.#notes.values()) objects.set(refs, []);
    for (const { from, id, refs } of this.#citations.values()) {
      const element = this.#byId.get(id)?.element;
      objects.set(refs, element ? [element] : []);
      if (element) objects.array(this.#notes.get(element.id))?.push(from);
    }
  }

  /** Adds the element to each destination in a dictionary. The page stays, for older readers. */
  amend(entries: PdfDict, root: PdfRef): void {
    const objects = this.#objects;
    const structural = (view: readonly PdfValue[]): PdfValue[] => {
      const onPage = view[0] instanceof PdfRef ? this.#firstOnPage.get(view[0].id) : undefined;
      return [this.#byPosition.get(positionOf(view))?.element ?? onPage ?? root, ...view.slice(1)];
    };
    const viewIn = (value: PdfValue | undefined): PdfValue[] | undefined => {
      const view = objects.array(value);
      const isPage = view?.[0] instanceof PdfRef && !objects.dict(view[0])?.has("S");
      return isPage && objects.name(view[1])?.match(/^(XYZ|Fit)/) ? view : undefined;
    };
    for (const [key, actionKey] of Object.entries({ Dest: "A", OpenAction: "OpenAction" })) {
      const view = viewIn(entries.get(key));
      if (view) entries.assign({ [key]: undefined }).set(actionKey, dict({ S: name("GoTo"), D: view }));
    }
    const direct = viewIn(entries.get("D"));
    if (direct && !entries.has("SD")) entries.set("SD", structural(direct));
    const named = objects.array(entries.get("Names")) ?? [];
    for (const [index, value] of named.entries()) if (viewIn(value)) named[index] = dict({ D: value });
  }
}

function positionOf([page, , left, top]: readonly PdfValue[]): string {
  return `${page instanceof PdfRef ? page.id : ""} ${left} ${top}`;
}
