import { once } from "@platen/core";
import { isLatin } from "@platen/fonts";
import type { TextStyle } from "../../style/text-style.ts";
import { type Item, itemAt, startOf } from "../items.ts";
import type { MeasuredText } from "../measured-text.ts";
import { dictionaryBreaks } from "./dictionary-breaks.ts";
import { unicodeBreaks } from "./unicode-breaks.ts";

const TAB = 0x09;
const NEWLINE = 0x0a;
const SOFT_HYPHEN = 0xad;
const ZERO_WIDTH_SPACE = 0x200b;
/** The full stops of Indic scripts, which are often typed after a space. */
const DANDAS = /[\u0964\u0965]/;
const BETWEEN_LETTERS = once(() => /^[\p{L}\p{N}]{2}$/u);

/** The places where a line may end, in order: by UAX #14, a dictionary, and hyphens. The end of the text is one. */
export function opportunitiesIn(measured: MeasuredText, { wraps }: TextStyle): number[] {
  const { text, items, hyphens } = measured;
  // A tab holds on to what follows it, and a footnote's mark to what precedes it.
  const marks = items.some(isMark) ? new Set(items.filter(isMark).map(startOf)) : undefined;
  let found = unicodeBreaks(text).filter((at) => {
    const before = text.charCodeAt(at - 1);
    const allowed = wraps && before !== TAB && before !== SOFT_HYPHEN && !marks?.has(at);
    return allowed || before === NEWLINE || at === text.length;
  });
  if (!wraps) return found;
  const latin = isLatin(text);
  if (!latin) found = found.flatMap((at) => adjusted(measured, at));
  const words = latin ? [] : dictionaryBreaks(text).filter((at) => measured.startsCluster(at));
  if (words.length === 0 && !hyphens) return found;
  return [...new Set([...found, ...words, ...(hyphens?.keys() ?? [])])].sort((a, b) => a - b);
}

const isMark = ({ span }: Item): boolean => span.note !== undefined;

function adjusted(measured: MeasuredText, at: number): number | readonly never[] {
  const { text, items } = measured;
  // In right-to-left text, an invisible character belongs to the cluster after it.
  if (text.charCodeAt(at - 1) === ZERO_WIDTH_SPACE && !measured.startsCluster(at)) return at > 1 ? at - 1 : [];
  if (DANDAS.test(text.charAt(at)) && text.charCodeAt(at - 1) !== NEWLINE) return [];
  const keepsAll = itemAt(items, at)?.span.style.wordBreak === "keep-all";
  return keepsAll && BETWEEN_LETTERS().test(text.slice(at - 1, at + 1)) ? [] : at;
}
