import { ByteBuffer } from "./byte-buffer.ts";

const UNLISTED = 0;
const AT_OFFSET = 1;
const PACKED = 2;
const FREE = 3;

const PNG_UP = 2;
const PIECE_BYTES = 2 ** 17;
/** What each byte of a number counts for, from the last one. */
const BYTE_VALUES: readonly number[] = Array.from({ length: 7 }, (_, place) => 256 ** place);

/** The first object number and the count of a subsection. */
type Run = readonly [first: number, count: number];

/** Where each object of a file lies. Typed arrays hold millions of entries at 11 bytes each. */
export class XrefTable {
  #kinds: Uint8Array;
  /** The byte offset, or the id of the object stream. */
  #places: Float64Array;
  /** The generation, or the index in the object stream. */
  #details: Uint16Array;
  /** One more than the highest id. */
  size: number = 1;
  #lookUp: ((id: number) => void) | undefined;

  /** It grows beyond `capacity` as needed. */
  constructor(capacity: number = 256) {
    this.#kinds = new Uint8Array(capacity);
    this.#places = new Float64Array(capacity);
    this.#details = new Uint16Array(capacity);
    this.setFree(0, 0xffff);
  }

  /** From now on, `lookUp` is called to set the entry of an object below `size` that has none when it is needed. */
  defer(size: number, lookUp: (id: number) => void): void {
    this.#reserve(size - 1);
    this.#lookUp = lookUp;
  }

  /** Whether the object is in use. */
  has(id: number): boolean {
    const kind = this.#kindOf(id);
    return kind === AT_OFFSET || kind === PACKED;
  }

  /** Whether the object is in use or stated to be free. */
  lists(id: number): boolean {
    return this.#kindOf(id) !== UNLISTED;
  }

  isPacked(id: number): boolean {
    return this.#kindOf(id) === PACKED;
  }

  /** The byte offset of an object, or the id of the stream that it is packed in. */
  placeOf(id: number): number {
    return this.#kindOf(id) === UNLISTED ? 0 : this.#places[id]!;
  }

  /** The generation of an object, or its index in the stream that it is packed in. */
  detailOf(id: number): number {
    return this.#kindOf(id) === UNLISTED ? 0 : this.#details[id]!;
  }

  setOffset(id: number, offset: number, generation: number): void {
    this.#set(id, AT_OFFSET, offset, generation);
  }

  setPacked(id: number, streamId: number, index: number): void {
    this.#set(id, PACKED, streamId, index);
  }

  setFree(id: number, generation: number = 0): void {
    this.#set(id, FREE, 0, generation);
  }

  /** The classic table (ISO 32000-2, 7.5.4). That of an `update` leaves out the objects that it says nothing of. */
  toTable(update: boolean): Uint8Array {
    const out = new ByteBuffer().ascii("xref\n");
    for (const [first, count] of this.#runs(update)) {
      out.ascii(`${first} ${count}\n`);
      for (let id = first; id < first + count; id++) {
        const place = String(this.#places[id]).padStart(10, "0");
        out.ascii(`${place} ${String(this.#details[id]).padStart(5, "0")} ${this.has(id) ? "n" : "f"} \n`);
      }
    }
    return out.view();
  }

  /**
   * The rows of a cross-reference stream (7.5.8), each as its difference from the one above: PNG's Up filter. They
   * come in pieces, because a long table has millions.
   */
  toRows(update: boolean): { widths: number[]; index: number[]; pieces: Iterable<Uint8Array<ArrayBuffer>> } {
    const runs = this.#runs(update);
    let largest = 1;
    for (let id = 0; id < this.size; id++) largest = Math.max(largest, this.#places[id]!);
    const placeWidth = Math.ceil(Math.log2(largest + 1) / 8);
    return { widths: [1, placeWidth, 2], index: runs.flat(), pieces: this.#pieces(runs, placeWidth) };
  }

  *#pieces(runs: readonly Run[], placeWidth: number): Generator<Uint8Array<ArrayBuffer>> {
    const above = new Uint8Array(placeWidth + 3);
    const out = new ByteBuffer();
    for (const [first, count] of runs) {
      for (let id = first; id < first + count; ) {
        for (; id < first + count && out.length < PIECE_BYTES; id++) this.#writeRow(id, above, out);
        if (out.length >= PIECE_BYTES) yield out.take();
      }
    }
    yield out.take();
  }

  /** Leaves the row in `above`. */
  #writeRow(id: number, above: Uint8Array, out: ByteBuffer): void {
    const last = above.length - 1;
    const place = this.#places[id]!;
    const detail = this.#details[id]!;
    out.byte(PNG_UP);
    for (let at = 0; at <= last; at++) {
      let value = this.has(id) ? this.#kinds[id]! : 0;
      if (at >= last - 1) value = at === last ? detail : detail >> 8;
      else if (at > 0) value = place / BYTE_VALUES[last - 2 - at]!;
      out.byte((value & 0xff) - above[at]!);
      above[at] = value;
    }
  }

  #runs(update: boolean): Run[] {
    if (!update) {
      this.#linkFreeEntries();
      return [[0, this.size]];
    }
    const runs: Run[] = [];
    for (let id = 0; id < this.size; id++) {
      const first = id;
      while (this.lists(id)) id++;
      if (id > first) runs.push([first, id - first]);
    }
    return runs;
  }

  #linkFreeEntries(): void {
    for (let id = this.size - 1, next = 0; id >= 0; id--) {
      if (this.has(id)) continue;
      this.#places[id] = next;
      next = id;
    }
  }

  #kindOf(id: number): number {
    if (id >= this.size) return UNLISTED;
    if (this.#kinds[id] === UNLISTED) this.#lookUp?.(id);
    return this.#kinds[id] ?? UNLISTED;
  }

  #set(id: number, kind: number, place: number, detail: number): void {
    if (id >= this.size) this.#reserve(id);
    this.#kinds[id] = kind;
    this.#places[id] = place;
    this.#details[id] = detail;
  }

  #reserve(id: number): void {
    if (id >= this.#kinds.length) {
      const capacity = Math.ceil(id * 1.5);
      this.#kinds = copied(this.#kinds, new Uint8Array(capacity));
      this.#places = copied(this.#places, new Float64Array(capacity));
      this.#details = copied(this.#details, new Uint16Array(capacity));
    }
    if (id >= this.size) this.size = id + 1;
  }
}

function copied<T extends Uint8Array | Uint16Array | Float64Array>(from: T, to: T): T {
  to.set(from);
  return to;
}
