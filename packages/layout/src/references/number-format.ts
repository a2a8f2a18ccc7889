export const NUMBER_FORMATS = ["decimal", "lower-roman", "upper-roman", "lower-alpha", "upper-alpha"] as const;
/** The ways to write the numbers of pages, notes and items. */
export type NumberFormat = (typeof NUMBER_FORMATS)[number];

const ROMAN_DIGITS = ["m", "cm", "d", "cd", "c", "xc", "l", "xl", "x", "ix", "v", "iv", "i"];
const ROMAN_VALUES = [1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1];
const MOST_ROMAN = 3999;

/** As in CSS, a number that a format cannot show is written in digits. */
export function formatNumber(number: number, format: NumberFormat): string {
  const isRoman = format.endsWith("roman");
  if (format === "decimal" || number < 1 || (isRoman && number > MOST_ROMAN)) return String(number);
  const text = isRoman ? roman(number) : letters(number);
  return format.startsWith("upper") ? text.toUpperCase() : text;
}

function roman(number: number): string {
  const index = ROMAN_VALUES.findIndex((value) => value <= number);
  return index < 0 ? "" : ROMAN_DIGITS[index] + roman(number - ROMAN_VALUES[index]!);
}

/** a to z, then aa, ab and so on. */
function letters(number: number): string {
  return number === 0 ? "" : letters(Math.floor((number - 1) / 26)) + String.fromCharCode(97 + ((number - 1) % 26));
}
