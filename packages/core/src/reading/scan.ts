// Finds the objects of a file without its cross-reference.
import { findAscii, hasAscii, latin1 } from "../bytes.ts";
import { PdfDict, type PdfRef, type PdfValue } from "../objects/values.ts";
import { isDigit, isSpace } from "../syntax/characters.ts";
import type { FileReader } from "./file-reader.ts";

interface FoundObject {
  readonly ref: PdfRef;
  readonly offset: number;
  /** Its `Type`, if it is a dictionary or a stream. */
  readonly type: string | undefined;
}

export interface Scan {
  /** In the order of the file, so that a later version of an object follows the earlier. */
  readonly objects: readonly FoundObject[];
  /** The entries of all trailers and cross-reference streams; later ones win. */
  readonly trailer: PdfDict;
}

export function scanFile(reader: FileReader): Scan {
  const bytes = reader.source.read(0, reader.source.length);
  const starts = candidates(bytes);
  const objects: FoundObject[] = [];
  const trailer = new PdfDict();
  const merge = (entries: PdfValue | undefined): void => {
    if (entries instanceof PdfDict) for (const [key, value] of entries) trailer.set(key, value);
  };
  let dataEnd = 0;
  for (const [index, offset] of starts.entries()) {
    // What looks like an object inside a stream belongs to an embedded file.
    if (offset < dataEnd) continue;
    const end = starts[index + 1] ?? bytes.length;
    if (!isDigit(bytes[offset])) {
      merge(reader.parseAt(offset + "trailer".length, (parser) => parser.value(), end));
      continue;
    }
    const object = reader.objectAt(offset, end);
    if (!object || object.ref.id < 1 || object.ref.id > reader.limits.objects) continue;
    const { ref, value, dataStart } = object;
    // An object that the end of the file cuts short must not hide its earlier version.
    if (
      object.fault &&
      end === bytes.length &&
      dataStart === undefined &&
      objects.some((found) => found.ref.id === ref.id)
    )
      continue;
    const type = value instanceof PdfDict ? value.nameOf("Type") : undefined;
    objects.push({ ref, offset, type });
    if (type === "XRef") merge(value);
    if (dataStart !== undefined) dataEnd = endOfData(reader, bytes, dataStart, (value as PdfDict).get("Length"));
  }
  return { objects, trailer };
}

/** Where each `1 0 obj` and each `trailer` starts. */
function candidates(bytes: Uint8Array): number[] {
  const starts: number[] = [];
  const back = (from: number, matches: (byte: number | undefined) => boolean): number => {
    let at = from;
    while (matches(bytes[at - 1])) at--;
    return at;
  };
  for (let at = findAscii(bytes, "obj"); at >= 0; at = findAscii(bytes, "obj", at + 3)) {
    const generationEnd = back(at, isSpace);
    const generation = back(generationEnd, isDigit);
    const idEnd = back(generation, isSpace);
    const id = back(idEnd, isDigit);
    if (generation < generationEnd && id < idEnd) starts.push(id);
  }
  for (let at = findAscii(bytes, "trailer"); at >= 0; at = findAscii(bytes, "trailer", at + 1)) {
    if (/^trailer\s*<</.test(latin1(bytes.subarray(at, at + 24)))) starts.push(at);
  }
  return starts.sort((a, b) => a - b);
}

function endOfData(reader: FileReader, bytes: Uint8Array, start: number, stated: PdfValue | undefined): number {
  const length = reader.streamLength(start, stated);
  if (length === stated || !hasAscii(bytes, "%PDF-", start)) return start + length;
  // An uncompressed PDF holds the keywords that would end it; its own end is the one that `endstream` follows.
  for (let at = findAscii(bytes, "%%EOF", start); at >= 0; at = findAscii(bytes, "%%EOF", at + 1)) {
    if (/^%%EOF\s*endstream/.test(latin1(bytes.subarray(at, at + 24)))) return at;
  }
  return start + length;
}
