// Group 3 and Group 4 fax data: ITU-T T.4 and T.6, with the parameters of ISO 32000-2, 7.4.6.

export interface FaxFormat {
  /** Below 0 for Group 4, 0 for one-dimensional Group 3, and above 0 for the mixed kind. */
  readonly k: number;
  readonly columns: number;
  readonly rows: number;
  readonly byteAligned: boolean;
  readonly blackIsOne: boolean;
}

/** Runs from 1792 up, in either colour. */
const LONG_RUNS = `00000001000 00000001100 00000001101 000000010010 000000010011 000000010100 000000010101 000000010110
  000000010111 000000011100 000000011101 000000011110 000000011111`;

/** The codes of the runs from 0 to 63, then of the multiples of 64. */
const WHITE_RUNS = `00110101 000111 0111 1000 1011 1100 1110 1111 10011 10100 00111 01000 001000 000011 110100 110101
  101010 101011 0100111 0001100 0001000 0010111 0000011 0000100 0101000 0101011 0010011 0100100 0011000 00000010
  00000011 00011010 00011011 00010010 00010011 00010100 00010101 00010110 00010111 00101000 00101001 00101010 00101011
  00101100 00101101 00000100 00000101 00001010 00001011 01010010 01010011 01010100 01010101 00100100 00100101 01011000
  01011001 01011010 01011011 01001010 01001011 00110010 00110011 00110100 11011 10010 010111 0110111 00110110 00110111
  01100100 01100101 01101000 01100111 011001100 011001101 011010010 011010011 011010100 011010101 011010110 011010111
  011011000 011011001 011011010 011011011 010011000 010011001 010011010 011000 010011011 ${LONG_RUNS}`;

const BLACK_RUNS = `0000110111 010 11 10 011 0011 0010 00011 000101 000100 0000100 0000101 0000111 00000100 00000111
  000011000 0000010111 0000011000 0000001000 00001100111 00001101000 00001101100 00000110111 00000101000 00000010111
  00000011000 000011001010 000011001011 000011001100 000011001101 000001101000 000001101001 000001101010 000001101011
  000011010010 000011010011 000011010100 000011010101 000011010110 000011010111 000001101100 000001101101 000011011010
  000011011011 000001010100 000001010101 000001010110 000001010111 000001100100 000001100101 000001010010 000001010011
  000000100100 000000110111 000000111000 000000100111 000000101000 000001011000 000001011001 000000101011 000000101100
  000001011010 000001100110 000001100111 0000001111 000011001000 000011001001 000001011011 000000110011 000000110100
  000000110101 0000001101100 0000001101101 0000001001010 0000001001011 0000001001100 0000001001101 0000001110010
  0000001110011 0000001110100 0000001110101 0000001110110 0000001110111 0000001010010 0000001010011 0000001010100
  0000001010101 0000001011010 0000001011011 0000001100100 0000001100101 ${LONG_RUNS}`;

const [PASS, HORIZONTAL] = [4, 5];
const LONGEST_CODE = 13;
const END_OF_LINE_ZEROS = 11;

/** A code is filed with a 1 before it, which keeps its leading zeros. */
type Codes = ReadonlyMap<number, number>;

function codesOf(listed: string, meaning: (index: number) => number): Codes {
  return new Map(listed.split(/\s+/).map((bits, index) => [Number.parseInt(`1${bits}`, 2), meaning(index)]));
}

const RUNS = [WHITE_RUNS, BLACK_RUNS].map((runs) => codesOf(runs, (index) => (index < 64 ? index : 64 * (index - 63))));
/** The vertical modes from -3 to 3, then pass and horizontal. */
const MODES = codesOf("0000010 000010 010 1 011 000011 0000011 0001 001", (index) => index - 3);

/** Rows of one bit a pixel. What damage hides is white. */
export function decodeFax(data: Uint8Array, format: FaxFormat): Uint8Array {
  const { k, columns, rows } = format;
  const input = new Bits(data);
  const rowBytes = Math.ceil(columns / 8);
  const pixels = new Uint8Array(rowBytes * rows);
  /** Where the colour changes in the row above. It starts white. */
  let above: number[] = [];
  for (let row = 0; row < rows && !input.ended; row++) {
    if (!(k >= 0 && input.skipEndOfLine()) && format.byteAligned) input.align();
    const isOneDimensional = k === 0 || (k > 0 && input.next() === 1);
    const changes = isOneDimensional ? readRuns(input, columns) : readAgainst(above, input, columns);
    if (!changes && k < 0) break;
    if (!changes) input.seekEndOfLine();
    above = changes ?? above;
    for (let index = 0; index < above.length; index += 2) {
      const end = Math.min(columns, above[index + 1] ?? columns);
      for (let x = above[index]!; x < end; x++) pixels[row * rowBytes + (x >> 3)]! |= 0x80 >> (x & 7);
    }
  }
  return format.blackIsOne ? pixels : pixels.map((byte) => ~byte);
}

function readRuns(input: Bits, columns: number): number[] | undefined {
  const changes: number[] = [];
  for (let x = 0; x < columns; changes.push(x)) x += readRun(input, changes.length & 1);
  return Number.isNaN(changes.at(-1)) ? undefined : changes;
}

function readAgainst(above: readonly number[], input: Bits, columns: number): number[] | undefined {
  const changes: number[] = [];
  for (let x = -1, index = 0; x < columns; ) {
    const color = changes.length & 1;
    // The first change above that lies to the right, and is to the other colour.
    while (index > 0 && above[index - 1]! > x) index--;
    while (index < above.length && above[index]! <= x) index++;
    const reference = index + ((index & 1) ^ color);
    const mode = input.code(MODES);
    if (mode === PASS) x = above[reference + 1] ?? columns;
    else if (mode === HORIZONTAL) {
      const middle = Math.max(0, x) + readRun(input, color);
      x = middle + readRun(input, color ^ 1);
      changes.push(middle, x);
    } else {
      x = Math.max(x, 0, (above[reference] ?? columns) + mode);
      changes.push(x);
    }
    if (Number.isNaN(x) || changes.length > 2 * columns + 4) return undefined;
  }
  return changes;
}

function readRun(input: Bits, color: number): number {
  let length = 0;
  for (let part = 64; part >= 64; length += part) part = input.code(RUNS[color]!);
  return length;
}

class Bits {
  readonly #data: Uint8Array;
  #position = 0;

  constructor(data: Uint8Array) {
    this.#data = data;
  }

  get ended(): boolean {
    return this.#position >= 8 * this.#data.length;
  }

  next(): number {
    const at = this.#position++;
    return ((this.#data[Math.floor(at / 8)] ?? 0) >> (7 - (at % 8))) & 1;
  }

  /** NaN, with nothing read, if no code stands here. */
  code(codes: Codes): number {
    for (let length = 0, key = 1; length < LONGEST_CODE; length++) {
      key = 2 * key + this.next();
      const meaning = codes.get(key);
      if (meaning !== undefined) return meaning;
    }
    this.#position -= LONGEST_CODE;
    return Number.NaN;
  }

  align(): void {
    this.#position = 8 * Math.ceil(this.#position / 8);
  }

  /** Steps over an end-of-line code and the zeros that pad it, if one comes next. */
  skipEndOfLine(): boolean {
    const start = this.#position;
    while (!this.ended && this.next() === 0);
    if (this.#position - start > END_OF_LINE_ZEROS) return true;
    this.#position = start;
    return false;
  }

  /** Stops just before the next one. */
  seekEndOfLine(): void {
    while (!this.ended && !this.skipEndOfLine()) this.#position++;
    if (!this.ended) this.#position -= END_OF_LINE_ZEROS + 1;
  }
}
