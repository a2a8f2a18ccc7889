import {
  type Box,
  type Edge,
  type Fit,
  type Fragment,
  group,
  NO_EDGE,
  type Region,
  stretchable,
  type Widths,
} from "../box.ts";
import type { Feed } from "../loading/feed.ts";
import { type Length, resolve } from "../style/length.ts";
import type { Attempts } from "./attempts.ts";
import { type FlowResult, flow, releaseBefore } from "./flow.ts";
import { type FlowCursor, Frame } from "./frame.ts";

export interface FlowOptions {
  readonly gap?: Length | undefined;
  /** Whether the first child's top margin, and the last one's bottom margin, pass to the outside and collapse there. */
  readonly openTop?: boolean;
  readonly openBottom?: boolean;
}

/** Boxes one above the other. */
export class FlowBox implements Box<FlowCursor> {
  readonly wraps = true;
  readonly start: FlowCursor;
  readonly before: Edge;
  readonly width: Length | undefined;
  readonly #boxes: Feed<Box>;
  readonly #options: FlowOptions;
  readonly #attempts: Attempts;
  #widths: Widths | undefined;

  constructor(boxes: Feed<Box>, attempts: Attempts, options: FlowOptions = {}) {
    this.#attempts = attempts;
    this.#boxes = boxes;
    this.#options = options;
    this.start = { index: 0, keepsMargin: !options.openTop };
    this.before = boxes.at(0)?.before ?? NO_EDGE;
    this.width = boxes.held.length === 1 ? boxes.at(0)?.width : undefined;
  }

  /** Of the boxes read so far. The answer is kept, so a column does not change its width from page to page. */
  widths(): Widths {
    this.#widths ??= widthsOf(this.#boxes.held);
    return this.#widths;
  }

  fit(cursor: FlowCursor, region: Region): Fit<FlowCursor> {
    const { gap, openBottom } = this.#options;
    const frame = new Frame(region, { gap: gap === undefined ? undefined : resolve(gap, region.width) });
    const result = this.#attempt(frame, cursor);
    if (result.kind === "pending" || result.kind === "none") return result;
    const { bottom, extent, after } = frame.state;
    if (result.kind === "partial") return { ...result, fragment: fragmentOf(frame, extent) };
    const margin = openBottom ? 0 : resolve(after.margin, region.width);
    const height = Math.max(0, bottom + Math.min(margin, Math.max(0, region.height - bottom)));
    // A container holds its floats.
    return {
      kind: "complete",
      fragment: fragmentOf(frame, extent > bottom ? Math.max(height, extent) : height),
      after,
    };
  }

  release(cursor: FlowCursor): void {
    releaseBefore(this.#boxes, cursor);
  }

  #attempt(frame: Frame, cursor: FlowCursor): FlowResult {
    const attempts = this.#attempts;
    attempts.begin();
    try {
      const known = attempts.knownMisfit(cursor, frame.region);
      if (known) return known;
      const result = flow(frame, this.#boxes, cursor);
      if (result.kind === "none") attempts.failed(cursor, frame.region, result);
      return result;
    } finally {
      attempts.end();
    }
  }
}

/** If nothing is to wrap, floats stand beside each other and beside the box that follows them. */
function widthsOf(boxes: readonly Box[]): Widths {
  let [least, natural, floats] = [0, 0, 0];
  for (const box of boxes) {
    const own = box.widths();
    const { position } = box;
    if (box.clear) floats = 0;
    least = Math.max(least, own.least);
    natural = Math.max(natural, floats + own.natural);
    if (position?.kind === "left" || position?.kind === "right") floats += own.natural + position.gapBeside;
    else if (!position) floats = 0;
  }
  return { least, natural };
}

function fragmentOf({ placed, region }: Frame, height: number): Fragment {
  const whole = group(region.width, height, placed);
  const only = placed.length === 1 ? placed[0]! : undefined;
  if (!only?.fragment.stretch || only.box.position) return whole;
  const stretch = (to: number): Fragment =>
    group(region.width, to, [{ ...only, fragment: only.fragment.stretch!(only.fragment.height + to - height) }]);
  return stretchable(whole, stretch);
}
