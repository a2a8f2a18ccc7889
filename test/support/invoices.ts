// Sample invoices. None of the companies, accounts or tax numbers is real.
import { readdirSync, readFileSync } from "node:fs";
import { CORPUS, hasCorpus } from "./fixtures.ts";

const address = (country) => ({ street: "Musterstraße 12", postcode: "01067", city: "Musterstadt", country });
const seller = { name: "Example Studio GmbH", address: address("DE"), vatId: "DE000000000" };
const abroad = { name: "Sample Trading BV", address: address("NL"), vatId: "NL000000000B00" };
const IBAN = "DE00 0000 0000 0000 0000 00";

export const INVOICE = {
  number: "2026-0042",
  issued: "2026-03-31",
  due: "2026-04-30",
  currency: "EUR",
  seller,
  buyer: { name: "Sample Trading AG", address: address("DE") },
  delivery: { date: "2026-03-30" },
  vat: 19,
  lines: [{ name: "Software", quantity: 3, unit: "hours", price: "33.335" }],
  payment: { iban: IBAN },
};

const like = (changes) => ({ ...INVOICE, ...changes });

export const TAX_CASES = {
  "one rate": INVOICE,
  "several rates, allowances and charges": like({
    seller: {
      ...seller,
      tradingName: "Example",
      taxId: "000/000/00000",
      id: { id: "4000000000006", scheme: "0088" },
      legalId: "HRB 00000",
      electronicAddress: "billing@example.com",
      contact: { name: "Accounts", phone: "+49 30 000000", email: "billing@example.com" },
    },
    buyer: { ...INVOICE.buyer, id: 77, electronicAddress: { id: "00-000-00", scheme: "0204" } },
    buyerReference: "00-000-00",
    order: "PO-7781",
    contract: "C-1",
    period: { start: "2026-03-01", end: "2026-03-31" },
    notes: ['Fish & "chips" <b>]]>', { text: "Registered in Musterstadt", subject: "REG" }],
    lines: [
      { name: "Screws", quantity: 1250, unit: "pcs", price: "4.99", per: 100, sku: "S-1", gtin: "4000000000006" },
      { name: "Book", description: "Two\nlines", price: 24.9, vat: 7, allowances: [{ percent: 10, reason: "Sale" }] },
      { name: "Return", quantity: -1, price: 5, charges: [{ amount: "0.50", reasonCode: "ABK" }] },
      { name: "Solar panel", price: 100, vat: 0, period: { start: "2026-03-01" } },
    ],
    allowances: [{ percent: 2.5, reason: "Loyalty", reasonCode: 95 }],
    charges: [{ amount: 6.9, reason: "Freight" }],
    payment: { iban: IBAN, bic: "SAMPDE00XXX", accountName: "Example", reference: "R-42", terms: "30 days net" },
    prepaid: 20,
    rounding: "0.01",
  }),
  "reverse charge": like({ buyer: abroad, vat: "reverseCharge" }),
  "intra-community supply": like({
    buyer: abroad,
    vat: "intraCommunity",
    delivery: { date: "2026-03-30", name: "Depot", address: address("NL") },
  }),
  export: like({ buyer: { name: "Sample Inc.", address: address("US") }, vat: "export", currency: "USD" }),
  "an exempt small business": like({
    seller: { name: "Example Crafts", address: address("DE"), taxId: "000/000/00000" },
    vat: { category: "exempt", reason: "Kleinunternehmer, § 19 UStG" },
    payment: { means: "cash" },
  }),
  "not subject to VAT": like({
    seller: { name: "Example Society", address: address("DE"), legalId: "VR 0000" },
    vat: "outOfScope",
    charges: [{ amount: 1, reason: "Postage" }],
    payment: { card: "1234", cardHolder: "Sample Trading AG" },
  }),
  "Spanish territories": like({
    lines: [
      { name: "Tenerife", price: 10, vat: { category: "canaryIslands", rate: 7 } },
      { name: "Ceuta", price: 10, vat: { category: "ceutaMelilla", rate: 4 } },
    ],
    payment: { mandate: "M-1", creditorId: "DE00ZZZ00000000000", debtorIban: IBAN },
  }),
  "a credit note": like({ type: "creditNote", preceding: [{ number: "2026-0041", issued: "2026-02-28" }] }),
  "a tax representative, in yen": like({
    seller: { name: "Example KK", address: address("JP"), id: "0000" },
    taxRepresentative: seller,
    currency: "JPY",
    lines: [{ name: "Tea", quantity: 3, price: 333 }],
    rounding: "0.19",
    payment: { account: "0000000" },
  }),
};

/** The files of a folder of the corpus, each with its name. */
export function corpusFiles(folder: string): [string, Uint8Array][] {
  const names = hasCorpus ? readdirSync(`${CORPUS}/${folder}`) : [];
  return names.map((name) => [name, new Uint8Array(readFileSync(`${CORPUS}/${folder}/${name}`))]);
}
