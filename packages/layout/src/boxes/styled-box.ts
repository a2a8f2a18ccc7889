import type { Size } from "@platen/core";
import {
  type Box,
  type Edge,
  EPSILON,
  type Fit,
  type Fragment,
  group,
  grown,
  type Position,
  type Region,
  tooShort,
  type Widths,
} from "../box.ts";
import type { Diagnostics } from "../diagnostics.ts";
import { joinEdges } from "../flow/edges.ts";
import { holdsBreak } from "../flow/whole.ts";
import { type BoxStyle, insetsOf } from "../style/box-style.ts";
import { type Length, resolve } from "../style/length.ts";
import { type Layers, StyledFragment } from "./styled-fragment.ts";

export interface StyledOptions extends Layers {
  readonly path: string;
  readonly id: string | undefined;
  readonly diagnostics: Diagnostics;
  /** For content with a width of its own, which the box then hugs: how much of the free width goes to its left. */
  readonly hug: number | undefined;
  /** Set where something else gives the box its place, which then counts from the left whatever the direction. */
  readonly placed?: boolean;
  /** Whether content beyond a limited height is dropped. */
  readonly clips?: boolean;
}

const AT_BOTTOM: Position = { kind: "bottom" };

/** Whether nothing stands between a box's top or bottom margin and that of its child. */
export function isOpen(style: BoxStyle, end: "top" | "bottom"): boolean {
  const side = end === "top" ? 0 : 2;
  const sized = style.height ?? style.minHeight ?? style.maxHeight;
  return (
    style.padding[side] === 0 && !style.border[side] && !(style.background ?? style.gradient) && sized === undefined
  );
}

/** The box model around any content: margins, sizes, padding, border and background. Each fragment gets all of it. */
export class StyledBox implements Box {
  readonly start: unknown;
  readonly before: Edge;
  readonly width: Length | undefined;
  readonly wraps: boolean;
  readonly position: Position | undefined;
  readonly clear: Box["clear"];
  readonly filler: boolean | undefined;
  readonly #content: Box;
  readonly #style: BoxStyle;
  readonly #options: StyledOptions;
  /** The room that the content is known to overflow. Finding that out again would triple the work at each level. */
  #overflows: Size | undefined;

  constructor(content: Box, style: BoxStyle, options: StyledOptions) {
    this.start = content.start;
    this.before = joinEdges(style.before, content.before, isOpen(style, "top"));
    this.width = style.width;
    // Whatever shows its edges stands clear of floats as a whole.
    this.wraps = content.wraps === true && style.plain && !options.underlay && !options.overlay;
    this.position = style.declared.float === "bottom" ? AT_BOTTOM : undefined;
    this.clear = style.declared.clear === "none" ? undefined : style.declared.clear;
    this.filler = content.filler;
    this.#content = content;
    this.#style = style;
    this.#options = options;
  }

  widths(): Widths {
    const style = this.#style;
    const [, right, , left] = insetsOf(style, 0);
    const inner = this.#content.widths();
    const absolute = (value: Length | "auto" | undefined): number | undefined =>
      typeof value === "number" ? value : undefined;
    const outer = (content: number): number =>
      clamp(absolute(style.width) ?? content + left + right, absolute(style.minWidth), absolute(style.maxWidth)) +
      (absolute(style.marginLeft) ?? 0) +
      (absolute(style.marginRight) ?? 0);
    return { least: outer(inner.least), natural: outer(inner.natural) };
  }

  fit(cursor: unknown, region: Region): Fit {
    const style = this.#style;
    const { path } = this.#options;
    const width = this.#outerWidth(region.width);
    const insets = insetsOf(style, region.width);
    const chrome = insets[0] + insets[2];
    const first = cursor === this.start;
    const fixed = optionalLength(style.height, region.fullHeight);
    const most = fixed ?? optionalLength(style.maxHeight, region.fullHeight);
    const least = first ? clamp(fixed ?? 0, optionalLength(style.minHeight, region.fullHeight), most) : 0;
    if (Math.max(least, chrome) > Math.max(0, region.height) + EPSILON && !region.force) {
      return { kind: "none", needs: { width, height: Math.max(least, chrome) }, path };
    }

    const inner: Region = {
      ...region,
      width: width - insets[1] - insets[3],
      height: region.height - chrome,
      fullHeight: region.fullHeight - chrome,
      shape: region.shape?.from(this.#left(region.width, width) + insets[3], insets[0]),
    };
    const fit = most === undefined || !first ? this.#content.fit(cursor, inner) : this.#fitWithin(most - chrome, inner);
    if (fit.kind === "pending") return fit;
    if (fit.kind === "none") return grown(fit, chrome, path);
    if (fit.kind === "partial" && style.keepTogether && !region.fresh && !fit.forced) return tooShort(region, path);

    const hugged = this.#options.hug !== undefined && style.width === undefined;
    const drawnWidth = hugged
      ? clamp(fit.fragment.width + width - inner.width, optionalLength(style.minWidth, region.width), width)
      : width;
    const fragment: Fragment = new StyledFragment(fit.fragment, style, {
      left: this.#left(region.width, drawnWidth),
      width: drawnWidth,
      height: Math.max(least, fit.fragment.height + chrome),
      insets,
      id: first ? this.#options.id : undefined,
      first,
      layers: this.#options,
    });
    if (fit.kind === "partial") return { ...fit, fragment };
    return {
      kind: "complete",
      fragment,
      after: joinEdges(style.after, fit.after ?? this.#content.after, isOpen(style, "bottom")),
    };
  }

  release(cursor: unknown): void {
    this.#content.release?.(cursor);
  }

  /** A box of limited height is never split: all its content has to fit in that height. */
  #fitWithin(height: number, region: Region): Fit {
    const { clips } = this.#options;
    const known = this.#overflows;
    if (known && region.width === known.width && height === known.height) return this.#content.fit(this.start, region);
    const tried = this.#content.fit(this.start, {
      ...region,
      height,
      fullHeight: height,
      fresh: true,
      force: false,
      clips,
    });
    if (tried.kind === "pending") return tried;
    if (tried.kind === "partial" && tried.forced) {
      this.#options.diagnostics.fault(holdsBreak(this.#options.path));
      return this.#content.fit(this.start, region);
    }
    const fit: Fit = clips
      ? { ...tried, kind: "complete", fragment: tried.kind === "none" ? group(region.width, 0, []) : tried.fragment }
      : tried;
    if (fit.kind === "complete") {
      const fits = fit.fragment.height <= Math.max(0, region.height) + EPSILON || region.force;
      return fits ? fit : { kind: "none", needs: fit.fragment };
    }
    const whole = this.#content.fit(this.start, { ...region, height: Infinity });
    if (whole.kind === "pending") return whole;
    const needs = whole.kind === "none" ? whole.needs.height : whole.fragment.height;
    this.#options.diagnostics.misfit(
      this.#options.path,
      "height",
      needs,
      height,
      'The content is taller than the box\'s own height: raise that, use `minHeight`, or set `overflow` to "shrink".',
    );
    this.#overflows = { width: region.width, height };
    return this.#content.fit(this.start, region);
  }

  #outerWidth(available: number): number {
    const style = this.#style;
    const room = available - marginOf(style.marginLeft, available) - marginOf(style.marginRight, available);
    const wanted = optionalLength(style.width, available) ?? room;
    const width = clamp(wanted, optionalLength(style.minWidth, available), optionalLength(style.maxWidth, available));
    if (width <= room + EPSILON) return width;
    this.#options.diagnostics.misfit(
      this.#options.path,
      "width",
      width,
      room,
      "Make it narrower, or give it more room.",
    );
    return room;
  }

  #left(available: number, width: number): number {
    const { marginLeft, marginRight, mirrored } = this.#style;
    const left = marginOf(marginLeft, available);
    const free = available - left - width - marginOf(marginRight, available);
    if (marginLeft === "auto") return marginRight === "auto" ? free / 2 : free;
    return (
      left + (marginRight === "auto" || this.#options.placed ? 0 : free * (this.#options.hug ?? (mirrored ? 1 : 0)))
    );
  }
}

function marginOf(margin: Length | "auto", whole: number): number {
  return margin === "auto" ? 0 : resolve(margin, whole);
}

function optionalLength(value: Length | undefined, whole: number): number | undefined {
  return value === undefined ? undefined : resolve(value, whole);
}

/** As in CSS, the minimum wins over the maximum. */
function clamp(value: number, least: number = -Infinity, most: number = Infinity): number {
  return Math.max(least, Math.min(value, most));
}
