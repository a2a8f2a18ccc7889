import type { InvoicePayment, InvoiceType, VatCategory } from "./invoice-data.ts";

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
  readonly payment?: { readonly [Key in keyof InvoicePayment]?: string };
  readonly totals: Totals;
  /** The Cross Industry Invoice, in the profile EN 16931. */
  readonly xml: string;
}

export type Figures = Omit<Invoice, "xml">;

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

export interface Address {
  readonly street: readonly string[];
  readonly postcode?: string;
  readonly city?: string;
  readonly region?: string;
  readonly country: string;
}

export interface SchemeId {
  readonly id: string;
  readonly scheme?: string;
}

export interface Period {
  readonly start?: string;
  readonly end?: string;
}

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

export interface Adjustment {
  readonly amount: string;
  readonly percent?: string;
  readonly base?: string;
  readonly reason?: string;
  readonly reasonCode?: string;
}

export interface Rate {
  readonly category: VatCategory;
  /** In per cent. */
  readonly rate: string;
}

export interface Tax extends Rate {
  readonly base: string;
  readonly amount: string;
  /** Why no VAT is charged. The page has to say so too. */
  readonly reason?: string;
  readonly reasonCode?: string;
}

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
