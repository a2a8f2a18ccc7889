import { EPSILON, type Region } from "../box.ts";
import type { Interval, Shape } from "../flow/shape.ts";
import { resolve } from "../style/length.ts";
import type { Line, Paragraph } from "./paragraph.ts";

/** A line, and the stretch that it stands in. */
export interface PlacedLine {
  readonly line: Line;
  readonly x: number;
  readonly y: number;
  readonly width: number;
}

/** Text does not trickle into gaps narrower than this many ems. */
const NARROWEST = 2.5;

/** Gives the lines of a paragraph their places in a region, one after the other. */
export class LinePlacer {
  readonly #paragraph: Paragraph;
  readonly #region: Region;
  /** Whether a word may be broken to get it past a float or into an outline. */
  readonly #squeezes: boolean;

  constructor(paragraph: Paragraph, region: Region, squeezes: boolean = false) {
    this.#paragraph = paragraph;
    this.#region = region;
    this.#squeezes = squeezes;
  }

  /** The line from `start`. It may lie below the region. */
  next(start: number, previous: PlacedLine | undefined): PlacedLine {
    const { shape, width } = this.#region;
    const top = previous ? previous.y + previous.line.height : 0;
    if (!shape) return this.#in(start, 0, width, top);
    const beside = previous && !previous.line.last ? this.#beside(start, shape, previous) : undefined;
    if (beside) return beside;
    // It ends because each turn moves down.
    for (let y = top; y <= this.#region.height && y < Infinity; y = shape.after(y)) {
      const placed = this.#at(start, shape, y);
      if (placed) return placed;
    }
    return this.#in(start, 0, width, this.#region.force && !previous ? 0 : Infinity);
  }

  /** A line goes on beyond a hole, if it needs no more height there. */
  #beside(start: number, shape: Shape, { x, y, width, line }: PlacedLine): PlacedLine | undefined {
    const rtl = this.#paragraph.startsRight(start);
    const isBeyond = ([left, right]: Interval): boolean => (rtl ? right <= x + EPSILON : left >= x + width - EPSILON);
    const spans = shape.free(y, y + line.height, this.#region.width).filter(isBeyond);
    const placed = this.#inFirst(start, spans, y);
    if (!placed || placed.line.height > line.height + EPSILON) return undefined;
    return { ...placed, line: { ...placed.line, above: line.above, height: line.height } };
  }

  /** A line that turns out taller than the band that was looked at is set again for its own height. */
  #at(start: number, shape: Shape, y: number): PlacedLine | undefined {
    const { above, below } = this.#paragraph.strut;
    for (let height = above + below; ; ) {
      const placed = this.#inFirst(start, shape.free(y, y + height, this.#region.width), y);
      if (!placed || placed.line.height <= height + EPSILON) return placed;
      height = placed.line.height;
    }
  }

  #inFirst(start: number, spans: readonly Interval[], y: number): PlacedLine | undefined {
    const paragraph = this.#paragraph;
    const word = this.#squeezes ? 0 : paragraph.wordWidth(start);
    const needs = this.#indent(start) + Math.max(word, NARROWEST * paragraph.style.fontSize);
    const isWideEnough = ([left, right]: Interval): boolean =>
      right - left >= Math.min(needs, this.#region.width) - EPSILON;
    const span = paragraph.startsRight(start) ? spans.findLast(isWideEnough) : spans.find(isWideEnough);
    return span && this.#in(start, span[0], span[1], y);
  }

  #in(start: number, left: number, right: number, y: number): PlacedLine {
    const paragraph = this.#paragraph;
    const rtl = paragraph.startsRight(start);
    const indent = this.#indent(start);
    const width = right - left - indent;
    const grid = paragraph.tabbed ? { offset: indent, width: right - left, rtl } : undefined;
    // Beside a float the widths of later lines are not known, so each line takes what fits.
    const line = paragraph.lineAt(start, width, grid, this.#region.shape ? undefined : right - left);
    return { line, x: rtl ? left : left + indent, y, width };
  }

  #indent(start: number): number {
    return indentAt(this.#paragraph, start, this.#region.width);
  }
}

export function indentAt({ style }: Paragraph, start: number, width: number): number {
  return start === 0 ? resolve(style.textIndent, width) : 0;
}
