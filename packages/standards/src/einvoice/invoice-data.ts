/** A number, or a decimal string such as `"19.90"`. All arithmetic is exact. */
export type Decimal = number | string | bigint;

/** `"2026-03-31"`, or a `Date`, whose day in UTC counts. */
export type Day = string | Date;

/** What an invoice says, in the terms of EN 16931. Every sum follows from it. */
export interface InvoiceData {
  readonly number: string | number;
  /** `"invoice"` by default. The amounts of a credit note are positive. */
  readonly type?: InvoiceType;
  readonly issued: Day;
  readonly due?: Day;
  /** Such as `"EUR"`. */
  readonly currency: string;
  readonly seller: PartyData;
  readonly buyer: PartyData;
  /** Who accounts for the VAT in the seller's place. */
  readonly taxRepresentative?: Pick<PartyData, "name" | "address"> & { readonly vatId: string };
  /** What the buyer asked to have quoted, such as a German Leitweg-ID. */
  readonly buyerReference?: string | number;
  /** The buyer's order number. */
  readonly order?: string | number;
  readonly contract?: string | number;
  /** The invoices that this one corrects or settles. */
  readonly preceding?: readonly { readonly number: string | number; readonly issued?: Day }[];
  /** The process that a network or a country asks to have named. */
  readonly businessProcess?: string;
  readonly delivery?: { readonly date?: Day; readonly name?: string; readonly address?: AddressData };
  readonly period?: PeriodData;
  readonly notes?: string | readonly (string | { readonly text: string; readonly subject?: string })[];
  /** For each line, allowance and charge that gives none of its own. */
  readonly vat?: Vat;
  readonly lines: readonly LineData[];
  /** On the invoice as a whole. */
  readonly allowances?: readonly (AdjustmentData & { readonly vat?: Vat })[];
  readonly charges?: readonly (AdjustmentData & { readonly vat?: Vat })[];
  readonly payment?: PaymentData;
  /** What has been paid already. */
  readonly prepaid?: Decimal;
  /** Added to the amount due, to round it. */
  readonly rounding?: Decimal;
}

/** The kinds of invoice. */
export type InvoiceType = "invoice" | "creditNote" | "corrected" | "prepayment" | "selfBilled";

/** The seller or the buyer. */
export interface PartyData {
  readonly name: string;
  readonly tradingName?: string;
  readonly address: AddressData;
  /** With its country prefix. */
  readonly vatId?: string;
  /** The seller's national tax number. */
  readonly taxId?: string | number;
  /** A customer or supplier number. */
  readonly id?: Identifier;
  /** The number in a register of companies. */
  readonly legalId?: Identifier;
  /** Where invoices and answers go: an e-mail address, or an address in a network such as Peppol. */
  readonly electronicAddress?: string | { readonly id: string | number; readonly scheme: string };
  readonly contact?: { readonly name?: string; readonly phone?: string; readonly email?: string };
}

/** A scheme is a code of ISO 6523, such as `"0002"` for a SIREN. */
export type Identifier = string | number | { readonly id: string | number; readonly scheme?: string };

/** A postal address. */
export interface AddressData {
  /** Up to three lines. */
  readonly street?: string | readonly string[];
  readonly postcode?: string | number;
  readonly city?: string;
  readonly region?: string;
  /** Such as `"DE"`. */
  readonly country: string;
}

/** The days that an invoice or a line is for. */
export interface PeriodData {
  readonly start?: Day;
  readonly end?: Day;
}

/** Something that is billed. */
export interface LineData {
  /** Its position, by default. */
  readonly id?: string | number;
  readonly name: string;
  readonly description?: string;
  /** 1 by default. It is negative for a return. */
  readonly quantity?: Decimal;
  /** A word such as `"hours"` or `"kg"`, or a code of UN/ECE Recommendation 20. */
  readonly unit?: string;
  /** Without VAT. */
  readonly price: Decimal;
  /** How many units the price is for. 1 by default. */
  readonly per?: Decimal;
  readonly vat?: Vat;
  readonly allowances?: readonly AdjustmentData[];
  readonly charges?: readonly AdjustmentData[];
  /** The seller's article number. */
  readonly sku?: string | number;
  readonly gtin?: string | number;
  readonly period?: PeriodData;
}

/** An allowance or a charge. It has an `amount` or a `percent`, and a `reason` or a `reasonCode`. */
export interface AdjustmentData {
  readonly amount?: Decimal;
  readonly percent?: Decimal;
  /** What `percent` is taken of. By default it is the line, or all lines with the same VAT. */
  readonly base?: Decimal;
  readonly reason?: string;
  readonly reasonCode?: string | number;
}

/** A rate in per cent, a category, or both with the reason why no VAT is charged. */
export type Vat =
  | Decimal
  | VatCategory
  | {
      readonly category?: VatCategory;
      readonly rate?: Decimal;
      readonly reason?: string;
      readonly reasonCode?: string;
    };

/** The categories of VAT in EN 16931. */
export type VatCategory =
  | "standard"
  | "zero"
  | "exempt"
  | "reverseCharge"
  | "intraCommunity"
  | "export"
  | "outOfScope"
  | "canaryIslands"
  | "ceutaMelilla";

/** How and on what terms the invoice is paid. */
export interface PaymentData {
  /** A name, or a code of UNTDID 4461. By default it follows from the account, mandate or card that is given. */
  readonly means?: "transfer" | "directDebit" | "card" | "cash" | "cheque" | "online" | (string & {}) | number;
  readonly terms?: string;
  /** What the payer should quote. */
  readonly reference?: string | number;
  /** The account to pay to. `account` is for one that has no IBAN. */
  readonly iban?: string;
  readonly account?: string | number;
  readonly accountName?: string;
  readonly bic?: string;
  /** For a direct debit. */
  readonly mandate?: string | number;
  readonly creditorId?: string;
  readonly debtorIban?: string;
  /** The last four to six digits. */
  readonly card?: string | number;
  readonly cardHolder?: string;
}
