import { PlatenError } from "../error.ts";
import { PdfDict } from "../objects/values.ts";
import type { PdfDocument } from "./document.ts";
import { PdfPage } from "./page.ts";

/** Bytes, or a promise that was not awaited, are the usual slips. */
export function checkDocument(value: unknown): asserts value is PdfDocument {
  // Not `instanceof`: the module of that class imports some of the callers.
  if (Object(value).catalog instanceof PdfDict) return;
  throw new PlatenError("invalid-value", "this is not an open document.", {
    path: "document",
    remedy: "Pass what `await PdfDocument.open(file)` gives.",
  });
}

export function checkPage(value: unknown): asserts value is PdfPage {
  if (value instanceof PdfPage) return;
  throw new PlatenError("invalid-value", "this is not a page.", {
    path: "page",
    remedy: "Give one of `document.pages`, such as `document.pages.at(0)`.",
  });
}
