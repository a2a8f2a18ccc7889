// The structure tree of a source (ISO 32000-2, 14.7), arranged so that the part for a few pages is found quickly.
import { type ObjectStore, PdfDict, type PdfDocument, PdfRef, type PdfValue } from "@platen/core";

export interface Element {
  /** Among the `elements` of its index. */
  readonly index: number;
  /** As its parent lists it. */
  readonly item: PdfValue;
  readonly parent: Element | undefined;
  /** Its own, or the nearest one above it. */
  readonly page: PdfRef | undefined;
  readonly namesPage: boolean;
  readonly id: string | undefined;
  kids: readonly (Element | Leaf)[];
  /** Whether it or an element inside it has content. */
  filled: boolean;
  /** Its entries, if they were parsed for the index alone and `takeEntries` has not given them away. */
  spare: PdfDict | undefined;
}

/** Marked content, of the page or of a form XObject; or a whole object, such as an annotation. */
export interface Leaf {
  readonly page: PdfRef | undefined;
  readonly mark: number | undefined;
  readonly stream: PdfValue | undefined;
  readonly object: PdfValue | undefined;
}

const NO_KIDS: Element["kids"] = [];

export function isElement(kid: Element | Leaf): kid is Element {
  return "kids" in kid;
}

export function indexTags({ objects, catalog }: PdfDocument): TagIndex | undefined {
  const root = objects.dict(catalog.get("StructTreeRoot"));
  return root && new TagIndex(objects, root);
}

export class TagIndex {
  readonly root: PdfDict;
  /** Parents come before their children. */
  readonly elements: Element[] = [];
  readonly top: readonly Element[];
  readonly #objects: ObjectStore;
  /** Each object that has been looked at, so that none is parsed twice; `null` once it is an element. */
  readonly #parsed = new Map<number, PdfValue>();
  /** The elements that are not objects of their own. */
  readonly #direct = new Set<PdfDict>();
  /** The elements whose kids are still to be read, each with what it lists as those. */
  readonly #waiting: { readonly element: Element; readonly listed: PdfValue }[] = [];
  #byPage: Map<number, Element[]> | undefined;

  constructor(objects: ObjectStore, root: PdfDict) {
    this.#objects = objects;
    this.root = root;
    this.top = this.#readKids(root.get("K"), undefined).filter(isElement);
    // Depth first, so that the lists of kids are dropped soon after they are parsed.
    for (let next = this.#waiting.pop(); next; next = this.#waiting.pop()) {
      next.element.kids = this.#readKids(next.listed, next.element);
    }
    this.#parsed.clear();
  }

  /** The elements that have content on a page. */
  onPage({ id }: PdfRef): readonly Element[] {
    this.#byPage ??= groupByPage(this.elements);
    return this.#byPage.get(id) ?? [];
  }

  /**
   * A dictionary of the element's entries that the caller may change and keep, though not the values in it. Tags are
   * most of a tagged file, so the first caller gets the one that was parsed, which saves building and keeping a second.
   */
  takeEntries(element: Element): PdfDict {
    const entries = element.spare ?? new PdfDict(this.#objects.dict(element.item));
    element.spare = undefined;
    return entries;
  }

  #readKids(listed: PdfValue | undefined, parent: Element | undefined): Element["kids"] {
    if (listed === undefined) return NO_KIDS;
    const found = this.#resolve(listed);
    const items = Array.isArray(found) ? found : [listed];
    return withoutGaps(items.map((item) => this.#read(item, parent)));
  }

  #resolve(item: PdfValue): PdfValue {
    if (!(item instanceof PdfRef)) return item;
    const known = this.#parsed.get(item.id);
    if (known !== undefined) return known;
    const value = this.#objects.peek(item) ?? null;
    this.#parsed.set(item.id, value);
    return value;
  }

  #read(item: PdfValue, parent: Element | undefined): Element | Leaf | undefined {
    const value = this.#resolve(item);
    if (typeof value === "number") return leafOf(parent, parent?.page, value);
    if (!(value instanceof PdfDict)) return undefined;
    const objects = this.#objects;
    const named = value.get("Pg");
    const page = named instanceof PdfRef ? named : parent?.page;
    const mark = objects.number(value.get("MCID"));
    if (mark !== undefined) return leafOf(parent, page, mark, value.get("Stm"));
    const object = value.get("Obj");
    if (object) return leafOf(parent, page ?? pageOfAnnotation(objects.dict(object)), undefined, undefined, object);

    if (!value.has("S") || value === this.root || this.#direct.has(value)) return undefined;
    if (item instanceof PdfRef) this.#parsed.set(item.id, null);
    else this.#direct.add(value);
    const id = value.has("ID") ? objects.text(value.get("ID")) : undefined;
    const spare = item instanceof PdfRef && !objects.holds(item.id) ? value : undefined;
    const element = {
      index: this.elements.length,
      item,
      parent,
      page,
      namesPage: named !== undefined,
      id,
      kids: NO_KIDS,
      filled: false,
      spare,
    };
    this.elements.push(element);
    const listed = value.get("K");
    if (listed !== undefined) this.#waiting.push({ element, listed });
    // These are written anew. Their values need not stay in memory until then.
    spare?.set("P", null).set("K", null);
    return element;
  }
}

/** The array itself if it has none. One that is built up item by item would hold room for 17, which counts with tags. */
export function withoutGaps<Item>(items: (Item | undefined)[]): Item[] {
  return items.includes(undefined) ? items.filter((item) => item !== undefined) : (items as Item[]);
}

/** Also notes that `owner` has content. */
function leafOf(
  owner: Element | undefined,
  page: PdfRef | undefined,
  mark?: number,
  stream?: PdfValue,
  object?: PdfValue,
): Leaf {
  for (let above = owner; above && !above.filled; above = above.parent) above.filled = true;
  return { page, mark, stream, object };
}

function pageOfAnnotation(annotation: PdfDict | undefined): PdfRef | undefined {
  const page = annotation?.get("P");
  return page instanceof PdfRef ? page : undefined;
}

function groupByPage(elements: readonly Element[]): Map<number, Element[]> {
  const byPage = new Map<number, Element[]>();
  for (const element of elements) {
    for (const kid of element.kids) {
      if (isElement(kid) || !kid.page) continue;
      const onPage = byPage.get(kid.page.id);
      if (!onPage) byPage.set(kid.page.id, [element]);
      else if (onPage.at(-1) !== element) onPage.push(element);
    }
  }
  return byPage;
}
