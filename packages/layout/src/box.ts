import type { Size } from "@platen/core";
import type { Shape } from "./flow/shape.ts";
import type { Painter } from "./paint/painter.ts";
import type { Length } from "./style/length.ts";
import type { BreakRule } from "./style/style.ts";

/** Sums of lengths that differ by less than this are equal: floating point never causes a break. */
export const EPSILON = 0.001;

/** A piece of content. `Cursor` says where it resumes, and means nothing to anyone else. */
export interface Box<Cursor = unknown> {
  /** The cursor of its beginning. */
  readonly start: Cursor;
  /** @internal How it meets the box above and the box below. */
  readonly before?: Edge;
  /** @internal */
  readonly after?: Edge;
  /** @internal The width that its style asks for, if any. */
  readonly width?: Length | undefined;
  /** Whether it keeps to `region.shape` by itself. Any other box is given a rectangle that is free. */
  readonly wraps?: boolean | undefined;
  /** @internal Set for a box that does not simply follow the one above. */
  readonly position?: Position | undefined;
  /** @internal The floats that it starts below. */
  readonly clear?: "left" | "right" | "both" | undefined;
  /** @internal Set for a rule or spacer: what is kept with it is kept with the next box too. */
  readonly filler?: boolean | undefined;
  /** The narrowest it can be without breaking words, and how wide it is if nothing wraps. */
  widths(): Widths;
  /** Lays out as much as `region` holds, from `cursor` on. Changes nothing. */
  fit(cursor: Cursor, region: Region): Fit<Cursor>;
  /** Says that everything before `cursor` is on a finished page, and will not be asked for again. */
  release?(cursor: Cursor): void;
}

export type Position =
  | { readonly kind: "left" | "right"; readonly gapBeside: number; readonly gapBelow: number }
  | { readonly kind: "bottom" }
  | { readonly kind: "absolute"; maskOn?(page: Size, x: number, y: number): Bounds };

/** A rectangle measured from the top left of the page. */
export interface Bounds {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** The least width of a box, and its width if nothing wraps. */
export interface Widths {
  readonly least: number;
  readonly natural: number;
}

export interface Edge {
  readonly margin: Length;
  /** Spacing that counts only between two boxes. */
  readonly space: number;
  readonly rule: BreakRule;
}

/** The room that a box is offered, in points. */
export interface Region {
  readonly width: number;
  readonly height: number;
  /** The height that an empty page would offer here. Percentages of height refer to it. */
  readonly fullHeight: number;
  /** Moving on cannot help, so keeps and repeats must give way. */
  readonly fresh: boolean;
  /** In lenient mode, after nothing fitted: place something, even though it overflows. */
  readonly force: boolean;
  /** Which parts are free, if floats or an outline take some. Only a box that `wraps` gets one. */
  readonly shape?: Shape | undefined;
  /** What does not fit here is dropped on request, so text may end in an ellipsis. */
  readonly clips?: boolean | undefined;
  /** @internal Only the size of the result is wanted. It will not be drawn, and must not be kept. */
  readonly trial?: boolean | undefined;
}

/** What a box answers when it is given a region: all of the rest, a part of it, not yet, or nothing. */
export type Fit<Cursor = unknown> =
  | {
      readonly kind: "complete";
      readonly fragment: Fragment;
      /** @internal */
      readonly after?: Edge | undefined;
    }
  | {
      readonly kind: "partial";
      readonly fragment: Fragment;
      readonly next: Cursor;
      readonly forced?: BreakRule | undefined;
    }
  | Pending
  | Misfit;

/** Input has to arrive first. Fit again when it is `ready`. */
export interface Pending {
  readonly kind: "pending";
  readonly ready: Promise<void>;
}

/** Nothing of the box fits the region. */
export interface Misfit {
  readonly kind: "none";
  /** The least room in which something would fit. */
  readonly needs: Size;
  /** The innermost node to blame. */
  readonly path?: string | undefined;
}

/** A laid-out part of a box. Coordinates are in points from the top left of the page. */
export interface Fragment {
  readonly width: number;
  readonly height: number;
  /** It fills its box to the edges, as a picture or table does: the box is not stretched, and round corners clip it. */
  readonly rigid?: boolean;
  /** From its top to the baseline of its first line, if it has one. */
  readonly baseline?: number | undefined;
  /** Draws it with its top left corner at `x` and `y`. */
  draw(painter: Painter, x: number, y: number): void;
  /** The footnotes that it refers to, in order. A container passes on those of its children. */
  notes?(): readonly Box[];
  /** The same content in a taller frame, for boxes that stand side by side. */
  stretch?(height: number): Fragment;
}

/** A fragment at its place in another. */
export interface Placed {
  readonly fragment: Fragment;
  readonly x: number;
  readonly y: number;
}

export const NO_EDGE: Edge = { margin: 0, space: 0, rule: "auto" };

export function drawAll(placed: readonly Placed[], painter: Painter, left: number, top: number): void {
  for (const { fragment, x, y } of placed) fragment.draw(painter, left + x, top + y);
}

/** Fragments at their places, as one. */
export function group(width: number, height: number, children: readonly Placed[]): Fragment {
  const first = children[0];
  return {
    width,
    height,
    baseline: first?.fragment.baseline === undefined ? undefined : first.y + first.fragment.baseline,
    draw: (painter, x, y) => drawAll(children, painter, x, y),
    notes: () => notesOf(children),
  };
}

export function notesOf(placed: readonly Placed[]): Box[] {
  return placed.flatMap(({ fragment }) => fragment.notes?.() ?? []);
}

/** The same fragment, drawn by `draw`. */
export function redrawn(fragment: Fragment, draw: Fragment["draw"]): Fragment {
  const { width, height, baseline, rigid } = fragment;
  return { width, height, baseline, rigid, draw, notes: () => fragment.notes?.() ?? [] };
}

/** A fixed fragment that learns to stretch. V8 makes a new hidden class each time that a key follows a leading spread. */
export function stretchable(fixed: Fragment, stretch: NonNullable<Fragment["stretch"]>): Fragment {
  return { stretch, ...fixed };
}

/** Says that `region` is too short, when it is not known by how much. */
export function tooShort(region: Region, path?: string): Misfit {
  return { kind: "none", needs: { width: region.width, height: region.height + 1 }, path };
}

/** The region for content that gets `width` and gives up `used` of the height. */
export function within(region: Region, width: number, used: number, fresh: boolean = region.fresh): Region {
  const { height, fullHeight, force, clips, trial } = region;
  return { width, height: height - used, fullHeight, fresh, force: force && fresh, shape: undefined, clips, trial };
}

/** A child's misfit, as its container reports it. */
export function grown(misfit: Misfit, height: number, path?: string): Misfit {
  return {
    kind: "none",
    needs: { width: misfit.needs.width, height: misfit.needs.height + height },
    path: misfit.path ?? path,
  };
}
