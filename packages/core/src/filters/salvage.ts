import { isSpace } from "../syntax/characters.ts";
import { inflateRaw } from "./flate.ts";

/**
 * Inflates all that can be had from Flate data. Viewers ignore the checksum and the end mark, which producers
 * often get wrong, and so does this. Throws a `RangeError` beyond `maxLength` bytes.
 */
export function salvageFlate(data: Uint8Array, maxLength: number): { data: Uint8Array; intact: boolean } {
  const start = data.findIndex((byte) => !isSpace(byte));
  if (start < 0) return { data: new Uint8Array(), intact: true };
  const hasHeader = (data[start]! & 0x0f) === 8 && ((data[start]! << 8) | data[start + 1]!) % 31 === 0;
  const body = data.subarray(hasHeader ? start + 2 : 0);
  const whole = inflateRaw(body, maxLength);
  if (whole && hasHeader) return { data: whole, intact: true };
  // Either the header is missing, or it is there and damaged.
  const candidates = hasHeader ? [body] : [body, data.subarray(start + 2)];
  const parts = candidates.map((candidate) => longestPart(candidate, maxLength));
  return { data: parts.reduce((best, part) => (part.length > best.length ? part : best)), intact: false };
}

/** zlib drops its output when it meets an error, so the place of the damage is found by halving. */
function longestPart(body: Uint8Array, maxLength: number): Uint8Array {
  let best: Uint8Array = new Uint8Array();
  for (let good = 0, bad = body.length + 1; bad - good > 1; ) {
    const middle = Math.floor((good + bad) / 2);
    const part = inflateRaw(body.subarray(0, middle), maxLength);
    if (part) [good, best] = [middle, part];
    else bad = middle;
  }
  return best;
}
