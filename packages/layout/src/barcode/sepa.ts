// The payment QR code of the European Payments Council (EPC069-12).
import { PlatenError } from "@platen/core";
import * as s from "../definition/schema.ts";
import type { SepaPayment } from "./barcode-options.ts";

const MOST_BYTES = 331;

/** Each field is one line, so a line end in the data must not start the next field. */
function line(least: number, most: number): s.Schema<string> {
  return s.schema(`a text of ${least > 0 ? `${least} to` : "at most"} ${most} characters`, s.isString, (text) => {
    const plain = text.replace(/[\s\p{Cc}]+/gu, " ").trim();
    return [...plain].length >= least && [...plain].length <= most ? plain : undefined;
  });
}

/** People write these in groups, and in either case. */
function code(expects: string, isValid: (compact: string) => boolean): s.Schema<string> {
  return s.schema(expects, s.isString, (text) => {
    const compact = text.replace(/\s/g, "").toUpperCase();
    return isValid(compact) ? compact : undefined;
  });
}

/** ISO 7064's MOD 97-10, as IBANs and creditor references use it. */
function hasRightCheckDigits(text: string): boolean {
  const digits = [...text.slice(4), ...text.slice(0, 4)].map((character) => Number.parseInt(character, 36));
  return BigInt(digits.join("")) % 97n === 1n;
}

const amount: s.Schema<string> = s.schema(
  "an amount in euros from 0.01 to 999999999.99, with at most two decimals",
  (value) => s.isNumber(value) || s.isString(value),
  (value) => {
    const cents = 100 * (s.isNumber(value) || /^\s*\d+(?:\.\d\d?)?\s*$/.test(value) ? Number(value) : Number.NaN);
    // A sum of prices may be off by a rounding error, but not by a part of a cent.
    const whole = Math.round(cents);
    return whole >= 1 && whole < 1e11 && Math.abs(cents - whole) < 1e-3 ? (whole / 100).toFixed(2) : undefined;
  },
);

const KEYS = {
  name: line(1, 70),
  iban: code(
    "an IBAN with the right check digits",
    (iban) => /^[A-Z]{2}\d\d[A-Z\d]{11,30}$/.test(iban) && hasRightCheckDigits(iban),
  ),
  bic: s.optional(
    code("a BIC of 8 or 11 characters", (bic) => /^(?:[A-Z\d]{4}[A-Z]{2}[A-Z\d]{2}(?:[A-Z\d]{3})?)?$/.test(bic)),
  ),
  amount: s.optional(amount),
  reference: s.optional(
    code("a creditor reference of at most 35 characters, with the right check digits", (reference) =>
      reference.startsWith("RF")
        ? /^RF\d\d[A-Z\d]{1,21}$/.test(reference) && hasRightCheckDigits(reference)
        : /^[!-~]{0,35}$/.test(reference),
    ),
  ),
  text: s.optional(line(0, 140)),
  purpose: s.optional(code('a purpose code such as "GDDS"', (purpose) => /^[A-Z\d]{0,4}$/.test(purpose))),
  note: s.optional(line(0, 70)),
} satisfies s.KeysOf<SepaPayment>;

/** What the code holds, and what it says in short. */
export function sepaPayload(value: unknown, path: string): { payload: Uint8Array; summary: string } {
  const { name, iban, bic, amount: euros, reference, text, purpose, note } = s.record(KEYS).parse(value, path);
  if (reference && text) {
    throw new PlatenError("invalid-value", "a payment has a `reference` or a `text`, not both.", {
      path,
      remedy: "Keep one.",
    });
  }
  // Version 002 makes the BIC optional, and character set 1 is UTF-8.
  const fields = ["BCD", "002", "1", "SCT", bic, name, iban, euros && `EUR${euros}`, purpose, reference, text, note];
  const payload = new TextEncoder().encode(fields.join("\n").trimEnd());
  if (payload.length > MOST_BYTES) {
    throw new PlatenError(
      "invalid-value",
      `the payment takes ${payload.length} bytes, and ${MOST_BYTES} are allowed.`,
      {
        path,
        remedy: "Shorten its `text` or `note`.",
      },
    );
  }
  return { payload, summary: [name, iban, euros && `${euros} EUR`, reference || text].filter(Boolean).join(", ") };
}
