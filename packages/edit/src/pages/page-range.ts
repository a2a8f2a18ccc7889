import { type PdfDocument, PdfPage, PlatenError } from "@platen/core";

/** Pages as people count them, from 1: `3`, `"1-3,7"`, `"5-"`, `"last-1"`, `"r2"`, `"odd"`, `"2-9:even"`, `"all,x4"`. */
export type PageRange = string | number;

/** A range, or the pages themselves. */
export type PageSelection = PageRange | Iterable<PdfPage>;

const SYNTAX =
  "Count from 1, and write ranges such as 1-3,7 or 5- (to the end), last, r2 (the last but one), odd, even, or all,x4 (all but 4).";

const PLACE = String.raw`\d+|r\d+|last|end`;
const TERM = new RegExp(`^(x)?(?:(all|odd|even)|(${PLACE})?(-)?(${PLACE})?(?::(odd|even))?)$`);

interface Term {
  readonly excludes: boolean;
  readonly from: string;
  readonly to: string;
  readonly parity: string | undefined;
  readonly text: string;
}

/** The indexes, counted from 0, of the pages that `range` names among `count`, in the order it names them. */
export function parsePageRange(range: PageRange, count: number, path: string = "pages"): number[] {
  const terms = termsOf(range, path);
  const all = Array.from({ length: terms[0]!.excludes ? count : 0 }, (_, index) => index);
  const indexes = terms.reduce((chosen, term) => {
    const named = indexesOf(term, count, path);
    if (!term.excludes) return chosen.concat(named);
    const excluded = new Set(named);
    return chosen.filter((index) => !excluded.has(index));
  }, all);
  if (indexes.length > 0) return indexes;
  throw new PlatenError("invalid-value", `"${range}" leaves no page.`, { path, remedy: countRemedy(count) });
}

/** The pages that a selection names; all of them if there is none. */
export function pagesOf(
  document: PdfDocument,
  selection: PageSelection | undefined,
  path: string = "pages",
): PdfPage[] {
  if (selection === undefined || selection === null) return [...document.pages];
  if (typeof selection !== "object")
    return parsePageRange(selection, document.pages.length, path).map((index) => document.pages.at(index));
  const pages = Symbol.iterator in selection ? [...selection] : [selection];
  if (pages.every((page) => page instanceof PdfPage && document.pages.indexOf(page) >= 0)) return pages;
  throw new PlatenError("invalid-value", "this holds something that is not a page of the document.", {
    path,
    remedy: 'Give a range such as "1-3,7", or pages from `document.pages`.',
  });
}

function termsOf(range: PageRange, path: string): Term[] {
  const wrong = (text: string): PlatenError =>
    new PlatenError("invalid-value", `"${text}" is not a page range.`, { path, remedy: SYNTAX });
  if (typeof range !== "string" && !(Number.isInteger(range) && range >= 0)) throw wrong(String(range));
  return String(range)
    .split(",")
    .map((part) => {
      const text = part.trim();
      const compact = text.toLowerCase().replace(/\s*[-–]\s*/, "-");
      const [, excluded, word, from, dash, to, parity] = TERM.exec(compact) ?? [];
      const excludes = excluded !== undefined;
      if (word) return { excludes, from: "1", to: "last", parity: word === "all" ? undefined : word, text };
      if (dash ? !(from ?? to) : !from || to) throw wrong(text || String(range));
      return { excludes, from: from ?? "1", to: to ?? (dash ? "last" : from!), parity, text };
    });
}

function indexesOf({ from, to, parity, text }: Term, count: number, path: string): number[] {
  const numberOf = (place: string): number => {
    const fromEnd =
      place === "last" || place === "end" ? 1 : place.startsWith("r") ? Number(place.slice(1)) : undefined;
    const number = fromEnd === undefined ? Number(place) : count + 1 - fromEnd;
    if (number >= 1 && number <= count) return number;
    const reason = `there is no page ${place}${place === text ? "" : `, which "${text}" asks for`}.`;
    throw new PlatenError("invalid-value", reason, { path, remedy: countRemedy(count) });
  };
  const [first, last] = [numberOf(from), numberOf(to)];
  const step = last < first ? -1 : 1;
  const numbers = Array.from({ length: Math.abs(last - first) + 1 }, (_, at) => first + at * step);
  return numbers.filter((number) => !parity || (number % 2 === 1) === (parity === "odd")).map((number) => number - 1);
}

function countRemedy(count: number): string {
  return `The document has ${count === 1 ? "1 page" : `${count} pages`}, counted from 1.`;
}
