import type { FieldFormat, NumberFieldFormat, SpecialFieldFormat } from "../definition.ts";
import { readDate, writeDate } from "./dates.ts";

export interface Shown {
  readonly text: string;
  readonly red?: boolean;
}

/** By the number of digits. */
const MASKS: Readonly<Record<SpecialFieldFormat["type"], Readonly<Record<number, string>>>> = {
  zip: { 5: "99999" },
  "zip+4": { 9: "99999-9999" },
  phone: { 7: "999-9999", 10: "(999) 999-9999" },
  ssn: { 9: "999-99-9999" },
};

/** `undefined` if the value is not of the kind that the format is for. */
export function applyFormat(value: string, format: FieldFormat): Shown | undefined {
  switch (format.type) {
    case "number":
    case "percent": {
      const number = parseNumber(value, format);
      return number === undefined ? undefined : writeNumber(number, format);
    }
    case "date":
    case "time": {
      const date = readDate(value, format.pattern);
      return date && { text: writeDate(date, format.pattern) };
    }
    default: {
      const digits = /^[\d\s().-]+$/.test(value) ? [...value.replace(/\D/g, "")] : [];
      const mask = MASKS[format.type][digits.length];
      return mask ? { text: mask.replace(/9/g, () => digits.shift()!) } : undefined;
    }
  }
}

/** A number as programs write it, or as a person would type it into a field of this format. */
export function parseNumber(value: string, format: FieldFormat | undefined): number | undefined {
  const numeric = format?.type === "number" || format?.type === "percent" ? format : undefined;
  const bare = value.replace(numeric?.currency?.trim() ?? "", "").replace(/[\s'\p{Sc}]/gu, "");
  const [, open, body = "", percent, close] = /^(\()?([-+]?[\d.,]*\d[.,]?(?:e[-+]?\d+)?)(%)?(\))?$/i.exec(bare) ?? [];
  const commaIsDecimal = numeric?.separators?.at(-3) === ",";
  const commaGroups =
    /^[-+]?[1-9]\d{0,2}(?:,\d{3})+(?:\.\d*)?$/.test(body) && !(commaIsDecimal && /^[^,]*,\d+$/.test(body));
  // One dot alone is a decimal point in any format, as that is how values are stored.
  const dotGroups = /^[-+]?[1-9]\d{0,2}(?:\.\d{3})+(?:,\d*|\.\d{3})$/.test(body);
  const plain = commaGroups
    ? body.replaceAll(",", "")
    : (dotGroups ? body.replaceAll(".", "") : body).replace(",", ".");
  const number = Number(plain || Number.NaN) / (percent ? 100 : 1);
  if (!Number.isFinite(number) || Boolean(open) !== Boolean(close)) return undefined;
  return open ? -number : number;
}

function writeNumber(value: number, format: NumberFieldFormat): Shown {
  const { type, decimals = 2, separators = "1,234.56", negative = "minus", currency = "", currencyAfter } = format;
  const magnitude = Number((Math.abs(value) * (type === "percent" ? 100 : 1)).toPrecision(15));
  const english = magnitude.toLocaleString("en-US", {
    minimumFractionDigits: decimals,
    maximumFractionDigits: decimals,
  });
  const group = separators.slice(1, -"234.56".length);
  const digits = english.replace(/[,.]/g, (sign) => (sign === "," ? group : separators.at(-3)!));
  const text = type === "percent" ? `${digits}%` : currencyAfter ? digits + currency : currency + digits;
  if (value >= 0 || !/[1-9]/.test(digits)) return { text };
  if (negative === "minus") return { text: `-${text}` };
  return { text: negative.endsWith("parentheses") ? `(${text})` : text, red: negative.startsWith("red") };
}
