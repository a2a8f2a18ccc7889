export interface Party {
  readonly name: string;
  readonly address: readonly string[];
  readonly vatId: string;
}

export interface Line {
  readonly name: string;
  readonly detail: string;
  readonly quantity: number;
  readonly unit: string;
  /** In cents. */
  readonly price: number;
}

export interface Invoice {
  readonly number: string;
  readonly issued: string;
  readonly due: string;
  readonly order: string;
  readonly seller: Party & {
    readonly email: string;
    readonly bank: string;
    readonly iban: string;
    readonly bic: string;
  };
  readonly buyer: Party;
  readonly lines: readonly Line[];
  readonly vatPercent: number;
}

/** Sample data: neither company exists, and the account and tax numbers are not real. */
export const sampleInvoice: Invoice = {
  number: "2026-0042",
  issued: "2026-03-31",
  due: "2026-04-30",
  order: "PO-7781",
  seller: {
    name: "Example Studio GmbH",
    address: ["Musterstraße 12", "10115 Berlin", "Germany"],
    vatId: "DE000000000",
    email: "billing@example.com",
    bank: "Sample Bank",
    iban: "DE00 0000 0000 0000 0000 00",
    bic: "SAMPDE00XXX",
  },
  buyer: {
    name: "Sample Trading AG",
    address: ["Accounts Payable", "Beispielweg 8", "80331 München"],
    vatId: "DE111111111",
  },
  lines: [
    {
      name: "Discovery workshop",
      detail: "Two days on site, with a written summary",
      quantity: 2,
      unit: "days",
      price: 120_000,
    },
    {
      name: "Design system",
      detail: "Type, colour and 40 components for web and print",
      quantity: 64,
      unit: "h",
      price: 11_000,
    },
    {
      name: "Customer portal",
      detail: "Order history, statements and account settings",
      quantity: 96,
      unit: "h",
      price: 12_500,
    },
    {
      name: "Accessibility audit",
      detail: "WCAG 2.2 AA, with a retest after the fixes",
      quantity: 1,
      unit: "audit",
      price: 185_000,
    },
    { name: "Managed hosting", detail: "January to March 2026", quantity: 3, unit: "months", price: 14_900 },
  ],
  vatPercent: 19,
};
