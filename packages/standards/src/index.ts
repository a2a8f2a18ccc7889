export type { OutputIntent } from "./archive/output-intent.ts";
export { createInvoice } from "./einvoice/create-invoice.ts";
export type { Einvoice } from "./einvoice/einvoice-key.ts";
export { type EmbedInvoiceOptions, embedInvoice } from "./einvoice/embed-invoice.ts";
export type {
  Address,
  Adjustment,
  Invoice,
  Line,
  Party,
  Period,
  Rate,
  SchemeId,
  Tax,
  Totals,
} from "./einvoice/invoice.ts";
export type * from "./einvoice/invoice-data.ts";
export { LINE_FIELDS } from "./einvoice/parse-invoice.ts";
export type { InvoiceProfile } from "./einvoice/profiles.ts";
export { type ReceivedInvoice, readInvoice } from "./einvoice/read-invoice.ts";
export { SHARED_RECORD } from "./einvoice/values.ts";
export type { Standard } from "./standard.ts";
export { standardsKey } from "./start.ts";
