import { resolve } from "../style/length.ts";
import type { Stop, TextStyle } from "../style/text-style.ts";

/** The text between two tabs: its width, and how much of that comes before a decimal sign. */
export interface Segment {
  readonly width: number;
  readonly whole: number;
}

export interface TabAdvance {
  readonly width: number;
  readonly leader: Stop["leader"];
}

/** A line's place among the tab stops: where it starts, and the width that percentages refer to. */
export interface TabGrid {
  readonly offset: number;
  readonly width: number;
  /** Stops are then measured from the right, and their left and right change places. */
  readonly rtl: boolean;
}

export const NO_GRID: TabGrid = { offset: 0, width: 0, rtl: false };

/** How far the tab after each segment but the last moves the pen. A tab is never narrower than `least`. */
export function advanceTabs(
  segments: readonly Segment[],
  stops: readonly Stop[],
  grid: TabGrid,
  least: number,
): TabAdvance[] {
  let x = grid.offset + segments[0]!.width;
  return segments.slice(1).map(({ width, whole }) => {
    const stop = stops.find(({ position }) => resolve(position, grid.width) > x);
    const decimal = grid.rtl ? width - whole : whole;
    const before = { left: 0, center: width / 2, right: width, decimal }[stop?.align ?? "left"];
    const advance = Math.max(least, stop ? resolve(stop.position, grid.width) - before - x : 0);
    x += advance + width;
    return { width: advance, leader: stop?.leader };
  });
}

/** A segment of text. `widthTo` measures it from its start. */
export function segmentOf(text: string, widthTo: (end: number) => number): Segment {
  const point = /[.,]\d+\D*$|(?<=\d)\D*$/.exec(text)?.index ?? text.length;
  return { width: widthTo(text.length), whole: widthTo(point) };
}

export const leastTab = ({ fontSize }: TextStyle): number => fontSize / 4;
