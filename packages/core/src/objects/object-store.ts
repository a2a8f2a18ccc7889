import { decodeStream } from "../filters/decode.ts";
import { type AllLimits, DEFAULT_LIMITS } from "../limits.ts";
import { PdfDict, PdfName, PdfRef, PdfStream, type PdfValue, textOf } from "./values.ts";

/** The objects of a file. */
export interface ObjectSource {
  /** One more than the highest object number that the file uses. */
  readonly size: number;
  readonly limits: AllLimits;
  /** A reference with the right generation, if the file holds this object. */
  refOf(id: number): PdfRef | undefined;
  /** Parses the object anew at each call. */
  read(id: number): PdfValue | undefined;
  /** Notes damage that was overcome, or throws in strict mode. */
  report(reason: string, offset?: number): void;
}

/**
 * The indirect objects of one document. Those of an opened file are parsed when first used, and can be changed in
 * place. `dict`, `array` and the like follow a reference, and give `undefined` for a value of another type.
 */
export class ObjectStore {
  /** @internal Added and replaced objects. An object of the file that was deleted stays here as `undefined`. */
  readonly assigned: Map<number, PdfValue | undefined> = new Map();
  /** @internal The objects of the file that have been handed out, and so may have changed. */
  readonly loaded: Map<number, PdfValue> = new Map();
  /** @internal */
  readonly source: ObjectSource | undefined;
  /** @internal */
  readonly loadListeners: Set<(value: PdfValue) => void> = new Set();
  /** @internal Those of the file. A document that is made of others is given theirs. */
  limits: AllLimits;
  #nextId: number;

  /** @internal */
  constructor(source?: ObjectSource) {
    this.source = source;
    this.limits = source?.limits ?? DEFAULT_LIMITS;
    this.#nextId = source?.size ?? 1;
  }

  /** One more than the highest object number. */
  get size(): number {
    return this.#nextId;
  }

  /** A reference that can be used now and given its value later. */
  reserve(): PdfRef {
    return new PdfRef(this.#nextId++);
  }

  /** Makes a value an indirect object. */
  add(value: PdfValue): PdfRef {
    const ref = this.reserve();
    this.set(ref, value);
    return ref;
  }

  has({ id }: PdfRef): boolean {
    return this.assigned.get(id) !== undefined || (!this.assigned.has(id) && this.source?.refOf(id) !== undefined);
  }

  get({ id }: PdfRef): PdfValue | undefined {
    if (!this.source || this.assigned.has(id)) return this.assigned.get(id);
    const known = this.loaded.get(id);
    if (known !== undefined) return known;
    const value = this.source.read(id);
    if (value === undefined) return undefined;
    this.loaded.set(id, value);
    for (const listener of this.loadListeners) listener(value);
    return value;
  }

  /** @internal Like `get`, for a look that changes nothing: an object that was not in memory does not stay there. */
  peek({ id }: PdfRef): PdfValue | undefined {
    if (!this.source) return this.assigned.get(id);
    return this.assigned.has(id) ? this.assigned.get(id) : (this.loaded.get(id) ?? this.source.read(id));
  }

  /** @internal Whether the object is in memory. If it is not, what `peek` gives is the caller's own. */
  holds(id: number): boolean {
    return this.loaded.has(id) || this.assigned.has(id);
  }

  set(ref: PdfRef, value: PdfValue): void {
    this.assigned.set(ref.id, value);
  }

  /** References to the object then mean `null`. */
  delete({ id }: PdfRef): void {
    if (this.source?.refOf(id)) this.assigned.set(id, undefined);
    else this.assigned.delete(id);
  }

  /** Every object, reachable or not, by rising number. */
  *refs(): Generator<PdfRef> {
    for (let id = 1; id < this.#nextId; id++) {
      const ref = this.source?.refOf(id) ?? (this.assigned.has(id) ? new PdfRef(id) : undefined);
      if (ref && this.has(ref)) yield ref;
    }
  }

  /** What a reference points to; any other value as it is. */
  resolve(value: PdfValue | undefined): PdfValue | undefined {
    return value instanceof PdfRef ? this.get(value) : value;
  }

  dict(value: PdfValue | undefined): PdfDict | undefined {
    const found = this.resolve(value);
    return found instanceof PdfDict ? found : undefined;
  }

  stream(value: PdfValue | undefined): PdfStream | undefined {
    const found = this.resolve(value);
    return found instanceof PdfStream ? found : undefined;
  }

  array(value: PdfValue | undefined): PdfValue[] | undefined {
    const found = this.resolve(value);
    return Array.isArray(found) ? found : undefined;
  }

  /** The items of an array, a single value as the only item, or none. */
  items(value: PdfValue | undefined): readonly PdfValue[] {
    const found = this.resolve(value);
    if (Array.isArray(found)) return found;
    return found === undefined || found === null ? [] : [value!];
  }

  number(value: PdfValue | undefined): number | undefined {
    const found = this.resolve(value);
    return typeof found === "number" ? found : undefined;
  }

  /** An array that holds only numbers. */
  numbers(value: PdfValue | undefined): number[] | undefined {
    const found = this.array(value)?.map((item) => this.number(item));
    return found?.every((item) => item !== undefined) ? found : undefined;
  }

  name(value: PdfValue | undefined): string | undefined {
    const found = this.resolve(value);
    return found instanceof PdfName ? found.value : undefined;
  }

  text(value: PdfValue | undefined): string | undefined {
    return textOf(this.resolve(value));
  }

  /** The data of a stream with its filters undone. DCT, JPX, CCITT and JBIG2 data stays as it is. */
  decode(stream: PdfStream): Uint8Array {
    return decodeStream(this, stream).data;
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
    // A reserved reference has no value yet, and stays; one that the file left dangling goes.
    const dangling = entry instanceof PdfRef && !found && entry.id < (this.source?.size ?? 0);
    const created = entry && !dangling ? [entry] : [];
    parent.set(key, created);
    return created;
  }
}
