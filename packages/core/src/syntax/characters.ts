// The classes of characters, ISO 32000-2, 7.2.3.

export const REGULAR = 0;
export const SPACE = 1;
const DELIMITER = 2;

export const CLASSES: Uint8Array = new Uint8Array(256);
for (const character of "\0\t\n\f\r ") CLASSES[character.charCodeAt(0)] = SPACE;
for (const character of "()<>[]{}/%") CLASSES[character.charCodeAt(0)] = DELIMITER;

export function isSpace(byte: number | undefined): boolean {
  return byte !== undefined && CLASSES[byte] === SPACE;
}

export function isRegular(byte: number | undefined): boolean {
  return byte !== undefined && CLASSES[byte] === REGULAR;
}

export function isDigit(byte: number | undefined): boolean {
  return byte !== undefined && byte >= 0x30 && byte <= 0x39;
}

export function wordEnd(bytes: Uint8Array, from: number): number {
  let at = from;
  while (at < bytes.length && CLASSES[bytes[at]!] === REGULAR) at++;
  return at;
}

/** Where the literal string ends whose text starts at `from`; 0 if it is not closed. */
export function stringEnd(bytes: Uint8Array, from: number): number {
  for (let at = from, depth = 1; at < bytes.length; at++) {
    const byte = bytes[at];
    if (byte === 0x5c) at++;
    else if (byte === 0x28) depth++;
    else if (byte === 0x29 && --depth === 0) return at + 1;
  }
  return 0;
}

/** The value of a hexadecimal digit, or -1. */
export function hexValue(byte: number | undefined = 0): number {
  if (isDigit(byte)) return byte - 0x30;
  const lower = byte | 0x20;
  return lower >= 0x61 && lower <= 0x66 ? lower - 0x57 : -1;
}

/** Other characters are skipped, and a last digit on its own is followed by 0 (7.3.4.3). */
export function decodeHex(bytes: Uint8Array, start: number, end: number): Uint8Array {
  const out = new Uint8Array((end - start + 1) >> 1);
  let digits = 0;
  for (let at = start; at < end; at++) {
    const value = hexValue(bytes[at]);
    if (value < 0) continue;
    out[digits >> 1]! |= digits & 1 ? value : value << 4;
    digits++;
  }
  const length = (digits + 1) >> 1;
  return length === out.length ? out : out.slice(0, length);
}
