import { EPSILON, type Widths } from "../../box.ts";
import type { TextStyle } from "../../style/text-style.ts";
import { firstAbove } from "../items.ts";
import type { MeasuredText } from "../measured-text.ts";
import { advanceTabs, leastTab, NO_GRID, type Segment, segmentOf, type TabGrid } from "../tabs.ts";
import { type Elasticity, elasticityOf } from "./justification.ts";
import { opportunitiesIn } from "./opportunities.ts";
import { totalFit } from "./total-fit.ts";

const NEWLINE = 0x0a;

/** Decides where the lines of one paragraph end. */
export class LineEnds {
  readonly #measured: MeasuredText;
  readonly #style: TextStyle;
  readonly #tabbed: boolean;
  readonly #breaks: readonly number[];
  #elasticity: Elasticity | undefined;
  /** For the last width that was asked about: by the start of each line that is planned, its end. */
  #plan: { readonly width: number; readonly ends: Map<number, number> } | undefined;

  constructor(measured: MeasuredText, style: TextStyle, tabbed: boolean) {
    this.#measured = measured;
    this.#style = style;
    this.#tabbed = tabbed;
    this.#breaks = opportunitiesIn(measured, style);
  }

  widths(): Widths {
    const measured = this.#measured;
    let [least, natural, wordStart, lineStart] = [0, 0, 0, 0];
    for (const at of this.#breaks) {
      least = Math.max(least, measured.measure(wordStart, at) + measured.hyphenWidth(at));
      wordStart = at;
      // Only whole lines are measured: one with tabs is gone through from its start each time.
      if (!this.#isForced(at) && at !== this.#breaks.at(-1)) continue;
      natural = Math.max(natural, this.#extent(lineStart, at, NO_GRID));
      lineStart = at;
    }
    return { least, natural: Math.max(least, natural) };
  }

  /** The width of the first word from `start`, or of its first part. */
  wordWidth(start: number): number {
    const end = this.#breaks[firstAbove(this.#breaks, start, Number)] ?? start;
    return this.#measured.measure(start, end) + this.#measured.hyphenWidth(end);
  }

  /** The end of a line that takes as much as fits. */
  firstFit(start: number, width: number, grid: TabGrid): number {
    const breaks = this.#breaks;
    const { wraps } = this.#style;
    let end = start;
    for (let index = firstAbove(breaks, start, Number); index < breaks.length; index++) {
      const at = breaks[index]!;
      const extent = wraps ? this.#extent(start, at, grid) : 0;
      if (wraps && extent > width) return end > start ? end : this.#breakWord(start, at, width, grid);
      if (!wraps || extent + this.#measured.hyphenWidth(at) <= width) end = at;
      if (this.#isForced(at)) break;
    }
    return end;
  }

  /**
   * The end of a line, chosen together with those after it, which are `width` wide. It is `undefined` where not
   * even one word fits.
   */
  totalFit(start: number, firstWidth: number, width: number): number | undefined {
    if (this.#plan?.width !== width) this.#plan = { width, ends: new Map() };
    const { ends } = this.#plan;
    if (ends.has(start)) return ends.get(start);
    const measured = this.#measured;
    this.#elasticity ??= elasticityOf(measured);
    const { stretch, shrink } = this.#elasticity;
    const first = firstAbove(this.#breaks, start, Number);
    const text = {
      breakAt: (index: number): number => this.#breaks[first + index]!,
      isLast: (end: number): boolean => end === measured.text.length || this.#isForced(end),
      width: (from: number, to: number): number => measured.measure(from, to) + measured.hyphenWidth(to),
      stretch,
      shrink,
      hyphenates: (end: number): boolean => measured.hyphens?.has(end) ?? false,
    };
    let from = start;
    for (const end of totalFit(text, start, firstWidth + EPSILON, width + EPSILON)) {
      ends.set(from, end);
      from = end;
    }
    return ends.get(start);
  }

  /** The last place between characters, before `limit`, up to which the text fits. */
  lastFitting(start: number, limit: number, width: number, grid: TabGrid): number {
    let end = start;
    for (const at of this.#measured.clusterEnds(start, limit)) {
      // A space at the end adds nothing, and measuring would go back through all those before it.
      const hangs = end > start && at === end + 1 && this.#measured.text[end] === " ";
      if (!hangs && this.#extent(start, at, grid) > width) break;
      end = at;
    }
    return end;
  }

  /** A word that is too long for any line breaks between characters, and nothing is added to it. */
  #breakWord(start: number, wordEnd: number, width: number, grid: TabGrid): number {
    const visibleEnd = this.#measured.trim(start, wordEnd);
    const end = this.lastFitting(start, visibleEnd, width, grid);
    return end > start ? end : (this.#measured.clusterEnds(start, visibleEnd).next().value ?? wordEnd);
  }

  #isForced(at: number): boolean {
    return this.#measured.text.charCodeAt(at - 1) === NEWLINE;
  }

  /** Like `measure`, with tabs reaching to their stops. */
  #extent(start: number, end: number, grid: TabGrid): number {
    const measured = this.#measured;
    if (!this.#tabbed) return measured.measure(start, end);
    const { positions } = measured;
    const segments: Segment[] = [];
    let from = start;
    for (const text of measured.text.slice(start, measured.trim(start, end)).split("\t")) {
      segments.push(segmentOf(text, (to) => positions[from + to]! - positions[from]!));
      from += text.length + 1;
    }
    const tabs = advanceTabs(segments, this.#style.tabStops, grid, leastTab(this.#style));
    return [...segments, ...tabs].reduce((total, { width }) => total + width, 0);
  }
}
