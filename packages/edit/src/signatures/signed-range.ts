// The bytes that a signature covers: all of a revision but the signature itself (ISO 32000-2, 12.8.1).
import {
  bytesOf,
  concatBytes,
  findAscii,
  fromLatin1,
  latin1,
  PdfString,
  type PdfValue,
  PlatenError,
  type Revision,
  toHex,
} from "@platen/core";
import type { Field } from "../forms/field.ts";

/** Ten digits each leave room for the real offsets. */
const OPEN_RANGE: readonly number[] = [0, 1_999_999_999, 1_999_999_998, 1_999_999_997];

/** The entries that hold the places of the range and of a signature of up to `size` bytes. */
export function placeholders(size: number): Record<"ByteRange" | "Contents", PdfValue> {
  return { ByteRange: [...OPEN_RANGE], Contents: new PdfString(new Uint8Array(size)) };
}

/** Fills in the placeholders of the update that starts at `from`. No offset in the file moves. */
export async function seal(
  file: Uint8Array,
  from: number,
  size: number,
  sign: (content: readonly Uint8Array[]) => Promise<Uint8Array>,
): Promise<void> {
  const open = `[${OPEN_RANGE.join(" ")}]`;
  const lead = `${open}/Contents`;
  const rangeAt = findAscii(file, `${lead}<${"00".repeat(size)}>`, from);
  const gapStart = rangeAt + lead.length;
  const gapEnd = gapStart + 2 * size + "<>".length;
  file.set(fromLatin1(`[0 ${gapStart} ${gapEnd} ${file.length - gapEnd}]`.padEnd(open.length)), rangeAt);
  const signature = await sign([file.subarray(0, gapStart), file.subarray(gapEnd)]);
  if (signature.length > size) {
    throw new PlatenError("does-not-fit", `the signature has ${signature.length} bytes, and ${size} were set aside.`, {
      path: "options.reserve",
      remedy: `Set \`reserve\` to ${signature.length + 1024}.`,
    });
  }
  file.set(fromLatin1(toHex(signature)), gapStart + 1);
}

export interface SignedRange {
  readonly content: Uint8Array;
  readonly signature: Uint8Array;
  /** Where the signed revision ends. */
  readonly end: number;
}

/** What the signature in `field` covers, or a sentence on why its range proves nothing. */
export function readSignedRange(
  { document: { objects }, signature: entries }: Field,
  file: Revision,
): SignedRange | string {
  const range = objects.numbers(entries?.get("ByteRange")) ?? [];
  const signature = bytesOf(objects.resolve(entries?.get("Contents")));
  const [start, gapStart = 0, gapEnd = 0, rest = 0] = range;
  const sound = range.length === 4 && range.every((number) => Number.isInteger(number) && number >= 0);
  if (!sound || !signature || start !== 0 || gapStart >= gapEnd) {
    return "The signed range is not the whole of the file around the signature.";
  }
  const end = gapEnd + rest;
  if (end > file.length) return "The file is shorter than the signed range.";
  const gap = latin1(file.bytes(gapStart, gapEnd)).replace(/\s/g, "").toLowerCase();
  if (gap !== `<${toHex(signature)}>`) return "The signed range leaves out something other than the signature.";
  return { content: concatBytes([file.bytes(0, gapStart), file.bytes(gapEnd, end)]), signature, end };
}
