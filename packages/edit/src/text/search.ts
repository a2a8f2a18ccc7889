import { checkOptions, type PdfPage, PlatenError, type Rectangle } from "@platen/core";
import { roundedRectangle } from "../content/geometry.ts";
import { type Pages, pagesIn } from "../content/source.ts";
import type { Line } from "./blocks.ts";
import { type Letter, rectangleAround } from "./letter.ts";
import { readPage, TEXT_OPTION_TYPES, type TextOptions, textOfLine } from "./read-page.ts";

/** What counts as a match. */
export interface SearchOptions extends TextOptions {
  /** The default is `false`. A regular expression goes by its own flags. */
  readonly caseSensitive?: boolean | undefined;
  /** Leaves out matches that start or end inside a word. */
  readonly wholeWords?: boolean | undefined;
}

/** A place where `searchText` found the query. */
export interface TextMatch {
  readonly page: PdfPage;
  /** As the page has it. */
  readonly text: string;
  /** One for each line that it touches. */
  readonly rectangles: readonly Rectangle[];
  /** Those lines in full. */
  readonly context: string;
}

/** What one UTF-16 unit of a page's text came from. Spaces and line feeds have nothing. */
type Origin = { readonly letter: Letter; readonly offset: number; readonly line: Line } | undefined;

/** Between two letters, a line may end with a hyphen. In a script without spaces it may just end. */
const HYPHENATION = String.raw`(?:[-\u00ad\u2010]\n|\u00ad)?`;
const UNSPACED = /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Mymr}ー、。]/u;
/** What a keyboard has, and what a typesetter makes of it. */
const TYPOGRAPHY: ReadonlyMap<string, string> = new Map([
  ["'", "['‘’]"],
  ['"', '["“”„]'],
  ["-", String.raw`[-\u00ad\u2010-\u2013\u2212]\n?`],
]);
const WORD_START = /^[\p{L}\p{M}\p{N}]/u;
const WORD_END = /[\p{L}\p{M}\p{N}]$/u;

/** Finds a text, across the ends of lines and hyphenation, or a regular expression in what `extractText` gives. */
export async function searchText(
  source: Pages,
  query: string | RegExp,
  options: SearchOptions = {},
): Promise<TextMatch[]> {
  checkOptions(options, "options", { ...TEXT_OPTION_TYPES, caseSensitive: "boolean", wholeWords: "boolean" });
  const { caseSensitive, wholeWords, ...textOptions } = options;
  const pattern = patternOf(query, caseSensitive ?? false);
  const matches: TextMatch[] = [];
  for (const page of pagesIn(source)) {
    const lines = (await readPage(page, textOptions)).flat();
    const text = lines.map(textOfLine).join("\n");
    let origins: Origin[] | undefined;
    for (const { 0: found, index } of text.matchAll(pattern)) {
      const end = index + found.length;
      if (found.trim() === "" || (wholeWords && (isInsideWord(text, index) || isInsideWord(text, end)))) continue;
      origins ??= lines.flatMap(originsOf);
      matches.push({ page, text: found, ...placeOf(origins.slice(index, end)) });
    }
  }
  return matches;
}

function patternOf(query: string | RegExp, caseSensitive: boolean): RegExp {
  if (query instanceof RegExp) return new RegExp(query, `${query.flags.replace(/[gy]/g, "")}g`);
  if (typeof query !== "string" || query.trim() === "") {
    throw new PlatenError("invalid-value", "there is nothing to search for.", {
      path: "query",
      remedy: "Give some text, or a regular expression.",
    });
  }
  const words = query.trim().replace(/[\ufb00-\ufb06]/g, (ligature) => ligature.normalize("NFKC"));
  return new RegExp(words.split(/\s+/).map(wordPattern).join(String.raw`\s+`), caseSensitive ? "gu" : "giu");
}

function wordPattern(word: string): string {
  const letters = word.match(/.\p{M}*/gsu)!;
  const parts = letters.map((letter, index) => {
    const forms = new Set([letter, letter.normalize("NFC"), letter.normalize("NFD")]);
    const escaped = Array.from(forms, (form) => form.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"));
    const joint = index === 0 ? "" : UNSPACED.test(letter) ? String.raw`\n?` : HYPHENATION;
    return joint + (TYPOGRAPHY.get(letter) ?? (forms.size > 1 ? `(?:${escaped.join("|")})` : escaped[0]));
  });
  return parts.join("");
}

function isInsideWord(text: string, at: number): boolean {
  const [before, after] = [text.slice(Math.max(0, at - 2), at), text.slice(at, at + 2)];
  return WORD_END.test(before) && WORD_START.test(after) && !UNSPACED.test(before + after);
}

function originsOf(line: Line): Origin[] {
  const ofLetter = (letter: Letter): Origin[] => letter.text.split("").map((_, offset) => ({ letter, offset, line }));
  return line.words.flatMap((word) => [...word.flatMap(ofLetter), undefined]);
}

function placeOf(origins: readonly Origin[]): Pick<TextMatch, "rectangles" | "context"> {
  const byLine = new Map<Line, Letter[]>();
  for (const origin of origins) {
    if (origin && !byLine.get(origin.line)?.push(shareOf(origin))) byLine.set(origin.line, [shareOf(origin)]);
  }
  return {
    rectangles: Array.from(byLine.values(), (letters) => roundedRectangle(rectangleAround(letters))),
    context: Array.from(byLine.keys(), textOfLine).join(" "),
  };
}

/** A match may take only part of a ligature. */
function shareOf({ letter, offset }: NonNullable<Origin>): Letter {
  if (!/^[!-~]+$/.test(letter.text)) return letter;
  const width = (letter.end - letter.start) / letter.text.length;
  return { ...letter, start: letter.start + offset * width, end: letter.start + (offset + 1) * width };
}
