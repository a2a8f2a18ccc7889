// A page holds right-to-left text as it looks. This puts it back in the order in which it is read and typed.
import { resolveLevels, visualOrder } from "@platen/fonts";
import { directionOf, type Letter } from "./letter.ts";

const OPENING = "([{«‹";
const CLOSING = ")]}»›";

/** Above 0 if more of the letters run from right to left, and below 0 if fewer. */
export function rightToLeftLead(letters: readonly Letter[]): number {
  return letters.reduce((lead, { text }) => lead + directionOf(text), 0);
}

/**
 * The direction of a line that holds right-to-left letters. A line starts with a letter of its own direction, so
 * one with the same kind at both ends is settled. Any other goes by the page.
 */
export function runsRightToLeft(words: readonly Letter[][], pageLead: number): boolean {
  const letters = words.flat().filter(({ text }) => directionOf(text) !== 0);
  const ends = rightToLeftLead([...letters.slice(0, 1), ...letters.slice(-1)]);
  return (ends || pageLead) > 0;
}

/**
 * Words from left to right become words in reading order. The reordering of UAX #9 undoes itself, so it is applied
 * once more. Wait for `loadBidi` first.
 */
export function inLogicalOrder(words: readonly Letter[][], rightToLeft: boolean): Letter[][] {
  const items = words.flatMap((word, index) => (index === 0 ? word : [undefined, ...word]));
  const classes = items.map((letter) => classOf(letter?.text ?? " "));
  const { levels } = resolveLevels(classes.join(""), rightToLeft ? "rtl" : "ltr");
  const order = visualOrder([...levels]);
  mendBrackets(order.flatMap((index) => (levels[index]! % 2 === 1 && items[index]) || []));
  const logical: Letter[][] = [[]];
  for (const index of order) {
    const letter = items[index];
    if (letter) logical.at(-1)!.push(letter);
    else logical.push([]);
  }
  return logical.filter((word) => word.length > 0);
}

/** One UTF-16 unit that the algorithm treats as it should treat the letter. */
function classOf(text: string): string {
  if (directionOf(text) !== 0) return directionOf(text) > 0 ? "\u05d0" : "a";
  return text === "" || text.codePointAt(0)! > 0xffff || /^[\p{Cf}\p{Ps}\p{Pe}]/u.test(text) ? "!" : text[0]!;
}

/** Some producers record a bracket as it was typed, and others as it looks. A pair that faces outwards tells which. */
function mendBrackets(letters: readonly Letter[]): void {
  const brackets = letters.filter(({ text }) => text.length === 1 && (OPENING + CLOSING).includes(text));
  if (brackets.length < 2 || !CLOSING.includes(brackets[0]!.text) || !OPENING.includes(brackets.at(-1)!.text)) return;
  for (const bracket of brackets) bracket.text = (CLOSING + OPENING)[(OPENING + CLOSING).indexOf(bracket.text)]!;
}
