import { calculate } from "./calculate.ts";
import type { Invoice } from "./invoice.ts";
import type { InvoiceData } from "./invoice-data.ts";
import { invoiceData } from "./parse-invoice.ts";
import { breachesOf } from "./rules.ts";
import { throwAll } from "./values.ts";
import { writeCii } from "./write-cii.ts";

/** Checks the data against EN 16931, works out its sums, and writes its XML. Show these sums on the page. */
export function createInvoice(data: InvoiceData): Invoice {
  return invoiceAt(data, "");
}

/** `path` is where the data stands in something larger. */
export function invoiceAt(data: unknown, path: string): Invoice {
  const figures = calculate(invoiceData.parse(data, path), path);
  throwAll(breachesOf(figures, path));
  return { ...figures, xml: writeCii(figures) };
}
