// The business rules of EN 16931 that relate several parts of an invoice.
import type { PlatenError } from "@platen/core";
import { s } from "@platen/layout";
import type { Figures } from "./invoice.ts";
import type { VatCategory } from "./invoice-data.ts";
import { meansCode, TRANSFERS } from "./payment.ts";
import { broken } from "./values.ts";
import { CATEGORIES } from "./vat.ts";

type Breach = readonly [rule: string, field: string, reason: string, remedy?: string];

export function breachesOf(invoice: Figures, path: string): PlatenError[] {
  const categories = new Set(invoice.taxes.map(({ category }) => category));
  const all = [...general(invoice), ...[...categories].flatMap((category) => [...ofCategory(category, invoice)])];
  const firstOfField = all.filter(([, field], index) => all.findIndex((other) => other[1] === field) === index);
  return firstOfField.map(([rule, field, reason, remedy]) => broken(rule, s.keyPath(path, field), reason, remedy));
}

function* general(invoice: Figures): Generator<Breach> {
  const { seller, buyer, payment, due, totals, lines } = invoice;
  if (!seller.vatId && !seller.legalId && !seller.id && !seller.taxId) {
    const field = invoice.taxes[0]?.category === "outOfScope" ? "seller.legalId" : "seller.vatId";
    yield ["BR-CO-26", field, "nothing identifies the seller", "Give a `vatId`, a `legalId` or an `id`."];
  }
  if (buyer.taxId) yield ["BT-32", "buyer.taxId", "only the seller has a tax number", "Give it as `id` or `legalId`."];
  if (Number(totals.due) > 0 && !due && !payment?.terms) {
    yield ["BR-CO-25", "due", "an amount is due, and nothing says when", "Give `due` or `payment.terms`."];
  }
  if (TRANSFERS.includes(meansCode(invoice)) && !payment?.iban && !payment?.account) {
    yield ["BR-61", "payment.iban", "the account to transfer to is missing", "Give an `iban` or an `account`."];
  }
  if (payment?.iban && payment.account) {
    yield ["BR-CO-27", "payment.account", "an account has an IBAN or another number, not both", "Remove one."];
  }
  if (payment?.cardHolder && !payment.card) yield ["BT-87", "payment.card", "the last digits of the card are missing"];
  const ids = new Set<string>();
  for (const [index, { id }] of lines.entries()) {
    if (ids.has(id)) yield ["BR-21", `lines[${index}].id`, `an earlier line has the id "${id}"`];
    ids.add(id);
  }
}

function* ofCategory(category: VatCategory, invoice: Figures): Generator<Breach> {
  const { seller, buyer, taxRepresentative, delivery, period } = invoice;
  const rule = (number: string): string => `BR-${CATEGORIES[category].rules}-${number}`;
  const needs = (what: string): string => `the VAT category "${category}" needs ${what}`;
  if (category === "outOfScope") return yield* outOfScope(invoice);
  const crossesBorder = category === "intraCommunity" || category === "export";
  if (!seller.vatId && !taxRepresentative && (crossesBorder || !seller.taxId)) {
    const remedy = crossesBorder ? undefined : "Give it, or a national tax number as `taxId`.";
    yield [rule("02"), "seller.vatId", needs("the seller's VAT identifier"), remedy];
  }
  if (category === "reverseCharge" && !buyer.vatId && !buyer.legalId) {
    yield [rule("02"), "buyer.vatId", needs("the buyer's VAT identifier"), "Give it, or a `legalId`."];
  }
  if (category !== "intraCommunity") return;
  if (!buyer.vatId) yield [rule("02"), "buyer.vatId", needs("the buyer's VAT identifier")];
  if (!delivery?.date && !period) yield [rule("11"), "delivery.date", needs("the date of delivery, or a `period`")];
  if (!delivery?.address) yield [rule("12"), "delivery.address.country", needs("the country of delivery")];
}

function* outOfScope(invoice: Figures): Generator<Breach> {
  for (const role of ["seller", "buyer", "taxRepresentative"] as const) {
    if (!invoice[role]?.vatId) continue;
    yield ["BR-O-02", `${role}.vatId`, "an invoice that is not subject to VAT has no VAT identifiers", "Remove it."];
  }
  if (invoice.taxes.length === 1) return;
  yield ["BR-O-11", "lines", 'the VAT category "outOfScope" cannot be mixed with others', "Write two invoices."];
}
