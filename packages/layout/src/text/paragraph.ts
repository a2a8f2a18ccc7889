import type { Levels } from "@platen/fonts";
import { EPSILON, type Widths } from "../box.ts";
import type { TextStyle } from "../style/text-style.ts";
import type { Hyphens } from "./breaking/hyphens.ts";
import { LineEnds } from "./breaking/line-ends.ts";
import { type Item, type Piece, type Setting, wholePiece, widthOf } from "./items.ts";
import { MeasuredText } from "./measured-text.ts";
import { NO_GRID, type TabGrid } from "./tabs.ts";

export interface Line {
  readonly start: number;
  /** Where the visible text ends, and where the next line starts. */
  readonly end: number;
  readonly next: number;
  /** In the order of the text. */
  readonly pieces: readonly Piece[];
  readonly width: number;
  readonly above: number;
  readonly height: number;
  /** It ends the paragraph or at a line end in the text, so it is not justified. */
  readonly last: boolean;
}

/** What plain left-to-right text does without. */
export interface Extras {
  readonly levels?: Levels | undefined;
  readonly hyphens?: Hyphens | undefined;
  /** For a paragraph that may be cut short, in case the font at the cut has no ellipsis. */
  readonly ellipsis?: Item | undefined;
}

const NEWLINE = 0x0a;
const NO_EXTRAS: Extras = {};

/** Shaped text, ready to be cut into lines of any width. Places in it are UTF-16 offsets. */
export class Paragraph {
  readonly text: string;
  readonly items: readonly Item[];
  readonly style: TextStyle;
  /** The paragraph's own font, which sets the least height of a line. */
  readonly strut: Setting;
  readonly tabbed: boolean;
  readonly #extras: Extras;
  // Most table cells fit on one line, and never need these two.
  #measuredText: MeasuredText | undefined;
  #lineEnds: LineEnds | undefined;

  constructor(text: string, items: readonly Item[], style: TextStyle, strut: Setting, extras: Extras = NO_EXTRAS) {
    this.text = text;
    this.items = items;
    this.style = style;
    this.strut = strut;
    this.tabbed = style.tabStops.length > 0 && text.includes("\t");
    this.#extras = extras;
  }

  /** Whether any of it runs from right to left. */
  get bidirectional(): boolean {
    return this.#extras.levels !== undefined;
  }

  /** Whether the line from `at` starts on the right. With no `direction`, only a justified line can. */
  startsRight(at: number): boolean {
    const { direction, textAlign } = this.style;
    if (direction === "rtl") return true;
    return this.#baseLevel(at) === 1 && (direction === "auto" || textAlign === "justify");
  }

  widths(): Widths {
    return this.#ends.widths();
  }

  /** The width of the first word from `start`. */
  wordWidth(start: number): number {
    return this.#ends.wordWidth(start);
  }

  /** The width of the text between two places, without the spaces at its end. */
  measure(start: number, end: number): number {
    return this.#measured.measure(start, end);
  }

  /**
   * The line from `start` that fills `width`. It holds at least one character, even if that is wider. Given the
   * width of the lines after it, a justified line is chosen together with them.
   */
  lineAt(start: number, width: number, grid: TabGrid = NO_GRID, following?: number): Line {
    const single = start === 0 ? this.#asOneLine(width) : undefined;
    if (single) return single;
    const { textAlign, wraps } = this.style;
    const plans =
      following !== undefined && textAlign === "justify" && wraps && !this.tabbed && start < this.text.length;
    const planned = plans ? this.#ends.totalFit(start, width, following) : undefined;
    if (planned !== undefined) {
      const line = this.#cut(start, planned, Infinity);
      // Its spaces are narrowed when it is set.
      return line.width > width ? { ...line, width } : line;
    }
    return this.#cut(start, this.#ends.firstFit(start, width + EPSILON, grid), width + EPSILON);
  }

  /** As much of `line` as leaves room for an ellipsis within `width`. The text goes on at `next`. */
  abridged(line: Line, width: number, next: number): Line {
    const mark = wholePiece(this.#ellipsisAfter(line));
    const fitting = this.#ends.lastFitting(line.start, line.end + 1, width - mark.width + EPSILON, NO_GRID);
    const end = this.#measured.trim(line.start, fitting);
    const kept = this.#cut(line.start, end, -Infinity);
    return { ...this.#line(line.start, end, next, [...kept.pieces, mark], kept.width + mark.width), last: true };
  }

  get #measured(): MeasuredText {
    this.#measuredText ??= new MeasuredText(this.text, this.items, this.#extras.hyphens);
    return this.#measuredText;
  }

  get #ends(): LineEnds {
    this.#lineEnds ??= new LineEnds(this.#measured, this.style, this.tabbed);
    return this.#lineEnds;
  }

  #baseLevel(at: number): number {
    return this.#extras.levels?.bases[at] ?? 0;
  }

  #asOneLine(available: number): Line | undefined {
    const { text, items } = this;
    if (items.length !== 1 || items[0]!.run.text.length !== text.length || text.endsWith(" ")) return undefined;
    const item = items[0]!;
    const width = widthOf(item);
    if (width > available + EPSILON) return undefined;
    return this.#line(0, text.length, text.length, [wholePiece(item, width)], width);
  }

  /** A line that ends where a word may be split gets its hyphen, if that leaves it within `room`. */
  #cut(start: number, next: number, room: number): Line {
    const measured = this.#measured;
    const end = measured.trim(start, next);
    const width = measured.measure(start, end);
    // One space after a wrapped line is drawn, so that extraction does not join the words around the break.
    const drawnEnd = Math.min(end + 1, next);
    const pieces = this.bidirectional ? this.#cutBothWays(start, end, drawnEnd) : measured.cut(start, end, drawnEnd);
    const hyphen = end === next ? measured.hyphens?.get(end) : undefined;
    if (!hyphen || width + widthOf(hyphen) > room) return this.#line(start, end, next, pieces, width);
    pieces.push(wholePiece({ ...hyphen, start: end, level: pieces.at(-1)?.item.level ?? 0 }));
    return this.#line(start, end, next, pieces, width + widthOf(hyphen));
  }

  /** The space at the end of a line goes to the end that the paragraph runs to (UAX #9, rule L1). */
  #cutBothWays(start: number, end: number, drawnEnd: number): Piece[] {
    const level = this.#baseLevel(start);
    const hanging = this.#measured
      .cut(end, end, drawnEnd)
      .map((piece) => ({ ...piece, item: { ...piece.item, level } }));
    return [...this.#measured.cut(start, end, end), ...hanging];
  }

  #ellipsisAfter({ start, end, pieces }: Line): Item {
    const fallback = { ...this.#extras.ellipsis!, start: end, level: this.#baseLevel(start) };
    const last = pieces.findLast(({ item }) => !item.span.embedded)?.item;
    const run = last?.setting.font.shape(fallback.run.text);
    if (!last || !run || run.glyphs.includes(0)) return fallback;
    return { ...fallback, span: { ...fallback.span, style: last.span.style }, setting: last.setting, run };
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
}
