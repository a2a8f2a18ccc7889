import type { Figures } from "./invoice.ts";

type Payment = NonNullable<Figures["payment"]>;

export const TRANSFERS: readonly (string | undefined)[] = ["30", "58"];

/** The code of UNTDID 4461. A transfer or debit in euros between IBANs is a SEPA one. */
export function meansCode({ payment = {}, currency }: Figures): string | undefined {
  const { means = impliedMeans(payment), iban } = payment;
  const euro = currency === "EUR";
  const codes: Readonly<Record<string, string>> = {
    transfer: euro && iban ? "58" : "30",
    directDebit: euro ? "59" : "49",
    card: "48",
    cash: "10",
    cheque: "20",
    online: "68",
  };
  return means && (codes[means] ?? means);
}

function impliedMeans({ mandate, debtorIban, card, iban, account, accountName, bic }: Payment): string | undefined {
  if (mandate ?? debtorIban) return "directDebit";
  if (card) return "card";
  return (iban ?? account ?? accountName ?? bic) ? "transfer" : undefined;
}
