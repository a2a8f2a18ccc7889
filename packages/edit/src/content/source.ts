import { PdfDocument, PdfPage, PlatenError } from "@platen/core";

/** A whole document, one page, or some pages. */
export type Pages = PdfDocument | PdfPage | Iterable<PdfPage>;

/** Each page once. */
export function pagesIn(source: Pages): PdfPage[] {
  if (source instanceof PdfDocument) return [...source.pages];
  const given: unknown[] = Symbol.iterator in Object(source) ? [...(source as Iterable<unknown>)] : [source];
  if (given.every((page) => page instanceof PdfPage))
    return [...new Map(given.map((page) => [page.dict, page])).values()];
  throw new PlatenError("invalid-value", "this is neither a document nor pages of one.", {
    remedy: "Give the result of `await PdfDocument.open(…)`, one of its pages, or an array of them.",
  });
}
