import { ByteBuffer } from "./byte-buffer.ts";

const FREE = 0;
const AT_OFFSET = 1;
const PACKED = 2;

/** Where each object of a file being written lies. Typed arrays hold millions of entries at 11 bytes each. */
export class XrefTable {
  #kinds = new Uint8Array(256);
  /** The byte offset, or the id of the object stream. */
  #places = new Float64Array(256);
  /** The generation, or the index in the object stream. */
  #details = new Uint16Array(256);
  /** One more than the highest id. */
  size: number = 1;

  constructor() {
    this.#details[0] = 0xffff;
  }

  has(id: number): boolean {
    return id < this.size && this.#kinds[id] !== FREE;
  }

  setOffset(id: number, offset: number, generation: number): void {
    this.#set(id, AT_OFFSET, offset, generation);
  }

  setPacked(id: number, streamId: number, index: number): void {
    this.#set(id, PACKED, streamId, index);
  }

  /** The classic table (ISO 32000-2, 7.5.4). */
  toTable(): Uint8Array {
    this.#linkFreeEntries();
    const out = new ByteBuffer(this.size * 20 + 32).ascii(`xref\n0 ${this.size}\n`);
    for (let id = 0; id < this.size; id++) {
      const place = String(this.#places[id]).padStart(10, "0");
      out.ascii(`${place} ${String(this.#details[id]).padStart(5, "0")} ${this.has(id) ? "n" : "f"} \n`);
    }
    return out.view();
  }

  /** The rows of a cross-reference stream (7.5.8), each as its difference from the one above: PNG's Up filter. */
  toRows(): { widths: number[]; data: Uint8Array } {
    this.#linkFreeEntries();
    const largest = this.#places.reduce((most, place) => Math.max(most, place), 1);
    const placeWidth = Math.ceil(Math.log2(largest + 1) / 8);
    const stride = placeWidth + 4;
    const data = new Uint8Array(this.size * stride);
    for (let id = 0, at = 0; id < this.size; id++, at += stride) {
      data[at + 1] = this.#kinds[id]!;
      for (let byte = placeWidth, rest = this.#places[id]!; byte > 0; byte--, rest = Math.floor(rest / 256)) {
        data[at + 1 + byte] = rest % 256;
      }
      data[at + stride - 2] = this.#details[id]! >> 8;
      data[at + stride - 1] = this.#details[id]!;
    }
    for (let at = data.length - 1; at >= stride; at--) data[at]! -= data[at - stride]!;
    for (let at = 0; at < data.length; at += stride) data[at] = 2;
    return { widths: [1, placeWidth, 2], data };
  }

  #linkFreeEntries(): void {
    for (let id = this.size - 1, next = 0; id >= 0; id--) {
      if (this.has(id)) continue;
      this.#places[id] = next;
      next = id;
    }
  }

  #set(id: number, kind: number, place: number, detail: number): void {
    if (id >= this.#kinds.length) {
      const capacity = Math.ceil(id * 1.5);
      this.#kinds = copied(this.#kinds, new Uint8Array(capacity));
      this.#places = copied(this.#places, new Float64Array(capacity));
      this.#details = copied(this.#details, new Uint16Array(capacity));
    }
    this.#kinds[id] = kind;
    this.#places[id] = place;
    this.#details[id] = detail;
    this.size = Math.max(this.size, id + 1);
  }
}

function copied<T extends Uint8Array | Uint16Array | Float64Array>(from: T, to: T): T {
  to.set(from);
  return to;
}
