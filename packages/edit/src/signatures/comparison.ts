import { equalBytes, equalValues, PdfDict, type PdfDocument, PdfRef, PdfStream, type PdfValue } from "@platen/core";

type Entry = PdfValue | undefined;

/** Compares values of two revisions of one file, through all that they refer to. */
export class Comparison {
  readonly #before: PdfDocument;
  readonly #after: PdfDocument;
  readonly #landmarks: ReadonlySet<number>;
  /** Pairs of object numbers that are known to be equal. */
  readonly #equal = new Set<string>();

  /** `landmarks` are objects that are compared by rules of their own: here it only matters which one is meant. */
  constructor(before: PdfDocument, after: PdfDocument, landmarks: ReadonlySet<number>) {
    this.#before = before;
    this.#after = after;
    this.#landmarks = landmarks;
  }

  /** The keys under which two dictionaries differ, leaving out those in `except`. */
  changedKeys(before: PdfDict | undefined, after: PdfDict | undefined, except: readonly string[] = []): string[] {
    const keys = new Set([...(before?.keys() ?? []), ...(after?.keys() ?? [])]);
    return [...keys].filter((key) => !except.includes(key) && !this.same(before?.get(key), after?.get(key)));
  }

  /** It keeps a list rather than recursing, as chains of bookmarks or threads can be of any length. */
  same(before: Entry, after: Entry): boolean {
    const assumed = new Set<string>();
    const waiting: [Entry, Entry][] = [[before, after]];
    for (let pair = waiting.pop(); pair; pair = waiting.pop()) {
      const [old, now] = pair;
      if (old instanceof PdfRef && this.#landmarks.has(old.id)) {
        if (equalValues(old, now)) continue;
        return false;
      }
      if (old instanceof PdfRef && now instanceof PdfRef) {
        const key = `${old.id} ${now.id}`;
        if (this.#equal.has(key) || assumed.has(key)) continue;
        assumed.add(key);
      }
      const parts = partsOf(this.#before.objects.resolve(old) ?? null, this.#after.objects.resolve(now) ?? null);
      if (!parts) return false;
      for (const part of parts) waiting.push(part);
    }
    for (const key of assumed) this.#equal.add(key);
    return true;
  }
}

/** What is left to compare of two direct values, or `undefined` if they differ already. */
function partsOf(old: PdfValue, now: PdfValue): [Entry, Entry][] | undefined {
  if (old instanceof PdfStream && now instanceof PdfStream) {
    return equalBytes(old.data, now.data) ? [[old.dict, now.dict]] : undefined;
  }
  if (old instanceof PdfDict && now instanceof PdfDict) {
    return [...new Set([...old.keys(), ...now.keys()])].map((key) => [old.get(key), now.get(key)]);
  }
  if (Array.isArray(old) && Array.isArray(now)) {
    return old.length === now.length ? old.map((item, index) => [item, now[index]]) : undefined;
  }
  return equalValues(old, now) ? [] : undefined;
}
