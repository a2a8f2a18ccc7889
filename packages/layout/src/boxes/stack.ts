import type { StackNode } from "../definition/nodes.ts";
import { optional, unchecked } from "../definition/schema.ts";
import { type NodeKeys, type NodeType, nodeType, scanContent } from "../node-type.ts";
import { isOpen } from "./styled-box.ts";

const KEYS = { content: optional(unchecked("content")) } satisfies NodeKeys<StackNode>;

export const stack: NodeType = nodeType({
  keys: KEYS,
  styles: () => ["stack"],
  scan: scanContent,
  build: (node, { path, style: { text, box }, builder }) =>
    builder.content(node.content, `${path}.content`, text, {
      gap: box.gap,
      openTop: isOpen(box, "top"),
      openBottom: isOpen(box, "bottom"),
    }),
});
