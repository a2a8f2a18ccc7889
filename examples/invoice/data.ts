import { readData } from "platen/template";

export interface Party {
  readonly name: string;
  readonly address: { readonly street: string; readonly postcode: string; readonly city: string };
  readonly vatId: string;
}

export interface Line {
  readonly name: string;
  readonly description: string;
  readonly quantity: number;
  readonly unit: string;
  readonly price: number;
}

export interface Invoice {
  readonly number: string;
  readonly issued: string;
  readonly due: string;
  readonly order: string;
  readonly vat: number;
  readonly seller: Party & { readonly contact: { readonly email: string } };
  readonly buyer: Party;
  readonly payment: { readonly iban: string; readonly bic: string };
  readonly lines: readonly Line[];
}

export const sampleInvoice: Invoice = (await readData(new URL("data.yaml", import.meta.url))) as Invoice;
