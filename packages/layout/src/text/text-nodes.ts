import type { Box } from "../box.ts";
import type { HeadingNode, TextNode } from "../definition/nodes.ts";
import * as s from "../definition/schema.ts";
import { andThen, type Eventually } from "../loading/eventually.ts";
import { type NodeContext, type NodeKeys, type NodeType, nodeType } from "../node-type.ts";
import { HEADING, type HeadingEntry } from "../references/references.ts";
import { collectSpans } from "./inline.ts";
import { titleOf } from "./plain-text.ts";
import { shapeSpans } from "./shape-spans.ts";
import { TextBox, type TextRole } from "./text-box.ts";

const inline = s.unchecked("a string, or an array of strings, runs and fields");
const TEXT_KEYS = { text: inline } satisfies NodeKeys<TextNode>;
const HEADING_KEYS = {
  text: inline,
  level: s.optional(s.integer(1, 6)),
  outline: s.optional(s.boolean),
  toc: s.optional(s.boolean),
  numbered: s.optional(s.boolean),
} satisfies NodeKeys<HeadingNode>;

export const text: NodeType = nodeType({
  keys: TEXT_KEYS,
  styles: () => ["paragraph"],
  build({ text: content }, context) {
    const { path, style, builder } = context;
    const role = { tag: { role: "P", lang: style.text.lang } };
    const simple = typeof content === "string" ? builder.simpleTexts.box(content, role, path, style.text) : undefined;
    return simple ?? textBox(content, role, context);
  },
});

export const heading: NodeType = nodeType({
  keys: HEADING_KEYS,
  styles: ({ level = 1 }) => ["heading", `heading${level}`],
  scan(node, path, { counters, headings }) {
    headings.push(entryOf(node, path, counters.heading(node.level ?? 1, node.numbered)));
  },
  build(node, context) {
    const { path, style, builder } = context;
    const number = builder.counters.heading(node.level ?? 1, node.numbered);
    const entry = entryOf(node, path, number);
    if (number !== undefined) builder.references.numbers.set(entry.id, number).set(node.id ?? entry.id, number);
    const role: TextRole = {
      tag: { role: `H${entry.level}`, lang: style.text.lang },
      onStart: (painter, x, y) => painter.heading(entry, x, y),
    };
    return textBox(node.text, role, context, number && `${number} `);
  },
});

function entryOf(node: s.Parsed<typeof HEADING_KEYS>, path: string, number: string | undefined): HeadingEntry {
  const { text: content, level = 1, outline = true, toc = outline } = node;
  const title = `${number ?? ""} ${titleOf(content)}`.replace(/\s+/g, " ").trim();
  return { id: HEADING + path, level, title, number, inOutline: outline, inToc: toc && title !== "" };
}

function textBox(
  content: unknown,
  role: TextRole,
  { path, style, builder }: NodeContext,
  prefix?: string,
): Eventually<Box> {
  // A plain string is placed by its node's path: a bare one has no `text` key to point to.
  const collected = collectSpans(content, typeof content === "object" ? `${path}.text` : path, style.text, builder);
  const shaped = andThen(collected, (spans) =>
    shapeSpans(prefix ? [{ text: prefix, style: style.text, path }, ...spans] : spans, style.text, builder),
  );
  return andThen(shaped, (paragraph) => new TextBox(paragraph, role, path, builder.diagnostics));
}
