import { PlatenError } from "@platen/core";
import { s } from "@platen/layout";
import { Cell } from "./cell.ts";
import { Decimal, isDecimal } from "./decimal.ts";
import { Moment } from "./written-date.ts";

/** A value as it is printed. */
export function toText(value: unknown): string {
  if (typeof value === "string") return value;
  if (value instanceof Cell) return value.text;
  if (value === null || value === undefined) return "";
  if (typeof value === "boolean" || typeof value === "bigint" || value instanceof Moment) return String(value);
  if (isDecimal(value)) return value.toFixed();
  if (typeof value === "number" && Number.isFinite(value)) return new Decimal(value).toFixed();
  if (value instanceof Date && !Number.isNaN(value.getTime())) return String(new Moment(value.getTime(), "instant"));
  throw new PlatenError("invalid-data", `${describe(value)} cannot be shown as text.`, { remedy: remedyFor(value) });
}

function remedyFor(value: unknown): string {
  if (s.isSequence(value)) return "Go through it with `each`, or use the filter `join`.";
  if (!s.isRecord(value)) return "Correct the data.";
  return `Data never becomes a node. Name one of its keys: ${Object.keys(value).slice(0, 12).join(", ")}.`;
}

/** The text of a string or a cell, and `undefined` for any other value. */
export function textOf(value: unknown): string | undefined {
  return typeof value === "string" ? value : value instanceof Cell ? value.text : undefined;
}

export function isBlank(value: unknown): boolean {
  return value === null || value === undefined || textOf(value)?.trim() === "";
}

/** Whether a value has keys of its own, rather than being one of the classes that stand for a number, date or cell. */
export function hasKeys(value: unknown): value is Readonly<Record<string, unknown>> {
  return s.isRecord(value) && !(value instanceof Cell || value instanceof Moment || isDecimal(value));
}

/** For messages. */
export function describe(value: unknown): string {
  const text = textOf(value);
  if (text !== undefined) {
    const shown = text === "" ? "an empty value" : JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
    return value instanceof Cell ? `${shown} (${value.place})` : shown;
  }
  if (value === null || value === undefined) return "an empty value";
  if (s.isSequence(value)) return "a list";
  if (value instanceof Promise) return "a promise that was not awaited";
  if (typeof value === "function") return "a function";
  const isSingle = typeof value !== "object" || value instanceof Date || value instanceof Moment || isDecimal(value);
  return isSingle ? String(value) : "an object";
}
