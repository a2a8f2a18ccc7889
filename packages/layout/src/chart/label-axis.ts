// The labels along an axis, arranged so that they never overlap.
import type { Label } from "../sketch/label.ts";
import type { Sketch } from "../sketch/sketch.ts";
import type { Grid } from "./grid.ts";

export interface LabelAxis {
  /** How much room it takes beside the plotting area. */
  readonly depth: number;
  /** How far its first and last labels reach beyond their own places. */
  readonly overhang: readonly [before: number, after: number];
  /** One label in this many is shown. */
  readonly every: number;
  draw(sketch: Sketch, grid: Grid): void;
}

interface Room {
  /** From one label to the next. */
  readonly step: number;
  /** The most depth that it may take. */
  readonly depth: number;
  readonly em: number;
}

const GAP = 0.55;
const SLANT = 40;
const MOST_LINES = 3;

/** Under the area. `ordered` labels, such as dates, may be thinned out; names are wrapped, or else slanted. */
export function axisBelow(labels: readonly Label[], ordered: boolean, room: Room): LabelAxis {
  const { step, em } = room;
  const width = step - 0.6 * em;
  // A long label may borrow room from short neighbours.
  const clear = labels.every((label, index) => (label.width + (labels[index + 1]?.width ?? 0)) / 2 <= width);
  if (clear && widest(labels) <= 1.3 * step) return upright(labels, 1, Infinity, em);
  const wraps = labels.every((label) => label.least <= width && label.set(width).height <= MOST_LINES * 1.25 * em);
  if (wraps) return upright(labels, 1, width, em);
  if (ordered) return upright(labels, Math.ceil((widest(labels) + 1.2 * em) / step), Infinity, em);
  return slanted(labels, room);
}

/** To the left of the area, for bars that lie on their side. */
export function axisBeside(labels: readonly Label[], { step, depth, em }: Room): LabelAxis {
  const texts = labels.map((label) => label.set(depth - GAP * em));
  const every = Math.ceil((0.85 * tallest(texts)) / step) || 1;
  return {
    depth: widest(texts) + GAP * em,
    overhang: [0, 0],
    every,
    draw(sketch, grid): void {
      for (const [index, text] of thinned(texts, every))
        sketch.text(text, grid.area.x - GAP * em, grid.point(index, 0)[1], { at: [1, 0.5] });
    },
  };
}

function upright(labels: readonly Label[], every: number, width: number, em: number): LabelAxis {
  const shown = thinned(labels, every).map(([index, label]) => [index, label.set(width)] as const);
  const texts = shown.map(([, text]) => text);
  return {
    depth: tallest(texts) + GAP * em,
    overhang: [(texts[0]?.width ?? 0) / 2, (texts.at(-1)?.width ?? 0) / 2],
    every,
    draw(sketch, grid): void {
      const top = grid.area.y + grid.area.height + GAP * em;
      for (const [index, text] of shown) sketch.text(text, grid.point(index, 0)[0], top, { at: [0.5, 0] });
    },
  };
}

function slanted(labels: readonly Label[], { step, depth, em }: Room): LabelAxis {
  const steep = step < 1.8 * em;
  const turn = steep ? 90 : SLANT;
  const [cos, sin] = [Math.cos((turn * Math.PI) / 180), Math.sin((turn * Math.PI) / 180)];
  const texts = labels.map((label) => label.set((depth - em) / sin));
  const every = Math.ceil((0.8 * tallest(texts)) / (step * sin)) || 1;
  const reach = texts.reduce((most, { width }, index) => Math.max(most, width * cos + 0.5 * em - index * step), 0);
  return {
    depth: widest(texts) * sin + tallest(texts) * cos + GAP * em,
    overhang: [reach, 0.6 * em],
    every,
    draw(sketch, grid): void {
      const top = grid.area.y + grid.area.height + GAP * em;
      for (const [index, text] of thinned(texts, every)) {
        sketch.text(text, grid.point(index, 0)[0], top + (cos * text.height) / 2, { at: [1, 0.5], turn });
      }
    },
  };
}

function thinned<Item>(items: readonly Item[], every: number): [index: number, item: Item][] {
  return [...items.entries()].filter(([index]) => index % every === 0);
}

export function widest(items: readonly { readonly width: number }[]): number {
  return items.reduce((most, { width }) => Math.max(most, width), 0);
}

export function tallest(items: readonly { readonly height: number }[]): number {
  return items.reduce((most, { height }) => Math.max(most, height), 0);
}
