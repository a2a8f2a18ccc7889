// The nodes that hold nothing.
import { type Box, type Fit, group, NO_EDGE, type Region } from "../box.ts";
import type { SpacerNode } from "../definition/nodes.ts";
import { optional } from "../definition/schema.ts";
import { type NodeKeys, type NodeType, nodeType } from "../node-type.ts";
import { length, resolve, withFontSize } from "../style/length.ts";
import { dress } from "./dress.ts";

const NOTHING: Box<0> = {
  start: 0,
  filler: true,
  widths: () => ({ least: 0, natural: 0 }),
  fit: () => ({ kind: "complete", fragment: group(0, 0, []) }),
};

/** A break takes no room, so it fits on a full page too; and with nothing after it, it opens no page. */
function breakOf(rule: "page" | "column"): Box<0> {
  return { ...NOTHING, after: { ...NO_EDGE, rule } };
}

export const pageBreak: NodeType = nodeType({
  keys: {},
  build: () => breakOf("page"),
  async paginate(node, context, paginator) {
    if (node.id === undefined && paginator.absorbsBreak()) return;
    await paginator.add(await dress(breakOf("page"), node, context, undefined));
  },
});

export const columnBreak: NodeType = nodeType({ keys: {}, build: () => breakOf("column") });

/** Its line is the top border of an empty box. */
export const rule: NodeType = nodeType({ keys: {}, styles: () => ["rule"], build: () => NOTHING });

/** At the end of a page it takes what is left, and does not go on. */
export const spacer: NodeType = nodeType({
  keys: { width: optional(length), height: optional(length) } satisfies NodeKeys<SpacerNode>,
  declared: ({ width }) => (width === undefined ? {} : { width }),
  build: ({ width, height = width === undefined ? { em: 1 } : 0 }, { style }): Box<0> => ({
    ...NOTHING,
    fit(_: 0, region: Region): Fit<0> {
      const wanted = resolve(withFontSize(height, style.text.fontSize), region.fullHeight);
      return { kind: "complete", fragment: group(0, Math.max(0, Math.min(wanted, region.height)), []) };
    },
  }),
});
