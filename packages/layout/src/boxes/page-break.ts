import { type Box, group, NO_EDGE } from "../box.ts";
import { type NodeType, nodeType } from "../node-type.ts";

/** It takes no room, so it fits on a full page too; and with nothing after it, it opens no page. */
const PAGE_BREAK: Box<0> = {
  start: 0,
  after: { ...NO_EDGE, rule: "page" },
  widths: () => ({ least: 0, natural: 0 }),
  fit: () => ({ kind: "complete", fragment: group(0, 0, []) }),
};

export const pageBreak: NodeType = nodeType({ keys: {}, build: () => PAGE_BREAK });
