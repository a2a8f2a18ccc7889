import type { InvoiceType, PaymentData, VatCategory } from "./invoice-data.ts";

/** An invoice with its sums worked out. Amounts are decimal strings and days are ISO dates, exactly as in `xml`. */
export interface Invoice {
  readonly number: string;
  readonly type: InvoiceType;
  readonly issued: string;
  readonly due?: string;
  readonly currency: string;
  readonly seller: Party;
  readonly buyer: Party;
  readonly taxRepresentative?: Party;
  readonly buyerReference?: string;
  readonly order?: string;
  readonly contract?: string;
  readonly preceding: readonly { readonly number: string; readonly issued?: string }[];
  readonly businessProcess?: string;
  readonly delivery?: { readonly date?: string; readonly name?: string; readonly address?: Address };
  readonly period?: Period;
  readonly notes: readonly { readonly text: string; readonly subject?: string }[];
  readonly lines: readonly Line[];
  readonly allowances: readonly (Adjustment & { readonly vat: Rate })[];
  readonly charges: readonly (Adjustment & { readonly vat: Rate })[];
  /** One for each category and rate, in the order of first use. */
  readonly taxes: readonly Tax[];
  readonly payment?: { readonly [Key in keyof PaymentData]?: string };
  readonly totals: Totals;
  /** The Cross Industry Invoice, in the profile EN 16931. */
  readonly xml: string;
}

export type Figures = Omit<Invoice, "xml">;

/** The seller, buyer or tax representative in an `Invoice`. */
export interface Party {
  readonly name: string;
  readonly tradingName?: string;
  readonly address: Address;
  readonly vatId?: string;
  readonly taxId?: string;
  readonly id?: SchemeId;
  readonly legalId?: SchemeId;
  readonly electronicAddress?: SchemeId;
  readonly contact?: { readonly name?: string; readonly phone?: string; readonly email?: string };
}

/** An address in an `Invoice`. */
export interface Address {
  readonly street: readonly string[];
  readonly postcode?: string;
  readonly city?: string;
  readonly region?: string;
  readonly country: string;
}

/** An identifier in an `Invoice`, with the code of its scheme. */
export interface SchemeId {
  readonly id: string;
  readonly scheme?: string;
}

/** The first and last day of a period in an `Invoice`. */
export interface Period {
  readonly start?: string;
  readonly end?: string;
}

/** A line of an `Invoice`, with its amounts worked out. */
export interface Line {
  readonly id: string;
  readonly name: string;
  readonly description?: string;
  readonly quantity: string;
  /** As it was given. */
  readonly unit?: string;
  readonly unitCode: string;
  readonly price: string;
  readonly per?: string;
  readonly vat: Rate;
  readonly allowances: readonly Adjustment[];
  readonly charges: readonly Adjustment[];
  readonly sku?: string;
  readonly gtin?: string;
  readonly period?: Period;
  /** Quantity times price, before the line's allowances and charges. */
  readonly amount: string;
  /** After them. */
  readonly net: string;
}

/** An allowance or a charge in an `Invoice`, with its amount worked out. */
export interface Adjustment {
  readonly amount: string;
  readonly percent?: string;
  readonly base?: string;
  readonly reason?: string;
  readonly reasonCode?: string;
}

/** The VAT on an amount in an `Invoice`. */
export interface Rate {
  readonly category: VatCategory;
  /** In per cent. */
  readonly rate: string;
}

/** The VAT of an `Invoice` for one category and rate. */
export interface Tax extends Rate {
  readonly base: string;
  readonly amount: string;
  /** Why no VAT is charged. The page has to say so too. */
  readonly reason?: string;
  readonly reasonCode?: string;
}

/** The sums of an `Invoice`. */
export interface Totals {
  readonly lines: string;
  readonly allowances: string;
  readonly charges: string;
  /** The lines, less the allowances, plus the charges. */
  readonly net: string;
  readonly tax: string;
  readonly gross: string;
  readonly prepaid: string;
  readonly rounding: string;
  readonly due: string;
}
