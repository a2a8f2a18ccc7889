// The words that a template adds to the definition. No node may have a key named like a directive.
import { type Mapping, stringOf } from "../source/tree.ts";

/** The keys that only the top of a template has. */
export const TEMPLATE_KEYS: readonly string[] = ["$schema", "theme", "format", "let", "partials"];

export const DIRECTIVE_KEYS = {
  each: ["each", "let", "do", "doAll", "else", "elseAll"],
  if: ["if", "then", "thenAll", "else", "elseAll"],
  let: ["let", "do", "doAll"],
  partial: ["partial", "with"],
} as const;

export type Directive = keyof typeof DIRECTIVE_KEYS;

/** The kind of value decides too, so that a style may be named `partial`. */
export function directiveOf({ entries }: Mapping): Directive | undefined {
  if (stringOf(entries.get("each")) !== undefined) return "each";
  if (entries.get("if")?.kind === "scalar") return "if";
  if (stringOf(entries.get("partial")) !== undefined) return "partial";
  return entries.has("let") && (entries.has("do") || entries.has("doAll")) ? "let" : undefined;
}

export const MARKUP_TYPES = ["markdown", "versadok"] as const;
export type MarkupType = (typeof MARKUP_TYPES)[number];

export function isMarkup(type: unknown): type is MarkupType {
  return MARKUP_TYPES.includes(type as MarkupType);
}
