// Box types that users bring.
import type { Tag } from "@platen/canvas";
import { PlatenError } from "@platen/core";
import type { Font } from "@platen/fonts";
import { type Box, EPSILON, type Fit, type Region, redrawn } from "../box.ts";
import type { Content } from "../definition/nodes.ts";
import * as s from "../definition/schema.ts";
import { andThen } from "../loading/eventually.ts";
import { type NodeContext, type NodeType, nodeType } from "../node-type.ts";
import { withPlainPen } from "./layer.ts";
import { TaggedBox, Wrapper } from "./wrapper.ts";

/** A kind of node of your own. It gets margins, borders, an id and the rest like any other. */
export interface BoxType<Node = never> {
  /** The keys that such a node may have besides the common ones. Any other is an error. */
  readonly keys?: readonly string[];
  /** What it is to a screen reader. The default is `{ role: "Div" }`; a drawing is a `Figure` with `alt`. */
  tag?(node: Node): Pick<Tag, "role" | "alt">;
  /** Makes the box for a node. It may load what it needs first. */
  build(node: Node, context: BoxContext): Box | Promise<Box>;
}

/** What a box type is given to build its box with. */
export interface BoxContext {
  /** Where the node is in the definition, for errors. */
  readonly path: string;
  readonly fontSize: number;
  /** The node's font, for `canvas.text`. */
  font(): Promise<Font>;
  /** Turns other nodes into a box, for a container of your own. */
  content(content: Content): Promise<Box>;
}

export const boxType: s.Schema<NodeType> = s.schema(
  "a box type: an object with a `build` function",
  s.isRecord,
  (value, path) => {
    s.callback().parse(value.build, `${path}.build`);
    s.optional(s.callback()).parse(value.tag, `${path}.tag`);
    const names = s.optional(s.array(s.string)).parse(value.keys, `${path}.keys`) ?? [];
    const type = value as unknown as BoxType<unknown>;
    return nodeType({
      keys: Object.fromEntries(names.map((key) => [key, s.optional(s.unchecked("a value"))])),
      build: (node, context) =>
        andThen(type.build(node, contextOf(context)), (box) => {
          if (typeof box?.fit !== "function" || typeof box.widths !== "function") {
            throw s.wrongValue(
              box,
              context.path,
              "",
              "The `build` of a box type returns an object with `start`, `widths` and `fit`.",
            );
          }
          const tag = { role: "Div", ...type.tag?.(node), lang: context.style.text.lang };
          return new TaggedBox(new GuardedBox(box, context), tag);
        }),
    });
  },
);

function contextOf({ path, style: { text }, builder }: NodeContext): BoxContext {
  return {
    path,
    fontSize: text.fontSize,
    font: () => builder.fonts.stackFor(text).first.load(),
    content: async (content) => builder.content(content, `${path}.content`, text),
  };
}

/** The cursor of a user's box, with an earlier one to notice a circle by (Brent's method). */
interface Watched {
  readonly cursor: unknown;
  readonly earlier: unknown;
  readonly steps: number;
}

/** A box that waits this often without placing anything is taken to wait for ever. */
const MOST_WAITS = 10_000;

/** Holds a user's box to the protocol, so that layout still always ends. */
class GuardedBox extends Wrapper {
  override readonly start: Watched;
  readonly wraps: boolean | undefined;
  readonly #context: NodeContext;
  #waits = 0;

  constructor(inner: Box, context: NodeContext) {
    super(inner);
    this.start = { cursor: inner.start, earlier: inner.start, steps: 0 };
    this.wraps = inner.wraps;
    this.#context = context;
  }

  override fit({ cursor, earlier, steps }: Watched, region: Region): Fit {
    const fit = this.inner.fit(cursor, region);
    this.#waits = fit.kind === "pending" ? this.#waits + 1 : 0;
    if (this.#waits > MOST_WAITS) throw this.#stuck("keeps saying that it waits for input");
    if (fit.kind === "pending" || fit.kind === "none") return fit;
    const { width, height } = fit.fragment;
    if (!(width >= 0 && height >= 0))
      throw s.wrongValue(height, this.#context.path, "", "A fragment has a `width` and a `height` of 0 or more.");
    if (height > Math.max(0, region.height) + EPSILON && !region.force)
      return { kind: "none", needs: { width, height } };
    const fragment = redrawn(fit.fragment, (painter, x, y) =>
      painter.scoped(withPlainPen, () => fit.fragment.draw(painter, x, y)),
    );
    if (fit.kind === "complete") return { ...fit, fragment };
    if (isSame(fit.next, cursor) || isSame(fit.next, earlier))
      throw this.#stuck("goes on from a cursor that it had before");
    if (height === 0 && !fit.forced) throw this.#stuck("goes on without placing anything");
    const isPowerOfTwo = (steps & (steps + 1)) === 0;
    return {
      ...fit,
      fragment,
      next: { cursor: fit.next, earlier: isPowerOfTwo ? fit.next : earlier, steps: steps + 1 },
    };
  }

  override release({ cursor }: Watched): void {
    this.inner.release?.(cursor);
  }

  #stuck(what: string): PlatenError {
    return new PlatenError("no-progress", `this box ${what}, so layout would never end.`, {
      path: this.#context.path,
      remedy: "Answer `partial` only with something placed and a new `next`; answer `none` if nothing fits.",
    });
  }
}

/** Plain data is compared by value, and anything else by identity. */
function isSame(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (!isPlain(a) || !isPlain(b) || Object.keys(a).length !== Object.keys(b).length) return false;
  return Object.keys(a).every((key) => isSame(a[key], b[key]));
}

function isPlain(value: unknown): value is Readonly<Record<string, unknown>> {
  return (
    Array.isArray(value) ||
    (typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype)
  );
}
