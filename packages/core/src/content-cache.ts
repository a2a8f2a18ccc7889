import { equalBytes } from "./bytes.ts";
import { isConstant } from "./constant-bytes.ts";

interface Entry<Value> {
  readonly file: Uint8Array;
  /** By variant. */
  readonly values: Map<string, Promise<Value>>;
}

/** Keeps what was made from the files used lately. They are found by content, so one that has changed is read anew. */
export class ContentCache<Value> {
  readonly #capacity: number;
  readonly #isWorthKeeping: (value: Value) => boolean;
  /** Newest last. */
  readonly #entries: Entry<Value>[] = [];

  /** `capacity` counts files. */
  constructor(capacity: number, isWorthKeeping: (value: Value) => boolean = () => true) {
    this.#capacity = capacity;
    this.#isWorthKeeping = isWorthKeeping;
  }

  /** `variant` names whatever else can change the outcome. `make` is given bytes that never change. */
  get(bytes: Uint8Array, variant: string, make: (file: Uint8Array) => Promise<Value>): Promise<Value> {
    const { file, values } = this.#entryFor(bytes);
    const known = values.get(variant);
    if (known) return known;
    const made = make(file);
    values.set(variant, made);
    const forget = (): boolean => values.delete(variant);
    made.then((value) => this.#isWorthKeeping(value) || forget(), forget);
    return made;
  }

  #entryFor(bytes: Uint8Array): Entry<Value> {
    const entries = this.#entries;
    const index = entries.findIndex(
      ({ file }) => file === bytes || (file.length === bytes.length && equalBytes(file, bytes)),
    );
    const [known] = index < 0 ? [] : entries.splice(index, 1);
    const entry = known ?? { file: isConstant(bytes) ? bytes : new Uint8Array(bytes), values: new Map() };
    if (entries.push(entry) > this.#capacity) entries.shift();
    return entry;
  }
}
