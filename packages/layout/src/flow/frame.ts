import { type Bounds, type Box, type Edge, type Fragment, NO_EDGE, type Placed, type Region, within } from "../box.ts";
import { resolve } from "../style/length.ts";
import { collapse } from "./edges.ts";
import { Shape } from "./shape.ts";

/** Where a flow resumes. */
export interface FlowCursor {
  readonly index: number;
  /** Set when box `index` is partly placed. */
  readonly inner?: { readonly cursor: unknown } | undefined;
  /** Whether the box keeps its top margin if it opens a frame. After a break that nobody asked for, it does not. */
  readonly keepsMargin?: boolean | undefined;
}

/** A region of a frame, with its place there. */
export interface Spot {
  readonly region: Region;
  readonly x: number;
  readonly y: number;
}

/** How a frame stands after a placement. Each placement has its own, so taking one back costs nothing. */
interface State {
  /** Whether a box stands in the flow, rather than beside or over it. */
  readonly started: boolean;
  /** Where the last such box ends, and its edge. */
  readonly bottom: number;
  readonly after: Edge;
  /** Where the lowest box ends, floats included. */
  readonly extent: number;
  readonly shape: Shape | undefined;
}

export interface Placement extends Placed, Spot {
  readonly box: Box;
  readonly cursor: FlowCursor;
  readonly state: State;
}

export interface FrameOptions {
  /** Stands between all boxes, in place of their default spacing. */
  readonly gap?: number | undefined;
  /** For a frame of a page: that page, measured from the frame's corner. */
  readonly page?: Bounds;
}

/** The part of a region that is still free, and what has been put in the rest. */
export class Frame {
  readonly region: Region;
  readonly placed: Placement[] = [];
  /** The latest place where a break is allowed: how many boxes were placed, and what comes next. */
  checkpoint: { readonly count: number; readonly cursor: FlowCursor } | undefined;
  /** Placements before this one have been drawn, and cannot be taken back. */
  settled: number = 0;
  readonly #options: FrameOptions;

  constructor(region: Region, options: FrameOptions = {}) {
    this.region = region;
    this.#options = options;
  }

  get empty(): boolean {
    return this.placed.length === 0;
  }

  get state(): State {
    return (
      this.placed.at(-1)?.state ?? { started: false, bottom: 0, after: NO_EDGE, extent: 0, shape: this.region.shape }
    );
  }

  /** Whether nothing here takes room from what follows. */
  get blank(): boolean {
    const { started, shape } = this.state;
    return !started && shape === this.region.shape;
  }

  /** Where the last box ends, with its margin. */
  get cursor(): number {
    const { bottom, after } = this.state;
    return bottom + resolve(after.margin, this.region.width);
  }

  /** Where a box with this top edge would start. */
  topFor(before: Edge, keepsMargin: boolean): number {
    const { width } = this.region;
    const { started, bottom, after } = this.state;
    if (!started) return keepsMargin ? resolve(before.margin, width) : 0;
    const { gap } = this.#options;
    const margin = collapse(resolve(after.margin, width), resolve(before.margin, width));
    return bottom + (gap === undefined ? collapse(margin, Math.max(after.space, before.space)) : margin + gap);
  }

  /**
   * What is free from `top` down. It counts as fresh while all above is kept with it, because moving on would
   * bring all that along; but past the middle, breaking the chain of keeps is the smaller harm.
   */
  regionAt(top: number, width: number = this.region.width): Region {
    const { region, blank } = this;
    const chained = !this.checkpoint && this.settled === 0 && top <= region.height / 2;
    const free = within(region, width, top, region.fresh && (blank || chained));
    return free.force && !blank ? { ...free, force: false } : free;
  }

  place(box: Box, cursor: FlowCursor, { region, x, y }: Spot, fragment: Fragment, after: Edge): void {
    const state = this.#stateAfter(box, { x, y, width: fragment.width, height: fragment.height }, after);
    this.placed.push({ fragment, x, y, box, cursor, region, state });
  }

  /** A frame for another region, with the first `count` placements of this one. */
  copy(region: Region, count: number = this.placed.length): Frame {
    const frame = new Frame(region, this.#options);
    frame.placed.push(...this.placed.slice(0, count));
    frame.settled = this.settled;
    if (count === this.placed.length) frame.checkpoint = this.checkpoint;
    return frame;
  }

  /** Returns the placements that have not been drawn yet, which are final from now on. */
  settle(): Placement[] {
    const fresh = this.placed.slice(this.settled);
    this.settled = this.placed.length;
    this.checkpoint = undefined;
    return fresh;
  }

  #stateAfter({ position, filler }: Box, bounds: Bounds, own: Edge): State {
    const { state } = this;
    const passesKeep = state.after.rule === "avoid" && own.rule === "auto" && (filler || bounds.height === 0);
    const after: Edge = passesKeep ? { ...own, rule: "avoid" } : own;
    const bottom = bounds.y + bounds.height;
    const extent = Math.max(state.extent, bottom);
    if (!position || position.kind === "bottom") return { started: true, bottom, after, extent, shape: state.shape };
    const shape = state.shape ?? new Shape();
    if (position.kind === "absolute") {
      const { page } = this.#options;
      const mask = page && position.maskOn?.(page, bounds.x - page.x, bounds.y - page.y);
      return mask ? { ...state, shape: shape.without({ ...mask, x: mask.x + page.x, y: mask.y + page.y }) } : state;
    }
    const { kind, gapBeside, gapBelow } = position;
    const x = kind === "left" ? bounds.x : bounds.x - gapBeside;
    const mask = { x, y: bounds.y, width: bounds.width + gapBeside, height: bounds.height + gapBelow };
    return { ...state, extent, shape: shape.without(mask, kind) };
  }
}
