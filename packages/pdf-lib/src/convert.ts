import { checkOptions, type OpenOptions, PdfDocument } from "@platen/core";
import type { PdfSource } from "@platen/edit";
import type { PDFDocument } from "pdf-lib";
import { checkPdfLibDocument, loadPdfLib } from "./library.ts";

/** A copy of a pdf-lib document, as pdf-lib would save it. */
export async function fromPdfLib(document: PDFDocument, options: OpenOptions = {}): Promise<PdfDocument> {
  checkPdfLibDocument(await loadPdfLib(), document);
  const bytes = await document.save({ useObjectStreams: false, addDefaultPage: false, objectsPerTick: Infinity });
  return PdfDocument.open(bytes, options);
}

/**
 * A pdf-lib copy of a document or file, decrypted and repaired. pdf-lib rewrites every file that it saves, so
 * signatures are removed, and reported to `onWarning`.
 */
export async function toPdfLib(source: PdfSource, options: OpenOptions = {}): Promise<PDFDocument> {
  checkOptions(options, "options", { password: "string", strict: "boolean", onWarning: "function", limits: "object" });
  const lib = await loadPdfLib();
  const document = source instanceof PdfDocument ? source : await PdfDocument.open(source, options);
  try {
    const { onWarning } = options;
    const bytes = await document.save({ encryption: false, dropSignatures: true, objectStreams: false, onWarning });
    return await lib.PDFDocument.load(bytes, { updateMetadata: false, parseSpeed: lib.ParseSpeeds.Fastest });
  } finally {
    if (document !== source) document.close();
  }
}
