// Incremental updates, ISO 32000-2, 7.5.6.
import type { PdfDocument } from "../document/document.ts";
import { statedVersion } from "../document/version.ts";
import { equalValues, visitValue } from "../objects/structure.ts";
import { PdfDict, PdfRef, PdfStream, type PdfValue } from "../objects/values.ts";
import type { PdfFile } from "../reading/pdf-file.ts";
import { type ByteSink, FileWriter } from "../syntax/file-writer.ts";

const COPY_BYTES = 2 ** 20;

/** Writes the file as it is, then the objects that differ from it and the new ones that those lead to. */
export async function writeUpdate(
  document: PdfDocument,
  file: PdfFile,
  sink: ByteSink,
  compress: boolean | undefined,
): Promise<void> {
  const { objects } = document;
  const { source } = file.reader;
  const waiting = changedObjects(document, file);
  await writeOriginal(file, sink);
  if (waiting.length === 0 && sameTrailer(document, file) && !file.scan) return;

  const queued = new Set(waiting.map(({ id }) => id));
  const reference = (ref: PdfRef): PdfRef | undefined => {
    if (ref.id < file.size) return file.refOf(ref.id) ?? ref;
    if (!objects.has(ref)) return undefined;
    if (!queued.has(ref.id)) waiting.push(ref);
    queued.add(ref.id);
    return ref;
  };
  let nextId = objects.size;
  // A damaged cross-reference cannot be continued, so the update lists every object afresh.
  const previous = file.scan ? undefined : file.sections[0];
  const writer = new FileWriter({
    sink,
    compress,
    reference,
    reserve: () => new PdfRef(nextId++),
    security: file.security,
    header: () => "\n",
    offset: source.length - file.base,
    objectStreams: false,
    xrefStream: previous ? previous.isStream : [...file.objects.refs()].some(({ id }) => file.xref.isPacked(id)),
  });

  const trailer = new PdfDict(document.trailer);
  visitValue(trailer, (part) => part instanceof PdfRef && reference(part));
  for (const ref of waiting) {
    writer.write(ref, objects.peek(ref) ?? null);
    if (writer.congested) await writer.relieve();
  }
  if (!previous) listOldObjects(file, writer);
  trailer.assign({
    Prev: previous && previous.offset - file.base,
    Size: previous && file.xref.size,
    Encrypt: file.trailer.get("Encrypt"),
    ID: file.objects.array(file.trailer.get("ID")),
  });
  await writer.finish(trailer, source.length);
}

export async function writeOriginal({ reader: { source } }: PdfFile, sink: ByteSink): Promise<void> {
  for (let start = 0; start < source.length; start += COPY_BYTES) await sink(source.read(start, COPY_BYTES).slice());
}

/** Whether the document is an opened file in which nothing has been changed. */
export function isUnchanged(document: PdfDocument): boolean {
  const { file, objects, catalog, version } = document;
  if (!file || version !== statedVersion(file.version, objects, catalog)) return false;
  return sameTrailer(document, file) && changedObjects(document, file).length === 0;
}

function sameTrailer({ trailer }: PdfDocument, file: PdfFile): boolean {
  return ["Root", "Info"].every((key) => equalValues(trailer.get(key), file.trailer.get(key)));
}

/** The objects of the file that were replaced, deleted or changed in place. */
export function changedObjects({ objects }: PdfDocument, file: PdfFile): PdfRef[] {
  const replaced = [...objects.assigned.keys()].filter((id) => id < file.size);
  const edited = [...objects.loaded].filter(
    ([id, value]) => !objects.assigned.has(id) && differs(value, file.read(id)),
  );
  const ids = [...replaced, ...edited.map(([id]) => id)].sort((a, b) => a - b);
  return ids.map((id) => file.refOf(id) ?? new PdfRef(id));
}

function differs(value: PdfValue, original: PdfValue | undefined): boolean {
  if (!(value instanceof PdfStream && original instanceof PdfStream && value.untouched))
    return !equalValues(value, original);
  return !equalValues(value.dict, original.dict);
}

function listOldObjects(file: PdfFile, { xref }: FileWriter): void {
  const offsets = new Set(file.scan?.objects.map(({ offset }) => offset));
  for (const { id, generation } of file.objects.refs()) {
    const place = file.xref.placeOf(id);
    if (xref.has(id)) continue;
    if (file.xref.isPacked(id)) xref.setPacked(id, place, file.xref.detailOf(id));
    else if (offsets.has(place) || file.read(id) !== undefined) xref.setOffset(id, place - file.base, generation);
  }
}
