import {
  type Attachment,
  checkDocument,
  getAttachments,
  getXmp,
  located,
  type PdfDocument,
  type Xmp,
} from "@platen/core";
import { EDITIONS, type Edition, FILE_NAMES, type InvoiceProfile } from "./profiles.ts";
import { type InvoiceSummary, readCii } from "./read-cii.ts";

/** The invoice that a PDF holds. */
export interface ReceivedInvoice extends InvoiceSummary {
  /** ZUGFeRD 2.1 and later is the same as Factur-X, and is reported so. */
  readonly standard: "Factur-X" | "ZUGFeRD";
  /** Of the standard, or of XRechnung in that profile. */
  readonly version: string;
  readonly profile: InvoiceProfile;
  readonly fileName: string;
  /** The embedded file, byte for byte. */
  readonly xml: Uint8Array<ArrayBuffer>;
}

/** The Factur-X or ZUGFeRD invoice in a document, if it has one. Where XML and metadata differ, the XML counts. */
export function readInvoice(document: PdfDocument): ReceivedInvoice | undefined {
  checkDocument(document);
  const [file] = invoiceFiles(document);
  if (!file) return undefined;
  const xml = file.read();
  try {
    const { flavour, summary } = readCii(xml);
    const { standard, version, profile } = flavour;
    return { standard, version: version.replace("p", "."), profile, fileName: file.name, ...summary, xml };
  } catch (error) {
    throw located(error, file.name);
  }
}

/** The file that the metadata names comes first, then those with a name that an edition prescribes. */
export function invoiceFiles(document: PdfDocument): Attachment[] {
  const xmp = invoiceXmp(document);
  const named = EDITIONS.flatMap((edition) => xmp.text(propertyOf(edition, "DocumentFileName"))?.trim() ?? []);
  const names = new Set([...named, ...FILE_NAMES].map((name) => name.toLowerCase()));
  const files = getAttachments(document).list();
  return [...names].flatMap((name) => files.filter((file) => file.name.toLowerCase() === name));
}

export function invoiceXmp(document: PdfDocument): Xmp {
  return EDITIONS.reduce((xmp, { prefix, namespace }) => xmp.namespace(prefix, namespace), getXmp(document));
}

export function propertyOf({ prefix }: Edition, name: string): string {
  return `${prefix}:${name}`;
}
