import { s } from "@platen/layout";
import type { Context } from "./context.ts";
import { asDecimal, asMoment, toDecimal, toMoment } from "./convert.ts";
import { isDecimal } from "./decimal.ts";
import { isStream, itemAt } from "./lists.ts";
import { hasKeys, isBlank, textOf, toText } from "./text.ts";
import { spellsFalse, spellsTrue } from "./truth.ts";
import { Moment } from "./written-date.ts";
import { readNumber } from "./written-number.ts";

const isNumeric = (value: unknown): boolean =>
  typeof value === "number" || typeof value === "bigint" || isDecimal(value);
const isDated = (value: unknown): boolean => value instanceof Date || value instanceof Moment;

/** A stream cannot be looked into without taking from it, so it never counts as empty. */
export function isEmpty(value: unknown, context: Context): boolean {
  if (s.isSequence(value)) return !isStream(value) && itemAt(value, 0, context) === undefined;
  return hasKeys(value) ? Object.keys(value).length === 0 : isBlank(value);
}

/** Empty values, false and zero are false, and so is text that spells them, because a CSV file holds only text. */
export function isTrue(value: unknown, context: Context): boolean {
  if (value === false || isEmpty(value, context)) return false;
  if (isNumeric(value)) return Number(value) !== 0;
  const text = textOf(value);
  if (text === undefined) return true;
  const number = readNumber(text);
  return number ? Number(number["."] ?? number[","]) !== 0 : !spellsFalse(text);
}

/** Text equals a number, a date or a truth value that it spells. Two texts are equal only letter for letter. */
export function areEqual(left: unknown, right: unknown, context: Context): boolean {
  const both = [left, right];
  if (both.some(isBlank)) return both.every((value) => isEmpty(value, context));
  if (both.some((value) => s.isSequence(value) || hasKeys(value))) return left === right;
  if (both.some(isNumeric)) {
    const [first, second] = both.map((value) => asDecimal(value, context));
    return first !== undefined && second !== undefined && first.eq(second);
  }
  if (both.some(isDated)) return asMoment(left, context)?.time === asMoment(right, context)?.time;
  if (both.some((value) => typeof value === "boolean")) {
    const texts = both.map(toText);
    return texts.every(spellsTrue) || texts.every(spellsFalse);
  }
  return toText(left) === toText(right);
}

/** Compares values by their index: as numbers if all are, else as dates if all are, else as the locale sorts text. */
export function orderOf(values: readonly unknown[], context: Context): (left: number, right: number) => number {
  if (values.some(isNumeric) || values.every((value) => readNumber(textOf(value) ?? "") !== undefined)) {
    const numbers = values.map((value) => toDecimal(value, context));
    return (left, right) => numbers[left]!.cmp(numbers[right]!);
  }
  if (values.some(isDated) || values.every((value) => asMoment(value, context) !== undefined)) {
    const times = values.map((value) => toMoment(value, context).time);
    return (left, right) => times[left]! - times[right]!;
  }
  const texts = values.map(toText);
  const { compare } = new Intl.Collator([context.format.locale, "en"], { numeric: true });
  return (left, right) => compare(texts[left]!, texts[right]!);
}
