// Carries the tags of an excerpt into the structure tree of another document (ISO 32000-2, 14.7).
import {
  type DictEntries,
  dict,
  equalValues,
  name,
  PdfDict,
  PdfName,
  PdfRef,
  PdfStream,
  type PdfValue,
} from "@platen/core";
import type { Excerpt } from "./excerpt.ts";
import { NameSpace } from "./names.ts";
import { type Element, isElement, type Leaf, type TagIndex, withoutGaps } from "./tag-index.ts";

/** The place in the target's tree that the tags go. */
export interface Graft {
  readonly parent: { readonly ref: PdfRef; readonly kids: PdfValue[] };
  /** Adds an entry to the parent tree, and returns its key. */
  addParent(value: PdfRef): number;
  /** Whether the tags are all that the target has, so that they need no element around them. */
  readonly alone?: boolean;
}

/** The new names of one input's roles, classes and ids. */
type Renames = Readonly<Record<"RoleMap" | "ClassMap" | "ID", ReadonlyMap<string, string>>>;

/** One excerpt's tags on their way. */
interface Move {
  readonly excerpt: Excerpt;
  readonly graft: Graft;
  /** By an element's index, what it is in the target if it comes along. */
  readonly refs: readonly (PdfRef | undefined)[];
  readonly renames: Renames;
  readonly owners: Owners;
}

/** No page has this many marks. A damaged number must not make an array of that length. */
const MOST_MARKS = 1_000_000;

export class TagMerger {
  /** The entries of the structure tree's root that the tags need. */
  readonly maps = { RoleMap: new PdfDict(), ClassMap: new PdfDict() } as const;
  readonly ids: [string, PdfValue][] = [];
  readonly namespaces: PdfValue[] = [];
  readonly #names = { RoleMap: new NameSpace(), ClassMap: new NameSpace(), ID: new NameSpace() } as const;

  /** Claims the elements with content in the excerpt. Returns the function that stores them, after the pages. */
  claim(excerpt: Excerpt, index: TagIndex, graft: Graft): () => void {
    const kept = keptElements(excerpt, index);
    const refs: PdfRef[] = [];
    const ids: string[] = [];
    kept.forEach((element) => {
      const ref = excerpt.target.objects.reserve();
      refs[element.index] = ref;
      if (element.item instanceof PdfRef) excerpt.copier.map(element.item, ref);
      if (element.id !== undefined) ids.push(element.id);
    });
    return () => {
      const { objects } = excerpt.source;
      const renames = {
        RoleMap: this.#addMap(excerpt, index, "RoleMap"),
        ClassMap: this.#addMap(excerpt, index, "ClassMap"),
        ID: this.#names.ID.admit(ids),
      };
      excerpt.reportRenames("element id", renames.ID);
      for (const item of objects.items(index.root.get("Namespaces"))) this.namespaces.push(excerpt.copier.copy(item));
      const move: Move = { excerpt, graft, refs, renames, owners: new Owners(excerpt, graft) };
      kept.forEach((element) => {
        const ref = refs[element.index]!;
        const copy = index.takeEntries(element);
        excerpt.target.objects.set(ref, copy);
        translate(copy, move);
        place(copy, element, ref, move);
        if (copy.has("ID")) this.ids.push([excerpt.target.objects.text(copy.get("ID")) ?? "", ref]);
      });
      move.owners.finish();
      for (const element of index.top) if (refs[element.index]) graft.parent.kids.push(refs[element.index]!);
    };
  }

  /** Inputs share the entries that they agree on. */
  #addMap(excerpt: Excerpt, { root }: TagIndex, key: "RoleMap" | "ClassMap"): Map<string, string> {
    const { source, copier } = excerpt;
    const merged = this.maps[key];
    const given = Array.from(source.objects.dict(root.get(key)) ?? [], ([entry, value]) => {
      return [entry, copier.copy(source.objects.resolve(value) ?? null)] as const;
    });
    const fresh = given.filter(([entry, value]) => value !== null && !equalValues(merged.get(entry), value));
    const renames = this.#names[key].admit(fresh.map(([entry]) => entry));
    for (const [entry, value] of fresh) {
      // One role may be mapped to another of the same input.
      const role = key === "RoleMap" ? renames.get(source.objects.name(value)!) : undefined;
      const selfMapped = source.objects.name(value) === entry;
      merged.set(renames.get(entry) ?? entry, role === undefined || selfMapped ? value : name(role));
    }
    excerpt.reportRenames(key === "RoleMap" ? "role" : "class", renames);
    return renames;
  }
}

/** Those with content on the pages, those above them, and their empty children, such as blank cells. */
function keptElements(excerpt: Excerpt, index: TagIndex): readonly Element[] {
  if (excerpt.whole) return index.elements;
  const kept = new Set(excerpt.pages.flatMap((page) => index.onPage(page.ref)));
  for (const { parent } of kept) if (parent) kept.add(parent);
  for (const element of kept) {
    for (const kid of element.kids) {
      if (isElement(kid) && !kid.filled && (!kid.namesPage || excerpt.refOf(kid.page))) kept.add(kid);
    }
  }
  return [...kept];
}

/** Makes an element's entries speak of the target's objects and names, but for those that `place` writes anew. */
function translate(entries: PdfDict, { excerpt, renames }: Move): void {
  const { RoleMap, ClassMap, ID } = renames;
  const renamed = RoleMap.size + ClassMap.size + ID.size > 0 ? renamedEntries(excerpt, entries, renames) : undefined;
  entries.forEach((value, key) => {
    if (key === "K" || key === "P" || key === "Pg" || value instanceof PdfName) return;
    put(entries, key, excerpt.copier.copy(value) ?? undefined);
  });
  if (renamed) entries.assign(renamed);
}

/** Ties an element to its parent, its page and its kids. */
function place(entries: PdfDict, element: Element, ref: PdfRef, { excerpt, graft, refs, owners }: Move): void {
  let page: PdfRef | undefined;
  const kids = element.kids.map((kid) => {
    if (isElement(kid)) return refs[kid.index];
    const own = owners.pageOf(kid);
    page ??= own;
    return owners.add(kid, ref, own, page);
  });
  const present = withoutGaps(kids);
  entries.set("P", element.parent ? refs[element.parent.index]! : graft.parent.ref);
  put(entries, "Pg", page);
  put(entries, "K", present.length > 1 ? present : present[0]);
  if (element.parent || graft.alone) return;
  const { source, target } = excerpt;
  if (entries.nameOf("S") === "Document") entries.set("S", name("Part"));
  if (!entries.has("Lang") && source.lang !== target.lang) put(entries, "Lang", source.lang);
}

function put(entries: PdfDict, key: string, value: PdfValue | undefined): void {
  if (value === undefined) entries.delete(key);
  else entries.set(key, value);
}

/** The entries that have to differ, as values of the target. */
function renamedEntries({ source, copier }: Excerpt, original: PdfDict, renames: Renames): DictEntries {
  const { objects } = source;
  const changed: Record<string, PdfValue> = {};
  const role = renames.RoleMap.get(objects.name(original.get("S"))!);
  if (role && !original.has("NS")) changed.S = name(role);
  if (renames.ClassMap.size > 0 && original.has("C")) {
    const classes = objects.items(original.get("C")).flatMap((item) => objects.name(item) ?? []);
    changed.C = classes.map((item) => name(renames.ClassMap.get(item) ?? item));
  }
  if (renames.ID.size === 0) return changed;
  const idOf = (value: PdfValue): PdfValue => renames.ID.get(objects.text(value)!) ?? copier.copy(value);
  if (original.has("ID")) changed.ID = idOf(original.get("ID")!);
  // A cell names its headers by their ids (14.8.5.7).
  const attributes = objects.items(original.get("A"));
  if (!attributes.some((item) => objects.dict(item)?.has("Headers"))) return changed;
  changed.A = attributes.map((item) => {
    const headers = objects.dict(item)?.get("Headers");
    return headers
      ? copier.copy(objects.dict(item)!).set("Headers", objects.items(headers).map(idOf))
      : copier.copy(item);
  });
  return changed;
}

/** The way back from content to its element, which is built anew: the source's keys mean nothing in the target. */
class Owners {
  readonly #excerpt: Excerpt;
  readonly #graft: Graft;
  /** For each page or form, the element of each mark. */
  readonly #marks = new Map<PdfDict, PdfValue[]>();
  #lastPage: { readonly id?: number | undefined; readonly copy?: PdfRef | undefined } = {};

  constructor(excerpt: Excerpt, graft: Graft) {
    this.#excerpt = excerpt;
    this.#graft = graft;
  }

  /** The leaf's page in the target. Leaves come in long runs from one page, so the last is remembered. */
  pageOf({ page }: Leaf): PdfRef | undefined {
    if (page?.id !== this.#lastPage.id) this.#lastPage = { id: page?.id, copy: this.#excerpt.refOf(page) };
    return this.#lastPage.copy;
  }

  /** Returns the leaf on `page` as a kid of `owner`, whose page is `usual`; `undefined` if its content stays behind. */
  add(
    { mark, stream, object }: Leaf,
    owner: PdfRef,
    page: PdfRef | undefined,
    usual: PdfRef | undefined,
  ): PdfValue | undefined {
    const holder = object ?? stream;
    const ref = holder instanceof PdfRef ? this.#excerpt.copier.copyOf(holder) : page;
    const value = ref && this.#excerpt.target.objects.get(ref);
    const entries = value instanceof PdfStream ? value.dict : value;
    if (!(entries instanceof PdfDict) || (!page && !this.#excerpt.whole)) return undefined;
    if (mark === undefined) {
      if (!(holder instanceof PdfRef)) return undefined;
      entries.set("StructParent", this.#graft.addParent(owner));
      return dict({ Type: name("OBJR"), Obj: ref, Pg: page });
    }
    if (!Number.isInteger(mark) || mark < 0 || mark > MOST_MARKS) return undefined;
    if (!this.#marks.has(entries)) this.#marks.set(entries, []);
    this.#marks.get(entries)![mark] = owner;
    return page === usual && !stream ? mark : dict({ Type: name("MCR"), Pg: page, Stm: stream && ref, MCID: mark });
  }

  finish(): void {
    for (const [entries, marks] of this.#marks) {
      const owners = this.#excerpt.target.objects.add(Array.from(marks, (owner) => owner ?? null));
      entries.set("StructParents", this.#graft.addParent(owners));
    }
  }
}
