import {
  bytesOf,
  equalBytes,
  equalValues,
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
/** So many bytes of a stream go into its hash. The rest is compared only when hashes are equal. */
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

/** Works from the leaves up: once the children of two objects are the same objects, equal ones have the same hash. */
class DuplicateMerger {
  count = 0;
  readonly #objects: ObjectStore;
  /** What stands for each object that has been met. While it is being worked on, the object itself. */
  readonly #chosen = new Map<number, PdfRef>();
  readonly #byHash = new Map<number, PdfRef[]>();
  /** By chance, so that no file can be made to have many objects with one hash. The result does not depend on it. */
  readonly #seed = (Math.random() * 2 ** 30) | 0;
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
    const hash = hashOf(this.merged(value, depth + 1), this.#seed);
    const candidates = this.#byHash.get(hash);
    const twin = candidates?.find((other) => areTwins(value, this.#objects.get(other)!));
    if (twin) {
      this.count++;
      this.#chosen.set(ref.id, twin);
    } else if (candidates) candidates.push(ref);
    else this.#byHash.set(hash, [ref]);
    return twin ?? ref;
  }
}

/** An empty container is a place where things will be added, such as a page's annotations. */
function isPlaced(value: PdfValue): boolean {
  if (Array.isArray(value)) return value.length === 0;
  if (!(value instanceof PdfDict)) return false;
  return value.size === 0 || PLACED_TYPES.has(value.nameOf("Type")) || PLACED_KEYS.some((key) => value.has(key));
}

function areTwins(a: PdfValue, b: PdfValue): boolean {
  if (!(a instanceof PdfStream && b instanceof PdfStream)) return equalValues(a, b);
  return equalValues(withoutLength(a), withoutLength(b)) && equalBytes(a.data, b.data);
}

function withoutLength(stream: PdfStream): PdfDict {
  return new PdfDict(stream.dict).assign({ Length: undefined });
}

/** Of 30 bits, which the engine keeps without a box. */
function mix(hash: number, part: number): number {
  const mixed = Math.imul(hash ^ part, 0x2c1b3c6d);
  return (mixed ^ (mixed >>> 15)) & 0x3fffffff;
}

/** The same for twins. */
function hashOf(value: PdfValue, seed: number): number {
  if (typeof value === "number") return mix(mix(seed, value), (value % 1) * 1e9);
  if (value instanceof PdfRef) return mix(seed + 1, value.id);
  if (value instanceof PdfName) return hashOfText(value.value, seed + 2);
  if (value instanceof PdfDict) return hashOfDict(value, seed);
  if (value instanceof PdfStream) return hashOfStream(value, seed);
  let hash = mix(seed, 3);
  if (Array.isArray(value)) {
    for (let at = 0; at < value.length; at++) hash = hashOf(value[at]!, hash);
    return mix(hash, value.length);
  }
  const bytes = bytesOf(value);
  if (!bytes) return hashOfText(String(value), seed);
  for (let at = 0; at < bytes.length; at++) hash = mix(hash, bytes[at]!);
  return hash;
}

function hashOfText(text: string, seed: number): number {
  let hash = seed;
  for (let at = 0; at < text.length; at++) hash = mix(hash, text.charCodeAt(at));
  return hash;
}

/** A sum, since the order of entries means nothing. */
function hashOfDict(entries: PdfDict, seed: number): number {
  let sum = 0;
  entries.forEach((entry, key) => {
    sum = (sum + hashOf(entry, hashOfText(key, seed))) & 0x3fffffff;
  });
  return mix(seed, sum);
}

function hashOfStream(stream: PdfStream, seed: number): number {
  const { data } = stream;
  let hash = mix(hashOfDict(withoutLength(stream), seed), data.length);
  for (let at = 0; at < SAMPLES; at++)
    hash = mix(hash, data[Math.floor(data.length * (1 - (at / SAMPLES) ** 3)) - 1] ?? 0);
  return hash;
}
