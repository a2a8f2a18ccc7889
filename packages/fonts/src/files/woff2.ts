import { latin1, nodeModule, viewOf } from "@platen/core";
import { exactly, invalidFont, type ReadBytes, readerOf, type Table, type Tables } from "./sfnt.ts";

const HEADER_BYTES = 48;
const OWN_TAG = 63;
/** The format stores common tags as numbers. These are the ones that describe a face, or change how it is packed. */
const TAGS: Readonly<Record<number, string>> = { 1: "head", 5: "name", 6: "OS/2", 10: "glyf", 11: "loca", 47: "fvar" };

interface Directory {
  readonly records: readonly { readonly tag: string | undefined; readonly start: number; readonly length: number }[];
  /** Where the compressed data starts. */
  readonly end: number;
  /** Of all tables, once they are decompressed. */
  readonly size: number;
}

/** The plain font file or collection inside. `checkSize` may refuse it before anything is unpacked. */
export async function decodeWoff2(bytes: Uint8Array, checkSize: (size: number) => void): Promise<Uint8Array> {
  const read = readerOf(bytes);
  const header = viewOf(exactly(read, 0, HEADER_BYTES));
  exactly(read, 0, header.getUint32(8));
  checkSize(Math.max(header.getUint32(16), readDirectory(read).size));
  const { default: decompress } = await import("woff2-encoder/decompress");
  try {
    return await decompress(bytes);
  } catch (cause) {
    throw invalidFont("the font's compressed data is damaged.", cause);
  }
}

/** The tables that describe the face, without rebuilding its outlines. It needs Node's Brotli. */
export function peekWoff2(read: ReadBytes, mostBytes: number): Tables {
  const { records, end, size } = readDirectory(read);
  const compressed = exactly(read, end, viewOf(exactly(read, 20, 4)).getUint32(0));
  const data = nodeModule("node:zlib")!.brotliDecompressSync(compressed, {
    maxOutputLength: Math.min(size, mostBytes),
  });
  const tables = new Map<string, Table>();
  for (const { tag, start, length } of records) {
    if (tag) tables.set(tag, { length, read: () => data.subarray(start, start + length) });
  }
  return tables;
}

function readDirectory(read: ReadBytes): Directory {
  let at = HEADER_BYTES;
  const take = (count: number): Uint8Array => {
    at += count;
    return exactly(read, at - count, count);
  };
  const takeBase128 = (): number => {
    let value = 0;
    for (let count = 0; count < 5; count++) {
      const byte = take(1)[0]!;
      value = value * 128 + (byte & 127);
      if (byte < 128) return value;
    }
    throw invalidFont("the font's list of tables is damaged.");
  };
  let size = 0;
  const records = Array.from({ length: viewOf(exactly(read, 12, 2)).getUint16(0) }, () => {
    const flags = take(1)[0]!;
    const tag = (flags & 63) === OWN_TAG ? latin1(take(4)) : TAGS[flags & 63];
    const original = takeBase128();
    const transformed = (flags >> 6 === 0) === (tag === "glyf" || tag === "loca");
    const length = transformed ? takeBase128() : original;
    size += length;
    return { tag, start: size - length, length };
  });
  return { records, end: at, size };
}
