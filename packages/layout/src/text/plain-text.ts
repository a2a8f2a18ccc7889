import * as s from "../definition/schema.ts";
import type { TextStyle } from "../style/text-style.ts";

export function isPlainText(value: unknown): value is string | number | bigint {
  return typeof value === "string" || typeof value === "number" || typeof value === "bigint";
}

// biome-ignore lint/suspicious/noControlCharactersInRegex: finding them is the point
const CONTROLS = /[\0-\x09\x0b-\x1f\x7f-\x9f\u2028\u2029\ufeff\ufffc]/g;

/**
 * Every kind of line end becomes `\n`, a tab becomes a space unless there are stops for it, and other controls,
 * which have no look, are dropped.
 */
export function plainText(value: string | number | bigint, path: string, style?: TextStyle): string {
  if (typeof value !== "string") {
    if (typeof value === "bigint" || Number.isFinite(value)) return String(value);
    throw s.wrongValue(value, path, "a finite number, or a string");
  }
  if (value.search(CONTROLS) < 0) return value;
  return value
    .replace(/\r\n|[\r\v\f\x85\u2028\u2029]/g, "\n")
    .replace(CONTROLS, (control) => (control !== "\t" ? "" : style?.tabStops.length ? control : " "));
}

/** Titles are read before their nodes are checked, so this stops one that holds itself. */
const MOST_TITLE_DEPTH = 16;

/** The words of inline content, for outlines and contents lists. */
export function titleOf(value: unknown, depth: number = 0): string {
  if (isPlainText(value)) return plainText(String(value), "");
  if (depth > MOST_TITLE_DEPTH) return "";
  const parts: unknown[] = Array.isArray(value) ? value : s.isRecord(value) ? [value.text] : [];
  return parts.map((part) => titleOf(part, depth + 1)).join("");
}
