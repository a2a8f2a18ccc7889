import { graphemesOf } from "@platen/fonts";
import { LineBreaker } from "linebreak";
import { EPSILON, type Widths } from "../box.ts";
import type { TextStyle } from "../style/text-style.ts";
import { advanceOf, type Item, type Setting, widthOf } from "./items.ts";
import { advanceTabs, leastTab, type Segment, segmentOf, type TabGrid } from "./tabs.ts";

/** The glyphs of one item that stand on one line. */
export interface Piece {
  readonly item: Item;
  readonly from: number;
  readonly to: number;
  /** Without the spaces that hang past the end of the line. */
  readonly width: number;
}

export interface Line {
  readonly start: number;
  /** Where the visible text ends, and where the next line starts. */
  readonly end: number;
  readonly next: number;
  readonly pieces: readonly Piece[];
  readonly width: number;
  readonly above: number;
  readonly height: number;
  /** It ends the paragraph or at a line end in the text, so it is not justified. */
  readonly last: boolean;
}

const TAB = 0x09;
const SPACE = 0x20;
const NEWLINE = 0x0a;
const NO_GRID: TabGrid = { offset: 0, width: 0 };

/** Shaped text, ready to be cut into lines of any width. Places in it are UTF-16 offsets. */
export class Paragraph {
  readonly text: string;
  readonly items: readonly Item[];
  readonly style: TextStyle;
  /** The paragraph's own font, which sets the least height of a line. */
  readonly strut: Setting;
  readonly tabbed: boolean;
  // Most table cells fit on one line, and never need these two.
  #positions: Float64Array | undefined;
  #opportunities: number[] | undefined;

  constructor(text: string, items: readonly Item[], style: TextStyle, strut: Setting) {
    this.text = text;
    this.items = items;
    this.style = style;
    this.strut = strut;
    this.tabbed = style.tabStops.length > 0 && text.includes("\t");
  }

  widths(): Widths {
    let [least, natural, wordStart, lineStart] = [0, 0, 0, 0];
    for (const at of this.#breaks()) {
      least = Math.max(least, this.measure(wordStart, at));
      natural = Math.max(natural, this.#extent(lineStart, at, NO_GRID));
      wordStart = at;
      if (this.text.charCodeAt(at - 1) === NEWLINE) lineStart = at;
    }
    return { least, natural };
  }

  /** The line from `start` that fills `width`. It holds at least one character, even if that is wider. */
  lineAt(start: number, width: number, grid: TabGrid = NO_GRID): Line {
    return (start === 0 && this.#asOneLine(width)) || this.#cut(start, this.#lineEnd(start, width + EPSILON, grid));
  }

  /** The width of the first word from `start`. */
  wordWidth(start: number): number {
    const breaks = this.#breaks();
    return this.measure(start, breaks[firstAbove(breaks, start, Number)] ?? start);
  }

  /** As much of `line` as leaves room for an ellipsis within `width`. The text goes on at `next`. */
  abridged(line: Line, width: number, next: number): Line {
    const { span, setting } = line.pieces.findLast(({ item }) => !item.span.embedded)?.item ?? {
      span: { text: "", style: this.style, path: "" },
      setting: this.strut,
    };
    const dots = setting.font.shape("…");
    const run = dots.glyphs.includes(0) ? setting.font.shape("...") : dots;
    const item: Item = { start: line.end, span: { text: run.text, style: span.style, path: span.path }, setting, run };
    const mark: Piece = { item, from: 0, to: run.glyphs.length, width: widthOf(item) };
    const end = this.#trim(
      line.start,
      this.#lastFitting(line.start, line.end + 1, width - mark.width + EPSILON, NO_GRID),
    );
    const kept = this.#cut(line.start, end);
    return { ...this.#line(line.start, end, next, [...kept.pieces, mark], kept.width + mark.width), last: true };
  }

  /** The width of the text between two places, without the spaces at its end. */
  measure(start: number, end: number): number {
    const positions = this.#positionsOf();
    return positions[this.#trim(start, end)]! - positions[start]!;
  }

  #asOneLine(available: number): Line | undefined {
    const { text, items } = this;
    if (items.length !== 1 || items[0]!.run.text.length !== text.length || text.endsWith(" ")) return undefined;
    const item = items[0]!;
    const width = widthOf(item);
    if (width > available + EPSILON) return undefined;
    return this.#line(0, text.length, text.length, [{ item, from: 0, to: item.run.glyphs.length, width }], width);
  }

  #lineEnd(start: number, width: number, grid: TabGrid): number {
    const breaks = this.#breaks();
    let end = start;
    for (let index = firstAbove(breaks, start, Number); index < breaks.length; index++) {
      const at = breaks[index]!;
      if (this.style.wraps && this.#extent(start, at, grid) > width) {
        return end > start ? end : this.#breakWord(start, at, width, grid);
      }
      end = at;
      if (this.text.charCodeAt(at - 1) === NEWLINE) break;
    }
    return end;
  }

  /** A word that is too long for any line breaks between characters, and nothing is added to it. */
  #breakWord(start: number, wordEnd: number, width: number, grid: TabGrid): number {
    const visibleEnd = this.#trim(start, wordEnd);
    const end = this.#lastFitting(start, visibleEnd, width, grid);
    return end > start ? end : (this.#clusterEnds(start, visibleEnd).next().value ?? wordEnd);
  }

  /** The last place between characters, before `limit`, up to which the text fits. */
  #lastFitting(start: number, limit: number, width: number, grid: TabGrid): number {
    let end = start;
    for (const at of this.#clusterEnds(start, limit)) {
      if (this.#extent(start, at, grid) > width) break;
      end = at;
    }
    return end;
  }

  *#clusterEnds(start: number, limit: number): Generator<number, undefined> {
    for (const { index, segment } of graphemesOf(this.text, start)) {
      const at = index + segment.length;
      if (at >= limit) return;
      if (this.#startsCluster(at)) yield at;
    }
  }

  /** Like `measure`, with tabs reaching to their stops. */
  #extent(start: number, end: number, grid: TabGrid): number {
    if (!this.tabbed) return this.measure(start, end);
    const positions = this.#positionsOf();
    const segments: Segment[] = [];
    let from = start;
    for (const text of this.text.slice(start, this.#trim(start, end)).split("\t")) {
      segments.push(segmentOf(text, (to) => positions[from + to]! - positions[from]!));
      from += text.length + 1;
    }
    const tabs = advanceTabs(segments, this.style.tabStops, grid, leastTab(this.style));
    return [...segments, ...tabs].reduce((total, { width }) => total + width, 0);
  }

  #cut(start: number, next: number): Line {
    const end = this.#trim(start, next);
    const positions = this.#positionsOf();
    const pieces: Piece[] = [];
    // One space after a wrapped line is drawn, so that extraction does not join the words around the break.
    const drawnEnd = Math.min(end + 1, next);
    for (let index = Math.max(0, firstAbove(this.items, start, startOf) - 1); index < this.items.length; index++) {
      const item = this.items[index]!;
      if (item.start >= drawnEnd) break;
      const { clusters, text } = item.run;
      const from = firstAbove(clusters, start - item.start - 1, Number);
      const to = firstAbove(clusters, drawnEnd - item.start - 1, Number);
      const width = positions[Math.min(end, item.start + text.length)]! - positions[Math.max(start, item.start)]!;
      if (from < to) pieces.push({ item, from, to, width: item.start < end ? width : 0 });
    }
    return this.#line(start, end, next, pieces, positions[end]! - positions[start]!);
  }

  #line(start: number, end: number, next: number, pieces: readonly Piece[], width: number): Line {
    let { above, below } = this.strut;
    for (const { item } of pieces) {
      above = Math.max(above, item.setting.above);
      below = Math.max(below, item.setting.below);
    }
    const last = next === this.text.length || this.text.charCodeAt(next - 1) === NEWLINE;
    return { start, end, next, pieces, width, above, height: above + below, last };
  }

  #trim(start: number, end: number): number {
    let at = end > start && this.text.charCodeAt(end - 1) === NEWLINE ? end - 1 : end;
    while (at > start && this.text.charCodeAt(at - 1) === SPACE) at--;
    return at;
  }

  #startsCluster(at: number): boolean {
    const { run, start } = this.items[firstAbove(this.items, at, startOf) - 1]!;
    if (at >= start + run.text.length) return true;
    return run.clusters[firstAbove(run.clusters, at - start, Number) - 1] === at - start;
  }

  /** For each place in the text, how far from its start it would be on an endless line. */
  #positionsOf(): Float64Array {
    if (this.#positions) return this.#positions;
    const positions = new Float64Array(this.text.length + 1);
    for (const item of this.items) {
      const { clusters } = item.run;
      for (let index = 0; index < clusters.length; index++)
        positions[item.start + clusters[index]! + 1]! += advanceOf(item, index);
    }
    for (let at = 1; at < positions.length; at++) positions[at]! += positions[at - 1]!;
    this.#positions = positions;
    return positions;
  }

  /** The places where a line may end, by UAX #14. The end of the text is one. */
  #breaks(): number[] {
    if (this.#opportunities) return this.#opportunities;
    const { text, style, items } = this;
    const breaker = new LineBreaker(text);
    const found: number[] = [];
    for (let next = breaker.nextBreak(); next; next = breaker.nextBreak()) found.push(next.position);
    // A tab holds on to what follows it, and a footnote's mark to what precedes it.
    const marks = new Set(items.filter(({ span }) => span.note).map(startOf));
    const allowed = (at: number): boolean => style.wraps && text.charCodeAt(at - 1) !== TAB && !marks.has(at);
    this.#opportunities = found.filter(
      (at) => at === text.length || text.charCodeAt(at - 1) === NEWLINE || allowed(at),
    );
    return this.#opportunities;
  }
}

const startOf = (item: Item): number => item.start;

/** The index of the first of the sorted `values` whose key is above `limit`. */
function firstAbove<Value>(values: readonly Value[], limit: number, keyOf: (value: Value) => number): number {
  let [low, high] = [0, values.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (keyOf(values[middle]!) > limit) high = middle;
    else low = middle + 1;
  }
  return low;
}
