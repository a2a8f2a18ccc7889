import { portableStream } from "../document/copier.ts";
import type { PdfDocument } from "../document/document.ts";
import { decodeStream, filtersOf, setFilters } from "../filters/decode.ts";
import { cloneValue } from "../objects/structure.ts";
import { PdfDict, PdfRef, PdfStream, type PdfValue } from "../objects/values.ts";
import { type ByteSink, FileWriter, fileHeader, type WriteOptions } from "../syntax/file-writer.ts";
import { serializeReadably } from "../syntax/readable.ts";

/**
 * Writes what can be reached from the trailer, and nothing else. Objects are numbered in the order they are met,
 * breadth first, which puts like beside like and makes the object streams and the cross-reference compress well.
 */
export async function writeWhole(
  document: PdfDocument,
  sink: ByteSink,
  options: WriteOptions,
  readable: boolean,
): Promise<void> {
  const { objects, trailer, security, version } = document;
  const numbers = new Uint32Array(objects.size);
  const waiting: PdfRef[] = [];
  let count = 0;
  const reference = (ref: PdfRef): PdfRef | undefined => {
    if (!numbers[ref.id]) {
      if (!objects.has(ref)) return undefined;
      numbers[ref.id] = ++count;
      waiting.push(ref);
    }
    return new PdfRef(numbers[ref.id]!);
  };
  const file = new FileWriter({
    ...options,
    sink,
    security,
    reference,
    reserve: () => new PdfRef(++count),
    header: () => fileHeader(version),
    format: readable ? serializeReadably : undefined,
  });
  const rekeyed = security !== document.file?.security;
  const prepared = (value: PdfValue): PdfValue => {
    if (!(value instanceof PdfStream)) return value;
    if (readable) return decoded(document, value);
    return rekeyed && filtersOf(objects, value.dict)[0]?.name === "Crypt" ? portableStream(document, value) : value;
  };

  const written = cloneValue(trailer, (leaf) => (leaf instanceof PdfRef ? (reference(leaf) ?? null) : leaf)) as PdfDict;
  // The list grows while it is walked. Objects are only peeked at, so they do not pile up in memory.
  for (const ref of waiting) {
    file.write(new PdfRef(numbers[ref.id]!), prepared(objects.peek(ref) ?? null));
    if (file.congested) await file.relieve();
  }
  await file.finish(written, objects.dict(trailer.get("Info")) ?? null);
}

function decoded({ objects }: PdfDocument, stream: PdfStream): PdfStream {
  const { data, remaining } = decodeStream(objects, stream);
  return new PdfStream(setFilters(new PdfDict(stream.dict), remaining), data);
}
