// Embedded files (ISO 19005-2, 6.8; ISO 19005-3, 6.8; ISO 19005-4, 6.9).
import { findAscii, type Limits, type PdfDict, PdfDocument, PlatenError } from "@platen/core";
import { associateFiles, completeSpecification, listedFiles } from "../archive/associated-files.ts";
import { claimsOf } from "../claims.ts";
import type { Inspection } from "./inspection.ts";

const MEDIA_TYPE = /^[-\w+.]+\/[-\w+.]+$/;
/** The parts of PDF/A that a file may hold, where it may not hold just anything. */
const NESTABLE: Readonly<Record<number, readonly number[]>> = { 2: [1, 2], 4: [1, 2, 4] };

/** Files are checked as they are written, and those that have to be PDF/A themselves are opened at the end. */
export class FileAudit {
  readonly #nested: [name: string, data: Uint8Array, inspection: Inspection][] = [];

  prepare(document: PdfDocument, { demands, refuse }: Inspection): void {
    if (demands.archival) associateFiles(document);
    if (demands.level !== "F" || listedFiles(document).length > 0) return;
    refuse(demands.archival, "needs at least one attachment.", 'Attach a file, or choose "pdf/a-4".');
  }

  check(specification: PdfDict, inspection: Inspection): void {
    const { objects, demands, refuse } = inspection;
    const fileName = completeSpecification(objects, specification);
    if (demands.ua2 && !objects.text(specification.get("Desc"))) specification.set("Desc", fileName);
    const streams = objects.dict(specification.get("EF"));
    const stream = objects.stream(streams?.get("UF") ?? streams?.get("F"));
    if (!stream || !demands.part) return;
    if (!MEDIA_TYPE.test(stream.dict.nameOf("Subtype")!)) {
      refuse(demands.archival, `needs a media type for "${fileName}".`, 'Give a `mimeType` such as "text/csv".');
    }
    if (demands.part !== 3 && demands.level !== "F") this.#nested.push([fileName, objects.decode(stream), inspection]);
  }

  async conclude(): Promise<void> {
    for (const [fileName, data, { objects, demands, refuse }] of this.#nested) {
      if (NESTABLE[demands.part!]!.includes(await partOf(data, objects.limits))) continue;
      const remedy = `Choose ${demands.part === 4 ? '"pdf/a-4f"' : "PDF/A-3"}, which holds files of any kind.`;
      refuse(demands.archival, `allows only PDF/A files as attachments, and "${fileName}" is not one.`, remedy);
    }
  }
}

/** The part of PDF/A that the bytes claim, or 0. */
async function partOf(data: Uint8Array, limits: Limits): Promise<number> {
  if (findAscii(data.subarray(0, 5), "%PDF-") !== 0) return 0;
  try {
    return claimsOf(await PdfDocument.open(data, { strict: true, limits })).part ?? 0;
  } catch (error) {
    if (error instanceof PlatenError && error.code !== "limit-exceeded") return 0;
    throw error;
  }
}
