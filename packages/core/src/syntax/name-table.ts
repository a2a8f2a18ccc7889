import { decodeName } from "../objects/name-bytes.ts";
import { PdfName } from "../objects/values.ts";
import { hexValue } from "./characters.ts";

const SLOTS = 512;

/** Remembers the names and keywords that were read lately, which saves building a string for most tokens. */
export class NameTable {
  readonly #slots: (PdfName | undefined)[] = new Array(SLOTS).fill(undefined);

  /** `hash` is any function of the bytes from `start` to `end`. */
  read(bytes: Uint8Array, start: number, end: number, hash: number): PdfName {
    const slot = hash & (SLOTS - 1);
    const known = this.#slots[slot];
    return known !== undefined && spells(bytes, start, end, known.value) ? known : this.#add(bytes, start, end, slot);
  }

  #add(bytes: Uint8Array, start: number, end: number, slot: number): PdfName {
    let text = "";
    for (let at = start; at < end; at++) {
      const byte = bytes[at]!;
      if (byte === 0x23 || byte > 0x7f) return new PdfName(decodeName(unescaped(bytes.subarray(start, end))));
      text += String.fromCharCode(byte);
    }
    const created = new PdfName(text);
    this.#slots[slot] = created;
    return created;
  }
}

function spells(bytes: Uint8Array, start: number, end: number, text: string): boolean {
  if (text.length !== end - start) return false;
  for (let at = start; at < end; at++) if (bytes[at] !== text.charCodeAt(at - start)) return false;
  return true;
}

/** A `#` with no two digits after it stands for itself, as it did before PDF 1.2. */
function unescaped(bytes: Uint8Array): Uint8Array {
  const out: number[] = [];
  for (let at = 0; at < bytes.length; at++) {
    const [high, low] = [hexValue(bytes[at + 1]), hexValue(bytes[at + 2])];
    const escaped = bytes[at] === 0x23 && high >= 0 && low >= 0;
    out.push(escaped ? high * 16 + low : bytes[at]!);
    if (escaped) at += 2;
  }
  return Uint8Array.from(out);
}
