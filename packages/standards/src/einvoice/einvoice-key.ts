import { located } from "@platen/core";
import { type Builder, loadBytes, type Source, s, values } from "@platen/layout";
import { invoiceAt } from "./create-invoice.ts";
import { attachInvoice, type EmbedInvoiceOptions, relationship, xmlContent } from "./embed-invoice.ts";
import type { Invoice } from "./invoice.ts";
import type { InvoiceData } from "./invoice-data.ts";

/** The data to make the XML from, what `createInvoice` made of it, the XML itself, or the file that holds it. */
export type Einvoice =
  | InvoiceData
  | Invoice
  | ({ readonly xml: string | Uint8Array } & Pick<EmbedInvoiceOptions, "relationship">)
  | ({ readonly src: Source } & Pick<EmbedInvoiceOptions, "relationship">);

const inline = s.record({ xml: xmlContent, relationship });
const file = s.record({ src: values.source, relationship });

export async function attachGivenInvoice(value: unknown, path: string, { document, options }: Builder): Promise<void> {
  if (!s.isRecord(value)) throw s.wrongValue(value, path, "invoice data, or an object with `xml` or `src`");
  const key = "src" in value ? "src" : "xml";
  // What `createInvoice` returns has its XML beside its figures.
  const given = key in value ? ("totals" in value ? { xml: value.xml } : value) : { xml: invoiceAt(value, path).xml };
  const parsed = (key === "src" ? file : inline).parse(given, path);
  try {
    const xml = "src" in parsed ? await loadBytes(parsed.src, options) : parsed.xml;
    attachInvoice(document, xml, { relationship: parsed.relationship, modified: document.info.created });
  } catch (error) {
    throw located(error, `${path}.${key}`);
  }
}
