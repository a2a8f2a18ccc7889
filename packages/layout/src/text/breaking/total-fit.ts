// Chooses all the line ends of a justified paragraph together, after Knuth and Plass, so that no line is much looser
// than it has to be. Their demerits are kept; a line that is too loose is allowed where nothing else leads on.

/** Text between two line ends of its own, as the search sees it. */
export interface Breakable {
  /** The places where lines may end, counted from 0. */
  breakAt(index: number): number;
  isLast(end: number): boolean;
  /** The natural width of a line, with its hyphen if it gets one. */
  width(start: number, end: number): number;
  /** How much wider it may get and still look good. */
  stretch(start: number, end: number): number;
  /** How much narrower it may get at the most. */
  shrink(start: number, end: number): number;
  hyphenates(end: number): boolean;
}

interface Node {
  readonly at: number;
  readonly demerits: number;
  readonly previous: Node | undefined;
}

interface Trial {
  readonly index: number;
  readonly end: number;
  /** How much of its stretch the line uses or, below 0, of its shrink. */
  readonly ratio: number;
}

const LINE_COST = 10;
const HYPHEN_DEMERITS = 50 ** 2;
const SECOND_HYPHEN_DEMERITS = 10_000;
const LAST_HYPHEN_DEMERITS = 5_000;
/** For a line that is much looser or tighter than the one before. */
const CONTRAST_DEMERITS = 10_000;
/** Lines that need more than this many times their stretch are tried only if they are the best from their start. */
const TOLERANCE = 4;
const LOOSEST = 30;
/** Tight, decent, loose and very loose lines are told apart at these ratios. */
const FITNESS_LIMITS: readonly number[] = [-0.5, 0.5, 1, Infinity];
const DECENT = 1;

/**
 * The ends of the lines from `start` on. The first line has `firstWidth` and the others `width`. If a word is too
 * long for a line, they go only as far as that word.
 */
export function totalFit(text: Breakable, start: number, firstWidth: number, width: number): number[] {
  /** For the start and then for each break, the best way there for each fitness of the last line. */
  const best: (Node | undefined)[][] = [[]];
  best[0]![DECENT] = { at: start, demerits: 0, previous: undefined };
  for (let from = 0; from < best.length; from++) {
    const ways = best[from];
    const at = from === 0 ? start : text.breakAt(from - 1);
    if (!ways || (from > 0 && text.isLast(at))) continue;
    for (const { index, end, ratio } of linesFrom(text, at, from, from === 0 ? firstWidth : width)) {
      const fitness = FITNESS_LIMITS.findIndex((limit) => ratio <= limit);
      const own = demeritsOf(text, from === 0 ? undefined : at, end, ratio);
      best[index + 1] ??= [];
      const rivals = best[index + 1]!;
      ways.forEach((previous, before) => {
        const demerits = previous!.demerits + own + (Math.abs(fitness - before) > 1 ? CONTRAST_DEMERITS : 0);
        if (demerits < (rivals[fitness]?.demerits ?? Infinity)) rivals[fitness] = { at: end, demerits, previous };
      });
    }
  }
  const ends: number[] = [];
  const winner = best.at(-1)!.reduce((a, b) => (b!.demerits < a!.demerits ? b : a));
  for (let node = winner; node?.previous; node = node.previous) ends.push(node.at);
  return ends.reverse();
}

/** The lines worth trying, the fullest first. */
function linesFrom(text: Breakable, start: number, first: number, width: number): Trial[] {
  const overflows = (end: number): boolean =>
    text.width(start, end) - (text.isLast(end) ? 0 : text.shrink(start, end)) > width;
  let last = first;
  // Where only a hyphen is too much, the rest of the word may be narrower than that.
  while (!text.isLast(text.breakAt(last)) && (!overflows(text.breakAt(last)) || !overflows(text.breakAt(last + 1))))
    last++;
  const trials: Trial[] = [];
  for (let index = last; index >= first; index--) {
    const end = text.breakAt(index);
    if (overflows(end)) continue;
    const free = text.isLast(end) ? 0 : width - text.width(start, end);
    const ratio = free === 0 ? 0 : free / (free < 0 ? text.shrink(start, end) : text.stretch(start, end));
    if (ratio > TOLERANCE && trials.some((trial) => trial.ratio >= 0)) break;
    trials.push({ index, end, ratio: Math.min(ratio, LOOSEST) });
  }
  return trials;
}

function demeritsOf(text: Breakable, start: number | undefined, end: number, ratio: number): number {
  const afterHyphen = start !== undefined && text.hyphenates(start);
  const demerits = (LINE_COST + 100 * Math.abs(ratio) ** 3) ** 2;
  if (text.isLast(end)) return demerits + (afterHyphen ? LAST_HYPHEN_DEMERITS : 0);
  if (!text.hyphenates(end)) return demerits;
  return demerits + HYPHEN_DEMERITS + (afterHyphen ? SECOND_HYPHEN_DEMERITS : 0);
}
