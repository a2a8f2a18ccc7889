// LZWDecode, ISO 32000-2, 7.4.4.2. With `early` at 1, codes grow by a bit one entry sooner than they must.
import { ByteBuffer } from "../syntax/byte-buffer.ts";

const CLEAR = 256;
const END = 257;
const FIRST = 258;
const TABLE_SIZE = 4096;

function codeWidth(next: number, early: number): number {
  return Math.min(12, 32 - Math.clz32(next + early));
}

/** Stops soon after `maxLength` bytes, and at a code that cannot be. */
export function decodeLzw(data: Uint8Array, early: number, maxLength: number): Uint8Array {
  // Each entry is a stretch of the output so far: the string before it, and one byte more.
  const starts = new Float64Array(TABLE_SIZE);
  const lengths = new Uint16Array(TABLE_SIZE);
  let out = new Uint8Array(data.length * 3 + TABLE_SIZE);
  let length = 0;
  let next = FIRST;
  let previous = 0;
  for (let at = 0, buffer = 0, bits = 0; length <= maxLength; ) {
    const width = codeWidth(next, early);
    for (; bits < width && at < data.length; bits += 8) buffer = (buffer << 8) | data[at++]!;
    if (bits < width) break;
    bits -= width;
    const code = (buffer >>> bits) & ((1 << width) - 1);
    if (code === CLEAR) {
      next = FIRST;
      previous = 0;
      continue;
    }
    if (previous > 0 && next < TABLE_SIZE) {
      starts[next] = length - previous;
      lengths[next++] = previous + 1;
    }
    if (code === END || code >= next) break;
    if (length + TABLE_SIZE > out.length) {
      const grown = new Uint8Array(out.length * 2);
      grown.set(out);
      out = grown;
    }
    previous = code < CLEAR ? 1 : lengths[code]!;
    if (code < CLEAR) out[length++] = code;
    else for (let index = 0; index < previous; index++) out[length++] = out[starts[code]! + index]!;
  }
  return out.subarray(0, length);
}

export function encodeLzw(data: Uint8Array, early: number): Uint8Array {
  const out = new ByteBuffer(data.length + 8);
  const table = new Map<number, number>();
  let next = FIRST;
  let buffer = 0;
  let bits = 0;
  const emit = (code: number): void => {
    // The decoder's table is one entry behind.
    const width = codeWidth(Math.max(FIRST, next - 1), early);
    buffer = (buffer << width) | code;
    for (bits += width; bits >= 8; bits -= 8) out.byte(buffer >>> (bits - 8));
  };
  emit(CLEAR);
  let current = data[0];
  for (const byte of data.subarray(1)) {
    const key = current! * 256 + byte;
    const longer = table.get(key);
    if (longer === undefined) {
      emit(current!);
      table.set(key, next++);
    }
    current = longer ?? byte;
    if (next < TABLE_SIZE - 1) continue;
    emit(CLEAR);
    table.clear();
    next = FIRST;
  }
  if (current !== undefined) emit(current);
  next++;
  emit(END);
  if (bits > 0) out.byte(buffer << (8 - bits));
  return out.view();
}
