import {
  checkDocument,
  checkOptions,
  concatBytes,
  dict,
  fromLatin1,
  getXmp,
  isUnchanged,
  loadFlate,
  type PdfDocument,
  PdfStream,
  ResourceUsage,
  raiseVersion,
  record,
  signedFields,
} from "@platen/core";
import { mergeDuplicates } from "./duplicates.ts";
import { breakDown, type SizeBreakdown, type StreamKind, streamsInUse } from "./inventory.ts";
import { recompress, store, unpacked } from "./recompress.ts";
import { tidyContent } from "./tidy-content.ts";
import { dropUnusedResources, withoutPadding } from "./trim.ts";

/** What `optimize` may do. */
export interface OptimizeOptions {
  /** `false` keeps a file older than PDF 1.5 in its version. PDF/A-1 and PDF/X always are. */
  readonly objectStreams?: boolean | undefined;
  /** An abort rejects with the signal's reason, and leaves the document as it was. */
  readonly signal?: AbortSignal | undefined;
}

/** What `optimize` did, and where the bytes go. */
export interface OptimizeReport {
  /** The file that was opened; for a document that is new or has been changed, what a save would have written. */
  readonly before: SizeBreakdown;
  /** What `save` now writes. */
  readonly after: SizeBreakdown;
  /** Entries of resource dictionaries that no content names. */
  readonly unusedResources: number;
  /** Objects that were equal to another. */
  readonly duplicates: number;
  /** Streams that got a smaller encoding. */
  readonly recompressed: number;
}

/** What the standards that a file claims rule out. */
interface Constraints {
  readonly keepsVersion: boolean;
  /** Archival and print workflows look for the XMP in the file's bytes. */
  readonly plainMetadata: boolean;
}

/** So many streams are compressed at once, on Node's thread pool. */
const LANES = 4;
/** A shared stream below this size, such as a lone `q`, costs less inside each page's own than a reference to it. */
const SHORT_BYTES = 64;

/** Makes the document smaller and leaves all that it shows and says as it is. Save it afterwards. */
export async function optimize(document: PdfDocument, options: OptimizeOptions = {}): Promise<OptimizeReport> {
  checkDocument(document);
  checkOptions(options, "options", { objectStreams: "boolean", signal: "object" });
  await loadFlate();
  const { file } = document;
  const original = file && isUnchanged(document) ? file : undefined;
  const size = original?.reader.source.length ?? (await savedSize(document));
  const before = breakDown(document, size);
  const stop = record(document);
  try {
    const counts = await shrink(document, options);
    const after = breakDown(document, await packedSize(document, options));
    const change = stop();
    // A signed file loses its signatures in a full save, so its own bytes cannot stand for that.
    if (after.total + leewayOf(document, size) < size || (original && signedFields(document).length > 0))
      return { before, after, ...counts };
    change.undo();
    if (original) original.isSmallest = true;
    return { before, after: before, unusedResources: 0, duplicates: 0, recompressed: 0 };
  } catch (error) {
    stop().undo();
    throw error;
  }
}

async function shrink(
  document: PdfDocument,
  { signal }: OptimizeOptions,
): Promise<Omit<OptimizeReport, "before" | "after">> {
  const { objects, pages } = document;
  const { plainMetadata } = constraintsOf(document);
  const usage = new ResourceUsage(objects, pages);
  const unusedResources = dropUnusedResources(document, usage);
  // First, so that equal streams are compressed once; and again, for those that only differed in their encoding.
  let duplicates = mergeDuplicates(document, "all");
  const programs = new Set([...usage.programs, ...joinContents(document)]);

  const improve = async (stream: PdfStream, kind: StreamKind): Promise<boolean> => {
    const plain = unpacked(objects, stream);
    if (!plain) return false;
    const tidy = programs.has(stream) ? tidyContent(plain.data, objects.limits.depth) : undefined;
    const data = kind === "metadata" ? withoutPadding(plain.data) : (tidy ?? plain.data);
    if (kind !== "metadata" || !plainMetadata || stream.dict.has("Filter"))
      return recompress(objects, stream, { ...plain, data });
    if (data !== plain.data) store(stream, { data, filters: [] });
    return data !== plain.data;
  };
  let recompressed = 0;
  const queue = streamsInUse(document).entries();
  const lane = async (): Promise<void> => {
    for (const [stream, kind] of queue) {
      signal?.throwIfAborted();
      if (await improve(stream, kind)) recompressed++;
    }
  };
  // Every lane has to have stopped before a failure is undone.
  for (const outcome of await Promise.allSettled(Array.from({ length: LANES }, lane)))
    if (outcome.status === "rejected") throw outcome.reason;
  duplicates += mergeDuplicates(document, "all");
  return { unusedResources, duplicates, recompressed };
}

/** Gives each page one content stream, unless it shares one with another page. Returns those that are whole programs. */
function joinContents({ objects, pages }: PdfDocument): PdfStream[] {
  const partsOf = Array.from(pages, (page) => {
    return { page, parts: objects.items(page.dict.get("Contents")).flatMap((item) => objects.stream(item) ?? []) };
  });
  const uses = new Map<PdfStream, number>();
  for (const part of partsOf.flatMap(({ parts }) => parts)) uses.set(part, (uses.get(part) ?? 0) + 1);
  const whole: PdfStream[] = [];
  const pieces = new Set<PdfStream>();
  for (const { page, parts } of partsOf) {
    const joinable = parts.length > 1 && parts.every((part) => uses.get(part) === 1 || part.data.length < SHORT_BYTES);
    const plain = joinable ? parts.map((part) => unpacked(objects, part)) : [];
    if (parts.length === 1) whole.push(parts[0]!);
    else if (joinable && plain.every((part) => part?.filters.length === 0)) {
      const joined = new PdfStream(dict(), concatBytes(plain.flatMap((part) => [part!.data, fromLatin1("\n")])));
      page.dict.set("Contents", objects.add(joined));
      whole.push(joined);
    } else for (const part of parts) pieces.add(part);
  }
  return whole.filter((stream) => !pieces.has(stream));
}

/** Raises the version for object streams where that is allowed and pays. */
async function packedSize(document: PdfDocument, { objectStreams = true }: OptimizeOptions): Promise<number> {
  const { version } = document;
  const plain = await savedSize(document);
  if (version >= "1.5" || !objectStreams || constraintsOf(document).keepsVersion) return plain;
  raiseVersion(document, "1.5");
  const packed = await savedSize(document);
  if (packed >= plain) document.version = version;
  return Math.min(packed, plain);
}

async function savedSize(document: PdfDocument): Promise<number> {
  let size = 0;
  const count = (chunk: Uint8Array): void => {
    size += chunk.length;
  };
  await document.saveTo(count, { dropSignatures: true, onWarning: () => undefined });
  return size;
}

/** Encryption is random, and so is how much of a string has to be escaped: two saves differ by a few bytes. */
function leewayOf({ encryption }: PdfDocument, size: number): number {
  return encryption ? 32 + Math.sqrt(size) : 0;
}

function constraintsOf(document: PdfDocument): Constraints {
  const part = document.catalog.has("Metadata") ? getXmp(document).text("pdfaid:part") : undefined;
  const forPrint = document.objects.dict(document.trailer.get("Info"))?.has("GTS_PDFXVersion") ?? false;
  return { keepsVersion: part?.trim() === "1" || forPrint, plainMetadata: part !== undefined || forPrint };
}
