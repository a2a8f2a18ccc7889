// Keeps the structure tree of a tagged file in step with its annotations (ISO 32000-2, 14.7.5).
import {
  dict,
  findInNumberTree,
  name,
  type ObjectStore,
  type PdfDict,
  type PdfDocument,
  type PdfPage,
  PdfRef,
  type PdfValue,
  readNumberTree,
  writeNumberTree,
} from "@platen/core";

/** Changes to the tags of one page. `finish` stores them. */
export class AnnotationTags {
  readonly #page: PdfPage;
  readonly #objects: ObjectStore;
  readonly #root: PdfDict;
  readonly #changes = new Map<number, PdfValue | undefined>();

  /** `undefined` for a file that has no tags. */
  static of(page: PdfPage): AnnotationTags | undefined {
    const root = structureRoot(page.document);
    return root && new AnnotationTags(page, root);
  }

  private constructor(page: PdfPage, root: PdfDict) {
    this.#page = page;
    this.#objects = page.document.objects;
    this.#root = root;
  }

  /** Gives a new annotation an element at the end of the document. */
  add(ref: PdfRef, role: "Annot" | "Link" | "Form"): void {
    const objects = this.#objects;
    const top = objects.items(this.#root.get("K")).findLast((kid) => kid instanceof PdfRef && objects.dict(kid));
    const parent = top ?? this.#page.document.catalog.get("StructTreeRoot")!;
    const content = dict({ Type: name("OBJR"), Obj: ref });
    const element = objects.add(dict({ S: name(role), P: parent, Pg: this.#page.ref, K: content }));
    objects.ensureArray(objects.dict(parent)!, "K").push(element);
    objects.dict(ref)!.set("StructParent", this.#newKey(element));
    this.#page.dict.set("Tabs", name("S"));
  }

  remove(annotation: PdfDict): void {
    const element = this.#objects.dict(this.#detach(annotation, []));
    if (!element || this.#objects.items(element.get("K")).length > 0) return;
    const parent = this.#objects.dict(element.get("P"));
    const siblings = this.#objects.items(parent?.get("K"));
    parent?.set(
      "K",
      siblings.filter((kid) => this.#objects.dict(kid) !== element),
    );
  }

  /** Hands an annotation's place in the tree to page content, and gives the identifier to mark that content with. */
  toContent(annotation: PdfDict): number | undefined {
    if (!this.#elementOf(annotation)) return undefined;
    const elements = this.#pageElements();
    const id = elements.length;
    const element = this.#detach(annotation, [dict({ Type: name("MCR"), Pg: this.#page.ref, MCID: id })])!;
    elements.push(element);
    // These roles promise an annotation. A `Span` may not stand directly in an element that only groups.
    const entries = this.#objects.dict(element)!;
    const roleOf = (holder: PdfDict | undefined): string => this.#objects.name(holder?.get("S")) ?? "";
    const isBlock = /^(?:Document|Part|Sect|Art|Div|)$/.test(roleOf(this.#objects.dict(entries.get("P"))));
    if (/^(?:Form|Annot|Link)$/.test(roleOf(entries))) entries.set("S", name(isBlock ? "P" : "Span"));
    return id;
  }

  finish(): void {
    if (this.#changes.size === 0) return;
    const entries = new Map([...readNumberTree(this.#objects, this.#root.get("ParentTree")), ...this.#changes]);
    const kept = [...entries].filter((entry): entry is [number, PdfValue] => entry[1] !== undefined);
    const old = this.#root.get("ParentTree");
    if (old instanceof PdfRef) this.#objects.delete(old);
    this.#root.set("ParentTree", writeNumberTree(this.#objects, kept));
  }

  #lookUp(key: number | undefined): PdfValue | undefined {
    if (key === undefined) return undefined;
    return this.#changes.get(key) ?? findInNumberTree(this.#objects, this.#root.get("ParentTree"), key);
  }

  #elementOf(annotation: PdfDict): PdfValue | undefined {
    const element = this.#lookUp(this.#objects.number(annotation.get("StructParent")));
    return this.#objects.dict(element) ? element : undefined;
  }

  /** Puts `replacement` where the annotation's element refers to it, and gives that element. */
  #detach(annotation: PdfDict, replacement: readonly PdfValue[]): PdfValue | undefined {
    const objects = this.#objects;
    const element = this.#elementOf(annotation);
    const entries = objects.dict(element);
    if (!entries) return undefined;
    const kids = objects.items(entries.get("K"));
    const at = kids.findIndex((kid) => objects.dict(objects.dict(kid)?.get("Obj")) === annotation);
    entries.set("K", at < 0 ? [...kids, ...replacement] : kids.toSpliced(at, 1, ...replacement));
    this.#changes.set(objects.number(annotation.get("StructParent"))!, undefined);
    return element;
  }

  /** The element of each piece of marked content on the page. */
  #pageElements(): PdfValue[] {
    const known = this.#objects.array(this.#lookUp(this.#objects.number(this.#page.dict.get("StructParents"))));
    if (known) return known;
    const elements: PdfValue[] = [];
    this.#page.dict.set("StructParents", this.#newKey(this.#objects.add(elements)));
    return elements;
  }

  #newKey(value: PdfValue): number {
    let key = this.#objects.number(this.#root.get("ParentTreeNextKey")) ?? 0;
    for (const [used] of readNumberTree(this.#objects, this.#root.get("ParentTree"))) key = Math.max(key, used + 1);
    this.#root.set("ParentTreeNextKey", key + 1);
    this.#changes.set(key, value);
    return key;
  }
}

function structureRoot({ objects, catalog }: PdfDocument): PdfDict | undefined {
  return objects.dict(catalog.get("StructTreeRoot"));
}
