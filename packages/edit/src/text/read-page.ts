// The steps from a page to its text: letters, lines, words, logical order, blocks.
import { checkOptions, checkPage, type PdfPage, PlatenError, type Rectangle } from "@platen/core";
import { hasRightToLeft, loadBidi } from "@platen/fonts";
import { CONTENT_OPTION_TYPES, type ReadContentOptions } from "../content/interpret.ts";
import { blocksOf, type Line } from "./blocks.ts";
import { lettersOf } from "./collect.ts";
import { type Letter, textOfLetters } from "./letter.ts";
import { linesOf } from "./lines.ts";
import { inLogicalOrder, rightToLeftLead, runsRightToLeft } from "./logical-order.ts";
import { wordsOf } from "./words.ts";

/** Which text of a page is read. */
export interface TextOptions extends ReadContentOptions {
  /** Takes only the letters inside this rectangle. By default all on the sheet count, also where it is cropped. */
  readonly area?: Rectangle | undefined;
}

export const TEXT_OPTION_TYPES = { ...CONTENT_OPTION_TYPES, area: "object" } as const;

/** The blocks of a page in reading order. */
export async function readPage(page: PdfPage, options: TextOptions): Promise<Line[][]> {
  checkPage(page);
  checkOptions(options, "options", TEXT_OPTION_TYPES);
  const { area } = options;
  if (area && !(Array.isArray(area) && area.length === 4 && area[0] < area[2] && area[1] < area[3])) {
    throw new PlatenError("invalid-value", "this is not a rectangle.", {
      path: "options.area",
      remedy: "Give [left, bottom, right, top], with some width and height.",
    });
  }
  return arrange(await lettersOf(page, options, area));
}

export async function arrange(letters: readonly Letter[]): Promise<Line[][]> {
  const isRightToLeft = ({ text }: Letter): boolean => text >= "\u0590" && hasRightToLeft(text);
  const mixed = letters.some(isRightToLeft);
  if (mixed) await loadBidi();
  const pageLead = mixed ? rightToLeftLead(letters) : 0;
  const lines = linesOf(letters).map((stretches): Line => {
    const words = stretches.flatMap(wordsOf);
    if (!mixed || !words.some((word) => word.some(isRightToLeft))) return { words, rightToLeft: false };
    const rightToLeft = runsRightToLeft(words, pageLead);
    return { words: inLogicalOrder(words, rightToLeft), rightToLeft };
  });
  return blocksOf(lines);
}

export function textOfLine({ words }: Line): string {
  return words.map(textOfLetters).join(" ");
}
