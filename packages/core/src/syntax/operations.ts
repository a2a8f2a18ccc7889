// Content streams (ISO 32000-2, 7.8.2). CMaps have the same form: operands, then an operator.
import { PdfDict, PdfName, PdfStream, type PdfValue } from "../objects/values.ts";
import { isRegular, isSpace } from "./characters.ts";
import { Parser } from "./parser.ts";

/** An operator of a content stream, with its operands. */
export interface Operation {
  readonly operator: string;
  /** Strings are `PdfString`s. An inline image is `BI` with one `PdfStream`, whose keys are as they were written. */
  readonly operands: PdfValue[];
  /** The bytes of the operands and the operator. */
  readonly start: number;
  readonly end: number;
}

const COMPONENTS: ReadonlyMap<string | undefined, number> = new Map(
  Object.entries({ G: 1, DeviceGray: 1, I: 1, Indexed: 1, RGB: 3, DeviceRGB: 3, CMYK: 4, DeviceCMYK: 4 }),
);

/** The operations of decoded content, one at a time. `depth` bounds the nesting of operands. */
export function* readOperations(content: Uint8Array, depth?: number): Generator<Operation> {
  const parser = new Parser(content, { depth });
  let operands: PdfValue[] = [];
  let start = parser.skipSpace();
  for (let item = parser.value(); item !== undefined; item = parser.value()) {
    if (typeof item !== "string") {
      operands.push(item);
      continue;
    }
    if (item === "BI") operands = [inlineImage(parser)];
    yield { operator: item, operands, start, end: parser.position };
    operands = [];
    start = parser.skipSpace();
  }
}

/** 8.9.7. */
function inlineImage(parser: Parser): PdfStream {
  const { bytes } = parser;
  const entries = new PdfDict();
  for (let at = parser.skipSpace(); bytes[at] === 0x2f; at = parser.skipSpace()) {
    const key = parser.next() as PdfName;
    const value = parser.value();
    if (value !== undefined && typeof value !== "string") entries.set(key.value, value);
  }
  // What follows `ID` is data, which must not be read as a token.
  const afterId = parser.position + 2;
  const start = Math.min(bytes.length, isSpace(bytes[afterId]) ? afterId + 1 : afterId);
  const { end, next } = imageEnd(bytes, start, knownLength(entries));
  parser.position = next;
  return new PdfStream(entries, bytes.subarray(start, end));
}

function knownLength(entries: PdfDict): number | undefined {
  const entry = (short: string, long: string): PdfValue | undefined => entries.get(short) ?? entries.get(long);
  const stated = entry("L", "Length");
  if (typeof stated === "number") return stated;
  if (entry("F", "Filter") !== undefined) return undefined;
  const [space] = [entry("CS", "ColorSpace")].flat();
  const components = COMPONENTS.get(space instanceof PdfName ? space.value : undefined) ?? Number.NaN;
  const bits = entry("IM", "ImageMask") === true ? 1 : components * Number(entry("BPC", "BitsPerComponent"));
  return Math.ceil((Number(entry("W", "Width")) * bits) / 8) * Number(entry("H", "Height"));
}

/** The data may hold `EI` by chance. The real one stands alone, and operators follow it. */
function imageEnd(bytes: Uint8Array, start: number, length: number | undefined): { end: number; next: number } {
  const isEnd = (at: number): boolean => bytes[at] === 0x45 && bytes[at + 1] === 0x49 && !isRegular(bytes[at + 2]);
  if (length !== undefined && length >= 0) {
    let at = start + length;
    while (isSpace(bytes[at])) at++;
    if (isEnd(at)) return { end: start + length, next: at + 2 };
  }
  for (let at = bytes.indexOf(0x45, start); at >= 0; at = bytes.indexOf(0x45, at + 1)) {
    if (!isEnd(at)) continue;
    const spaced = isSpace(bytes[at - 1]);
    const closed = bytes[at - 1] === 0x3e || (bytes[at - 2] === 0xff && bytes[at - 1] === 0xd9);
    if ((spaced || closed) && looksLikeContent(bytes.subarray(at + 2, at + 34))) {
      return { end: Math.max(start, spaced ? at - 1 : at), next: at + 2 };
    }
  }
  return { end: bytes.length, next: bytes.length };
}

/** Text as far as the first string or next image, either of which may be binary. */
function looksLikeContent(bytes: Uint8Array): boolean {
  for (const [at, byte] of bytes.entries()) {
    if (at > 2 && (byte === 0x28 || (byte === 0x44 && bytes[at - 1] === 0x49))) return true;
    if (byte > 0x7e || (byte < 0x20 && (byte === 0 || !isSpace(byte)))) return false;
  }
  return true;
}
