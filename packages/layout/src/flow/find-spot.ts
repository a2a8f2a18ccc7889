// Where in a frame the next box goes.
import type { Size } from "@platen/core";
import { type Box, EPSILON, type Fit, NO_EDGE, type Region, tooShort } from "../box.ts";
import { resolve } from "../style/length.ts";
import type { FlowCursor, Frame, Spot } from "./frame.ts";
import type { Interval, Shape } from "./shape.ts";

export interface Attempt extends Spot {
  readonly fit: Fit;
}

/** A box that could use more room does not squeeze into less than this share of the frame. */
const NARROWEST_SHARE = 0.25;
/** How often a box is narrowed to a slanted outline before it moves down instead. */
const NARROWINGS = 3;

export function fitBox(box: Box, { inner }: FlowCursor, region: Region): Fit {
  return box.fit(inner ? inner.cursor : box.start, region);
}

export function findSpot(frame: Frame, box: Box, cursor: FlowCursor): Attempt {
  const before = (!cursor.inner && box.before) || NO_EDGE;
  const { shape } = frame.state;
  const floor = box.clear && shape ? shape.floor(box.clear) : -Infinity;
  const top = Math.max(floor, frame.topFor(before, cursor.keepsMargin === true));
  const attempt = attemptAt(frame, box, cursor, top);
  const { fit } = attempt;
  // A top margin gives way before anything fails.
  const marginInTheWay = fit.kind === "none" && top > 0 && frame.blank && frame.region.fresh;
  if (!marginInTheWay) return attempt;
  // The margin is left out of what is needed, so that the boxes around this one see that theirs should give way too.
  return fit.needs.height <= frame.region.height + EPSILON ? attemptAt(frame, box, cursor, 0) : { ...attempt, y: 0 };
}

function attemptAt(frame: Frame, box: Box, cursor: FlowCursor, y: number): Attempt {
  const kind = box.position?.kind;
  if (kind === "left" || kind === "right") return float(frame, box, cursor, y, kind);
  const attempt = kind === "absolute" ? fitAt(box, cursor, frame.regionAt(y), 0, y) : stack(frame, box, cursor, y);
  return kind === "bottom" ? sink(attempt, frame) : attempt;
}

function fitAt(box: Box, cursor: FlowCursor, region: Region, x: number, y: number): Attempt {
  return { fit: fitBox(box, cursor, region), region, x, y };
}

function stack(frame: Frame, box: Box, cursor: FlowCursor, y: number): Attempt {
  const region = frame.regionAt(y);
  const { shape } = frame.state;
  const below = shape?.from(0, y);
  if (!shape || !below) return fitAt(box, cursor, region, 0, y);
  if (box.wraps) return fitAt(box, cursor, { ...region, shape: below }, 0, y);
  return inFreeRectangle(frame, shape, box, cursor, y) ?? noSpot(box, cursor, region, y);
}

/** The highest rectangle that is free and wide enough. The search ends because each turn moves down. */
function inFreeRectangle(frame: Frame, shape: Shape, box: Box, cursor: FlowCursor, top: number): Attempt | undefined {
  const { width, height } = frame.region;
  const { least, natural } = box.widths();
  const asked = box.width === undefined ? 0 : resolve(box.width, width);
  const wanted = Math.min(width, Math.max(least, asked, Math.min(natural, width * NARROWEST_SHARE)));
  const widest = (from: number, to: number): Interval | undefined =>
    shape
      .free(from, to, width)
      .filter(([left, right]) => right - left >= wanted - EPSILON)
      .sort((a, b) => b[1] - b[0] - (a[1] - a[0]))[0];
  for (let y = top; y <= Math.max(height, top) && y < Infinity; y = shape.after(y)) {
    let span = widest(y, y);
    for (let turn = 0; span && turn <= NARROWINGS; turn++) {
      const [left, right] = span;
      const attempt = fitAt(box, cursor, frame.regionAt(y, right - left), left, y);
      if (attempt.fit.kind === "pending" || attempt.fit.kind === "none") return attempt;
      const bottom = y + attempt.fit.fragment.height;
      if (holds(shape.free(y, bottom, width), left, right)) return attempt;
      span = widest(y, bottom);
    }
    const part = partAbove(frame, shape, box, cursor, y, widest(y, y));
    if (part) return part;
  }
  return undefined;
}

/** Where an outline closes in below a long box, the box may still start in the rectangle above that. */
function partAbove(
  frame: Frame,
  shape: Shape,
  box: Box,
  cursor: FlowCursor,
  y: number,
  span?: Interval,
): Attempt | undefined {
  if (!span || shape.from(0, frame.region.height) === undefined) return undefined;
  const [left, right] = span;
  const isFree = (to: number): boolean => holds(shape.free(y, to, frame.region.width), left, right);
  let bottom = y;
  while (shape.after(bottom) <= frame.region.height && isFree(shape.after(bottom))) bottom = shape.after(bottom);
  const region = { ...frame.regionAt(y, right - left), height: bottom - y, force: false };
  const attempt = fitAt(box, cursor, region, left, y);
  return attempt.fit.kind === "none" ? undefined : attempt;
}

/** In lenient mode a box that finds no room is drawn over whatever is in its way. */
function noSpot(box: Box, cursor: FlowCursor, region: Region, y: number): Attempt {
  return region.force ? fitAt(box, cursor, region, 0, y) : { fit: tooShort(region), region, x: 0, y };
}

/** A float goes as high as it can, and then as far to its side. */
function float(frame: Frame, box: Box, cursor: FlowCursor, top: number, side: "left" | "right"): Attempt {
  const { width, height } = frame.region;
  const { shape } = frame.state;
  const attempt = fitAt(box, cursor, frame.regionAt(top), 0, top);
  const { fit, region } = attempt;
  if (fit.kind === "pending" || fit.kind === "none") return attempt;
  const size = fit.fragment;
  if (!shape) return { ...attempt, x: side === "left" ? 0 : width - size.width };
  for (
    let y = highestFor(size, frame, region) ?? top;
    y + size.height <= height + EPSILON && y < Infinity;
    y = shape.after(y)
  ) {
    const spans = shape.free(y, y + size.height, width).filter(([left, right]) => right - left >= size.width - EPSILON);
    if (spans.length > 0) return { ...attempt, x: side === "left" ? spans[0]![0] : spans.at(-1)![1] - size.width, y };
  }
  return noSpot(box, cursor, region, top);
}

/** There is no room above the float before for one that is no smaller, so a long run of them need not search there. */
function highestFor(size: Size, frame: Frame, region: Region): number | undefined {
  const last = frame.placed.at(-1);
  const side = last?.box.position?.kind;
  if (!last || (side !== "left" && side !== "right")) return undefined;
  const startedAlike = last.region.height === region.height && region.height < Infinity;
  return startedAlike && size.width >= last.fragment.width && size.height >= last.fragment.height ? last.y : undefined;
}

/** Moves a box that is complete down to the foot of the frame, if the way is free. */
function sink(attempt: Attempt, frame: Frame): Attempt {
  const { fit, region, x } = attempt;
  const { width, height } = frame.region;
  if (fit.kind !== "complete" || height === Infinity) return attempt;
  const y = Math.max(attempt.y, height - fit.fragment.height - resolve(fit.after?.margin ?? 0, width));
  const spans = frame.state.shape?.free(y, y + fit.fragment.height, width);
  return !spans || holds(spans, x, x + region.width) ? { ...attempt, y } : attempt;
}

function holds(spans: readonly Interval[], left: number, right: number): boolean {
  return spans.some(([from, to]) => from <= left + EPSILON && to >= right - EPSILON);
}
