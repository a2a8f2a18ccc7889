// ASCIIHexDecode and ASCII85Decode, ISO 32000-2, 7.4.2 and 7.4.3.
import { fromLatin1, toHex } from "../bytes.ts";
import { ByteBuffer } from "../syntax/byte-buffer.ts";
import { decodeHex, isSpace } from "../syntax/characters.ts";

export function decodeAsciiHex(data: Uint8Array): Uint8Array {
  const end = data.indexOf(0x3e);
  return decodeHex(data, 0, end < 0 ? data.length : end);
}

export function encodeAsciiHex(data: Uint8Array): Uint8Array {
  return fromLatin1(`${toHex(data).replace(/.{80}/g, "$&\n")}>`);
}

export function decodeAscii85(data: Uint8Array): Uint8Array {
  const out = new ByteBuffer(data.length + 4);
  let group = 0;
  let count = 0;
  const flush = (bytes: number): void => {
    for (let index = 0; index < bytes; index++) out.byte(group >>> (24 - 8 * index));
    group = 0;
    count = 0;
  };
  const first = data.findIndex((byte) => !isSpace(byte));
  // PostScript's opening mark is not allowed in PDF, and is written all the same.
  const start = data[first] === 0x3c && data[first + 1] === 0x7e ? first + 2 : 0;
  for (let at = start; at < data.length && data[at] !== 0x7e; at++) {
    const byte = data[at]!;
    if (byte === 0x7a && count === 0) flush(4);
    if (byte < 0x21 || byte > 0x75) continue;
    group = group * 85 + byte - 0x21;
    if (++count === 5) flush(4);
  }
  for (let padded = count; padded < 5; padded++) group = group * 85 + 84;
  flush(count - 1);
  return out.view();
}

export function encodeAscii85(data: Uint8Array): Uint8Array {
  const out = new ByteBuffer(Math.ceil(data.length * 1.3) + 8);
  for (let at = 0; at < data.length; at += 4) {
    const count = Math.min(4, data.length - at);
    let group = 0;
    for (let index = 0; index < 4; index++) group = group * 256 + (data[at + index] ?? 0);
    if (group === 0 && count === 4) out.byte(0x7a);
    else for (let digit = 0; digit <= count; digit++) out.byte(0x21 + (Math.floor(group / 85 ** (4 - digit)) % 85));
    if (at % 64 === 60) out.byte(0x0a);
  }
  return out.ascii("~>").view();
}
