// The containers of OpenType tables: a plain font file, a collection, and WOFF 1.
import { inflate, latin1, PlatenError, viewOf } from "@platen/core";

/** Gives a part of a file, which is shorter than asked for where the file ends. */
export type ReadBytes = (offset: number, length: number) => Uint8Array;

/** The tables of one face by tag. Each is read when it is asked for. */
export type Tables = ReadonlyMap<string, Table>;

export interface Table {
  /** Once it is unpacked. */
  readonly length: number;
  read(): Uint8Array;
}

const PLAIN_SIGNATURES: readonly string[] = ["\0\x01\0\0", "true", "OTTO"];
const MOST_FACES = 1024;
const HEADER_BYTES = 12;
const RECORD_BYTES = 16;
const WOFF_HEADER_BYTES = 44;
const WOFF_RECORD_BYTES = 20;

export function invalidFont(reason: string, cause?: unknown): PlatenError {
  return new PlatenError("invalid-font", reason, {
    remedy: "Give a whole .ttf, .otf, .ttc, .woff or .woff2 file.",
    cause,
  });
}

export function signatureOf(read: ReadBytes): string {
  return latin1(read(0, 4));
}

export function readerOf(bytes: Uint8Array): ReadBytes {
  return (offset, length) => bytes.subarray(offset, offset + length);
}

/** Whether the file is its one face as it stands, with nothing to unpack or choose. */
export function isPlain(read: ReadBytes): boolean {
  return PLAIN_SIGNATURES.includes(signatureOf(read));
}

/** The faces of a file in any container but WOFF 2. */
export function facesOf(read: ReadBytes): Tables[] {
  if (isPlain(read)) return [plainTables(read, 0)];
  const signature = signatureOf(read);
  if (signature === "wOFF") return [woffTables(read)];
  if (signature !== "ttcf") throw invalidFont(whatElse(latin1(read(0, 64))));
  const count = viewOf(exactly(read, 8, 4)).getUint32(0);
  if (count === 0 || count > MOST_FACES) throw invalidFont(`the collection claims to hold ${count} faces.`);
  const offsets = viewOf(exactly(read, HEADER_BYTES, 4 * count));
  return Array.from({ length: count }, (_, index) => plainTables(read, offsets.getUint32(4 * index)));
}

function whatElse(start: string): string {
  if (start === "") return "the font file is empty.";
  if (/^(?:\x80.{5})?%!/s.test(start)) return "this is a PostScript Type 1 font, which is not supported.";
  if (/^\s*<(?:!doctype|html)/i.test(start)) return "this is a web page, not a font.";
  if (start.startsWith("version https://git-lfs")) return "this is a Git LFS pointer, not the font itself.";
  return "this is not a TrueType or OpenType font.";
}

export function exactly(read: ReadBytes, offset: number, length: number): Uint8Array {
  const bytes = read(offset, length);
  if (bytes.length < length) throw invalidFont("the font file is cut off.");
  return bytes;
}

function plainTables(read: ReadBytes, start: number): Tables {
  const count = viewOf(exactly(read, start, HEADER_BYTES)).getUint16(4);
  return tablesFrom(exactly(read, start + HEADER_BYTES, count * RECORD_BYTES), RECORD_BYTES, (record) => {
    const length = record.getUint32(12);
    return { length, read: () => exactly(read, record.getUint32(8), length) };
  });
}

function woffTables(read: ReadBytes): Tables {
  const count = viewOf(exactly(read, 0, WOFF_HEADER_BYTES)).getUint16(12);
  return tablesFrom(exactly(read, WOFF_HEADER_BYTES, count * WOFF_RECORD_BYTES), WOFF_RECORD_BYTES, (record) => {
    const length = record.getUint32(12);
    return { length, read: () => unpacked(exactly(read, record.getUint32(4), record.getUint32(8)), length) };
  });
}

function unpacked(stored: Uint8Array, length: number): Uint8Array {
  if (stored.length >= length) return stored;
  try {
    return inflate(stored, length);
  } catch (cause) {
    throw invalidFont("the font's compressed data is damaged.", cause);
  }
}

function tablesFrom(records: Uint8Array, size: number, tableOf: (record: DataView) => Table): Tables {
  const tables = new Map<string, Table>();
  for (let at = 0; at < records.length; at += size) {
    tables.set(latin1(records.subarray(at, at + 4)), tableOf(viewOf(records.subarray(at, at + size))));
  }
  return tables;
}

/** Packs tables into a plain font file. */
export function buildSfnt(tables: ReadonlyMap<string, Uint8Array>): Uint8Array {
  const padded = (table: Uint8Array): number => 4 * Math.ceil(table.length / 4);
  const tags = [...tables.keys()].sort();
  let offset = HEADER_BYTES + RECORD_BYTES * tags.length;
  const bytes = new Uint8Array([...tables.values()].reduce((size, table) => size + padded(table), offset));
  const view = viewOf(bytes);
  const setTag = (at: number, tag: string): void =>
    bytes.set(
      Array.from(tag, (letter) => letter.charCodeAt(0)),
      at,
    );
  const depth = Math.floor(Math.log2(tags.length));
  setTag(0, tables.has("CFF ") || tables.has("CFF2") ? "OTTO" : "\0\x01\0\0");
  view.setUint16(4, tags.length);
  view.setUint16(6, RECORD_BYTES << depth);
  view.setUint16(8, depth);
  view.setUint16(10, RECORD_BYTES * tags.length - (RECORD_BYTES << depth));
  for (const [index, tag] of tags.entries()) {
    const table = tables.get(tag)!;
    const record = HEADER_BYTES + RECORD_BYTES * index;
    bytes.set(table, offset);
    let checksum = 0;
    for (let at = offset; at < offset + table.length; at += 4) checksum = (checksum + view.getInt32(at)) | 0;
    setTag(record, tag);
    view.setInt32(record + 4, checksum);
    view.setUint32(record + 8, offset);
    view.setUint32(record + 12, table.length);
    offset += padded(table);
  }
  return bytes;
}
