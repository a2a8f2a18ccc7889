import { portableStream } from "../document/copier.ts";
import type { PdfDocument } from "../document/document.ts";
import { decodeStream, filtersOf, setFilters } from "../filters/decode.ts";
import { cloneValue } from "../objects/structure.ts";
import { PdfDict, PdfRef, PdfStream, type PdfValue } from "../objects/values.ts";
import type { PdfFile } from "../reading/pdf-file.ts";
import type { ByteBuffer } from "../syntax/byte-buffer.ts";
import { type ByteSink, type FileSetup, FileWriter, fileHeader, type WriteOptions } from "../syntax/file-writer.ts";
import { serializeReadably } from "../syntax/readable.ts";
import { isSignature } from "../syntax/serializer.ts";
import { transcribe } from "../syntax/transcribe.ts";

export interface WholeOptions extends WriteOptions, Pick<FileSetup, "lend"> {
  readonly readable: boolean;
  /** Called at each signature of the opened file that is met, which is then left out. */
  readonly onSignature: () => void;
}

/**
 * Writes what can be reached from the trailer, and nothing else. Objects are numbered in the order they are met,
 * breadth first, which puts like beside like and makes the object streams and the cross-reference compress well.
 */
export async function writeWhole(document: PdfDocument, sink: ByteSink, options: WholeOptions): Promise<void> {
  const { objects, file, trailer, security, version } = document;
  const numbers = new Uint32Array(objects.size);
  const waiting: number[] = [];
  let count = 0;
  const renumber = (id: number): number => {
    if (numbers[id] === 0 && objects.has(new PdfRef(id))) {
      numbers[id] = ++count;
      waiting.push(id);
    }
    return numbers[id] ?? 0;
  };
  const reference = ({ id }: PdfRef): PdfRef | undefined => (renumber(id) === 0 ? undefined : new PdfRef(numbers[id]!));
  const writer = new FileWriter({
    ...options,
    sink,
    security,
    reference,
    reserve: () => new PdfRef(++count),
    header: () => fileHeader(version),
    format: options.readable ? serializeReadably : undefined,
  });
  const renumberOld = (id: number): number => (id < file!.size ? renumber(id) : 0);
  const writeObject = (id: number): void => {
    const number = numbers[id]!;
    if (isUnread(document, id) && writer.pack(number, (out) => copyUnread(file!, id, out, renumberOld))) return;
    writer.write(new PdfRef(number), prepared(document, new PdfRef(id), options));
  };

  const written = cloneValue(trailer, (leaf) => (leaf instanceof PdfRef ? (reference(leaf) ?? null) : leaf)) as PdfDict;
  // The list grows while it is walked. Objects are only peeked at, so they do not pile up in memory.
  for (let at = 0; at < waiting.length; at++) {
    writeObject(waiting[at]!);
    if (writer.congested) await writer.relieve();
  }
  await writer.finish(written, objects.dict(trailer.get("Info")) ?? null);
}

/** Most objects of a large file are packed and have never been looked at, so they need not be parsed now either. */
function isUnread({ file, objects }: PdfDocument, id: number): boolean {
  if (!file?.xref.isPacked(id) || objects.holds(id)) return false;
  // In a file that is known to be damaged, each object gets the parser's repairs.
  return file.reader.repairs.length === 0;
}

function copyUnread(file: PdfFile, id: number, out: ByteBuffer, renumber: (id: number) => number): boolean {
  const packed = file.unpack(file.xref.placeOf(id));
  const start = packed?.offsetOf(id, file.xref.detailOf(id));
  return start !== undefined && transcribe(packed!.bytes, start, out, renumber);
}

function prepared(document: PdfDocument, ref: PdfRef, { readable, onSignature }: WholeOptions): PdfValue {
  const { objects, file, security } = document;
  const value = objects.peek(ref) ?? null;
  if (value instanceof PdfStream) {
    if (readable) return decoded(document, value);
    const isForeign = security !== file?.security && filtersOf(objects, value.dict)[0]?.name === "Crypt";
    return isForeign ? portableStream(document, value) : value;
  }
  if (!(value instanceof PdfDict) || ref.id >= (file?.size ?? 0)) return value;
  const held = value.get("V");
  const holdsOne = held instanceof PdfDict && isSignature(held);
  if (!holdsOne && !isSignature(value)) return value;
  onSignature();
  return holdsOne ? new PdfDict(value).assign({ V: undefined }) : null;
}

function decoded({ objects }: PdfDocument, stream: PdfStream): PdfStream {
  const { data, remaining } = decodeStream(objects, stream);
  return new PdfStream(setFilters(new PdfDict(stream.dict), remaining), data);
}
