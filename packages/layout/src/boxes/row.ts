import { PlatenError } from "@platen/core";
import { type Box, type Fit, type Fragment, group, type Placed, type Region, type Widths, within } from "../box.ts";
import type { RowNode } from "../definition/nodes.ts";
import { array, isSequence, optional, unchecked } from "../definition/schema.ts";
import { type Track, Tracks, track } from "../flow/tracks.ts";
import { andThen, type Eventually, inOrder } from "../loading/eventually.ts";
import { type NodeContext, type NodeKeys, type NodeType, nodeType } from "../node-type.ts";
import { resolve } from "../style/length.ts";
import type { BreakRule } from "../style/style.ts";

const KEYS = { content: unchecked("content"), widths: optional(array(track)) } satisfies NodeKeys<RowNode>;

export const row: NodeType = nodeType({
  keys: KEYS,
  styles: () => ["row"],
  scan: ({ content }, path, scan) => scan.content(isSequence(content) ? content : [content], `${path}.content`),
  build: (node, context) =>
    andThen(childrenOf(node.content, context), (children) => {
      const { path, style, builder } = context;
      // With `widths`, an empty child keeps its place; without, it is left out like any conditional content.
      const kept = [...children.entries()].filter(([, child]) => node.widths || (child ?? false) !== false);
      if (node.widths && node.widths.length < children.length) {
        throw new PlatenError(
          "invalid-value",
          `there are ${node.widths.length} widths for ${children.length} children.`,
          {
            path: `${path}.widths`,
            remedy: "Give one width for each child.",
          },
        );
      }
      const boxes = inOrder(kept, ([index, child]) => builder.content(child, `${path}.content[${index}]`, style.text));
      return andThen(boxes, (built) => new RowBox(built, node.widths ?? built.map(defaultTrack), context));
    }),
});

function childrenOf(content: unknown, { path, builder }: NodeContext): Eventually<unknown[]> {
  if (!isSequence(content)) return [content];
  builder.intake.claim(content, `${path}.content`);
  if (Symbol.iterator in content) return [...content];
  return (async (): Promise<unknown[]> => {
    const children: unknown[] = [];
    for await (const child of content) children.push(child);
    return children;
  })();
}

function defaultTrack({ width }: Box): Track {
  return typeof width === "number" ? "auto" : { fr: 1 };
}

const ALIGN_SHARES: Readonly<Record<string, number>> = { center: 0.5, end: 1, "flex-end": 1 };

/** For each child, where it resumes; `undefined` once it is finished. */
type RowCursor = readonly ({ readonly cursor: unknown } | undefined)[];

/** Boxes side by side. Each continues on the next page by itself. */
class RowBox implements Box<RowCursor> {
  readonly start: RowCursor;
  readonly #children: readonly Box[];
  readonly #tracks: Tracks;
  readonly #context: NodeContext;

  constructor(children: readonly Box[], tracks: readonly Track[], context: NodeContext) {
    const content = tracks.map((_, index) => children[index]?.widths() ?? { least: 0, natural: 0 });
    this.start = children.map((child) => ({ cursor: child.start }));
    this.#children = children;
    this.#tracks = new Tracks(tracks, content, context.style.text.fontSize, false);
    this.#context = context;
  }

  widths(): Widths {
    const { least, natural } = this.#tracks.widths();
    const gaps = this.#gap(0) * Math.max(0, this.#tracks.count - 1);
    return { least: least + gaps, natural: natural + gaps };
  }

  fit(cursor: RowCursor, region: Region): Fit<RowCursor> {
    const gap = this.#gap(region.width);
    const sizes = this.#tracks.sizesIn(
      region.width,
      gap,
      this.#context,
      "Reduce the widths or the gap, or use fewer children.",
    );
    const { mirrored } = this.#context.style.box;
    let placed: Placed[] = [];
    const next: RowCursor[number][] = [];
    let forced: BreakRule | undefined;
    for (let index = 0, x = 0; index < this.#children.length; x += sizes[index++]! + gap) {
      const from = cursor[index];
      const fit = from && this.#children[index]!.fit(from.cursor, within(region, sizes[index]!, 0));
      if (fit?.kind === "pending" || fit?.kind === "none") return fit;
      if (fit) placed.push({ fragment: fit.fragment, x: mirrored ? region.width - x - sizes[index]! : x, y: 0 });
      if (fit?.kind === "partial") forced ??= fit.forced;
      next.push(fit?.kind === "partial" ? { cursor: fit.next } : undefined);
    }
    if (this.#context.style.box.declared.alignItems === "baseline") placed = onOneBaseline(placed, region.height);
    const height = placed.reduce((most, { fragment, y }) => Math.max(most, y + fragment.height), 0);
    const fragment: Fragment = group(
      region.width,
      height,
      placed.map((child) => this.#align(child, height)),
    );
    return next.some(Boolean) ? { kind: "partial", fragment, next, forced } : { kind: "complete", fragment };
  }

  release(cursor: RowCursor): void {
    for (const [index, from] of cursor.entries()) if (from) this.#children[index]!.release?.(from.cursor);
  }

  #gap(width: number): number {
    return resolve(this.#context.style.box.gap ?? 0, width);
  }

  #align(child: Placed, height: number): Placed {
    const { fragment } = child;
    const mode = this.#context.style.box.declared.alignItems ?? "stretch";
    if (mode === "baseline") return child;
    if (mode === "stretch") return { ...child, fragment: fragment.stretch?.(height) ?? fragment };
    return { ...child, y: (height - fragment.height) * (ALIGN_SHARES[mode] ?? 0) };
  }
}

/** A child moves down no further than the room allows. */
function onOneBaseline(placed: readonly Placed[], room: number): Placed[] {
  const baselineOf = ({ fragment }: Placed): number => fragment.baseline ?? fragment.height;
  const lowest = Math.max(...placed.map(baselineOf));
  return placed.map((child) => ({
    ...child,
    y: Math.max(0, Math.min(lowest - baselineOf(child), room - child.fragment.height)),
  }));
}
