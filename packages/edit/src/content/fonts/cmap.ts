// CMaps: from character codes to CIDs (ISO 32000-2, 9.7.5) or to text (9.10.3).
import { bytesOf, PdfName, type PdfValue, readOperations } from "@platen/core";
import { RangeMap } from "./range-map.ts";

interface CodeSpace {
  readonly length: number;
  readonly low: number;
  readonly high: number;
}

/** No real CMap comes near this, and each code is checked against all of them. */
const MOST_CODE_SPACES = 100;

export class CMap {
  vertical: boolean = false;
  /** The name of the CMap that this one adds to. */
  baseName: string | undefined;
  base: CMap | undefined;
  readonly #spaces: CodeSpace[] = [];
  /** What the first code of each range maps to. The others count up from there. */
  readonly #targets = new RangeMap<number | string>();

  addCodeSpace(length: number, low: number, high: number): void {
    if (length >= 1 && length <= 4 && this.#spaces.length < MOST_CODE_SPACES) this.#spaces.push({ length, low, high });
  }

  map(first: number, last: number, target: number | string): void {
    this.#targets.set(first, last, target);
  }

  /** How many bytes the code at `start` has. */
  codeLength(bytes: Uint8Array, start: number): number {
    if (this.#spaces.length === 0) return this.base?.codeLength(bytes, start) ?? 2;
    let [bestLength, bestMatch] = [4, -1];
    for (const space of this.#spaces) {
      const match = matchingBytes(space, bytes, start);
      if (match === space.length) return match;
      // An invalid code is as long as the range that it comes nearest to (9.7.6.3).
      if (match > bestMatch || (match === bestMatch && space.length < bestLength)) {
        [bestLength, bestMatch] = [space.length, match];
      }
    }
    return bestLength;
  }

  cidOf(code: number): number | undefined {
    const range = this.#targets.find(code);
    return typeof range?.value === "number" ? range.value + code - range.first : this.base?.cidOf(code);
  }

  textOf(code: number): string | undefined {
    const range = this.#targets.find(code);
    if (!range) return this.base?.textOf(code);
    const { value, first } = range;
    if (typeof value === "number") return String.fromCharCode(value + code - first);
    if (code === first || value === "") return value;
    return value.slice(0, -1) + String.fromCharCode(value.charCodeAt(value.length - 1) + code - first);
  }
}

function matchingBytes({ length, low, high }: CodeSpace, bytes: Uint8Array, start: number): number {
  for (let index = 0; index < length; index++) {
    const shift = 8 * (length - 1 - index);
    const byte = bytes[start + index] ?? -1;
    if (byte < ((low >>> shift) & 0xff) || byte > ((high >>> shift) & 0xff)) return index;
  }
  return length;
}

export function identityCMap(vertical: boolean): CMap {
  const cmap = new CMap();
  cmap.vertical = vertical;
  cmap.map(0, 0xffff, 0);
  return cmap;
}

/** Takes what it can use, and passes over the rest. */
export function parseCMap(source: Uint8Array): CMap {
  const cmap = new CMap();
  for (const { operator, operands } of readOperations(source)) {
    const [first, second] = operands;
    if (operator === "usecmap" && first instanceof PdfName) cmap.baseName = first.value;
    else if (operator === "def" && first instanceof PdfName && first.value === "WMode") cmap.vertical = second === 1;
    else if (operator === "endcodespacerange") {
      for (const [low, high] of groupsOf(operands, 2)) {
        cmap.addCodeSpace(bytesOf(low)?.length ?? 0, codeOf(low), codeOf(high));
      }
    } else if (operator === "endbfchar" || operator === "endcidchar") {
      for (const [code, target] of groupsOf(operands, 2)) addRange(cmap, codeOf(code), codeOf(code), target);
    } else if (operator === "endbfrange" || operator === "endcidrange") {
      for (const [low, high, target] of groupsOf(operands, 3)) addRange(cmap, codeOf(low), codeOf(high), target);
    }
  }
  return cmap;
}

function* groupsOf(operands: readonly PdfValue[], size: number): Generator<PdfValue[]> {
  for (let at = 0; at + size <= operands.length; at += size) yield operands.slice(at, at + size);
}

function addRange(cmap: CMap, first: number, last: number, target: PdfValue | undefined): void {
  const bytes = bytesOf(target);
  if (bytes) cmap.map(first, last, textOfUnits(bytes));
  else if (typeof target === "number") cmap.map(first, last, target);
  else if (Array.isArray(target)) {
    for (const [index, item] of target.entries()) addRange(cmap, first + index, first + index, item);
  }
}

function codeOf(value: PdfValue | undefined): number {
  const bytes = bytesOf(value);
  return bytes ? bigEndian(bytes, 0, Math.min(4, bytes.length)) : Number(value);
}

/** Bytes past the end count as 0. */
export function bigEndian(bytes: Uint8Array, start: number, length: number): number {
  let value = 0;
  for (let at = start; at < start + length; at++) value = value * 256 + (bytes[at] ?? 0);
  return value;
}

/** UTF-16, of at most 512 bytes. Some producers write one byte for a Latin letter, or three for an emoji. */
function textOfUnits(bytes: Uint8Array): string {
  if (bytes.length === 1 || (bytes.length === 3 && bytes[0]! <= 0x10)) {
    return String.fromCodePoint(bigEndian(bytes, 0, bytes.length));
  }
  let text = "";
  for (let at = 0; at + 1 < Math.min(512, bytes.length); at += 2) text += String.fromCharCode(bigEndian(bytes, at, 2));
  return text;
}
