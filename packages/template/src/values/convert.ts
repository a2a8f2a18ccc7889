// Reads a value as the number or the date that a filter needs. What could be read in two ways is never guessed.
import { PlatenError } from "@platen/core";
import { Cell, type ColumnConventions } from "./cell.ts";
import type { Context } from "./context.ts";
import { Decimal, isDecimal } from "./decimal.ts";
import { describe, isBlank, textOf } from "./text.ts";
import { fromSerial, Moment, readDate } from "./written-date.ts";
import { type DecimalSign, readNumber } from "./written-number.ts";

const NO_CONVENTIONS: ColumnConventions = {};

export function toDecimal(value: unknown, context: Context): Decimal {
  const number = asDecimal(value, context);
  if (number) return number;
  throw new PlatenError("invalid-data", `${describe(value)} is not a number.`, {
    remedy: isBlank(value) ? "Fill it in, or put `| default: 0` after it." : "Correct the data.",
  });
}

/** `undefined` if the value is no number. */
export function asDecimal(value: unknown, context: Context): Decimal | undefined {
  if (isDecimal(value)) return value;
  if (typeof value === "bigint" || Number.isFinite(value)) return new Decimal(String(value));
  const text = textOf(value);
  const readings = text === undefined ? undefined : readNumber(text);
  if (!readings) return undefined;
  const { ".": point, ",": comma } = readings;
  if (point === undefined || comma === undefined || point === comma) return new Decimal((point ?? comma)!);
  const sign = context.conventions.decimal ?? decimalSignOf(value, text!);
  if (sign) return new Decimal(readings[sign]!);
  const [first, second] = [point, comma].map((reading) => new Decimal(reading).toFixed());
  throw new PlatenError("ambiguous-data", `${describe(value)} could be ${first} or ${second}.`, {
    remedy: `Say which is the decimal sign: --decimal point for ${first}, or --decimal comma for ${second} (in code, \`decimal\`).`,
  });
}

function decimalSignOf(value: unknown, text: string): DecimalSign | undefined {
  const { decimal, regional } = value instanceof Cell ? value.conventions : NO_CONVENTIONS;
  // Programs write a decimal point and no separators, so "1.234" is in doubt only in a file with regional settings.
  return decimal ?? (!regional && /^-?\d+\.\d+$/.test(text) ? "." : undefined);
}

export function toMoment(value: unknown, context: Context): Moment {
  const text = textOf(value);
  if (text === "now" || text === "today") return new Moment(context.now.getTime(), "instant");
  const moment = asMoment(value, context) ?? counted(text ?? value);
  if (moment) return moment;
  throw new PlatenError("invalid-data", `${describe(value)} is not a date.`, {
    remedy: "Write it as 2026-03-31, or with a time as 2026-03-31T14:30:00Z.",
  });
}

/** `undefined` if the value is not written as a date. */
export function asMoment(value: unknown, context: Context): Moment | undefined {
  if (value instanceof Moment) return value;
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? undefined : new Moment(value.getTime(), "instant");
  const text = textOf(value);
  const readings = text === undefined ? undefined : readDate(text);
  if (!readings) return undefined;
  const given = context.conventions.dateOrder && readings[context.conventions.dateOrder];
  const { dmy, mdy, ymd } = readings;
  if (given || !dmy || !mdy || dmy.time === mdy.time) return given ?? dmy ?? mdy ?? ymd;
  const told = value instanceof Cell ? value.conventions.dateOrder : undefined;
  if (told) return readings[told];
  throw new PlatenError("ambiguous-data", `${describe(value)} could be ${dmy} or ${mdy}.`, {
    remedy: `Say which comes first: --date-order dmy for the day, or --date-order mdy for the month (in code, \`dateOrder\`).`,
  });
}

/** A number stands for a date by its size: a spreadsheet's days, 20260331, or seconds or milliseconds since 1970. */
export function counted(value: unknown): Moment | undefined {
  const digits = typeof value === "number" || isDecimal(value) ? String(value) : value;
  if (typeof digits !== "string") return undefined;
  const number = Number(digits.replace(",", "."));
  if (/^\d{5}(?:[.,]\d+)?$/.test(digits)) return fromSerial(number);
  if (/^\d{8}$/.test(digits)) return readDate(digits)?.ymd;
  if (/^\d{9,10}(?:\.\d+)?$/.test(digits)) return new Moment(Math.round(number * 1000), "instant");
  return /^\d{12,13}$/.test(digits) ? new Moment(number, "instant") : undefined;
}

/** A count or an index. */
export function toInteger(value: unknown, context: Context): number {
  const number = toDecimal(value, context).toNumber();
  if (Number.isSafeInteger(number)) return number;
  throw new PlatenError("invalid-data", `${describe(value)} is not a whole number.`, { remedy: "Round it first." });
}
