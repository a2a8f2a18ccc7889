import { romanNumeral } from "@platen/core";

export const NUMBER_FORMATS = ["decimal", "lower-roman", "upper-roman", "lower-alpha", "upper-alpha"] as const;
/** The ways to write the numbers of pages, notes and items. */
export type NumberFormat = (typeof NUMBER_FORMATS)[number];

const MOST_ROMAN = 3999;

/** As in CSS, a number that a format cannot show is written in digits. */
export function formatNumber(number: number, format: NumberFormat): string {
  const isRoman = format.endsWith("roman");
  if (format === "decimal" || number < 1 || (isRoman && number > MOST_ROMAN)) return String(number);
  const text = isRoman ? romanNumeral(number) : letters(number);
  return format.startsWith("upper") ? text.toUpperCase() : text;
}

/** a to z, then aa, ab and so on. */
function letters(number: number): string {
  return number === 0 ? "" : letters(Math.floor((number - 1) / 26)) + String.fromCharCode(97 + ((number - 1) % 26));
}
