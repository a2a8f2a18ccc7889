// Adobe's CMaps in the packed form that pdf.js distributes. Only files of our own bundle are read here.
import { bigEndian, CMap } from "./cmap.ts";

const RECORD = { codeSpace: 0, undefinedRange: 1, cid: 2, cidRange: 3, text: 4, textRange: 5, note: 7 } as const;
const BASE_NAME_NOTE = 1;

export function unpackCMap(bytes: Uint8Array): CMap {
  const input = new PackedInput(bytes);
  const cmap = new CMap();
  cmap.vertical = (input.fixed(1) & 1) === 1;
  while (!input.ended) {
    const header = input.fixed(1);
    if (header >> 5 !== RECORD.note) readEntries(input, header, cmap);
    else {
      const note = String.fromCharCode(...Array.from({ length: input.number() }, () => input.number()));
      if ((header & 0x1f) === BASE_NAME_NOTE) cmap.baseName = note;
    }
  }
  return cmap;
}

/** The first entry of a record is written out, and each later one as its distance from the one before. */
function readEntries(input: PackedInput, header: number, cmap: CMap): void {
  const kind = header >> 5;
  const adjoining = (header & 0x10) !== 0 && kind >= RECORD.cid;
  const size = (header & 0x0f) + 1;
  const isRange = kind !== RECORD.cid && kind !== RECORD.text;
  let [last, target] = [0, 0n];
  for (let index = 0, count = input.number(); index < count; index++) {
    const first =
      index === 0 ? input.fixed(kind >= RECORD.text ? 2 : size) : last + 1 + (adjoining ? 0 : input.number());
    last = isRange ? first + input.number() : first;
    if (kind === RECORD.codeSpace) cmap.addCodeSpace(size, first, last);
    else if (!isRange && index > 0) target += 1n + input.signed();
    else target = kind >= RECORD.text ? input.wide(size) : BigInt(input.number());
    if (kind >= RECORD.text) cmap.map(first, last, unitsOf(target, size / 2));
    else if (kind >= RECORD.cid) cmap.map(first, last, Number(target));
  }
}

function unitsOf(value: bigint, count: number): string {
  return count <= 0 ? "" : unitsOf(value >> 16n, count - 1) + String.fromCharCode(Number(value & 0xffffn));
}

class PackedInput {
  readonly #bytes: Uint8Array;
  #position = 0;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
  }

  get ended(): boolean {
    return this.#position >= this.#bytes.length;
  }

  fixed(length: number): number {
    this.#position += length;
    return bigEndian(this.#bytes, this.#position - length, length);
  }

  wide(length: number): bigint {
    return length === 0 ? 0n : (this.wide(length - 1) << 8n) | BigInt(this.fixed(1));
  }

  number(): number {
    return Number(this.#variable());
  }

  /** The lowest bit is the sign. */
  signed(): bigint {
    const value = this.#variable();
    return value & 1n ? ~(value >> 1n) : value >> 1n;
  }

  /** Seven bits to a byte, whose top bit says that more follow. */
  #variable(): bigint {
    let value = 0n;
    for (let byte = 0x80; byte >= 0x80; value = (value << 7n) | BigInt(byte & 0x7f)) byte = this.fixed(1);
    return value;
  }
}
