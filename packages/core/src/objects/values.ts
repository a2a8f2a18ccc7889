import { decodeText, encodeText } from "./text-string.ts";

/** Anything a PDF can hold (ISO 32000-2, 7.3). A JavaScript string is written as a text string. */
export type PdfValue =
  null | boolean | number | string | PdfName | PdfString | PdfRef | PdfDict | PdfStream | PdfValue[];

/** A name object, such as `/Type`. */
export class PdfName {
  /** Without the slash and with escapes resolved. Bytes that are not UTF-8 are kept as U+DC80 to U+DCFF. */
  readonly value: string;

  constructor(value: string) {
    this.value = value;
  }

  /** The name for people to read: bytes that are not UTF-8 are taken as Latin-1. */
  get text(): string {
    return this.value.replace(/[\udc80-\udcff]/gu, (stray) => String.fromCharCode(stray.charCodeAt(0) & 0xff));
  }
}

export function name(value: string): PdfName {
  return new PdfName(value);
}

/** A string of bytes, which may or may not be text. */
export class PdfString {
  readonly bytes: Uint8Array;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
  }

  static fromText(text: string): PdfString {
    return new PdfString(encodeText(text));
  }

  get text(): string {
    return decodeText(this.bytes);
  }
}

/** Points to an indirect object. Two references are equal when their `id` is. */
export class PdfRef {
  readonly id: number;
  readonly generation: number;

  constructor(id: number, generation: number = 0) {
    this.id = id;
    this.generation = generation;
  }
}

/** Entries for a dictionary, by their keys without the slash. */
export type DictEntries = Readonly<Record<string, PdfValue | undefined>>;

/** Keys are names without the slash. It is a `Map`, so that `__proto__` is a key like any other. */
export class PdfDict extends Map<string, PdfValue> {
  /** A `Map` would take another one's entries through an iterator, at an array for each. */
  constructor(entries?: Iterable<readonly [string, PdfValue]>) {
    super();
    if (entries === undefined) return;
    if (entries instanceof Map) entries.forEach(addEntry, this);
    else for (const [key, value] of entries) this.set(key, value);
  }

  /** Sets each entry, and removes those given as `undefined`. */
  assign(entries: DictEntries): this {
    for (const key in entries) {
      const value = entries[key];
      if (value === undefined) this.delete(key);
      else this.set(key, value);
    }
    return this;
  }

  /** The value of an entry that is a direct name. */
  nameOf(key: string): string | undefined {
    const value = this.get(key);
    return value instanceof PdfName ? value.value : undefined;
  }
}

function addEntry(this: PdfDict, value: PdfValue, key: string): void {
  this.set(key, value);
}

/** A dictionary of the entries that are not `undefined`. */
export function dict(entries: DictEntries = {}): PdfDict {
  return new PdfDict().assign(entries);
}

/** A dictionary with data. */
export class PdfStream {
  readonly dict: PdfDict;
  /** @internal */
  content: Uint8Array | (() => Uint8Array);
  /** @internal Where the data starts in the file that it was read from. */
  offset: number | undefined;

  /** A function is asked for the data each time it is needed. */
  constructor(entries: PdfDict, data: Uint8Array | (() => Uint8Array)) {
    this.dict = entries;
    this.content = data;
  }

  /** As encoded by the dictionary's `Filter`, and never encrypted. The writer compresses new data that has none. */
  get data(): Uint8Array {
    return typeof this.content === "function" ? this.content() : this.content;
  }

  set data(bytes: Uint8Array) {
    this.content = bytes;
  }

  /** @internal Whether the data is still that of the file it was read from. */
  get untouched(): boolean {
    return this.offset !== undefined && typeof this.content === "function";
  }
}

/** The text of either kind of string. */
export function textOf(value: PdfValue | undefined): string | undefined {
  if (value instanceof PdfString) return value.text;
  return typeof value === "string" ? value : undefined;
}
