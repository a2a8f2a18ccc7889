// Destinations and actions (ISO 32000-2, 12.3.2 and 12.6), as they must be once their pages have moved.
import {
  type OutlineItem,
  PdfDict,
  type PdfDocument,
  type PdfPage,
  PdfRef,
  type PdfValue,
  readNameTree,
} from "@platen/core";
import type { Excerpt } from "./excerpt.ts";
import type { NameSpace } from "./names.ts";
import { renameListed } from "./rename-fields.ts";

/** Each named destination as an array. */
export function readViews({ objects, catalog }: PdfDocument): Map<string, PdfValue[]> {
  const views = new Map<string, PdfValue[]>();
  const add = (key: string, value: PdfValue): void => {
    const view = objects.array(objects.dict(value)?.get("D") ?? value);
    if (view && !views.has(key)) views.set(key, view);
  };
  for (const [key, value] of objects.dict(catalog.get("Dests")) ?? []) add(key, value);
  for (const [key, value] of readNameTree(objects, objects.dict(catalog.get("Names"))?.get("Dests")))
    add(key.text, value);
  return views;
}

/** Rewrites the links of an excerpt. What it returns still speaks of the source's objects, ready to be copied. */
export class Links {
  /** Gives a field's full name as it is in the target. */
  fieldName: (name: string) => string = (name) => name;
  readonly #excerpt: Excerpt;
  /** Those that lead to a page of the excerpt. */
  readonly #views = new Map<string, PdfValue[]>();
  readonly #renames: ReadonlyMap<string, string> | undefined;

  /** Without `names`, the target gets no named destinations, and each link gets the place itself. */
  constructor(excerpt: Excerpt, views: ReadonlyMap<string, PdfValue[]>, names: NameSpace | undefined) {
    this.#excerpt = excerpt;
    for (const [key, view] of views) {
      const kept = this.#view(view);
      if (kept) this.#views.set(key, kept);
    }
    this.#renames = names?.admit(this.#views.keys());
    if (this.#renames) excerpt.reportRenames("destination", this.#renames);
  }

  /** The named destinations of the excerpt, as objects of the target. */
  *named(): Generator<[string, PdfValue]> {
    for (const [key, view] of this.#views) yield [this.#renames?.get(key) ?? key, this.#excerpt.copier.copy(view)];
  }

  /** `undefined` if it leads to no page of the excerpt. A name that is dead in its own file must not find another's. */
  destination(value: PdfValue | undefined): PdfValue | undefined {
    const { objects } = this.#excerpt.source;
    const key = objects.name(value) ?? objects.text(value);
    if (key === undefined) return this.#view(objects.array(objects.dict(value)?.get("D") ?? value));
    if (!this.#renames || !this.#views.has(key)) return this.#views.get(key);
    return this.#renames.get(key) ?? key;
  }

  /** The action and those that follow it, in their order, without the jumps that lead nowhere. */
  action(value: PdfValue | undefined): PdfDict | undefined {
    const { objects } = this.#excerpt.source;
    const chain = new Set<PdfDict>();
    for (const waiting = [value]; waiting.length > 0; ) {
      const step = objects.dict(waiting.pop());
      if (!step || chain.has(step)) continue;
      chain.add(step);
      for (const next of objects.items(step.get("Next")).toReversed()) waiting.push(next);
    }
    const [first, ...rest] = [...chain].flatMap((step) => this.#step(step) ?? []);
    return rest.length > 0 ? first!.set("Next", rest) : first;
  }

  /** The entries of an annotation, field or page, with its destination and actions rewritten. */
  adapt(original: PdfDict): PdfDict {
    const entries = new PdfDict(original);
    if (entries.has("Dest")) entries.assign({ Dest: this.destination(entries.get("Dest")) });
    if (entries.has("A")) entries.assign({ A: this.action(entries.get("A")) });
    const events = this.#excerpt.source.objects.dict(entries.get("AA"));
    if (!events) return entries;
    const adapted = new PdfDict();
    for (const [event, action] of events) adapted.assign({ [event]: this.action(action) });
    return entries.set("AA", adapted);
  }

  /** Whether an annotation is a link to a page that stays behind. */
  leadsAway(annotation: PdfDict): boolean {
    if (this.#excerpt.whole || annotation.nameOf("Subtype") !== "Link") return false;
    if (annotation.has("Dest")) return this.destination(annotation.get("Dest")) === undefined;
    return annotation.has("A") && this.action(annotation.get("A")) === undefined;
  }

  /** Bookmarks for the target. The children of one whose page stays behind take its place. */
  outline(items: readonly OutlineItem<PdfPage>[]): OutlineItem<PdfRef>[] {
    const { whole, copier } = this.#excerpt;
    return items.flatMap((item) => {
      const children = this.outline(item.children ?? []);
      const action = item.action && this.action(item.action);
      const destination = this.#target(item.destination);
      const led = item.action !== undefined || item.destination !== undefined;
      const kept = whole || action || destination !== undefined || (!led && children.length > 0);
      return kept ? { ...item, destination, action: action && copier.copy(action), children } : children;
    });
  }

  #target(target: OutlineItem<PdfPage>["destination"]): OutlineItem<PdfRef>["destination"] {
    if (typeof target === "string") return this.#views.has(target) ? (this.#renames?.get(target) ?? target) : undefined;
    if (!target || "uri" in target || "file" in target) return target;
    const page = this.#excerpt.refOf(target.page.ref);
    return page && { ...target, page };
  }

  #step(original: PdfDict): PdfDict | undefined {
    const { objects } = this.#excerpt.source;
    const step = new PdfDict(original).assign({ Next: undefined });
    const kind = objects.name(step.get("S"));
    if (kind === "GoTo") return step.assign({ D: this.destination(step.get("D")) }).has("D") ? step : undefined;
    renameListed(objects, step, this.fieldName);
    return step;
  }

  #view(view: PdfValue[] | undefined): PdfValue[] | undefined {
    const { source } = this.#excerpt;
    const [first, ...rest] = view ?? [];
    // A page number belongs only in a link to another file, and viewers follow it here too.
    const page = typeof first === "number" ? source.pages.leaves.get(first)?.ref : first;
    return page instanceof PdfRef && this.#excerpt.refOf(page) ? [page, ...rest] : undefined;
  }
}
