// Checks each value of invoice data by itself. The rules that relate several are in rules.ts.
import { s } from "@platen/layout";
import * as lists from "./code-lists.ts";
import type { Address, Party, Period, SchemeId } from "./invoice.ts";
import type { InvoiceData, InvoiceType, LineData, PartyData, PaymentData } from "./invoice-data.ts";
import { broken, code, compact, day, decimal, list, optional, record, required, text, unitCode } from "./values.ts";
import { vat } from "./vat.ts";

/** UNTDID 1001. */
export const TYPE_CODES: Readonly<Record<InvoiceType, string>> = {
  invoice: "380",
  creditNote: "381",
  corrected: "384",
  prepayment: "386",
  selfBilled: "389",
};

const anyText = optional(text);
const anyDay = optional(day);
const anyDecimal = optional(decimal);

function orNone<Item>(items: s.Schema<Item[]>): s.Schema<Item[]> {
  return s.mapped(optional(items), (found) => found ?? []);
}

const street = s.mapped(
  s.either(
    s.mapped(text, (lines) => lines.split(/\n\s*/).map((line) => line.trimEnd())),
    list(text),
  ),
  (lines) => {
    // The standard has three lines, so the third takes the rest.
    const filled = lines.filter(Boolean);
    return [...filled.slice(0, 2), filled.slice(2).join(", ")].filter(Boolean);
  },
);

function address(whose: string, rule: string): s.Schema<Address> {
  return record({
    street: orNone(street),
    postcode: anyText,
    city: anyText,
    region: anyText,
    country: required(code(lists.COUNTRIES, "BR-CL-14", "country code", "DE"), rule, `the country of ${whose}`),
  });
}

const vatId = s.mapped(compact, (id, path) => {
  if (id.length > 2 && (lists.COUNTRIES.has(id.slice(0, 2)) || id.startsWith("EL"))) return id;
  const remedy = "Put the country code in front, or give a national tax number as `taxId`.";
  throw broken("BR-CO-09", path, `the VAT identifier "${id}" does not start with a country code`, remedy);
});

const identifier: s.Schema<SchemeId> = s.either(
  s.mapped(text, (id) => ({ id, scheme: undefined })),
  record({
    id: required(text, "BT-29", "the identifier"),
    scheme: optional(code(lists.IDENTIFIER_SCHEMES, "BR-CL-10", "scheme of ISO 6523", "0088")),
  }),
);

/** The seller and the buyer have the same demands made of them, by rules of different names. */
type PartyRules = readonly [name: string, address: string, country: string, electronicAddress: string];

function party(whose: string, [name, postal, country, electronic]: PartyRules): s.Schema<Party> {
  const scheme = code(lists.ADDRESS_SCHEMES, "BR-CL-25", "scheme of electronic addresses", "0204");
  const keys = {
    name: required(text, name, `the name of ${whose}`),
    tradingName: anyText,
    address: required(address(whose, country), postal, `the address of ${whose}`),
    vatId: optional(vatId),
    id: optional(identifier),
    legalId: optional(identifier),
    electronicAddress: optional<SchemeId>(
      s.either(
        s.mapped(text, (id) => ({ id, scheme: "EM" })),
        record({ id: required(text, electronic, "the address"), scheme: required(scheme, electronic, "the scheme") }),
      ),
    ),
    contact: optional(record({ name: anyText, phone: anyText, email: anyText })),
    taxId: anyText,
  } satisfies s.KeysOf<PartyData>;
  return required(record(keys), name, whose);
}

function period(orderRule: string, fillRule: string): s.Schema<Period | undefined> {
  return optional(
    s.mapped(record({ start: anyDay, end: anyDay }), ({ start, end }, path) => {
      if (!start && !end) throw broken(fillRule, path, "the period has neither a start nor an end");
      if (start && end && end < start) throw broken(orderRule, `${path}.end`, "the period ends before it starts");
      return { start, end };
    }),
  );
}

const ADJUSTMENT_KEYS = { amount: anyDecimal, percent: anyDecimal, base: anyDecimal, reason: anyText };
const ALLOWANCE_KEYS = {
  ...ADJUSTMENT_KEYS,
  reasonCode: optional(code(lists.ALLOWANCE_REASONS, "BR-CL-19", "code of UNTDID 5189", "95")),
};
const CHARGE_KEYS = {
  ...ADJUSTMENT_KEYS,
  reasonCode: optional(code(lists.CHARGE_REASONS, "BR-CL-20", "code of UNTDID 7161", "FC")),
};

const price = s.mapped(decimal, (value, path) => {
  if (value.gte(0)) return value;
  throw broken("BR-27", path, "a price cannot be negative", "Make the quantity negative, or give an allowance.");
});

const LINE_KEYS = {
  id: anyText,
  name: required(text, "BR-25", "the name of the item"),
  description: anyText,
  quantity: anyDecimal,
  unit: optional(s.mapped(text, (word, path) => ({ word, code: unitCode(word, path) }))),
  price: required(price, "BR-26", "the price"),
  per: optional(
    s.mapped(decimal, (value, path) => {
      if (value.gt(0)) return value;
      throw broken("BT-149", path, "the quantity that a price is for has to be above 0");
    }),
  ),
  vat: optional(vat),
  allowances: orNone(list(record(ALLOWANCE_KEYS))),
  charges: orNone(list(record(CHARGE_KEYS))),
  sku: anyText,
  gtin: anyText,
  period: period("BR-30", "BR-CO-20"),
} satisfies s.KeysOf<LineData>;

export const LINE_FIELDS: readonly string[] = Object.keys(LINE_KEYS);

const PAYMENT_KEYS = {
  means: optional(
    s.either(
      s.oneOf("transfer", "directDebit", "card", "cash", "cheque", "online"),
      code(lists.PAYMENT_MEANS, "BR-CL-16", "means of payment", "transfer"),
    ),
  ),
  terms: anyText,
  reference: anyText,
  iban: optional(compact),
  account: anyText,
  accountName: anyText,
  bic: optional(compact),
  mandate: anyText,
  creditorId: optional(compact),
  debtorIban: optional(compact),
  card: optional(
    s.mapped(compact, (digits, path) => {
      if (digits.length <= 10) return digits;
      throw broken("BR-51", path, "an invoice may not hold a whole card number", "Give its last four digits.");
    }),
  ),
  cardHolder: anyText,
} satisfies s.KeysOf<PaymentData>;

const plainNote = s.mapped(text, (content) => ({ text: content, subject: undefined as string | undefined }));
const subject = optional(code(lists.NOTE_SUBJECTS, "BR-CL-08", "code of UNTDID 4451", "AAI"));
const notes = s.either(
  s.mapped(plainNote, (note) => [note]),
  list(s.either(plainNote, record({ text: required(text, "BT-22", "the text of the note"), subject }))),
);

const KEYS = {
  number: required(text, "BR-02", "the invoice number"),
  type: optional(s.oneOf(...(Object.keys(TYPE_CODES) as InvoiceType[]))),
  issued: required(day, "BR-03", "the date of issue"),
  due: anyDay,
  currency: required(code(lists.CURRENCIES, "BR-CL-04", "currency code", "EUR"), "BR-05", "the currency"),
  seller: party("the seller", ["BR-06", "BR-08", "BR-09", "BR-62"]),
  buyer: party("the buyer", ["BR-07", "BR-10", "BR-11", "BR-63"]),
  taxRepresentative: optional(
    record({
      name: required(text, "BR-18", "the name of the tax representative"),
      address: required(address("the tax representative", "BR-20"), "BR-19", "the address of the tax representative"),
      vatId: required(vatId, "BR-56", "the VAT identifier of the tax representative"),
    }),
  ),
  buyerReference: anyText,
  order: anyText,
  contract: anyText,
  preceding: orNone(list(record({ number: required(text, "BR-55", "the earlier invoice's number"), issued: anyDay }))),
  businessProcess: anyText,
  delivery: optional(record({ date: anyDay, name: anyText, address: optional(address("delivery", "BR-57")) })),
  period: period("BR-29", "BR-CO-19"),
  notes: s.mapped(orNone(notes), (all) => all.filter((note) => note.text)),
  vat: optional(vat),
  lines: required(list(record(LINE_KEYS)), "BR-16", "a first line"),
  allowances: orNone(list(record({ ...ALLOWANCE_KEYS, vat: optional(vat) }))),
  charges: orNone(list(record({ ...CHARGE_KEYS, vat: optional(vat) }))),
  payment: optional(record(PAYMENT_KEYS)),
  prepaid: anyDecimal,
  rounding: anyDecimal,
} satisfies s.KeysOf<InvoiceData>;

export type ParsedInvoice = s.Parsed<typeof KEYS>;
export type ParsedLine = s.Parsed<typeof LINE_KEYS>;
export type ParsedAdjustment = s.Parsed<typeof ALLOWANCE_KEYS>;

export const invoiceData: s.Schema<ParsedInvoice> = record(KEYS);
