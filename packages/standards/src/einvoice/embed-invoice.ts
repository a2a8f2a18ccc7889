import { checkDocument, checkOptions, getAttachments, type PdfDocument, PlatenError, setXmp } from "@platen/core";
import { s } from "@platen/layout";
import { associateFiles, completeSpecification } from "../archive/associated-files.ts";
import { claimsOf, describeSchema } from "../claims.ts";
import { EDITIONS } from "./profiles.ts";
import { readCii } from "./read-cii.ts";
import { invoiceFiles, invoiceXmp, propertyOf } from "./read-invoice.ts";

/** What the PDF says about the XML that it holds. */
export interface EmbedInvoiceOptions {
  /** By default `"Data"` for the profiles MINIMUM and BASIC WL, and `"Alternative"` for the others. */
  readonly relationship?: "Alternative" | "Data" | "Source";
  /** The date of the embedded file. Now, by default. */
  readonly modified?: Date;
}

export const relationship = s.optional(s.oneOf("Alternative", "Data", "Source"));

export const xmlContent: s.Schema<Uint8Array> = s.schema(
  "the XML as a string or as bytes",
  (value): value is string | Uint8Array => s.isString(value) || value instanceof Uint8Array,
  // A string is stored as UTF-8, so its declaration may not name another encoding.
  (value) =>
    s.isString(value)
      ? new TextEncoder().encode(value.replace(/^(\s*<\?xml[^>]*encoding\s*=\s*["'])(?!utf-8)[\w-]+/i, "$1UTF-8"))
      : value,
);

const PROPERTIES = {
  DocumentType: "The kind of business document",
  DocumentFileName: "The name of the embedded XML",
  Version: "The version of the standard that the XML follows",
  ConformanceLevel: "The profile of the XML",
};

/** Makes a PDF/A-1, -2 or -3 document a Factur-X invoice, which is PDF/A-3. An invoice that it held is replaced. */
export function embedInvoice(document: PdfDocument, xml: string | Uint8Array, options: EmbedInvoiceOptions = {}): void {
  checkDocument(document);
  checkOptions(options, "options", { relationship: "string", modified: "object" });
  relationship.parse(options.relationship, "options.relationship");
  const { part } = claimsOf(document);
  if (!part || part > 3 || document.encryption) {
    const is = document.encryption ? "is encrypted" : part ? `is PDF/A-${part}` : "is not PDF/A";
    throw new PlatenError("nonconforming", `a Factur-X invoice has to be PDF/A-3, and this document ${is}.`, {
      remedy: "Export it as PDF/A-1, -2 or -3, or render it with the `einvoice` key.",
    });
  }
  const data = xmlContent.parse(xml, "xml");
  // The old invoice goes only once the new one is known to be sound.
  readCii(data);
  for (const earlier of invoiceFiles(document)) getAttachments(document).remove(earlier);
  attachInvoice(document, data, options);
  for (const file of getAttachments(document)) completeSpecification(document.objects, file.dict);
  associateFiles(document);
  if (part === 3) return;
  setXmp(document, invoiceXmp(document).set("pdfaid:part", "3").set("pdfaid:amd", undefined));
  if (part === 1) dropGlyphLists(document);
}

/** Embeds the XML and describes it in XMP. That the document is PDF/A-3 is the caller's concern. */
export function attachInvoice(document: PdfDocument, data: Uint8Array, options: EmbedInvoiceOptions): void {
  const { flavour } = readCii(data);
  const { fileName: name, profile, version } = flavour;
  getAttachments(document).add({
    name,
    data,
    mimeType: "text/xml",
    description: `${flavour.standard} invoice`,
    relationship: options.relationship ?? flavour.relationship,
    modified: options.modified,
  });
  const xmp = invoiceXmp(document);
  const values = { DocumentType: "INVOICE", DocumentFileName: name, Version: version, ConformanceLevel: profile };
  for (const [key, value] of Object.entries(values)) {
    for (const edition of EDITIONS) xmp.set(propertyOf(edition, key), undefined);
    xmp.set(propertyOf(flavour, key), value);
  }
  const properties = Object.entries(PROPERTIES).map(([key, text]) => [key, "Text", text] as const);
  describeSchema(xmp, { ...flavour, title: `${flavour.standard} invoice`, category: "external", properties });
  setXmp(document, xmp);
}

/** PDF/A-1 wants these lists and lets them be short. PDF/A-3 does without them, and wants them complete. */
function dropGlyphLists({ objects }: PdfDocument): void {
  for (const ref of objects.refs()) {
    if (objects.dict(objects.peek(ref))?.nameOf("Type") !== "FontDescriptor") continue;
    objects.dict(ref)!.assign({ CIDSet: undefined, CharSet: undefined });
  }
}
