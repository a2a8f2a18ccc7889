// From lines to blocks, and the order in which blocks are read.
import { extentOf, type Letter } from "./letter.ts";

export interface Line {
  /** In reading order, as are the letters of each. */
  readonly words: readonly (readonly Letter[])[];
  readonly rightToLeft: boolean;
}

/** In the coordinates of its letters, which stand upright. */
interface Block {
  readonly lines: Line[];
  readonly angle: number;
  /** Its place in the order of drawing. */
  readonly drawn: number;
  readonly top: number;
  bottom: number;
  start: number;
  end: number;
  /** Of its last line. */
  size: number;
  baseline: number;
  /** Between its last two baselines. */
  leading?: number;
}

/** Sorting takes the square of this. More blocks side by side are a map or a chart, which has no order to find. */
const MOST_SORTED = 1500;

/** Takes lines in the order of drawing. The direction that has the most text comes first. */
export function blocksOf(lines: readonly Line[]): Line[][] {
  const byAngle = new Map<number, Block[]>();
  for (const [drawn, line] of lines.entries()) {
    const next = blockOf(line, drawn);
    const blocks = byAngle.get(next.angle) ?? [];
    byAngle.set(next.angle, blocks);
    const last = blocks.at(-1);
    if (last && follows(last, next)) extend(last, next);
    else blocks.push(next);
  }
  const weigh = (blocks: readonly Block[]): number =>
    blocks.flatMap((block) => block.lines).flatMap((line) => line.words).length;
  const directions = Array.from(byAngle.values(), (blocks) => ({ blocks, weight: weigh(blocks) }));
  return directions
    .sort((a, b) => b.weight - a.weight)
    .flatMap(({ blocks }) => bandsOf(blocks).flatMap(inReadingOrder))
    .map((block) => block.lines);
}

/** The letter whose size and baseline stand for a line or a word. */
export function mainLetter(letters: readonly Letter[]): Letter {
  const middle = letters[letters.length >> 1]!;
  const alike = letters.filter(({ style }) => style.size === middle.style.size);
  if (2 * alike.length > letters.length) return middle;
  return letters.reduce((a, b) => (b.style.size > a.style.size ? b : a));
}

function blockOf(line: Line, drawn: number): Block {
  const letters = line.words.flat();
  const { baseline, style } = mainLetter(letters);
  const { size, angle } = style;
  const { start, end } = extentOf(letters);
  return { lines: [line], angle, drawn, top: baseline + 0.6 * size, bottom: baseline, start, end, size, baseline };
}

/** The next line of a paragraph is of the same size, right below, and no further away than the lines before. */
function follows(block: Block, next: Block): boolean {
  const leading = block.baseline - next.baseline;
  const most = block.leading ? block.leading + 0.2 * block.size : 1.75 * block.size;
  const sameSize = Math.abs(block.size - next.size) < 0.12 * block.size;
  return sameSize && leading > 0.5 * block.size && leading < most && sharesColumn(block, next);
}

function extend(block: Block, next: Block): void {
  for (const line of next.lines) block.lines.push(line);
  block.leading = block.baseline - next.baseline;
  block.baseline = block.bottom = next.baseline;
  block.start = Math.min(block.start, next.start);
  block.end = Math.max(block.end, next.end);
}

function sharesColumn(a: Block, b: Block): boolean {
  return a.start < b.end && b.start < a.end;
}

/**
 * Cuts the page across wherever nothing is in the way, from the top down. Parts whose drawing is interleaved are
 * columns that happen to have a gap at the same height, and stay together.
 */
function bandsOf(blocks: readonly Block[]): Block[][] {
  const strips: Block[][] = [];
  let floor = Infinity;
  for (const block of blocks.toSorted((a, b) => b.top - a.top)) {
    if (block.top < floor || strips.length === 0) strips.push([]);
    strips.at(-1)!.push(block);
    floor = Math.min(floor, block.bottom);
  }
  const bands: { blocks: Block[]; first: number; last: number }[] = [];
  for (const strip of strips) {
    const drawn = strip.map((block) => block.drawn).sort((a, b) => a - b);
    const band = { blocks: strip, first: drawn[0]!, last: drawn.at(-1)! };
    const from = bands.slice(-MOST_SORTED).findIndex(({ first, last }) => first < band.last && band.first < last);
    for (const above of from < 0 ? [] : bands.splice(from - Math.min(bands.length, MOST_SORTED))) {
      band.blocks = above.blocks.concat(band.blocks);
      band.first = Math.min(band.first, above.first);
      band.last = Math.max(band.last, above.last);
    }
    bands.push(band);
  }
  return bands.map((band) => band.blocks);
}

/** The order of drawing, which knows of columns and cells, but never a block before one that is right above it. */
function inReadingOrder(band: readonly Block[]): Block[] {
  const waiting = band.toSorted((a, b) => a.drawn - b.drawn);
  if (waiting.length > MOST_SORTED) return waiting;
  const isAbove = (upper: Block, lower: Block): boolean => upper.bottom > lower.top && sharesColumn(upper, lower);
  const blockers = new Map(band.map((lower) => [lower, band.filter((upper) => isAbove(upper, lower)).length]));
  return band.map(() => {
    const free = waiting.findIndex((block) => blockers.get(block) === 0);
    const [block] = waiting.splice(Math.max(0, free), 1) as [Block];
    for (const lower of waiting) if (isAbove(block, lower)) blockers.set(lower, blockers.get(lower)! - 1);
    return block;
  });
}
