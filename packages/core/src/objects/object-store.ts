import { PdfDict, PdfRef, type PdfValue } from "./values.ts";

/** The indirect objects of one document. */
export class ObjectStore {
  readonly #values = new Map<number, PdfValue>();
  #nextId = 1;

  /** A reference that can be used now and given its value later. */
  reserve(): PdfRef {
    return new PdfRef(this.#nextId++);
  }

  add(value: PdfValue): PdfRef {
    const ref = this.reserve();
    this.set(ref, value);
    return ref;
  }

  get(ref: PdfRef): PdfValue | undefined {
    return this.#values.get(ref.id);
  }

  set(ref: PdfRef, value: PdfValue): void {
    this.#values.set(ref.id, value);
  }

  delete(ref: PdfRef): void {
    this.#values.delete(ref.id);
  }

  /** What a reference points to; any other value as it is. */
  resolve(value: PdfValue | undefined): PdfValue | undefined {
    return value instanceof PdfRef ? this.get(value) : value;
  }

  /** The dictionary under `key`, which is created if there is none. */
  ensureDict(parent: PdfDict, key: string): PdfDict {
    const found = this.resolve(parent.get(key));
    if (found instanceof PdfDict) return found;
    const created = new PdfDict();
    parent.set(key, created);
    return created;
  }

  /** The array under `key`, which is created if there is none. A single value there becomes its first item. */
  ensureArray(parent: PdfDict, key: string): PdfValue[] {
    const entry = parent.get(key);
    const found = this.resolve(entry);
    if (Array.isArray(found)) return found;
    const created = entry ? [entry] : [];
    parent.set(key, created);
    return created;
  }
}
