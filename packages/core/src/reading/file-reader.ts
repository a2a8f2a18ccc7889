import { findAscii, hasAscii } from "../bytes.ts";
import { located, PlatenError } from "../error.ts";
import type { AllLimits, Limits } from "../limits.ts";
import { PdfDict, PdfRef, type PdfValue } from "../objects/values.ts";
import { isSpace } from "../syntax/characters.ts";
import { NameTable } from "../syntax/name-table.ts";
import { Parser } from "../syntax/parser.ts";
import type { ByteSource } from "./byte-source.ts";

export interface ReadOptions {
  /** Refuses a damaged file instead of repairing it. Every object is then read at once. */
  readonly strict?: boolean;
  /** Hears of each repair, and of what a later `save` drops. */
  readonly onWarning?: (warning: PlatenError) => void;
  readonly limits?: Limits;
}

export interface IndirectObject {
  readonly ref: PdfRef;
  readonly value: PdfValue;
  /** For a stream, whose `value` is its dictionary: where the data starts. */
  readonly dataStart?: number | undefined;
  /** What was wrong with it. */
  readonly fault?: string | undefined;
}

const FIRST_WINDOW = 2048;
/** The parser looks a little beyond what it takes, so a window must have this much to spare. */
const LOOKAHEAD = 64;
const SEARCH_BYTES = 65_536;
const MOST_REPAIRS = 1000;

/** Parses at any place in a file, and keeps the list of repairs. Positions count from the file's first byte. */
export class FileReader {
  readonly source: ByteSource;
  readonly options: ReadOptions;
  readonly limits: AllLimits;
  readonly repairs: PlatenError[] = [];
  /** References from this number up lead nowhere. */
  size: number = Infinity;
  readonly #names = new NameTable();
  readonly #reported = new Set<string>();
  /** Set once an object has run to the end of the file, so that no other is followed as far. */
  #runaway = false;

  constructor(source: ByteSource, options: ReadOptions, limits: AllLimits) {
    this.source = source;
    this.options = options;
    this.limits = limits;
  }

  place(offset?: number): string | undefined {
    return [this.source.path, offset === undefined ? "" : `byte ${offset}`].filter(Boolean).join(", ") || undefined;
  }

  damage(reason: string, offset?: number, remedy: string = "Get an undamaged copy of the file."): PlatenError {
    return new PlatenError("invalid-pdf", `${reason}.`, { path: this.place(offset), remedy });
  }

  /** Notes damage that was overcome, or throws in strict mode. */
  report(reason: string, offset?: number): void {
    if (this.options.strict) throw this.damage(reason, offset, "Open the file without `strict` to have it repaired.");
    const key = `${offset} ${reason}`;
    if (this.#reported.has(key) || this.#reported.size >= MOST_REPAIRS) return;
    this.#reported.add(key);
    const repair = new PlatenError("repaired", `${reason}.`, { path: this.place(offset) });
    this.repairs.push(repair);
    this.options.onWarning?.(repair);
  }

  parser(bytes: Uint8Array): Parser {
    return new Parser(bytes, { names: this.#names, depth: this.limits.depth, size: this.size });
  }

  /** Runs `parse` on a window that starts at `offset`, and again on a larger one while that is too small. */
  parseAt<Result>(offset: number, parse: (parser: Parser) => Result, end: number = this.source.length): Result {
    try {
      for (let size = FIRST_WINDOW; ; size *= 8) {
        const parser = this.parser(this.source.read(offset, Math.min(size, end - offset)));
        const result = parse(parser);
        if (parser.position + LOOKAHEAD < parser.bytes.length || offset + size >= end) return result;
      }
    } catch (error) {
      throw located(error, this.place(offset)!);
    }
  }

  /** The object that starts at `offset`, if one does (ISO 32000-2, 7.3.10). */
  objectAt(offset: number, end?: number): IndirectObject | undefined {
    if (end === undefined && this.#runaway) return this.objectAt(offset, this.#endOfObject(offset));
    let reached = offset;
    const parse = (parser: Parser): IndirectObject | undefined => {
      const object = indirectObject(parser, offset);
      reached = offset + parser.position;
      return object;
    };
    const object = this.parseAt(offset, parse, end);
    if (end !== undefined || !object?.fault || reached < this.source.length) return object;
    this.#runaway = true;
    return this.objectAt(offset);
  }

  /** The length of the stream data at `start`: as stated if the stream does end there, or else as found. */
  streamLength(start: number, stated: PdfValue | undefined): number {
    if (typeof stated === "number" && Number.isInteger(stated) && stated >= 0) {
      const after = this.source.read(start + stated, 32);
      const at = after.findIndex((byte) => !isSpace(byte));
      if (hasAscii(after, "endstream", at) || hasAscii(after, "endobj", at)) return stated;
    }
    let end = this.find(start, "endstream", "endobj") ?? this.source.length;
    const before = this.source.read(Math.max(0, end - 2), 2);
    if (before[1] === 0x0a || before[1] === 0x0d) end -= before[0] === 0x0d && before[1] === 0x0a ? 2 : 1;
    return Math.max(0, end - start);
  }

  /** Where the first of `words` next stands. */
  find(from: number, ...words: readonly string[]): number | undefined {
    for (let start = from, size = FIRST_WINDOW; start < this.source.length; start += size, size = SEARCH_BYTES) {
      const window = this.source.read(start, size + LOOKAHEAD);
      const hits = words.map((word) => findAscii(window, word)).filter((at) => at >= 0 && at < size);
      if (hits.length > 0) return start + Math.min(...hits);
    }
    return undefined;
  }

  /** Where `endobj` is missing too, the head of the next object, which is as long, stands in for it. */
  #endOfObject(offset: number): number {
    const end = this.find(this.find(offset, "obj") ?? offset, "endobj", " 0 obj");
    return Math.min(this.source.length, (end ?? Infinity) + "endobj".length);
  }
}

function indirectObject(parser: Parser, offset: number): IndirectObject | undefined {
  const { bytes } = parser;
  const id = parser.next();
  const generation = typeof id === "number" ? parser.next() : undefined;
  if (typeof id !== "number" || typeof generation !== "number") return undefined;
  if (!hasAscii(bytes, "obj", parser.skipSpace())) return undefined;
  parser.position += "obj".length;
  const ref = new PdfRef(id, generation);
  const value = parser.value();
  if (value === undefined || typeof value === "string") return { ref, value: null, fault: "it has no value" };
  const next = parser.skipSpace();
  const fault = parser.fault?.reason;
  if (!(value instanceof PdfDict && hasAscii(bytes, "stream", next))) {
    return { ref, value, fault: fault ?? (hasAscii(bytes, "endobj", next) ? undefined : "`endobj` is missing") };
  }
  const afterKeyword = next + "stream".length;
  let at = afterKeyword;
  while (bytes[at] === 0x20 || bytes[at] === 0x09) at++;
  if (bytes[at] === 0x0d && bytes[at + 1] === 0x0a) at += 2;
  else if (bytes[at] === 0x0d || bytes[at] === 0x0a) at++;
  else at = isSpace(bytes[afterKeyword]) && bytes[afterKeyword] !== 0 ? afterKeyword + 1 : afterKeyword;
  const proper = bytes[at - 1] === 0x0a;
  return { ref, value, dataStart: offset + at, fault: fault ?? (proper ? undefined : "no line feed follows `stream`") };
}
