// A name is a string of bytes that is usually, and not always, UTF-8 (ISO 32000-2, 7.3.5).

/** Other bytes become lone surrogates, which no text holds, so that every name is written back as it was read. */
const STRAY = 0xdc00;

export function decodeName(bytes: Uint8Array): string {
  try {
    return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return Array.from(bytes, (byte) => String.fromCharCode(byte < 0x80 ? byte : STRAY + byte)).join("");
  }
}

export function encodeName(value: string): Uint8Array {
  const encoder = new TextEncoder();
  const bytesOf = (character: string): number[] =>
    /[\udc80-\udcff]/u.test(character) ? [character.charCodeAt(0) - STRAY] : [...encoder.encode(character)];
  return Uint8Array.from([...value].flatMap(bytesOf));
}
