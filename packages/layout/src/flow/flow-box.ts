import { type Box, type Edge, type Fit, type Fragment, group, NO_EDGE, type Region, type Widths } from "../box.ts";
import type { Feed } from "../loading/feed.ts";
import { type Length, resolve } from "../style/length.ts";
import { flow, releaseBefore } from "./flow.ts";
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
  #widths: Widths | undefined;

  constructor(boxes: Feed<Box>, options: FlowOptions = {}) {
    this.#boxes = boxes;
    this.#options = options;
    this.start = { index: 0, keepsMargin: !options.openTop };
    this.before = boxes.at(0)?.before ?? NO_EDGE;
    this.width = boxes.held.length === 1 ? boxes.at(0)?.width : undefined;
  }

  /** Of the boxes read so far. The answer is kept, so a column does not change its width from page to page. */
  widths(): Widths {
    this.#widths ??= this.#boxes.held.reduce<Widths>(
      (most, box) => {
        const { least, natural } = box.widths();
        return { least: Math.max(most.least, least), natural: Math.max(most.natural, natural) };
      },
      { least: 0, natural: 0 },
    );
    return this.#widths;
  }

  fit(cursor: FlowCursor, region: Region): Fit<FlowCursor> {
    const { gap, openBottom } = this.#options;
    const frame = new Frame(region, { gap: gap === undefined ? undefined : resolve(gap, region.width) });
    const result = flow(frame, this.#boxes, cursor);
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
}

function fragmentOf({ placed, region }: Frame, height: number): Fragment {
  const whole = group(region.width, height, placed);
  const only = placed.length === 1 ? placed[0]! : undefined;
  if (!only?.fragment.stretch || only.box.position) return whole;
  const stretch = (to: number): Fragment =>
    group(region.width, to, [{ ...only, fragment: only.fragment.stretch!(only.fragment.height + to - height) }]);
  return { ...whole, stretch };
}
