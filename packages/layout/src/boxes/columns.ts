import {
  type Box,
  type Edge,
  EPSILON,
  type Fit,
  type Fragment,
  group,
  type Placed,
  type Region,
  redrawn,
  type Widths,
  within,
} from "../box.ts";
import type { ColumnsNode } from "../definition/nodes.ts";
import * as s from "../definition/schema.ts";
import { sum, type Track, Tracks, track } from "../flow/tracks.ts";
import { andThen } from "../loading/eventually.ts";
import { type NodeContext, type NodeKeys, type NodeType, nodeType, scanContent } from "../node-type.ts";
import { setPen } from "../paint/decoration.ts";
import { resolve } from "../style/length.ts";
import { Wrapper } from "./wrapper.ts";

const MOST_COLUMNS = 100;
/** How closely balancing finds the least height, in points. */
const PRECISION = 1;

const KEYS = {
  content: s.optional(s.unchecked("content")),
  count: s.optional(s.integer(1, MOST_COLUMNS)),
  widths: s.optional(s.array(track, 1, MOST_COLUMNS)),
  balance: s.optional(s.boolean),
} satisfies NodeKeys<ColumnsNode>;

export const columns: NodeType = nodeType({
  keys: KEYS,
  styles: () => ["columns"],
  scan: scanContent,
  build({ content, widths, count = widths?.length ?? 2, balance = true }, context) {
    const { path, style, builder } = context;
    if (widths && widths.length !== count)
      throw s.wrongValue(widths, `${path}.widths`, `one width for each of the ${count} columns`);
    const tracks = Array.from(
      { length: count },
      (_, index): Track => (!widths || widths[index] === "auto" ? { fr: 1 } : widths[index]!),
    );
    const flow = builder.content(content, `${path}.content`, style.text, { openTop: true, openBottom: true });
    return andThen(flow, (box) => new ColumnsBox(box, tracks, balance && count > 1, context));
  },
});

type Filled = Extract<Fit, { fragment: Fragment }> & { readonly columns: readonly Placed[] };

/** One flow that goes down a column and on at the top of the next. On its last page the columns end level. */
class ColumnsBox extends Wrapper {
  override readonly width = undefined;
  override readonly before: Edge | undefined;
  readonly #tracks: Tracks;
  readonly #count: number;
  readonly #balances: boolean;
  readonly #context: NodeContext;
  /** The last balanced result. Without it, each level of nesting would multiply the trials. */
  #balanced: { readonly cursor: unknown; readonly width: number; readonly fit: Filled } | undefined;

  constructor(flow: Box, tracks: readonly Track[], balances: boolean, context: NodeContext) {
    super(flow);
    this.before = withoutColumnBreak(flow.before);
    this.#tracks = new Tracks(
      tracks,
      tracks.map(() => ({ least: 0, natural: 0 })),
      context.style.text.fontSize,
      false,
    );
    this.#count = tracks.length;
    this.#balances = balances;
    this.#context = context;
  }

  override widths(): Widths {
    const { least, natural } = this.inner.widths();
    const around = (column: number): number =>
      Math.max(this.#tracks.widths().least, column * this.#count) + this.#gap(0) * (this.#count - 1);
    return { least: around(least), natural: around(natural) };
  }

  override fit(cursor: unknown, region: Region): Fit {
    const known = this.#balanced;
    if (known && known.cursor === cursor && known.width === region.width && known.fit.fragment.height <= region.height)
      return known.fit;
    const sizes = this.#sizes(region.width);
    const fit = this.#fill(cursor, region, sizes);
    if (fit.kind !== "complete" || !this.#balances) return fit;
    const balanced = this.#balance(fit, cursor, region, sizes);
    if (balanced.kind === "complete" && !region.trial) this.#balanced = { cursor, width: region.width, fit: balanced };
    return balanced;
  }

  /** The least height at which all still fits. No keep gives way for the sake of balance. */
  #balance(
    full: Filled,
    cursor: unknown,
    region: Region,
    sizes: readonly number[],
  ): Filled | Extract<Fit, { kind: "pending" }> {
    let best = full;
    let low = sum(full.columns.map(({ fragment }) => fragment.height)) / this.#count / 2;
    while (best.fragment.height - low > PRECISION) {
      const height = (low + best.fragment.height) / 2;
      const fit = this.#fill(cursor, { ...region, height, fresh: false, force: false }, sizes);
      if (fit.kind === "pending") return fit;
      if (fit.kind === "complete" && fit.fragment.height <= height + EPSILON) best = fit;
      else low = height;
    }
    return best;
  }

  #fill(start: unknown, region: Region, sizes: readonly number[]): Filled | Exclude<Fit, { fragment: Fragment }> {
    const gap = this.#gap(region.width);
    const placed: Placed[] = [];
    let last: Extract<Fit, { fragment: Fragment }> | undefined;
    for (let cursor = start, x = 0; placed.length < sizes.length; ) {
      const width = sizes[placed.length]!;
      const fit = this.inner.fit(cursor, {
        ...within(region, width, 0),
        force: region.force && !last,
        clips: region.clips && placed.length === sizes.length - 1,
      });
      if (fit.kind === "pending" || (fit.kind === "none" && !last)) return fit;
      if (fit.kind === "none") break;
      placed.push({ fragment: fit.fragment, x: this.#context.style.box.mirrored ? region.width - x - width : x, y: 0 });
      last = fit.kind === "partial" && fit.forced === "column" ? { ...fit, forced: undefined } : fit;
      if (last.kind === "complete" || last.forced) break;
      cursor = last.next;
      x += width + gap;
    }
    const height = Math.max(...placed.map(({ fragment }) => fragment.height));
    const filled = {
      ...last!,
      fragment: this.#ruled(group(region.width, height, placed), placed, gap),
      columns: placed,
    };
    return filled.kind === "complete" ? { ...filled, after: withoutColumnBreak(filled.after) } : filled;
  }

  #ruled(fragment: Fragment, placed: readonly Placed[], gap: number): Fragment {
    const { box, text } = this.#context.style;
    const rule = box.declared.columnRule;
    if (!rule || rule.Style === "none" || rule.Width === 0 || placed.length < 2) return fragment;
    return redrawn(fragment, (painter, left, top) => {
      fragment.draw(painter, left, top);
      const canvas = setPen(painter.decoration(), {
        width: rule.Width,
        style: rule.Style,
        color: rule.Color ?? text.color,
      });
      for (const { x } of box.mirrored ? placed.slice(0, -1) : placed.slice(1)) {
        canvas.line(left + x - gap / 2, painter.flip(top), left + x - gap / 2, painter.flip(top + fragment.height));
      }
      canvas.stroke();
    });
  }

  #gap(width: number): number {
    return resolve(this.#context.style.box.gap ?? 0, width);
  }

  #sizes(width: number): number[] {
    return this.#tracks.sizesIn(
      width,
      this.#gap(width),
      this.#context,
      "Reduce the widths or the gap, or use fewer columns.",
    );
  }
}

/** A column break at either end of the columns is their own affair, and must not move what stands around them. */
function withoutColumnBreak(edge: Edge | undefined): Edge | undefined {
  return edge?.rule === "column" ? { ...edge, rule: "auto" } : edge;
}
