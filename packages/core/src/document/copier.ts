import { filtersOf, setFilters } from "../filters/decode.ts";
import { cloneValue, convertInPlace } from "../objects/structure.ts";
import { name, PdfDict, PdfRef, PdfStream, type PdfValue } from "../objects/values.ts";
import { checkDocument } from "./check-document.ts";
import type { PdfDocument } from "./document.ts";
import { duplicatePage } from "./duplicate-page.ts";
import { ownInherited, PdfPage } from "./page.ts";

/** Following a reference to one of these would bring the whole source along. */
const ROOT_TYPES: ReadonlySet<string | undefined> = new Set(["Catalog", "Pages", "StructTreeRoot"]);

/** An object that has its reference in the target, and is still to be copied. */
interface Pending {
  readonly ref: PdfRef;
  readonly value: PdfValue;
  /** Whether it was parsed for this copy alone, so that it can move as it is. */
  readonly own: boolean;
}

/**
 * Copies objects from one document to another, each of them once, with the data of their streams: the source may
 * be closed afterwards. A reference to a page means `null` until `copyPage` has copied that page.
 */
export class ObjectCopier {
  readonly #source: PdfDocument;
  readonly #target: PdfDocument;
  readonly #copies = new Map<number, PdfRef | null>();
  readonly #pending: Pending[] = [];
  readonly #select: ((value: PdfValue) => PdfValue | undefined) | undefined;
  #flushed = false;

  /** @internal `select` sees each object that is not mapped, and gives what to copy in its place, or nothing. */
  constructor(source: PdfDocument, target: PdfDocument, select?: (value: PdfValue) => PdfValue | undefined) {
    this.#select = select;
    this.#source = source;
    this.#target = target;
  }

  /** Says what an object of the source is in the target, before anything copies it. `null` leaves it out. */
  map(original: PdfRef, replacement: PdfRef | null): void {
    this.#copies.set(original.id, replacement);
  }

  /** What an object has become in the target, if it has been met. */
  copyOf(original: PdfRef): PdfRef | undefined {
    return this.#copies.get(original.id) ?? undefined;
  }

  /** The value for use in the target. All that it leads to is copied too. */
  copy<Value extends PdfValue>(value: Value): Value extends PdfRef ? PdfRef | null : Value;
  copy(value: PdfValue): PdfValue {
    this.#flushed = false;
    const result = this.#clone(value, false);
    // A list of work rather than recursion, as chains of references can be of any length.
    for (let next = this.#pending.pop(); next; next = this.#pending.pop()) {
      this.#target.objects.set(next.ref, this.#clone(next.value, next.own));
    }
    return result;
  }

  /** A new page of the target, to pass to `pages.add` or `pages.insert`. Links lead to the first copy of a page. */
  copyPage(page: PdfPage): PdfPage {
    const { objects } = this.#target;
    const ref = this.copyOf(page.ref) ?? objects.reserve();
    this.map(page.ref, ref);
    const own = ownInherited(this.#source.objects, new PdfDict(page.dict));
    own.assign({ Type: name("Page"), MediaBox: [...page.mediaBox], Parent: undefined });
    const copy = new PdfPage(this.#target, ref, this.copy(own.assign({ StructParents: undefined, B: undefined })));
    if (objects.has(ref)) return duplicatePage(copy);
    objects.set(ref, copy.dict);
    return copy;
  }

  #clone(value: PdfValue, own: boolean): PdfValue {
    const portable = value instanceof PdfStream ? portableStream(this.#source, value) : value;
    const copy = own ? convertInPlace(portable, this.#convert) : cloneValue(portable, this.#convert);
    this.#target.inspector?.copied(copy, this.#source);
    return copy;
  }

  readonly #convert = (leaf: PdfValue): PdfValue => (leaf instanceof PdfRef ? this.#reference(leaf) : leaf);

  #reference(original: PdfRef): PdfRef | null {
    const known = this.#copies.get(original.id);
    if (known !== undefined) return known;
    const found = this.#read(original);
    const value = found !== undefined && this.#select ? this.#select(found) : found;
    const type = value instanceof PdfDict ? value.nameOf("Type") : undefined;
    const ref = value === undefined || ROOT_TYPES.has(type) ? null : this.#target.objects.reserve();
    this.map(original, ref);
    const untyped = type === undefined && value instanceof PdfDict && value.has("Parent") && value.has("Contents");
    const isPage = type === "Page" || (untyped && this.#source.pages.indexOf(original) >= 0);
    const own = value === found && !this.#source.objects.holds(original.id);
    if (ref && !isPage) this.#pending.push({ ref, value: value!, own });
    return ref;
  }

  /** A font that has been drawn with is complete only once its document is flushed. */
  #read(ref: PdfRef): PdfValue | undefined {
    const { objects } = this.#source;
    if (!this.#flushed && ref.id >= (objects.source?.size ?? 0)) {
      const value = objects.peek(ref);
      this.#flushed = value === undefined || (value instanceof PdfDict && value.nameOf("Type") === "Font");
      if (this.#flushed) this.#source.flush();
    }
    return objects.peek(ref);
  }
}

/** The stream without what ties it to its file: its `Length`, and a crypt filter of that file's own. */
export function portableStream({ objects }: PdfDocument, stream: PdfStream): PdfStream {
  const entries = new PdfDict(stream.dict).assign({ Length: undefined });
  const filters = filtersOf(objects, entries);
  if (filters[0]?.name === "Crypt") setFilters(entries, filters.slice(1));
  return new PdfStream(entries, stream.content);
}

const copiers = new WeakMap<PdfDocument, WeakMap<PdfDocument, ObjectCopier>>();

/** The one copier between two documents, so that what several calls need is stored once. */
export function copierFor(source: PdfDocument, target: PdfDocument): ObjectCopier {
  checkDocument(source);
  checkDocument(target);
  const bySource = copiers.get(target) ?? new WeakMap<PdfDocument, ObjectCopier>();
  copiers.set(target, bySource);
  if (!bySource.has(source)) bySource.set(source, new ObjectCopier(source, target));
  return bySource.get(source)!;
}
