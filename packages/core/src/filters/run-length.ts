// RunLengthDecode, ISO 32000-2, 7.4.5.
import { ByteBuffer } from "../syntax/byte-buffer.ts";

const END = 128;
const LONGEST = 128;

/** Stops soon after `maxLength` bytes. */
export function decodeRunLength(data: Uint8Array, maxLength: number): Uint8Array {
  const out = new ByteBuffer(data.length * 2);
  for (let at = 0; at + 1 < data.length && data[at] !== END && out.length <= maxLength; ) {
    const code = data[at]!;
    if (code < END) out.bytes(data.subarray(at + 1, at + code + 2));
    else for (let count = 257 - code; count > 0; count--) out.byte(data[at + 1]!);
    at += code < END ? code + 2 : 2;
  }
  return out.view();
}

export function encodeRunLength(data: Uint8Array): Uint8Array {
  const out = new ByteBuffer(data.length + 16);
  const startsRun = (at: number): boolean => data[at] === data[at + 1] && data[at] === data[at + 2];
  for (let at = 0; at < data.length; ) {
    const limit = Math.min(data.length, at + LONGEST);
    let end = at + 1;
    if (startsRun(at)) {
      while (end < limit && data[end] === data[at]) end++;
      out.byte(257 - (end - at)).byte(data[at]!);
    } else {
      while (end < limit && !startsRun(end)) end++;
      out.byte(end - at - 1).bytes(data.subarray(at, end));
    }
    at = end;
  }
  return out.byte(END).view();
}
