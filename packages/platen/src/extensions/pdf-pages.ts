import type { PdfNode, PdfPageNode } from "@platen/edit";

export { PDF_NODES, type PdfNode, type PdfPageNode } from "@platen/edit";

declare module "@platen/layout" {
  interface NodeTypes {
    pdf: PdfNode;
    pdfPage: PdfPageNode;
  }
}
