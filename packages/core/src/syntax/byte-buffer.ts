import { PlatenError } from "../error.ts";

const POWERS_OF_TEN: readonly number[] = [1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8];
const MAX_INT = 0x7fffffff;

/** A growing buffer that takes PDF tokens as bytes, which saves a string for every number and operator. */
export class ByteBuffer {
  #data: Uint8Array<ArrayBuffer>;
  length: number = 0;

  constructor(capacity: number = 1024) {
    this.#data = new Uint8Array(capacity);
  }

  get last(): number | undefined {
    return this.#data[this.length - 1];
  }

  byte(value: number): this {
    this.#ensure(1);
    this.#data[this.length++] = value;
    return this;
  }

  bytes(values: Uint8Array): this {
    this.#ensure(values.length);
    this.#data.set(values, this.length);
    this.length += values.length;
    return this;
  }

  /** Like `bytes` for a few of them, where a view of the part would cost more than the copy. */
  range(values: Uint8Array, start: number, end: number): this {
    this.#ensure(end - start);
    const data = this.#data;
    let at = this.length;
    for (let index = start; index < end; index++) data[at++] = values[index]!;
    this.length = at;
    return this;
  }

  ascii(text: string): this {
    this.#ensure(text.length);
    const data = this.#data;
    let at = this.length;
    for (let index = 0; index < text.length; index++) data[at++] = text.charCodeAt(index);
    this.length = at;
    return this;
  }

  /** `lead` and then `text`, if `allowed` has a 1 for each of its characters. Tells whether it has. */
  word(lead: number, text: string, allowed: Uint8Array): boolean {
    const { length } = text;
    this.#ensure(length + 1);
    const data = this.#data;
    let at = this.length;
    data[at++] = lead;
    for (let index = 0; index < length; index++) {
      const code = text.charCodeAt(index);
      if (code > 0x7f || allowed[code] !== 1) return false;
      data[at++] = code;
    }
    this.length = at;
    return true;
  }

  /** A reference of generation 0, in one step. A tagged file has several for each element. */
  reference(id: number): this {
    const count = countDigits(id);
    this.#ensure(count + 4);
    const data = this.#digits(id, count).#data;
    const at = this.length;
    data[at] = data[at + 2] = 0x20;
    data[at + 1] = 0x30;
    data[at + 3] = 0x52;
    this.length = at + 4;
    return this;
  }

  /** One byte inside a literal string, escaped if need be (ISO 32000-2, 7.3.4.2). */
  stringByte(value: number): this {
    if (value === 0x0d) return this.ascii("\\r");
    if (value === 0x28 || value === 0x29 || value === 0x5c) this.byte(0x5c);
    return this.byte(value);
  }

  /** The same for two bytes, high one first. This runs for every glyph. */
  stringPair(value: number): this {
    const low = value & 0xff;
    if (value > 0xff || low === 0x0d || low === 0x28 || low === 0x29 || low === 0x5c) {
      return this.stringByte(value >> 8).stringByte(low);
    }
    this.#ensure(2);
    this.#data[this.length] = 0;
    this.#data[this.length + 1] = low;
    this.length += 2;
    return this;
  }

  /** Rounded to at most `decimals` places (up to 8), and never with an exponent, which PDF does not have. */
  number(value: number, decimals: number = 6): this {
    const magnitude = Math.abs(value);
    if (!(magnitude < MAX_INT)) return this.#largeNumber(value);
    let whole = magnitude | 0;
    let fraction = 0;
    if (whole !== magnitude) {
      const unit = POWERS_OF_TEN[decimals]!;
      fraction = Math.round((magnitude - whole) * unit);
      if (fraction === unit) {
        whole++;
        fraction = 0;
      }
    }
    if (value < 0 && (whole > 0 || fraction > 0)) this.byte(0x2d);
    if (whole > 0 || fraction === 0) this.#digits(whole, countDigits(whole));
    if (fraction === 0) return this;
    let places = decimals;
    for (; fraction % 10 === 0; places--) fraction /= 10;
    return this.byte(0x2e).#digits(fraction, places);
  }

  /** What has been written, without a copy: it is valid until the next write. */
  view(): Uint8Array<ArrayBuffer> {
    return this.#data.subarray(0, this.length);
  }

  /** A copy of what has been written. The buffer starts again, empty. */
  take(): Uint8Array<ArrayBuffer> {
    const bytes = this.#data.slice(0, this.length);
    this.length = 0;
    return bytes;
  }

  #largeNumber(value: number): this {
    const whole = Math.round(value);
    // Readers refuse an integer that overflows, and take the same digits as a real number.
    if (Number.isFinite(whole)) return this.ascii(`${BigInt(whole)}${Math.abs(whole) < 2 ** 63 ? "" : ".0"}`);
    throw new PlatenError("invalid-value", `${value} cannot be written to a PDF.`, { remedy: "Pass a finite number." });
  }

  #digits(value: number, count: number): this {
    this.#ensure(count);
    const data = this.#data;
    let rest = value | 0;
    for (let at = this.length + count - 1; at >= this.length; at--) {
      const tens = (rest / 10) | 0;
      data[at] = 0x30 + rest - tens * 10;
      rest = tens;
    }
    this.length += count;
    return this;
  }

  #ensure(extra: number): void {
    if (this.length + extra > this.#data.length) this.#grow(extra);
  }

  /** Apart, so that the check above is small enough to be inlined. */
  #grow(extra: number): void {
    const grown = new Uint8Array(Math.max(this.#data.length * 2, this.length + extra));
    grown.set(this.view());
    this.#data = grown;
  }
}

function countDigits(value: number): number {
  let count = 1;
  for (let limit = 10; value >= limit; limit *= 10) count++;
  return count;
}
