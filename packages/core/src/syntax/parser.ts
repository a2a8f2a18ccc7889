import { PlatenError } from "../error.ts";
import { DEFAULT_LIMITS, nestedTooDeeply } from "../limits.ts";
import { PdfDict, PdfName, PdfRef, type PdfValue } from "../objects/values.ts";
import { CLASSES, REGULAR, SPACE } from "./characters.ts";
import { Lexer, type Token } from "./lexer.ts";
import type { NameTable } from "./name-table.ts";

export interface ParserOptions {
  readonly names?: NameTable;
  readonly depth?: number;
  /** References to this object number and above mean `null`. Left out, as for content streams, none is read. */
  readonly size?: number;
}

/** These end an object even while an array or dictionary is open, so damage stays within one object. */
const ENDS_OBJECT = /^(endobj|stream|endstream$|obj$|xref$|startxref$)/;

/** A few compressed kilobytes can spell enough values to fill any memory. */
const MOST_VALUES = { object: 10_000_000, operation: 1_000_000 } as const;

/** Builds values from tokens (ISO 32000-2, 7.3). An entry whose value is `null` is left out, as it means nothing. */
export class Parser extends Lexer {
  readonly #depth: number;
  readonly #size: number | undefined;
  /** How many more values the present object may hold, or in a content stream the present operation. */
  #valuesLeft: number = MOST_VALUES.operation;

  constructor(bytes: Uint8Array, { names, depth = DEFAULT_LIMITS.depth, size }: ParserOptions = {}) {
    super(bytes, names);
    this.#depth = depth;
    this.#size = size;
  }

  /** The next value. A JavaScript string is a keyword or an operator, and `undefined` is the end of the input. */
  value(): PdfValue | undefined {
    if (this.#size !== undefined) this.#valuesLeft = MOST_VALUES.object;
    const value = this.#complete(this.next(), 0);
    if (typeof value === "string") this.#valuesLeft = MOST_VALUES.operation;
    return value;
  }

  #complete(token: Token, depth: number): PdfValue | undefined {
    if (--this.#valuesLeft < 0) throw tooManyValues(this.#size === undefined ? "operation" : "object");
    if (typeof token === "number") return this.#size === undefined ? token : this.#referenceOr(token, this.#size);
    if (typeof token !== "string") return token;
    if (token === "<<" || token === "[") {
      if (depth >= this.#depth) throw nestedTooDeeply("a value", this.#depth);
      return token === "[" ? this.#array(depth + 1) : this.#dictionary(depth + 1);
    }
    if (token === "true" || token === "false") return token === "true";
    return token === "null" ? null : token;
  }

  /** Looks ahead in the bytes for a generation and `R`, which is much cheaper than reading tokens twice. */
  #referenceOr(id: number, size: number): PdfValue {
    const { bytes, position } = this;
    const { length } = bytes;
    const first = this.skipSpace();
    this.position = position;
    let at = first;
    let generation = 0;
    for (; at < length; at++) {
      const digit = bytes[at]! - 0x30;
      if (digit < 0 || digit > 9) break;
      if (generation < 0xffff) generation = generation * 10 + digit;
    }
    if (at === first) return id;
    while (at < length && CLASSES[bytes[at]!] === SPACE) at++;
    if (at === length || bytes[at++] !== 0x52) return id;
    // An `endobj` may follow with no space.
    if (at < length && CLASSES[bytes[at]!] === REGULAR && bytes[at] !== 0x65) return id;
    this.position = at;
    return id > 0 && id < size && id % 1 === 0 ? new PdfRef(id, Math.min(generation, 0xffff)) : null;
  }

  #array(depth: number): PdfValue[] {
    const items: PdfValue[] = [];
    for (;;) {
      const start = this.position;
      const item = this.#complete(this.next(), depth);
      // An array that was pushed to has room for 17 items, and most keep a few for as long as the document is open.
      if (item === "]") return items.length < 12 ? items.slice() : items;
      if (item !== undefined && typeof item !== "string") items.push(item);
      else if (item === ">>" || this.#endsObject(item)) return this.#unclosed(items, "an array", start);
      else {
        this.complain(`an array holds the stray word "${item!.slice(0, 20)}"`, start);
        // In a file the word keeps its place, since the position of an item has meaning.
        if (this.#size !== undefined) items.push(null);
      }
    }
  }

  #dictionary(depth: number): PdfDict {
    const entries = new PdfDict();
    let key: string | undefined;
    const { bytes } = this;
    for (;;) {
      // A key that follows at once, or after a space, is half of all tokens and needs none of the cases below.
      const at = this.position;
      if (key === undefined && at + 1 < bytes.length) {
        const slash = CLASSES[bytes[at]!] === SPACE ? at + 1 : at;
        if (bytes[slash] === 0x2f) key = this.word(slash + 1).value;
      }
      const start = this.position;
      const item = this.#complete(this.next(), depth);
      if (item === undefined || typeof item === "string") {
        if (item === ">>" && key === undefined) return entries;
        if (this.#endsObject(item)) return this.#unclosed(entries, "a dictionary", start);
        this.complain(`a dictionary has "${item!.slice(0, 20)}" in place of a key or value`, start);
        if (item === ">>") return entries;
        key = undefined;
      } else if (key !== undefined) {
        if (item !== null) entries.set(key, item);
        key = undefined;
      } else if (item instanceof PdfName) key = item.value;
      else this.complain("a dictionary has a value with no key", start);
    }
  }

  #endsObject(keyword: string | undefined): boolean {
    return keyword === undefined || ENDS_OBJECT.test(keyword);
  }

  #unclosed<Container>(container: Container, kind: string, end: number): Container {
    this.complain(`${kind} is not closed`, end);
    // At the end of the input the position stays, which tells the caller that more input might have helped.
    if (this.position < this.bytes.length) this.position = end;
    return container;
  }
}

function tooManyValues(holder: keyof typeof MOST_VALUES): PlatenError {
  return new PlatenError("limit-exceeded", `an ${holder} holds more than ${MOST_VALUES[holder]} values.`, {
    remedy: "Get an undamaged copy of the file.",
  });
}
