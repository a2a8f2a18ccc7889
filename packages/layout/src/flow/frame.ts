import { type Box, type Edge, type Fragment, NO_EDGE, type Placed, type Region, within } from "../box.ts";
import { resolve } from "../style/length.ts";
import { collapse } from "./edges.ts";

/** Where a flow resumes. */
export interface FlowCursor {
  readonly index: number;
  /** Set when box `index` is partly placed. */
  readonly inner?: { readonly cursor: unknown };
  /** Whether the box keeps its top margin if it opens a frame. After a break that nobody asked for, it does not. */
  readonly keepsMargin?: boolean;
}

export interface Placement extends Placed {
  readonly box: Box;
  readonly cursor: FlowCursor;
  readonly region: Region;
  readonly after: Edge;
}

/** The part of a region that is still free, and what has been put in the rest. */
export class Frame {
  readonly region: Region;
  readonly placed: Placement[] = [];
  /** The latest place where a break is allowed: how many boxes were placed, and what comes next. */
  checkpoint: { readonly count: number; readonly cursor: FlowCursor } | undefined;
  /** Placements before this one have been drawn, and cannot be taken back. */
  settled: number = 0;
  readonly #gap: number | undefined;

  /** A `gap` stands between all boxes, in place of their default spacing. */
  constructor(region: Region, gap?: number) {
    this.region = region;
    this.#gap = gap;
  }

  get empty(): boolean {
    return this.placed.length === 0;
  }

  /** Where the last box ends. */
  get bottom(): number {
    const last = this.placed.at(-1);
    return last ? last.y + last.fragment.height : 0;
  }

  get after(): Edge {
    return this.placed.at(-1)?.after ?? NO_EDGE;
  }

  /** Where the last box ends, with its margin. */
  get cursor(): number {
    return this.bottom + resolve(this.after.margin, this.region.width);
  }

  /** Where a box with this top edge would start. */
  topFor(before: Edge, keepsMargin: boolean): number {
    const { width } = this.region;
    if (this.empty) return keepsMargin ? resolve(before.margin, width) : 0;
    const { after } = this;
    const margin = collapse(resolve(after.margin, width), resolve(before.margin, width));
    const spacing =
      this.#gap === undefined ? collapse(margin, Math.max(after.space, before.space)) : margin + this.#gap;
    return this.bottom + spacing;
  }

  /**
   * What is free from `top` down. It counts as fresh while all above is kept with it, because moving on would
   * bring all that along; but past the middle, breaking the chain of keeps is the smaller harm.
   */
  regionAt(top: number): Region {
    const { region } = this;
    const chained = !this.checkpoint && this.settled === 0 && top <= region.height / 2;
    const free = within(region, region.width, top, region.fresh && (this.empty || chained));
    return free.force && !this.empty ? { ...free, force: false } : free;
  }

  place(box: Box, cursor: FlowCursor, region: Region, fragment: Fragment, y: number, after: Edge): void {
    this.placed.push({ fragment, x: 0, y, box, cursor, region, after });
  }

  /** Returns the placements that have not been drawn yet, which are final from now on. */
  settle(): Placement[] {
    const fresh = this.placed.slice(this.settled);
    this.settled = this.placed.length;
    this.checkpoint = undefined;
    return fresh;
  }
}
