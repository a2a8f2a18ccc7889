import { checkDocument } from "../document/check-document.ts";
import { PdfDocument } from "../document/document.ts";
import { prefixOf } from "./byte-source.ts";
import { openSource } from "./open.ts";
import type { PdfFile } from "./pdf-file.ts";
import { readSections } from "./xref-sections.ts";

/** The file as it was after one save (ISO 32000-2, 7.5.6). */
export interface Revision {
  /** Its bytes are this many, from the start of the file. */
  readonly length: number;
  /** The bytes from `start` up to `end`; by default, all of them. They must not be changed. */
  bytes(start?: number, end?: number): Uint8Array;
  /** The numbers of the objects that it added, replaced or freed. */
  changedObjects(): number[];
  /** It shares the file with the document, and needs no `close` of its own. */
  open(): Promise<PdfDocument>;
}

/** Oldest first; the last is the whole file. A new document has none. */
export function getRevisions(document: PdfDocument): Revision[] {
  checkDocument(document);
  const { file } = document;
  if (!file) return [];
  const { source, options } = file.reader;
  const lengths = [...earlierEnds(file), source.length];
  return lengths.map((length, index) => {
    const prefix = prefixOf(source, length);
    return {
      length,
      bytes: (start = 0, end = length) => prefix.read(Math.max(0, start), Math.max(0, end - start)),
      changedObjects: () => listedBetween(file, lengths[index - 1] ?? 0, length),
      open: async () => new PdfDocument(await openSource(prefix, options, file.security)),
    };
  });
}

function earlierEnds({ sections, reader }: PdfFile): number[] {
  const ends = new Set<number>();
  for (const [index, { offset, end }] of sections.entries()) {
    // The first section of a linearised file points forwards to the rest of the same revision (annex F).
    const isLater = (sections[index - 1]?.offset ?? 0) > offset;
    const last = (sections[index + 1]?.offset ?? 0) > offset ? sections[index + 1]!.end : end;
    const mark = isLater ? reader.find(last, "%%EOF") : undefined;
    if (mark === undefined || mark > sections[index - 1]!.offset) continue;
    const [first, second] = reader.source.read(mark + "%%EOF".length, 2);
    const lineEnd = first === 0x0d && second === 0x0a ? 2 : Number(first === 0x0d || first === 0x0a);
    ends.add(mark + "%%EOF".length + lineEnd);
  }
  return [...ends].filter((end) => end < reader.source.length).sort((a, b) => a - b);
}

function listedBetween(file: PdfFile, start: number, end: number): number[] {
  if (file.sections.length === 0) return Array.from(file.objects.refs(), ({ id }) => id);
  const sections = readSections(file.reader, file.base).filter(({ offset }) => offset >= start && offset < end);
  const ids = new Set<number>();
  for (const { rows } of sections) rows.forEach((id) => void ids.add(id));
  ids.delete(0);
  return [...ids].sort((a, b) => a - b);
}
