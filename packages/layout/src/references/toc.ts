import type { Tag } from "@platen/canvas";
import { PlatenError } from "@platen/core";
import type { Box } from "../box.ts";
import { dress } from "../boxes/dress.ts";
import { TaggedBox } from "../boxes/wrapper.ts";
import type { Builder } from "../builder.ts";
import type { Inline, TextNode, TocNode } from "../definition/nodes.ts";
import * as s from "../definition/schema.ts";
import { andThen, type Eventually } from "../loading/eventually.ts";
import { Feed } from "../loading/feed.ts";
import { type NodeContext, type NodeKeys, type NodeType, nodeType } from "../node-type.ts";
import type { BoxStyle } from "../style/box-style.ts";
import { HeadingScan } from "./heading-scan.ts";
import type { HeadingEntry } from "./references.ts";

const KEYS = { from: s.optional(s.integer(1, 6)), to: s.optional(s.integer(1, 6)) } satisfies NodeKeys<TocNode>;
const USUAL_LEVELS = 3;
const MOST_DIGITS = 20;
const CONTENTS: Tag = { role: "TOC" };
const ENTRY: Tag = { role: "TOCI" };

export const toc: NodeType = nodeType({
  keys: KEYS,
  styles: () => ["toc"],
  async build(node, context) {
    const headings = await scanned(context.builder);
    if (headings) return contentsOf(headings, node, context);
    throw new PlatenError(
      "invalid-value",
      "the headings that follow are not known yet, so this list needs pages of its own.",
      {
        path: context.path,
        remedy: "Put the `toc` directly in `content` or in a section, or give all content as arrays.",
      },
    );
  },
  async paginate(node, context, paginator) {
    const { builder, style } = context;
    const boxOf = async (headings: readonly HeadingEntry[], box: BoxStyle): Promise<Box> =>
      dress(await contentsOf(headings, node, context), node, { ...context, style: { ...style, box } }, undefined);
    const headings = await scanned(builder);
    if (headings) return paginator.add(await boxOf(headings, style.box));
    // Its breaks are made now, while its place is held.
    const { before, after } = style.box;
    const unbroken: BoxStyle = { ...style.box, before: { ...before, rule: "auto" } };
    await paginator.addAtEnd(node, CONTENTS, before.rule, () => boxOf([...builder.references.headings], unbroken));
    paginator.breakAfterPage(after.rule);
  },
});

const scans = new WeakMap<Builder, HeadingScan>();

/** All headings of the document, or `undefined` if its content cannot be read ahead. */
async function scanned(builder: Builder): Promise<HeadingEntry[] | undefined> {
  if (builder.wholeContent === undefined) return undefined;
  const scan = scans.get(builder) ?? new HeadingScan(builder);
  if (!scans.has(builder)) await scan.content(builder.wholeContent, "content");
  scans.set(builder, scan);
  return scan.complete ? scan.headings : undefined;
}

function contentsOf(
  headings: readonly HeadingEntry[],
  node: s.Parsed<typeof KEYS>,
  { path, style, builder }: NodeContext,
): Eventually<Box> {
  const { from = 1, to = from + USUAL_LEVELS - 1 } = node;
  const listed = headings.filter(({ inToc, level }) => inToc && level >= from && level <= to);
  const top = listed.reduce((least, { level }) => Math.min(least, level), to);
  const convert = (_: unknown, index: number): Eventually<Box> => {
    const entry = listed[index]!;
    const { id, level } = entry;
    const names = ["tocEntry", `toc${level - top + 1}`];
    // The link looks like the text of its entry.
    const { color, underline } = builder.styles.compute([], names, path, style.text).text;
    const plain = { color, textDecoration: underline ? "underline" : "none" } as const;
    const line: TextNode = {
      type: "text",
      style: names,
      text: { link: `#${id}`, style: plain, text: [labelOf(entry), "\t", { field: "page", of: id }] },
    };
    return andThen(builder.node(line, `${path}[${index}]`, style.text), (box) => new TaggedBox(box!, ENTRY));
  };
  return andThen(
    Feed.open(listed, { convert }, builder.intake),
    (entries) => new TaggedBox(builder.flowOf(entries, path, { gap: style.box.gap }), CONTENTS, node),
  );
}

/** The number comes from the heading itself, because a scan does not see the headings in streamed rows or users' boxes. */
function labelOf({ id, title, number }: HeadingEntry): Inline {
  if (number === undefined) return title;
  return [{ field: "number", of: id, digits: Math.min(number.length, MOST_DIGITS) }, title.slice(number.length)];
}
