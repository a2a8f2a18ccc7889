import { PlatenError } from "../error.ts";
import { PdfDocument } from "./document.ts";

/** Bytes, or a promise that was not awaited, are the usual slips. */
export function checkDocument(value: unknown): asserts value is PdfDocument {
  if (value instanceof PdfDocument) return;
  throw new PlatenError("invalid-value", "this is not an open document.", {
    path: "document",
    remedy: "Pass what `await PdfDocument.open(file)` gives.",
  });
}
