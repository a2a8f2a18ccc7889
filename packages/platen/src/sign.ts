import type { PdfDocument } from "@platen/core";
import { type SignOptions, signWith } from "@platen/edit";
import { EXTENSIONS } from "./extensions/index.ts";

/** The bytes of the file with a signature appended. Unsaved changes are signed too; the document stays as it is. */
export function sign(document: PdfDocument, options: SignOptions): Promise<Uint8Array<ArrayBuffer>> {
  return signWith(document, options, EXTENSIONS);
}
