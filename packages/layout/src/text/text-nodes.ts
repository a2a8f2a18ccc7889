import type { Box } from "../box.ts";
import type { HeadingNode, TextNode } from "../definition/nodes.ts";
import * as s from "../definition/schema.ts";
import { andThen, type Eventually } from "../loading/eventually.ts";
import { type NodeContext, type NodeKeys, type NodeType, nodeType } from "../node-type.ts";
import type { Painter } from "../paint/painter.ts";
import { collectSpans, type Span } from "./inline.ts";
import { shapeSpans } from "./shape-spans.ts";
import { TextBox, type TextRole } from "./text-box.ts";

const inline = s.unchecked("a string, or an array of strings, runs and fields");
const TEXT_KEYS = { text: inline } satisfies NodeKeys<TextNode>;
const HEADING_KEYS = {
  text: inline,
  level: s.optional(s.integer(1, 6)),
  outline: s.optional(s.boolean),
} satisfies NodeKeys<HeadingNode>;

export const text: NodeType = nodeType({
  keys: TEXT_KEYS,
  styles: () => ["paragraph"],
  build: (node, context) =>
    textBox(spansOf(node.text, context), { tag: { role: "P", lang: context.style.text.lang } }, context),
});

export const heading: NodeType = nodeType({
  keys: HEADING_KEYS,
  styles: ({ level = 1 }) => ["heading", `heading${level}`],
  build({ text: content, level = 1, outline = true }, context) {
    const spans = spansOf(content, context);
    const title = spans
      .map((span) => (span.field ? "" : span.text))
      .join("")
      .replace(/\s+/g, " ")
      .trim();
    const onStart = outline
      ? (painter: Painter, x: number, y: number): void => painter.heading(level, title, x, y)
      : undefined;
    return textBox(spans, { tag: { role: `H${level}`, lang: context.style.text.lang }, onStart }, context);
  },
});

/** A plain string is placed by its node's path: a bare one has no `text` key to point to. */
function spansOf(content: unknown, { path, style, builder }: NodeContext): Span[] {
  return collectSpans(content, typeof content === "object" ? `${path}.text` : path, style.text, builder);
}

function textBox(spans: readonly Span[], role: TextRole, { path, style, builder }: NodeContext): Eventually<Box> {
  return andThen(
    shapeSpans(spans, style.text, builder),
    (paragraph) => new TextBox(paragraph, role, path, builder.diagnostics),
  );
}
