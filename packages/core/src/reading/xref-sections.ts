// The chain of cross-reference sections, ISO 32000-2, 7.5.4 to 7.5.8.
import { findAscii, hasAscii } from "../bytes.ts";
import { limitExceeded } from "../limits.ts";
import { ObjectStore } from "../objects/object-store.ts";
import { PdfDict, PdfStream } from "../objects/values.ts";
import type { Parser } from "../syntax/parser.ts";
import type { FileReader } from "./file-reader.ts";
import { AT_OFFSET, FREE, hybridRows, listedRows, type Rows, streamRows } from "./xref-rows.ts";

export interface Section {
  /** From the start of the file. */
  readonly offset: number;
  /** Where the table and its trailer, or the stream's data, end. */
  readonly end: number;
  readonly isStream: boolean;
  readonly trailer: PdfDict;
  readonly rows: Rows;
}

/** Mail programs and servers append things, so the end of the file is searched generously. */
const TAIL_BYTES = 4096;

/** The sections of a file, newest first. Offsets in it count from `base`. Throws if one cannot be read. */
export function readSections(reader: FileReader, base: number): Section[] {
  const sections: Section[] = [];
  const seen = new Set<number>();
  let listed = 0;
  for (let next: unknown = lastStart(reader); typeof next === "number" && next !== 0; ) {
    if (seen.has(next)) throw reader.damage("the cross-reference sections form a cycle", base + next);
    seen.add(next);
    const section = readSection(reader, base + next, base);
    sections.push(section);
    listed += section.rows.count;
    if (listed > 2 * reader.limits.objects + 1000) {
      throw limitExceeded("objects", `the file's revisions list ${listed} objects.`, reader.place(section.offset));
    }
    next = section.trailer.get("Prev");
    if (next !== undefined && typeof next !== "number") throw reader.damage("`Prev` is no number", section.offset);
  }
  return sections;
}

function lastStart(reader: FileReader): number {
  const from = Math.max(0, reader.source.length - TAIL_BYTES);
  const tail = reader.source.read(from, TAIL_BYTES);
  let last = -1;
  for (let at = findAscii(tail, "startxref"); at >= 0; at = findAscii(tail, "startxref", at + 1)) last = at;
  const offset = last < 0 ? undefined : reader.parser(tail.subarray(last + "startxref".length)).next();
  if (typeof offset !== "number" || offset <= 0) throw reader.damage("`startxref` is missing", reader.source.length);
  // An update whose own end was cut off would otherwise be passed over in silence.
  const isCutOff = ["endobj", "xref"].some((word) => findAscii(tail, word, last + "startxref".length) >= 0);
  if (isCutOff) throw reader.damage("an update after the last `startxref` has no end", from + last);
  return offset;
}

function readSection(reader: FileReader, offset: number, base: number): Section {
  const valid = Number.isInteger(offset) && offset >= 0;
  const section = valid
    ? (reader.parseAt(offset, (parser) => table(parser, offset)) ?? stream(reader, offset))
    : undefined;
  if (!section) throw reader.damage("no cross-reference stands where one is said to", offset);
  checkNumbers(reader, section);
  const hidden = section.isStream ? undefined : section.trailer.get("XRefStm");
  if (typeof hidden !== "number") return section;
  const extra = Number.isInteger(hidden) && hidden >= 0 ? stream(reader, base + hidden) : undefined;
  if (!extra) throw reader.damage("`XRefStm` does not lead to a cross-reference stream", offset);
  checkNumbers(reader, extra);
  return { ...section, rows: hybridRows(section.rows, extra.rows) };
}

function checkNumbers(reader: FileReader, { rows, offset }: Section): void {
  if (rows.highest <= reader.limits.objects) return;
  throw limitExceeded("objects", `the file lists an object numbered ${rows.highest}.`, reader.place(offset));
}

/** Entries are read as tokens, since many producers do not keep them to 20 bytes. */
function table(parser: Parser, offset: number): Section | undefined {
  if (!hasAscii(parser.bytes, "xref", parser.skipSpace())) return undefined;
  parser.position += "xref".length;
  const entries: number[] = [];
  let id = 0;
  for (let first = parser.next(); first !== "trailer"; first = parser.next()) {
    const second = parser.next();
    if (!isCount(first) || !isCount(second)) return undefined;
    const kind = parser.bytes[parser.skipSpace()];
    if (kind !== 0x6e && kind !== 0x66) {
      id = first;
      continue;
    }
    parser.position++;
    // A table that starts with the head of the free list starts at 0, even where it says 1.
    if (entries.length === 0 && id === 1 && kind === 0x66 && second === 0xffff) id = 0;
    entries.push(id++, kind === 0x6e && first > 0 ? AT_OFFSET : FREE, first, second);
    id += standardRows(parser, id, entries);
  }
  const trailer = parser.value();
  if (!(trailer instanceof PdfDict) || parser.position >= parser.bytes.length) return undefined;
  return { offset, end: offset + parser.position, isStream: false, trailer, rows: listedRows(entries) };
}

/** Takes the rows that follow in the prescribed form of 20 bytes, without making tokens, and tells how many they are. */
function standardRows(parser: Parser, firstId: number, entries: number[]): number {
  const { bytes } = parser;
  let id = firstId;
  for (let row = parser.skipSpace(); row + 20 <= bytes.length; row += 20) {
    const kind = bytes[row + 17];
    if (bytes[row + 10] !== 0x20 || bytes[row + 16] !== 0x20 || (kind !== 0x6e && kind !== 0x66)) break;
    const offset = digitsAt(bytes, row, row + 10);
    const generation = digitsAt(bytes, row + 11, row + 16);
    if (offset < 0 || generation < 0) break;
    entries.push(id++, kind === 0x6e && offset > 0 ? AT_OFFSET : FREE, offset, generation);
    parser.position = row + 18;
    if (bytes[row + 18]! > 0x20 || bytes[row + 19]! > 0x20) break;
  }
  return id - firstId;
}

/** -1 unless they are all digits. */
function digitsAt(bytes: Uint8Array, start: number, end: number): number {
  let value = 0;
  for (let at = start; at < end; at++) {
    const digit = bytes[at]! - 0x30;
    if (digit < 0 || digit > 9) return -1;
    value = value * 10 + digit;
  }
  return value;
}

function isCount(value: unknown): value is number {
  return Number.isInteger(value) && (value as number) >= 0;
}

function stream(reader: FileReader, offset: number): Section | undefined {
  const { value: trailer, dataStart } = reader.objectAt(offset) ?? {};
  if (!(trailer instanceof PdfDict) || dataStart === undefined) return undefined;
  const widths = trailer.get("W");
  const index = trailer.get("Index") ?? [0, trailer.get("Size") ?? 0];
  if (!Array.isArray(widths) || widths.length < 3 || !widths.every(isCount)) return undefined;
  if (!Array.isArray(index) || !index.every(isCount)) return undefined;
  const length = reader.streamLength(dataStart, trailer.get("Length"));
  const data = directObjects(reader).decode(new PdfStream(trailer, reader.source.read(dataStart, length)));
  const rows = streamRows(data, widths, index);
  return rows && { offset, end: dataStart + length, isStream: true, trailer, rows };
}

/** All that a cross-reference stream needs is direct, and it is never encrypted. */
function directObjects(reader: FileReader): ObjectStore {
  const report = (reason: string): never => {
    throw reader.damage(`in the cross-reference, ${reason}`);
  };
  return new ObjectStore({ size: 1, limits: reader.limits, refOf: () => undefined, read: () => undefined, report });
}
