// The code of e-invoices is large, so it is loaded only once a template has named its filter.
import { PlatenError } from "@platen/core";
import type { Filter, Filters } from "./filter.ts";

let isNamed = false;
let applyInvoice: Filter["apply"] | undefined;

export const LATE_FILTERS: Filters = {
  invoice: {
    takes: [0, 0],
    announce(): void {
      isNamed = true;
    },
    apply(input, call) {
      if (applyInvoice) return applyInvoice(input, call);
      throw new PlatenError("unknown-filter", 'the filter "invoice" works only inside a template.', {
        remedy: "Name a field of the data instead.",
      });
    },
  },
};

/** Makes the filters of all expressions that have been parsed ready to apply. */
export async function loadNamedFilters(): Promise<void> {
  if (isNamed) applyInvoice ??= (await import("./invoice.ts")).applyInvoice;
}
