import { hasAscii } from "../bytes.ts";
import type { PdfValue } from "../objects/values.ts";
import { CLASSES, isRegular, REGULAR, SPACE, stringEnd, wordEnd } from "./characters.ts";
import type { Parser } from "./parser.ts";

/** One bit for each open bracket tells a dictionary from an array. */
const DEEPEST = 30;

const KEYWORDS: readonly string[] = ["R", "true", "false", "null"];

/** A dictionary whose keys have been found, and whose values are parsed only when asked for. */
export class SkimmedDict {
  readonly #parser: Parser;
  /** Where each key starts and ends. */
  readonly #keys: readonly number[];

  constructor(parser: Parser, keys: readonly number[]) {
    this.#parser = parser;
    this.#keys = keys;
  }

  /** Whether the key is written, even with a value that means `null`. */
  mentions(key: string): boolean {
    return this.#find(key, this.#keys.length) >= 0;
  }

  /** Of a key that is written twice, the last value counts. */
  get(key: string): PdfValue | undefined {
    for (let at = this.#find(key, this.#keys.length); at >= 0; at = this.#find(key, at)) {
      this.#parser.position = this.#keys[at + 1]!;
      const value = this.#parser.value();
      if (value !== null && typeof value !== "string") return value;
    }
    return undefined;
  }

  #find(key: string, before: number): number {
    const keys = this.#keys;
    for (let at = before - 2; at >= 0; at -= 2) {
      if (keys[at + 1]! - keys[at]! === key.length && hasAscii(this.#parser.bytes, key, keys[at]!)) return at;
    }
    return -1;
  }
}

/**
 * Finds the keys of the dictionary at the parser's position, and moves past it. It builds no value, and so is several
 * times as fast as parsing. At anything irregular it gives `undefined`, and the parser has to take over.
 */
export function skimDict(parser: Parser): SkimmedDict | undefined {
  const { bytes } = parser;
  const start = parser.skipSpace();
  if (!hasAscii(bytes, "<<", start)) return undefined;
  const keys: number[] = [];
  let open = 1;
  let depth = 1;
  let wantsValue = false;
  for (let at = start + 2; at < bytes.length; ) {
    const byte = bytes[at++]!;
    if (CLASSES[byte] === SPACE) continue;
    const doubled = (byte === 0x3c || byte === 0x3e) && bytes[at] === byte;
    if (doubled) at++;
    if (byte === 0x5d || (doubled && byte === 0x3e)) {
      if (wantsValue || (open & 1) !== Number(doubled)) return undefined;
      open >>= 1;
      if (--depth > 0) continue;
      parser.position = at;
      return new SkimmedDict(parser, keys);
    }
    if (CLASSES[byte] === REGULAR) at = plainWordEnd(bytes, at - 1);
    else if (depth === 1 && !wantsValue) {
      if (byte !== 0x2f) return undefined;
      const first = at;
      for (; at < bytes.length && CLASSES[bytes[at]!] === REGULAR; at++) if (bytes[at] === 0x23) return undefined;
      keys.push(first, at);
      wantsValue = true;
      continue;
    } else if (byte === 0x2f) at = wordEnd(bytes, at);
    else if (byte === 0x5b || doubled) {
      if (++depth > DEEPEST) return undefined;
      open = (open << 1) | Number(doubled);
    } else if (byte === 0x28) at = stringEnd(bytes, at);
    else at = byte === 0x3c ? bytes.indexOf(0x3e, at) + 1 : 0;
    if (at === 0) return undefined;
    wantsValue = false;
  }
  return undefined;
}

/** 0 unless the word is a number or a keyword of values. */
function plainWordEnd(bytes: Uint8Array, start: number): number {
  let at = start;
  // From `-` to `9`, but for `/`.
  while (at < bytes.length && bytes[at]! >= 0x2d && bytes[at]! <= 0x39 && bytes[at] !== 0x2f) at++;
  if (at > start) return isRegular(bytes[at]) ? 0 : at;
  const end = wordEnd(bytes, start);
  for (let index = 0; index < KEYWORDS.length; index++) {
    if (KEYWORDS[index]!.length === end - start && hasAscii(bytes, KEYWORDS[index]!, start)) return end;
  }
  return 0;
}
