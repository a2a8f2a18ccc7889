// The structure tree of a source (ISO 32000-2, 14.7), arranged so that the part for a few pages is found quickly.
import { type PdfDict, type PdfDocument, PdfRef, type PdfValue } from "@platen/core";

export interface Element {
  /** As its parent lists it. */
  readonly item: PdfValue;
  readonly entries: PdfDict;
  readonly parent: Element | undefined;
  /** Its own, or the nearest one above it. */
  readonly page: PdfRef | undefined;
  readonly kids: (Element | Leaf)[];
  /** Whether it or an element inside it has content. */
  filled: boolean;
}

/** Marked content, of the page or of a form XObject; or a whole object, such as an annotation. */
export interface Leaf {
  readonly page: PdfRef | undefined;
  readonly mark?: number | undefined;
  readonly stream?: PdfValue | undefined;
  readonly object?: PdfValue | undefined;
}

export interface TagIndex {
  readonly root: PdfDict;
  /** Parents come before their children. */
  readonly elements: readonly Element[];
  readonly top: readonly Element[];
  /** By the number of a page's object, the elements that have content on it. */
  readonly byPage: ReadonlyMap<number, ReadonlySet<Element>>;
}

export function isElement(kid: Element | Leaf): kid is Element {
  return "kids" in kid;
}

export function indexTags({ objects, catalog }: PdfDocument): TagIndex | undefined {
  const root = objects.dict(catalog.get("StructTreeRoot"));
  if (!root) return undefined;
  const elements: Element[] = [];
  const seen = new Set<PdfDict>([root]);
  const byPage = new Map<number, Set<Element>>();
  const pageOf = (entries: PdfDict | undefined, key: string): PdfRef | undefined => {
    const page = entries?.get(key);
    return page instanceof PdfRef ? page : undefined;
  };

  const read = (item: PdfValue, parent: Element | undefined): Element | Leaf | undefined => {
    const entries = objects.dict(item);
    const page = pageOf(entries, "Pg") ?? parent?.page;
    const mark = objects.number(entries ? entries.get("MCID") : item);
    if (mark !== undefined) return { page, mark, stream: entries?.get("Stm") };
    const object = entries?.get("Obj");
    if (object) return { page: page ?? pageOf(objects.dict(object), "P"), object };
    if (!entries?.has("S") || seen.has(entries)) return undefined;
    seen.add(entries);
    const element = { item, entries, parent, page, kids: [], filled: false };
    elements.push(element);
    return element;
  };

  const top = objects.items(root.get("K")).flatMap((item) => read(item, undefined) ?? []);
  // The list grows while it is walked.
  for (const element of elements) {
    for (const item of objects.items(element.entries.get("K"))) {
      const kid = read(item, element);
      if (kid) element.kids.push(kid);
      if (!kid || isElement(kid)) continue;
      for (let above: Element | undefined = element; above && !above.filled; above = above.parent) above.filled = true;
      if (kid.page) byPage.set(kid.page.id, (byPage.get(kid.page.id) ?? new Set<Element>()).add(element));
    }
  }
  return { root, elements, top: top.filter(isElement), byPage };
}
