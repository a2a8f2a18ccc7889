// True and false as tables hold them.
import { PlatenError } from "@platen/core";
import { isDecimal } from "./decimal.ts";
import { describe, isBlank, textOf } from "./text.ts";

/** A spreadsheet saves its own truth values in the language of its menus. */
const SAVED_FALSE = /^(?:false|falsch|faux|falso|onwaar|falskt?|fałsz|nepravda)$/i;
const SAVED_TRUE = /^(?:true|wahr|vrai|verdadero|verdadeiro|vero|waar|sant|sand|prawda|pravda)$/i;
const TYPED_NO = /^(?:0|n|no|nein|non|nee|nej|não|nie|ne)$/i;
const TYPED_YES = /^(?:1|x|y|yes|j|ja|oui|s[iíì]|sim|tak|ano|✓|✔)$/i;

export function spellsFalse(text: string): boolean {
  return SAVED_FALSE.test(text.trim());
}

export function spellsTrue(text: string): boolean {
  return SAVED_TRUE.test(text.trim());
}

/** For a key that takes nothing else, where a word that means neither is a fault. An empty value gives `null`. */
export function toTruth(value: unknown): boolean | null {
  if (typeof value === "boolean") return value;
  if (isBlank(value)) return null;
  const text = typeof value === "number" || isDecimal(value) ? String(value) : (textOf(value) ?? "").trim();
  if (spellsTrue(text) || TYPED_YES.test(text)) return true;
  if (spellsFalse(text) || TYPED_NO.test(text)) return false;
  throw new PlatenError("invalid-data", `${describe(value)} is neither true nor false.`, {
    remedy: "Write yes or no there, or compare it, as in {{ status == 'paid' }}.",
  });
}
