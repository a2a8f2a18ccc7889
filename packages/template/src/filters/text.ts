import { graphemesOf } from "@platen/fonts";
import { isEmpty } from "../values/compare.ts";
import type { Context } from "../values/context.ts";
import { toInteger } from "../values/convert.ts";
import { toText } from "../values/text.ts";
import type { Call, Filter, Filters } from "./filter.ts";

/** A filter whose input and arguments are all text. */
function textual(least: number, most: number, change: (text: string, given: string[], call: Call) => unknown): Filter {
  return {
    takes: [least, most],
    apply(input, call): unknown {
      const result = change(toText(input), call.values.map(toText), call);
      if (typeof result === "string") call.context.checkLength(result.length);
      return result;
    },
  };
}

/** The characters of a text count as steps beyond this many. */
const FREE_CHARACTERS = 1000;

/** What a reader takes for single characters: all of them, or the first `most`. */
export function charactersOf(text: string, context: Context, most: number = Infinity): string[] {
  context.step(Math.max(0, Math.min(most, text.length) - FREE_CHARACTERS));
  // Before the combining accents, only CR and LF join.
  if (!/\r|[\u0300-\uffff]/.test(text)) return [...text.slice(0, most)];
  const characters: string[] = [];
  for (const { segment } of graphemesOf(text)) if (characters.push(segment) >= most) break;
  return characters;
}

const upper = (text: string, { context }: Call): string => text.toLocaleUpperCase(context.format.locale);
const lower = (text: string, { context }: Call): string => text.toLocaleLowerCase(context.format.locale);

function capitalize(text: string, _: string[], call: Call): string {
  const [first = ""] = text;
  return upper(first, call) + lower(text.slice(first.length), call);
}

function replace(text: string, [wanted = "", replacement = ""]: string[], { context }: Call): string {
  const parts = text.split(wanted);
  context.checkLength(parts.length * replacement.length);
  return parts.join(replacement);
}

function replaceFirst(text: string, [wanted = "", replacement = ""]: string[]): string {
  return text.replace(wanted, () => replacement);
}

function truncate(text: string, [length = "50", ending = "..."]: string[], { context }: Call): string {
  const most = toInteger(length, context);
  const characters = charactersOf(text, context, Math.max(0, most) + 1);
  return characters.length <= most ? text : characters.slice(0, Math.max(0, most - ending.length)).join("") + ending;
}

function truncateWords(text: string, [count = "15", ending = "..."]: string[], { context }: Call): string {
  const words = text.trim().split(/\s+/);
  const most = Math.max(1, toInteger(count, context));
  return words.length <= most ? text : words.slice(0, most).join(" ") + ending;
}

function padStart(text: string, [length, filler = "0"]: string[], { context }: Call): string {
  const wanted = toInteger(length, context);
  context.checkLength(wanted);
  return text.padStart(wanted, filler);
}

function split(text: string, [separator = ""]: string[], { context }: Call): string[] {
  if (text === "") return [];
  return separator === "" ? charactersOf(text, context) : text.split(separator);
}

function urlEncode(text: string): string {
  // A lone surrogate has no UTF-8 form.
  return encodeURIComponent(text.replace(/\p{Cs}/gu, "\ufffd"));
}

export const TEXT: Filters = {
  default: {
    takes: [1, 1],
    names: ["allow_false"],
    apply: (input, { values, named, context }) =>
      isEmpty(input, context) || (input === false && !named.allow_false) ? values[0] : input,
  },
  append: textual(1, 1, (text, [end]) => text + end),
  prepend: textual(1, 1, (text, [start]) => start + text),
  upcase: textual(0, 0, (text, _, call) => upper(text, call)),
  downcase: textual(0, 0, (text, _, call) => lower(text, call)),
  capitalize: textual(0, 0, capitalize),
  strip: textual(0, 0, (text) => text.trim()),
  lstrip: textual(0, 0, (text) => text.trimStart()),
  rstrip: textual(0, 0, (text) => text.trimEnd()),
  strip_newlines: textual(0, 0, (text) => text.replace(/[\r\n]/g, "")),
  replace: textual(2, 2, replace),
  replace_first: textual(2, 2, replaceFirst),
  remove: textual(1, 1, replace),
  remove_first: textual(1, 1, replaceFirst),
  truncate: textual(0, 2, truncate),
  truncatewords: textual(0, 2, truncateWords),
  pad_start: textual(1, 2, padStart),
  split: textual(1, 1, split),
  url_encode: textual(0, 0, urlEncode),
};
