import { PlatenError } from "@platen/core";
import type { SectionNode } from "../definition/nodes.ts";
import { SECTION_KEYS } from "../definition/pages.ts";
import { optional, unchecked } from "../definition/schema.ts";
import { type NodeKeys, type NodeType, nodeType, scanContent } from "../node-type.ts";

export const section: NodeType = nodeType({
  keys: { ...SECTION_KEYS, content: optional(unchecked("content")) } satisfies NodeKeys<SectionNode>,
  scan(node, path, scan) {
    if (node.restart) scan.counters.restart();
    return scanContent(node, path, scan);
  },
  build(_, { path }) {
    throw new PlatenError("invalid-value", "a section has pages of its own, so it cannot stand inside another box.", {
      path,
      remedy: "Put it directly in `content`, or in another section.",
    });
  },
  async paginate(node, { path, style, builder }, paginator) {
    builder.checkDepth(path);
    const leave = await paginator.enterSection(node, path, style.box.before.rule);
    if (node.id !== undefined) paginator.sheet.painter.anchor(node.id, 0, 0);
    await builder.paginate(node.content, `${path}.content`, style.text, paginator);
    await leave();
    paginator.breakAfterPage(style.box.after.rule);
  },
});
