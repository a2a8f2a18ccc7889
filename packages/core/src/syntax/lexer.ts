import { latin1 } from "../bytes.ts";
import { type PdfName, PdfString } from "../objects/values.ts";
import { CLASSES, decodeHex, isDigit, REGULAR, SPACE } from "./characters.ts";
import { NameTable } from "./name-table.ts";

/** A JavaScript string is a keyword, an operator or a bracket. `undefined` is the end of the input. */
export type Token = number | PdfName | PdfString | string | undefined;

/** Something that breaks the syntax, and was read past. */
export interface Fault {
  readonly reason: string;
  readonly position: number;
}

const ESCAPES: Readonly<Record<string, number>> = { n: 0x0a, r: 0x0d, t: 0x09, b: 0x08, f: 0x0c };
/** Up to this many digits, a whole number and a power of ten are both exact, and so their quotient is right. */
const EXACT_DIGITS = 15;
const LARGEST_REAL = 3.403e38;

/** Splits files, content streams and CMaps into tokens (ISO 32000-2, 7.2). It never fails and always advances. */
export class Lexer {
  readonly bytes: Uint8Array;
  position: number = 0;
  /** The first fault. Later ones mostly follow from it. */
  fault: Fault | undefined;
  readonly #names: NameTable;

  constructor(bytes: Uint8Array, names: NameTable = new NameTable()) {
    this.bytes = bytes;
    this.#names = names;
  }

  next(): Token {
    const { bytes } = this;
    const start = this.skipSpace();
    if (start >= bytes.length) return undefined;
    const byte = bytes[start]!;
    if (byte === 0x2f) return this.word(start + 1);
    if (byte >= 0x30 && byte <= 0x39) return this.#count(start);
    if (byte === 0x2d || byte === 0x2e || byte === 0x2b) return this.#number(start);
    if (CLASSES[byte] === REGULAR) return this.word(start).value;
    if (byte === 0x28) return this.#literalString(start + 1);
    if ((byte === 0x3c || byte === 0x3e) && bytes[start + 1] === byte) {
      this.position = start + 2;
      return byte === 0x3c ? "<<" : ">>";
    }
    if (byte === 0x3c) return this.#hexString(start + 1);
    this.position = start + 1;
    return String.fromCharCode(byte);
  }

  /** Moves past white space and comments, and returns the new position. */
  skipSpace(): number {
    const { bytes } = this;
    const { length } = bytes;
    let at = this.position;
    while (at < length) {
      const byte = bytes[at]!;
      if (CLASSES[byte] === SPACE) at++;
      else if (byte !== 0x25) break;
      else while (at < length && bytes[at] !== 0x0a && bytes[at] !== 0x0d) at++;
    }
    this.position = at;
    return at;
  }

  protected complain(reason: string, position: number = this.position): void {
    this.fault ??= { reason, position };
  }

  protected word(start: number): PdfName {
    const { bytes } = this;
    const { length } = bytes;
    let at = start;
    let hash = 0;
    for (; at < length; at++) {
      const byte = bytes[at]!;
      if (CLASSES[byte] !== REGULAR) break;
      hash = ((hash << 5) - hash + byte) & 0xfffff;
    }
    this.position = at;
    return this.#names.read(bytes, start, at, hash);
  }

  /** Most numbers are small and whole. Read apart from the others, they never leave the engine's integer arithmetic. */
  #count(start: number): number {
    const { bytes } = this;
    const end = Math.min(start + 9, bytes.length);
    for (let at = start, value = 0; at < end; at++) {
      const byte = bytes[at]!;
      if (byte >= 0x30 && byte <= 0x39) value = value * 10 + (byte - 0x30);
      else if (CLASSES[byte] === REGULAR) break;
      else {
        this.position = at;
        return value;
      }
    }
    return this.#number(start);
  }

  #number(start: number): number {
    const { bytes } = this;
    const negative = bytes[start] === 0x2d;
    let at = negative || bytes[start] === 0x2b ? start + 1 : start;
    let value = 0;
    let digits = 0;
    let divisor = 0;
    let byte = 0;
    for (; at < bytes.length; at++) {
      byte = bytes[at]!;
      if (byte >= 0x30 && byte <= 0x39) {
        value = value * 10 + (byte - 0x30);
        divisor *= 10;
        digits++;
      } else if (byte === 0x2e && divisor === 0) divisor = 1;
      else break;
    }
    const odd = at < bytes.length && (byte === 0x2d || byte === 0x2e || byte === 0x2b || (byte | 0x20) === 0x65);
    if (odd || digits === 0 || digits > EXACT_DIGITS) return this.#oddNumber(start);
    this.position = at;
    if (divisor > 1) value /= divisor;
    return negative ? 0 - value : value;
  }

  /** Producers write `--5`, `0.0-12`, `1.2.3`, `1e-5` and a lone `-`. These are read as viewers read them. */
  #oddNumber(start: number): number {
    const { bytes } = this;
    const skip = (from: number): number => {
      let at = from;
      while (isDigit(bytes[at]) || bytes[at] === 0x2b || bytes[at] === 0x2d || bytes[at] === 0x2e) at++;
      return at;
    };
    const end = skip(start);
    const hasExponent = /^e[+-]?\d/i.test(latin1(bytes.subarray(end, end + 3)));
    this.position = hasExponent ? skip(end + 1) : end;
    const text = latin1(bytes.subarray(start, Math.min(this.position, start + 400)));
    if (!/^[+-]?(\d+\.?\d*|\.\d+)$/.test(text)) this.complain(`"${text.slice(0, 20)}" is not a proper number`, start);
    const value = Number.parseFloat(text.replace(/^[+-]+/, (signs) => (signs.includes("-") ? "-" : ""))) || 0;
    return Math.max(-LARGEST_REAL, Math.min(LARGEST_REAL, value));
  }

  #hexString(start: number): PdfString {
    const close = this.bytes.indexOf(0x3e, start);
    const end = close < 0 ? this.bytes.length : close;
    this.position = Math.min(end + 1, this.bytes.length);
    if (close < 0) this.complain("a string is not closed", start);
    return new PdfString(decodeHex(this.bytes, start, end));
  }

  #literalString(start: number): PdfString {
    const { bytes } = this;
    let at = start;
    let plain = true;
    for (let depth = 1; at < bytes.length; at++) {
      const byte = bytes[at];
      if (byte === 0x29 && --depth === 0) break;
      if (byte === 0x28) depth++;
      else if (byte === 0x5c || byte === 0x0d) plain = false;
      if (byte === 0x5c) at++;
    }
    if (at >= bytes.length) this.complain("a string is not closed", start);
    this.position = Math.min(at + 1, bytes.length);
    const raw = bytes.subarray(start, at);
    return new PdfString(plain ? new Uint8Array(raw) : unescaped(raw));
  }
}

/** ISO 32000-2, 7.3.4.2. */
function unescaped(raw: Uint8Array): Uint8Array {
  const out = new Uint8Array(raw.length);
  const isOctal = (at: number): boolean => raw[at]! >= 0x30 && raw[at]! <= 0x37;
  let length = 0;
  for (let at = 0; at < raw.length; at++) {
    const escaped = raw[at] === 0x5c;
    const byte = raw[escaped ? ++at : at] ?? 0x0a;
    if (byte === 0x0d || byte === 0x0a) {
      if (byte === 0x0d && raw[at + 1] === 0x0a) at++;
      if (!escaped) out[length++] = 0x0a;
    } else if (escaped && isOctal(at)) {
      let code = byte - 0x30;
      for (let count = 1; count < 3 && isOctal(at + 1); count++) code = code * 8 + raw[++at]! - 0x30;
      out[length++] = code;
    } else out[length++] = escaped ? (ESCAPES[String.fromCharCode(byte)] ?? byte) : byte;
  }
  return out.slice(0, length);
}
