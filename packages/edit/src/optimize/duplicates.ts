import {
  bytesOf,
  equalBytes,
  latin1,
  type ObjectStore,
  PdfDict,
  type PdfDocument,
  PdfName,
  PdfRef,
  PdfStream,
  type PdfValue,
} from "@platen/core";

/** An object with one of these keys has a place in a tree or on a page, so an equal one is still another thing. */
const PLACED_KEYS: readonly string[] = ["Parent", "P", "Kids", "Rect", "FT", "ByteRange", "Limits", "Fields", "OCGs"];
const PLACED_TYPES: ReadonlySet<string | undefined> = new Set(["Catalog", "Page", "OCG", "Filespec", "Namespace"]);
/** Chains of references can be of any length. Beyond this depth, objects count as different. */
const DEEPEST = 100;
/** So many bytes of a stream go into its key. The rest is compared only when keys are equal. */
const SAMPLES = 24;

/**
 * Makes equal objects one, and returns how many that saved. `"resources"` looks only at what pages draw with, which is
 * where separate files have things in common.
 */
export function mergeDuplicates(document: PdfDocument, scope: "resources" | "all"): number {
  const { objects, pages, trailer } = document;
  const merger = new DuplicateMerger(objects);
  if (scope === "all") merger.mergeFrom(trailer);
  for (const { dict } of scope === "all" ? [] : pages) {
    for (const key of ["Resources", "Contents", "Group"])
      if (dict.has(key)) dict.set(key, merger.merged(dict.get(key)!, 0));
  }
  return merger.count;
}

/** Works from the leaves up: once the children of two objects are the same objects, equal ones have the same key. */
class DuplicateMerger {
  count = 0;
  readonly #objects: ObjectStore;
  /** What stands for each object that has been met. While it is being worked on, the object itself. */
  readonly #chosen = new Map<number, PdfRef>();
  readonly #byKey = new Map<string, PdfRef[]>();
  /** Placed objects, whose entries are still to be looked at. */
  readonly #waiting: PdfValue[] = [];

  constructor(objects: ObjectStore) {
    this.#objects = objects;
  }

  mergeFrom(root: PdfDict): void {
    for (let next: PdfValue | undefined = root; next !== undefined; next = this.#waiting.pop()) this.merged(next, 0);
  }

  /** The value, with each reference in it replaced by the one that stands for its kind. It is changed in place. */
  merged(value: PdfValue, depth: number): PdfValue {
    if (value instanceof PdfRef) return this.#chosen.get(value.id) ?? this.#choose(value, depth);
    const container = value instanceof PdfStream ? value.dict : value;
    if (Array.isArray(container)) {
      for (let at = 0; at < container.length; at++) {
        if (typeof container[at] === "object") container[at] = this.merged(container[at]!, depth + 1);
      }
    } else if (container instanceof PdfDict) {
      if (container.nameOf("Subtype") === "Widget")
        for (const key of ["AP", "MK"]) this.#keepApart(container.get(key), 0);
      this.#mergeEntries(container, depth + 1);
    }
    return value;
  }

  #mergeEntries(entries: PdfDict, depth: number): void {
    entries.forEach((entry, key) => {
      if (typeof entry !== "object" || key === "Length") return;
      const merged = this.merged(entry, depth);
      if (merged !== entry) entries.set(key, merged);
    });
  }

  /** Programs that fill forms change a widget's appearance in place, so equal ones must not become one. */
  #keepApart(item: PdfValue | undefined, level: number): void {
    const value = this.#objects.resolve(item);
    if (item instanceof PdfRef && value !== undefined && !this.#chosen.has(item.id)) {
      this.#chosen.set(item.id, item);
      this.#waiting.push(value);
    }
    if (value instanceof PdfDict && level < 2) for (const entry of value.values()) this.#keepApart(entry, level + 1);
  }

  #choose(ref: PdfRef, depth: number): PdfRef {
    const value = this.#objects.get(ref);
    this.#chosen.set(ref.id, ref);
    if (value === undefined || value === null) return ref;
    if (depth > DEEPEST || isPlaced(value)) {
      this.#waiting.push(value);
      return ref;
    }
    const key = keyOf(this.merged(value, depth + 1));
    const candidates = this.#byKey.get(key) ?? [];
    const same = (other: PdfRef): boolean =>
      !(value instanceof PdfStream) || equalBytes(value.data, this.#objects.stream(other)!.data);
    const twin = candidates.find(same);
    if (twin) {
      this.count++;
      this.#chosen.set(ref.id, twin);
    } else this.#byKey.set(key, [...candidates, ref]);
    return twin ?? ref;
  }
}

/** An empty container is a place where things will be added, such as a page's annotations. */
function isPlaced(value: PdfValue): boolean {
  if (Array.isArray(value)) return value.length === 0;
  if (!(value instanceof PdfDict)) return false;
  return value.size === 0 || PLACED_TYPES.has(value.nameOf("Type")) || PLACED_KEYS.some((key) => value.has(key));
}

/** Names and strings carry their length, so that no two values spell the same key. */
function keyOf(value: PdfValue): string {
  if (typeof value === "number") return `${value}`;
  if (value instanceof PdfRef) return `${value.id}R`;
  if (value instanceof PdfName) return `/${value.value.length}:${value.value}`;
  // Most of the bulk is the widths of fonts, which the engine joins faster by itself.
  if (Array.isArray(value)) return `[${value.every(Number.isFinite) ? value.join() : value.map(keyOf).join()}]`;
  if (value instanceof PdfDict) {
    const keys = [...value.keys()];
    return `<${keys.sort().map((key) => `${key.length}:${key}${keyOf(value.get(key)!)}`)}>`;
  }
  if (value instanceof PdfStream) {
    const { data } = value;
    const samples = Array.from(
      { length: SAMPLES },
      (_, at) => data[Math.floor(data.length * (1 - (at / SAMPLES) ** 3)) - 1],
    );
    return `${keyOf(new PdfDict(value.dict).assign({ Length: undefined }))}${data.length}:${samples}`;
  }
  const bytes = bytesOf(value);
  return bytes ? `(${bytes.length}:${latin1(bytes)}` : String(value);
}
