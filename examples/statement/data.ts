export interface Booking {
  readonly date: string;
  readonly party: string;
  readonly purpose: string | undefined;
  /** In cents. Money that leaves the account is negative. */
  readonly amount: number;
}

export interface Statement {
  readonly bank: string;
  readonly number: number;
  readonly holder: readonly string[];
  readonly iban: string;
  readonly from: string;
  readonly to: string;
  /** In cents. */
  readonly opening: number;
  readonly bookings: readonly Booking[];
}

const KINDS: readonly (readonly [party: string, purpose: string | undefined, euros: number])[] = [
  ["Card takings", undefined, 1900],
  ["Sample Flour Mill", "Direct debit, invoice", -1150],
  ["Example Hotel Group", "Transfer, order", 2300],
  ["Demo Dairy Cooperative", "Direct debit, invoice", -640],
  ["Cash deposit", undefined, 820],
  ["Placeholder Packaging", "Transfer, invoice", -410],
  ["Test Energy", "Direct debit, customer", -780],
  ["Payroll", "Batch transfer, run", -1700],
];

/** Sample data: the bank, the account and all parties are made up. */
export function sampleStatement(): Statement {
  const bookings = Array.from({ length: 68 }, (_, index): Booking => {
    const [party, purpose, euros] = KINDS[(index * 5 + (index >> 3)) % KINDS.length]!;
    return {
      date: `2026-03-${String(2 + Math.floor(index * 0.44)).padStart(2, "0")}`,
      party,
      purpose: purpose && `${purpose} ${4100 + index * 7}`,
      amount: Math.round(euros * (55 + ((index * 7919) % 9001) / 100)),
    };
  });
  return {
    bank: "Example Bank",
    number: 3,
    holder: ["Sample Bakery Ltd", "12 Example Street", "Dublin 2", "Ireland"],
    iban: "IE00 EXMP 0000 0012 3456 78",
    from: "2026-03-01",
    to: "2026-03-31",
    opening: 1_842_075,
    bookings,
  };
}
