// The figures of an e-invoice, so that a template shows the very sums that its XML holds.
import { s } from "@platen/layout";
import { createInvoice, type InvoiceData, LINE_FIELDS, SHARED_RECORD } from "@platen/standards";
import { checkDepth } from "../check-depth.ts";
import { originOf } from "../values/cell.ts";
import type { Context } from "../values/context.ts";
import { toDecimal } from "../values/convert.ts";
import { Decimal } from "../values/decimal.ts";
import { itemsOf } from "../values/lists.ts";
import { lookUp } from "../values/lookup.ts";
import { hasKeys, isBlank, toText } from "../values/text.ts";
import { DATES } from "./dates.ts";
import type { Call } from "./filter.ts";

const GIVEN_NUMBERS = ["quantity", "price", "per", "amount", "percent", "base", "prepaid", "rounding"];
const NUMBERS = [...GIVEN_NUMBERS, "rate", "net", "lines", "allowances", "charges", "tax", "gross"];
const DAYS = ["issued", "due", "date", "start", "end"];

export function applyInvoice(input: unknown, { context }: Call): unknown {
  const invoice = createInvoice(invoiceData(input, "", context, 0) as InvoiceData);
  const lines = invoice.lines.map((line) => ({ ...line, priceDigits: line.price.split(".")[1]!.length }));
  const totals = Object.entries(invoice.totals).map(([key, amount]) => [key, new Decimal(amount)]);
  return { ...(withDecimals({ ...invoice, lines }, "") as object), totals: Object.fromEntries(totals) };
}

/** Numbers and days are read as every other filter reads them, however the data file spells them. */
function invoiceData(value: unknown, key: string, context: Context, depth: number): unknown {
  checkDepth(depth, context.limits);
  if (isBlank(value)) return undefined;
  if (s.isSequence(value))
    return Array.from(itemsOf(value, context), (item) => invoiceData(item, "", context, depth + 1));
  if (GIVEN_NUMBERS.includes(key)) return toDecimal(value, context).toFixed();
  if (DAYS.includes(key)) return DATES.date!.apply(value, { values: ["iso"], named: {}, context });
  if (key === "vat" || key === "rate") {
    const rate = hasKeys(value) ? undefined : /^\s*([\d.,]+)\s*(?:%\s*)?$/.exec(toText(value))?.[1];
    if (rate) return rate.replace(",", ".");
  }
  if (!hasKeys(value)) return toText(value);
  // A sheet's headers may be in any case, so its columns are asked for by name.
  // A row is a line of the invoice, except in a batch, where one also stands for the invoice itself.
  const columns = originOf(value)?.sheet.columns ?? [];
  const isLine = columns.length > 0 && depth > 0;
  const names = isLine
    ? LINE_FIELDS
    : Object.keys(value).map((name) => (columns.includes(name) ? fieldOf(name) : name));
  const entries = names.map((name) => [name, invoiceData(lookUp(value, name, context), name, context, depth + 1)]);
  return { ...Object.fromEntries(entries), [SHARED_RECORD]: true };
}

/** `Buyer Reference` and `BUYER_REFERENCE` both name `buyerReference`. */
function fieldOf(header: string): string {
  const words = header.replace(/([a-z])([A-Z])/g, "$1 $2").toLowerCase();
  return words.replace(/[ _-]+(.)/g, (_, letter: string) => letter.toUpperCase());
}

/** As text, "1.005" could be read as a thousand and five. */
function withDecimals(value: unknown, key: string): unknown {
  if (Array.isArray(value)) return value.map((item) => withDecimals(item, ""));
  if (!s.isRecord(value)) return s.isString(value) && NUMBERS.includes(key) ? new Decimal(value) : value;
  return Object.fromEntries(Object.entries(value).map(([name, item]) => [name, withDecimals(item, name)]));
}
