import type { Box } from "../box.ts";
import { TaggedBox } from "../boxes/wrapper.ts";
import type { FigureNode } from "../definition/nodes.ts";
import * as s from "../definition/schema.ts";
import { andThen, type Eventually } from "../loading/eventually.ts";
import { Feed } from "../loading/feed.ts";
import { type NodeContext, type NodeKeys, type NodeType, nodeType, scanContent } from "../node-type.ts";
import type { Style } from "../style/style.ts";

export const figure: NodeType = nodeType({
  keys: { content: s.unchecked("content"), caption: s.optional(s.unchecked("text")) } satisfies NodeKeys<FigureNode>,
  styles: () => ["figure"],
  scan: scanContent,
  build(node, context) {
    const { path, style, builder } = context;
    const caption = withNumber(node.caption, numberer("figure", node.id, context), context);
    const parts = [
      (): Eventually<Box> => builder.content(node.content, `${path}.content`, style.text),
      (): Eventually<Box | undefined> =>
        caption === undefined ? undefined : captionBox(caption, context, { breakBefore: "avoid", marginBottom: 0 }),
    ];
    const feed = Feed.open<Box>(parts, { convert: (_, index) => parts[index]!() }, builder.intake);
    return andThen(
      feed,
      (boxes) => new TaggedBox(builder.flowOf(boxes, path, { gap: 0 }), { role: "Sect", lang: style.text.lang }),
    );
  },
});

/** Gives the number of a figure or table. One whose number is never shown is not counted. */
export function numberer(kind: "figure" | "table", id: string | undefined, { builder }: NodeContext): () => number {
  let number: number | undefined;
  return () => {
    number ??= builder.counters.next(kind);
    if (id !== undefined) builder.references.numbers.set(id, String(number));
    return number;
  };
}

/** A caption with its own number in place of `{ field: "number" }`. */
export function withNumber(caption: unknown, numberOf: () => number, context: NodeContext): unknown {
  return mapRuns(caption, `${context.path}.caption`, context, (run) =>
    run.field === "number" && run.of === undefined ? { ...run, field: undefined, text: numberOf() } : run,
  );
}

export function withoutFootnotes(caption: unknown, context: NodeContext): unknown {
  return mapRuns(caption, `${context.path}.caption`, context, (run) => ("footnote" in run ? undefined : run));
}

export function captionBox(text: unknown, { path, style, builder }: NodeContext, own: Style): Eventually<Box> {
  const node = builder.whole(() =>
    builder.node({ type: "text", text, style: ["caption", own] }, `${path}.caption`, style.text),
  );
  return andThen(node, (box) => new TaggedBox(box!, { role: "Caption" }));
}

type Run = Readonly<Record<string, unknown>>;

function mapRuns(value: unknown, path: string, context: NodeContext, change: (run: Run) => Run | undefined): unknown {
  context.builder.checkDepth(path);
  if (Array.isArray(value)) return value.map((part, index) => mapRuns(part, `${path}[${index}]`, context, change));
  if (!s.isRecord(value) || "type" in value) return value;
  return change("text" in value ? { ...value, text: mapRuns(value.text, `${path}.text`, context, change) } : value);
}
