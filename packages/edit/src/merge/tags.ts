// Carries the tags of an excerpt into the structure tree of another document (ISO 32000-2, 14.7).
import { dict, equalValues, name, PdfDict, PdfRef, PdfStream, type PdfValue } from "@platen/core";
import type { Excerpt } from "./excerpt.ts";
import { NameSpace } from "./names.ts";
import { type Element, isElement, type Leaf, type TagIndex } from "./tag-index.ts";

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

/** No page has this many marks. A damaged number must not make an array of that length. */
const MOST_MARKS = 1_000_000;

/** They tie an element to its tree and page, and are written anew. */
const PLACING_KEYS: ReadonlySet<string> = new Set(["K", "P", "Pg"]);

export class TagMerger {
  /** The entries of the structure tree's root that the tags need. */
  readonly maps = { RoleMap: new PdfDict(), ClassMap: new PdfDict() } as const;
  readonly ids: [string, PdfValue][] = [];
  readonly namespaces: PdfValue[] = [];
  readonly #names = { RoleMap: new NameSpace(), ClassMap: new NameSpace(), ID: new NameSpace() } as const;

  /** Claims the elements with content in the excerpt. Returns the function that stores them, after the pages. */
  claim(excerpt: Excerpt, index: TagIndex, graft: Graft): () => void {
    const kept = keptElements(excerpt, index);
    for (const { item } of kept) excerpt.claim(item);
    return () => {
      const { objects } = excerpt.source;
      const renames = {
        RoleMap: this.#addMap(excerpt, index, "RoleMap"),
        ClassMap: this.#addMap(excerpt, index, "ClassMap"),
        ID: this.#names.ID.admit(kept.flatMap(({ entries }) => objects.text(entries.get("ID")) ?? [])),
      };
      excerpt.reportRenames("element id", renames.ID);
      for (const item of objects.items(index.root.get("Namespaces"))) this.namespaces.push(excerpt.copier.copy(item));
      const owners = new Owners(excerpt, graft);
      for (const element of kept) this.#store(excerpt, element, renames, owners, graft);
      owners.finish();
      for (const { item } of index.top) graft.parent.kids.push(...excerpt.refsOf(item));
    };
  }

  #store(excerpt: Excerpt, element: Element, renames: Renames, owners: Owners, graft: Graft): void {
    const { source, target } = excerpt;
    const { entries, parent } = element;
    const ref = excerpt.refOf(entries)!;
    const copy = excerpt.storeWithout(entries, PLACING_KEYS);
    const first = element.kids.find((kid) => !isElement(kid) && excerpt.refOf(kid.page));
    const page = excerpt.refOf(first?.page);
    const kids: PdfValue[] = [];
    for (const kid of element.kids) {
      const value = isElement(kid) ? excerpt.refOf(kid.entries) : owners.add(kid, ref, page);
      if (value !== undefined) kids.push(value);
    }
    const above = parent ? excerpt.refOf(parent.entries) : graft.parent.ref;
    copy.set("P", above!);
    if (page) copy.set("Pg", page);
    if (kids.length > 0) copy.set("K", kids.length > 1 ? kids : kids[0]!);
    rename(excerpt, entries, copy, renames);
    if (copy.has("ID")) this.ids.push([target.objects.text(copy.get("ID")) ?? "", ref]);
    if (parent || graft.alone) return;
    if (copy.nameOf("S") === "Document") copy.set("S", name("Part"));
    if (!copy.has("Lang") && source.lang !== target.lang) copy.assign({ Lang: source.lang });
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
  const kept = new Set(excerpt.pages.flatMap((page) => [...(index.byPage.get(page.ref.id) ?? [])]));
  for (const { parent } of kept) if (parent) kept.add(parent);
  for (const element of kept) {
    for (const kid of element.kids) {
      if (isElement(kid) && !kid.filled && (!kid.entries.has("Pg") || excerpt.refOf(kid.page))) kept.add(kid);
    }
  }
  return [...kept];
}

function rename({ source, copier }: Excerpt, original: PdfDict, copy: PdfDict, renames: Renames): void {
  const { objects } = source;
  const role = renames.RoleMap.get(objects.name(original.get("S"))!);
  if (role && !original.has("NS")) copy.set("S", name(role));
  if (renames.ClassMap.size > 0 && original.has("C")) {
    const classes = objects.items(original.get("C")).flatMap((item) => objects.name(item) ?? []);
    copy.set(
      "C",
      classes.map((item) => name(renames.ClassMap.get(item) ?? item)),
    );
  }
  if (renames.ID.size === 0) return;
  const idOf = (value: PdfValue): PdfValue => renames.ID.get(objects.text(value)!) ?? copier.copy(value);
  if (original.has("ID")) copy.set("ID", idOf(original.get("ID")!));
  // A cell names its headers by their ids (14.8.5.7).
  const attributes = objects.items(original.get("A"));
  if (!attributes.some((item) => objects.dict(item)?.has("Headers"))) return;
  const renamed = attributes.map((item) => {
    const headers = objects.dict(item)?.get("Headers");
    return headers
      ? copier.copy(objects.dict(item)!).set("Headers", objects.items(headers).map(idOf))
      : copier.copy(item);
  });
  copy.set("A", renamed);
}

/** The way back from content to its element, which is built anew: the source's keys mean nothing in the target. */
class Owners {
  readonly #excerpt: Excerpt;
  readonly #graft: Graft;
  /** For each page or form, the element of each mark. */
  readonly #marks = new Map<PdfDict, PdfValue[]>();

  constructor(excerpt: Excerpt, graft: Graft) {
    this.#excerpt = excerpt;
    this.#graft = graft;
  }

  /** Returns the leaf as a kid of `owner`, whose page is `usual`; `undefined` if its content stays behind. */
  add(
    { page: sourcePage, mark, stream, object }: Leaf,
    owner: PdfRef,
    usual: PdfRef | undefined,
  ): PdfValue | undefined {
    const page = this.#excerpt.refOf(sourcePage);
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
    const marks = this.#marks.get(entries) ?? [];
    this.#marks.set(entries, marks);
    marks[mark] = owner;
    return page === usual && !stream ? mark : dict({ Type: name("MCR"), Pg: page, Stm: stream && ref, MCID: mark });
  }

  finish(): void {
    for (const [entries, marks] of this.#marks) {
      const owners = this.#excerpt.target.objects.add(Array.from(marks, (owner) => owner ?? null));
      entries.set("StructParents", this.#graft.addParent(owners));
    }
  }
}
