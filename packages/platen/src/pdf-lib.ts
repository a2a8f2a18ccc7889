import { PdfDocument, PlatenError } from "@platen/core";
import type { Content, Definition, RenderOptions } from "@platen/layout";
import { appendDocument, type Flow, type FlowOptions, openFlow } from "@platen/pdf-lib";
import type { PDFDocument, PDFPage } from "pdf-lib";
import { EXTENSIONS } from "./extensions/index.ts";
import { render } from "./render.ts";

export { type Flow, type FlowArea, type FlowOptions, type FlowResult, fromPdfLib, toPdfLib } from "@platen/pdf-lib";

/** Keys of a definition that speak for a whole file, which is pdf-lib's to write. */
const FILE_KEYS: readonly string[] = ["encryption", "standards"];

/** Lays out nodes for `flow.draw` to pour into areas of the document's pages. */
export function createFlow(document: PDFDocument, content: Content, options: FlowOptions = {}): Promise<Flow> {
  return openFlow(document, content, options, EXTENSIONS);
}

/** Adds the pages of a definition, or of an open document, to the end of a pdf-lib document, and returns them. */
export async function appendPages(
  document: PDFDocument,
  source: Definition | PdfDocument,
  options: RenderOptions = {},
): Promise<PDFPage[]> {
  if (source instanceof PdfDocument) return appendDocument(document, source, options.onWarning);
  const [key] = Object.entries(source ?? {}).find(([name, value]) => FILE_KEYS.includes(name) && value) ?? [];
  if (key) {
    throw new PlatenError("invalid-value", `\`${key}\` applies to a whole file, and pdf-lib writes this one.`, {
      path: key,
      remedy: "Leave it out, or let Platen write the file: `fromPdfLib` gives a document to `merge` and save.",
    });
  }
  const bytes = await render({ ...source, tagged: false }, options);
  return appendDocument(document, await PdfDocument.open(bytes, { limits: options.limits }), options.onWarning);
}

// Brings along the node types and keys that extensions add to the definition.
export type {} from "./index.ts";
