const DIGITS: readonly string[] = ["m", "cm", "d", "cd", "c", "xc", "l", "xl", "x", "ix", "v", "iv", "i"];
const VALUES: readonly number[] = [1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1];

/** In small letters. Each thousand takes one, so callers bound the number. */
export function romanNumeral(number: number): string {
  const index = VALUES.findIndex((value) => value <= number);
  return index < 0 ? "" : DIGITS[index] + romanNumeral(number - VALUES[index]!);
}
