import { PlatenError } from "@platen/core";
import type { PDFDocument } from "pdf-lib";

export type PdfLib = typeof import("pdf-lib");

/** pdf-lib is an optional peer, so it is the caller's own copy, and its classes are those of their documents. */
export async function loadPdfLib(): Promise<PdfLib> {
  try {
    return await import("pdf-lib");
  } catch (cause) {
    throw new PlatenError("unsupported", "pdf-lib is not installed.", { remedy: "Run `npm install pdf-lib`.", cause });
  }
}

export function checkPdfLibDocument(lib: PdfLib, document: PDFDocument): void {
  if (!(document instanceof lib.PDFDocument)) {
    throw new PlatenError("invalid-value", "this is not a PDFDocument of the installed pdf-lib.", {
      path: "document",
      remedy: "Pass what `await PDFDocument.create()` or `PDFDocument.load()` gives, and keep one copy of pdf-lib.",
    });
  }
  if (!document.isEncrypted) return;
  throw new PlatenError(
    "unsupported",
    "pdf-lib loaded this file without decrypting it, so its content is unreadable.",
    {
      path: "document",
      remedy: "Open the original bytes with `toPdfLib(bytes, { password })` rather than `ignoreEncryption`.",
    },
  );
}
