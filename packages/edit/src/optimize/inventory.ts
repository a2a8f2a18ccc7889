import { deflate, PdfDict, type PdfDocument, PdfRef, PdfStream, type PdfValue } from "@platen/core";

/** What the data of a stream is for. */
export type StreamKind = "content" | "fonts" | "images" | "colorProfiles" | "metadata" | "attachments" | "other";

/** Bytes of a file by what they are for. `structure` is all that is not the data of a stream in use. */
export type SizeBreakdown = Readonly<Record<StreamKind | "structure" | "total", number>>;

/** What the streams below an entry are, unless they say so themselves. */
const KINDS_BY_KEY: ReadonlyMap<string, StreamKind> = new Map<string, StreamKind>([
  ["Contents", "content"],
  ["AP", "content"],
  ["Pattern", "content"],
  ["Font", "fonts"],
  ["ColorSpace", "colorProfiles"],
  ["CS", "colorProfiles"],
  ["DestOutputProfile", "colorProfiles"],
  ["Thumb", "images"],
  ["EF", "attachments"],
]);
const KINDS_BY_SUBTYPE: ReadonlyMap<string | undefined, StreamKind> = new Map<string, StreamKind>([
  ["Image", "images"],
  ["Form", "content"],
  ["XML", "metadata"],
]);

/** The streams that a save would write. */
export function streamsInUse({ objects, trailer }: PdfDocument): Map<PdfStream, StreamKind> {
  const streams = new Map<PdfStream, StreamKind>();
  const seen = new Set<number>();
  const waiting: [PdfValue | undefined, StreamKind][] = [[trailer, "other"]];
  for (const [value, kind] of waiting) {
    if (value instanceof PdfRef) {
      if (!seen.has(value.id)) waiting.push([objects.get(value), kind]);
      seen.add(value.id);
    } else if (value instanceof PdfStream) {
      const own = kind === "attachments" ? kind : (KINDS_BY_SUBTYPE.get(value.dict.nameOf("Subtype")) ?? kind);
      streams.set(value, own);
      waiting.push([value.dict, own]);
    } else if (value instanceof PdfDict || Array.isArray(value)) {
      for (const [key, entry] of value.entries()) {
        if (typeof entry === "object") waiting.push([entry, KINDS_BY_KEY.get(key as string) ?? kind]);
      }
    }
  }
  return streams;
}

/** `total` is the size of the file that the document is, or is saved as. */
export function breakDown(document: PdfDocument, total: number): SizeBreakdown {
  const sizes = { content: 0, fonts: 0, images: 0, colorProfiles: 0, metadata: 0, attachments: 0, other: 0 };
  for (const [stream, kind] of streamsInUse(document)) {
    const { data } = stream;
    const stored = stream.untouched || stream.dict.has("Filter") || kind === "metadata";
    sizes[kind] += stored ? data.length : Math.min(data.length, deflate(data).length);
  }
  const structure = Object.values(sizes).reduce((rest, size) => rest - size, total);
  return { total, ...sizes, structure };
}
