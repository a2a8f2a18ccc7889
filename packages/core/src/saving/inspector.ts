import type { PdfDocument } from "../document/document.ts";
import type { PdfRef, PdfValue } from "../objects/values.ts";

/** Sees all that goes into a streamed document, and has the last word on whether the file is completed. */
export interface Inspector {
  /** For each value that is copied in from another document. */
  copied(copy: PdfValue, source: PdfDocument): void;
  /** For each object, just before it is written. Gives the value to write. */
  inspect(ref: PdfRef, value: PdfValue): PdfValue;
  /** When the document is complete, and before what is left of it is written. */
  prepare(): void;
  /** When all has been inspected. If it rejects, the file gets neither its XMP nor its trailer. */
  conclude(): Promise<void>;
}
