import type { Definition } from "platen";
import { sampleInvoice } from "./invoice/data.ts";
import { invoice } from "./invoice/invoice.ts";
import { sampleYear } from "./report/data.ts";
import { report } from "./report/report.ts";

/** Each example with its sample data, under the name of its folder. */
export const EXAMPLES: Readonly<Record<string, () => Definition>> = {
  invoice: () => invoice(sampleInvoice),
  report: () => report(sampleYear()),
};
