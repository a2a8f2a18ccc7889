import type { PdfDocument } from "@platen/core";
import type { Extension, LengthInput, NodeBase, Source } from "@platen/layout";
import type { PageRange } from "../pages/page-range.ts";

interface FromPdf extends NodeBase {
  /** A path, a data URL, bytes or an open document. */
  readonly src: Source | PdfDocument;
  readonly password?: string;
}

/** One page of a PDF as a picture, which stays vectors. As a page's `background` it is a letterhead. */
export interface PdfPageNode extends FromPdf {
  readonly type: "pdfPage";
  /** Counted from 1, which is the default; or `"last"`. */
  readonly page?: PageRange;
  readonly width?: LengthInput;
  readonly height?: LengthInput;
  /** What a screen reader says. An empty string marks the picture as decoration. */
  readonly alt?: string;
  readonly link?: string;
}

/** Pages of a PDF, which become pages of the document at this place, with their links, fields, bookmarks and tags. */
export interface PdfNode extends FromPdf {
  readonly type: "pdf";
  /** All by default. */
  readonly pages?: PageRange;
  /** Draws the document's header, footer, overlay and watermark on them. */
  readonly furniture?: boolean;
}

export const PDF_NODES: Extension = {
  types: {
    pdfPage: async () => (await import("./pdf-page-node.ts")).pdfPage,
    pdf: async () => (await import("./pdf-node.ts")).pdf,
  },
};
