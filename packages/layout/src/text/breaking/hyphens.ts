import { once } from "@platen/core";
import type { Builder } from "../../builder.ts";
import { andThen, type Eventually, inOrder } from "../../loading/eventually.ts";
import type { Span } from "../inline.ts";
import type { Item } from "../items.ts";
import type { Hyphenator } from "./hyphenator.ts";

/** The places inside words where a line may end, in order, each with the hyphen that it then gets. */
export type Hyphens = ReadonlyMap<number, Item>;

export const SOFT_HYPHEN = "\u00ad";

const WORD = once(() => /[\p{L}\p{M}]+/gu);
/** Codes, addresses, acronyms and identifiers, where a hyphen could be taken for a part of them. */
const NO_PROSE = once(() => /[\d_@\\\u00ad]|:\/|\w\.\w|[\p{L}]\p{Lu}/u);
const LONGEST_TOKEN = 200;

const hyphenators = new WeakMap<Builder, Map<string, Hyphenator | undefined>>();

export function mayHyphenate(text: string, spans: readonly Span[]): boolean {
  return spans.some(isAutomatic) || text.includes(SOFT_HYPHEN);
}

const isAutomatic = (span: Span): boolean => span.style.hyphens === "auto";

export function findHyphens(
  text: string,
  spans: readonly Span[],
  builder: Builder,
  hyphenOf: (span: Span) => Eventually<Item>,
): Eventually<Hyphens | undefined> {
  const hyphens = new Map<number, Item>();
  let length = 0;
  const found = inOrder(spans, (span) => {
    const start = length;
    length += span.text.length;
    if (span.style.hyphens === "none" || !span.style.wraps) return undefined;
    return andThen(isAutomatic(span) ? hyphenatorFor(span, builder) : undefined, (hyphenator) => {
      const points = pointsIn(text, start, start + span.text.length, hyphenator);
      if (points.length === 0) return undefined;
      return andThen(hyphenOf(span), (hyphen) => {
        const own = { ...hyphen, span: { ...span, text: SOFT_HYPHEN, note: undefined } };
        for (const at of points) hyphens.set(at, own);
      });
    });
  });
  return andThen(found, () => (hyphens.size > 0 ? hyphens : undefined));
}

function hyphenatorFor({ style }: Span, builder: Builder): Eventually<Hyphenator | undefined> {
  const language = style.lang ?? builder.document.lang ?? "en";
  const known = hyphenators.get(builder) ?? new Map<string, Hyphenator | undefined>();
  if (known.has(language)) return known.get(language);
  hyphenators.set(builder, known);
  return import("./hyphenator.ts").then(async ({ loadHyphenator }) => {
    known.set(language, await loadHyphenator(language));
    return known.get(language);
  });
}

/** Those after `start` and up to `end`. A word may reach beyond the two, where its style changes. */
function pointsIn(text: string, start: number, end: number, hyphenator: Hyphenator | undefined): number[] {
  let [from, to] = [start, end];
  while (from > start - LONGEST_TOKEN && /\S/.test(text.charAt(from - 1))) from--;
  while (to < end + LONGEST_TOKEN && /\S/.test(text.charAt(to))) to++;
  const points: number[] = [];
  for (const { 0: token, index: offset } of text.slice(from, to).matchAll(/\S+/g)) {
    const at = from + offset;
    // A word with soft hyphens of its own is split nowhere else.
    for (const { index } of token.matchAll(/(?<=[^\u00ad])\u00ad(?=[^\u00ad])/g)) points.push(at + index + 1);
    if (!hyphenator || NO_PROSE().test(token)) continue;
    for (const { 0: word, index } of token.matchAll(WORD())) {
      for (const point of hyphenator.pointsIn(word)) points.push(at + index + point);
    }
  }
  return points.filter((at) => at > start && at <= end);
}
