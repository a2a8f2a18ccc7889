import { once } from "@platen/core";

// Numbers as people write them in cells: "1,234.50", "1.234,50 €", "(12.00)".

export interface WrittenAmount {
  /** What stands before and after the digits. */
  readonly prefix: string;
  readonly suffix: string;
  /** Where the decimal sign is, or would be. */
  readonly point: number;
  /** The digits on either side of it. `whole` still has its separators. */
  readonly whole: string;
  readonly fraction: string;
}

const AMOUNT = once(() => /^(\D{0,8}?)((?:(?<![\p{L}.])[.,])?\d(?:[\d.,'\u2019\s]*\d)?)(\D{0,8})$/u);
const signs = new Map<string, string>();

/** The locale of a language tag. One that `Intl` does not know is English, never the host's. */
export function localeOf(lang: string): string[] {
  try {
    return [...Intl.getCanonicalLocales(lang), "en"];
  } catch {
    return ["en"];
  }
}

export function decimalSignOf(lang: string): string {
  if (!signs.has(lang)) {
    if (signs.size > 500) signs.clear();
    signs.set(lang, new Intl.NumberFormat(localeOf(lang), { numberingSystem: "latn" }).format(1.5).charAt(1));
  }
  return signs.get(lang)!;
}

/** `sign` settles "1,234" and "1.234". Where the digits leave no doubt, they decide. */
export function splitAmount(text: string, sign: string): WrittenAmount | undefined {
  const [, prefix = "", digits, suffix = ""] = AMOUNT().exec(text) ?? [];
  if (digits === undefined) return undefined;
  const [, before = "", last = "", after = ""] = /^(.*)([.,])(\d+)$/s.exec(digits) ?? [];
  const couldGroup = after.length === 3 && /^[1-9]\d{0,2}$/.test(before);
  const isDecimal = last !== "" && !before.includes(last) && (last === sign || !couldGroup);
  const whole = isDecimal ? before : digits;
  return { prefix, suffix, point: prefix.length + whole.length, whole, fraction: isDecimal ? after : "" };
}
