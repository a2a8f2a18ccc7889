import { hasAscii } from "../bytes.ts";
import type { ByteBuffer } from "./byte-buffer.ts";
import { CLASSES, isDigit, isRegular, SPACE, stringEnd, wordEnd } from "./characters.ts";

/** One bit for each open bracket tells a dictionary from an array. */
const DEEPEST = 30;

/**
 * Copies the array or dictionary at `start` to `out` with its references renumbered, and builds no value: several
 * times as fast as to parse and serialise it, which gives the same meaning. `renumber` gives 0 for `null`.
 * At anything irregular, and at a signature, it returns `false`, and what it wrote has to be discarded.
 */
export function transcribe(
  bytes: Uint8Array,
  start: number,
  out: ByteBuffer,
  renumber: (id: number) => number,
): boolean {
  let open = 0;
  let depth = 0;
  let needsSpace = false;
  for (let at = start; at < bytes.length; ) {
    const byte = bytes[at]!;
    if (CLASSES[byte] === SPACE) {
      at++;
      continue;
    }
    let end = at + 1;
    const doubled = (byte === 0x3c || byte === 0x3e) && bytes[end] === byte;
    if (doubled) end++;
    if (byte === 0x5b || (doubled && byte === 0x3c)) {
      if (++depth > DEEPEST) return false;
      open = (open << 1) | Number(doubled);
    } else if (depth === 0) return false;
    else if (byte === 0x5d || doubled) {
      if ((open & 1) !== Number(doubled)) return false;
      open >>= 1;
      depth--;
    } else if (byte === 0x2f) {
      end = wordEnd(bytes, end);
      if (end - at === 10 && hasAscii(bytes, "/ByteRange", at)) return false;
    } else if (byte === 0x28) end = stringEnd(bytes, end);
    else if (byte === 0x3c) end = bytes.indexOf(0x3e, end) + 1;
    else {
      end = wordEnd(bytes, at);
      if (needsSpace) out.byte(0x20);
      const next = copyWord(bytes, at, end, out, renumber);
      if (next === 0) return false;
      at = next;
      needsSpace = true;
      continue;
    }
    if (end === 0) return false;
    out.range(bytes, at, end);
    if (depth === 0) return true;
    at = end;
    needsSpace = byte === 0x2f;
  }
  return false;
}

/** Copies a reference, a number or a keyword, and returns where it ends, or 0 if it is none of them. */
function copyWord(
  bytes: Uint8Array,
  start: number,
  end: number,
  out: ByteBuffer,
  renumber: (id: number) => number,
): number {
  let at = start;
  let id = 0;
  while (isDigit(bytes[at])) id = id * 10 + bytes[at++]! - 0x30;
  // A reference that is spelled in any other way ends in a lone `R`, which is no keyword.
  if (at === end && end > start && hasAscii(bytes, " 0 R", end) && !isRegular(bytes[end + 4])) {
    const number = renumber(id);
    if (number === 0) out.ascii("null");
    else out.reference(number);
    return end + 4;
  }
  if (!isNumber(bytes, start, end) && !isKeyword(bytes, start, end)) return 0;
  out.range(bytes, start, end);
  return end;
}

function isNumber(bytes: Uint8Array, start: number, end: number): boolean {
  let at = bytes[start] === 0x2d ? start + 1 : start;
  while (isDigit(bytes[at])) at++;
  if (bytes[at] === 0x2e) at++;
  while (isDigit(bytes[at])) at++;
  return at === end && end > start && isDigit(bytes[end - 1]);
}

function isKeyword(bytes: Uint8Array, start: number, end: number): boolean {
  return ["true", "false", "null"].some((word) => word.length === end - start && hasAscii(bytes, word, start));
}
