import { located, PlatenError } from "@platen/core";
import { parseOutput } from "./parse.ts";
import type { Expression } from "./syntax.ts";

/** One `{{ … }}` of a text. */
export interface Output {
  readonly expression: Expression;
  /** As it was typed, braces included. */
  readonly written: string;
  readonly offset: number;
  /** Its file, line and path. */
  readonly where: string;
}

const TAG = /\{%-?\s*(?:if|unless|for|assign|case|capture|include|render|raw|comment)\b/;

/** Splits a text into its fixed parts and its expressions. `whereAt` places the `{{` at an offset. */
export function splitText(text: string, whereAt: (offset: number) => string): (string | Output)[] {
  const pieces: (string | Output)[] = [];
  for (let at = 0; at < text.length; ) {
    const offset = text.indexOf("{{", at);
    const trims = offset >= 0 && /^-\D/.test(text.slice(offset + 2, offset + 4));
    const fixed = text.slice(at, offset < 0 ? undefined : offset);
    const tag = TAG.exec(fixed);
    if (tag) throw noTags(whereAt(at + tag.index));
    if (fixed !== "") pieces.push(trims ? fixed.trimEnd() : fixed);
    if (offset < 0) break;
    const where = whereAt(offset);
    try {
      const { expression, end } = parseOutput(text, offset + (trims ? 3 : 2));
      pieces.push({ expression, written: text.slice(offset, end).trimEnd(), offset, where });
      at = end;
    } catch (error) {
      throw located(error, where);
    }
  }
  return pieces;
}

/** Text that `splitText` gives back as it is. */
export function escapeText(text: string): string {
  return text.replace(/\{(?=[{%]|$)/g, "{{ '{' }}");
}

function noTags(path: string): PlatenError {
  return new PlatenError("invalid-template", "a template has no {% … %} tags.", {
    path,
    remedy: "Use an item with `if` and `then`, `each` and `do`, `let`, or `partial`. For the text, write {{ '{%' }}.",
  });
}
