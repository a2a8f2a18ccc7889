// From a line's letters to its words. Many files draw no spaces, so gaps have to stand for them.
import { directionOf, type Letter, textOfLetters } from "./letter.ts";

/** These are shares of the font size. */
const WORD_GAP = 0.115;
/** Scripts that are written without spaces get some room between their letters when they are justified. */
const IDEOGRAPH_GAP = 0.45;
const LEAST_TRACKING = 0.03;
const MOST_TRACKING = 0.6;

const UNSPACED = /^[\u2e80-\u9fff\uf900-\ufaff\uff00-\uffef\u{20000}-\u{3ffff}]/u;
const SPACE = /^\s+$/;

/** From left to right. */
export function wordsOf(stretch: readonly Letter[]): Letter[][] {
  const words: Letter[][] = [];
  for (const letters of splitAtSpaces(stretch)) {
    const gaps = letters.map((letter, index) => (index === 0 ? Infinity : gapBetween(letters[index - 1]!, letter)));
    const tracking = trackingOf(letters, gaps, letters.length < stretch.length);
    for (const [index, letter] of letters.entries()) {
      const gap = gaps[index]! - (tracking[index] ?? 0);
      const isJustified = gap > WORD_GAP && gap < IDEOGRAPH_GAP && isUnspaced(letters[index - 1]!, letter);
      if (gap > WORD_GAP && !isJustified) words.push([letter]);
      else words.at(-1)!.push(letter);
    }
  }
  return words.filter((word) => word.some(({ text }) => text !== ""));
}

function splitAtSpaces(stretch: readonly Letter[]): Letter[][] {
  const groups: Letter[][] = [[]];
  let written = "";
  for (const [index, letter] of stretch.entries()) {
    const [before, after] = [stretch[index - 1], stretch[index + 1]];
    const isSpace = SPACE.test(letter.text);
    // A glyph that has no text, between two scripts of opposite directions, can only be a space.
    const turns = before?.text === "" && directionOf(written) * directionOf(letter.text) < 0;
    if (turns || (isSpace && !touch(before, after))) groups.push([]);
    if (!isSpace) groups.at(-1)!.push(letter);
    written = letter.text || written;
  }
  return groups.filter((group) => group.length > 0);
}

/** Some producers draw a space after each ligature, and take its room back. */
function touch(before: Letter | undefined, after: Letter | undefined): boolean {
  if (!before || !after || before.style.invisible) return false;
  return before.text.trim() !== "" && after.text.trim() !== "" && Math.abs(gapBetween(before, after)) < LEAST_TRACKING;
}

function gapBetween(before: Letter, after: Letter): number {
  return (after.start - before.end) / Math.max(before.style.size, after.style.size);
}

function isUnspaced(before: Letter, after: Letter): boolean {
  return UNSPACED.test(before.text) && UNSPACED.test(after.text);
}

/** For each gap, the part that is letter spacing: what all gaps share in a passage where no two letters touch. */
function trackingOf(letters: readonly Letter[], gaps: readonly number[], drawsSpaces: boolean): number[] {
  const tracking: number[] = [];
  const isLoose = (gap: number | undefined): boolean => gap! > LEAST_TRACKING && gap! < MOST_TRACKING;
  for (let first = 0, next = 1; first < letters.length; first = next++) {
    while (isLoose(gaps[next])) next++;
    if (next - first < 2) continue;
    // A letter that touches its other neighbour belongs to an ordinary word.
    const [from, to] = [
      gaps[first]! > LEAST_TRACKING ? first : first + 1,
      gaps[next]! <= LEAST_TRACKING ? next - 1 : next,
    ];
    const isWhole = drawsSpaces && from === 0 && to === letters.length;
    const text = textOfLetters(letters.slice(from, to));
    if (!(isWhole ? /[\p{L}\d]{2}/u : /\p{L}{4}/u).test(text)) continue;
    const median = gaps.slice(from + 1, to).sort((a, b) => a - b)[(to - from - 2) >> 1] ?? 0;
    for (let index = from + 1; index < to; index++) tracking[index] = median;
  }
  return tracking;
}
