export type {
  EmbedInvoiceOptions,
  Invoice,
  InvoiceAddress,
  InvoiceAdjustment,
  InvoiceData,
  InvoiceLine,
  InvoiceParty,
  InvoicePayment,
  InvoiceProfile,
  ReceivedInvoice,
  Vat,
  VatCategory,
} from "@platen/standards";
export { createInvoice, embedInvoice, readInvoice } from "@platen/standards";
