import type { Tag } from "@platen/canvas";
import { dict, name } from "@platen/core";
import type { Box } from "../box.ts";
import type { ListNode } from "../definition/nodes.ts";
import * as s from "../definition/schema.ts";
import { andThen, type Eventually } from "../loading/eventually.ts";
import { Feed } from "../loading/feed.ts";
import { type NodeContext, type NodeKeys, type NodeType, nodeType } from "../node-type.ts";
import { formatNumber, type NumberFormat } from "../references/number-format.ts";
import type { Declared } from "../style/properties.ts";
import { type Gutter, MarkedBox, markerBox } from "./marked.ts";
import { isOpen } from "./styled-box.ts";
import { TaggedBox } from "./wrapper.ts";

const KEYS = {
  items: s.sequence,
  ordered: s.optional(s.boolean),
  start: s.optional(s.integer(0)),
  marker: s.optional(s.string),
  markerStyle: s.optional(s.unchecked("a style")),
} satisfies NodeKeys<ListNode>;

type List = s.Parsed<typeof KEYS>;
type Kind = NonNullable<Declared["listStyleType"]>;

const BULLETS: Readonly<Partial<Record<Kind, string>>> = { disc: "•", circle: "◦", square: "▪", none: "" };
/** Nested lists take these in turn. */
const ORDERED: readonly Kind[] = ["decimal", "lower-alpha", "lower-roman"];
const UNORDERED: readonly Kind[] = ["disc", "circle", "square"];
/** The length that a list from an iterable makes room for. */
const USUAL_LENGTH = 99;
/** In ems. */
const NARROWEST_GUTTER = 1.5;
const GAP = 0.5;

const ITEM: Tag = { role: "LI" };
const BODY: Tag = { role: "LBody" };

export const list: NodeType = nodeType({
  keys: KEYS,
  styles: () => ["list"],
  scan: ({ items }, path, scan) => scan.content(items, `${path}.items`),
  build: buildList,
});

function buildList(node: List, context: NodeContext): Eventually<Box> {
  const {
    path,
    style: { text, box },
    builder,
  } = context;
  builder.checkDepth(path);
  builder.intake.claim(node.items, `${path}.items`);
  // A list in a footnote is not nested in the list that holds the mark.
  const depth = path.split(".footnote").at(-1)!.split(".items[").length - 1;
  const kind = box.declared.listStyleType ?? (node.ordered ? ORDERED : UNORDERED)[depth % 3]!;
  const markerStyle = builder.styles.compute(["listMarker"], node.markerStyle, `${path}.markerStyle`, text).text;
  const markerOf = (number: number): Eventually<Box | undefined> => {
    const label = labelOf(number, kind, node.marker);
    return label ? markerBox(label, markerStyle, context) : undefined;
  };
  return andThen(markerOf(longestNumber(node, kind)), (longest) => {
    const gap = GAP * text.fontSize;
    const width = longest ? Math.max(NARROWEST_GUTTER * text.fontSize, longest.widths().natural + gap) : 0;
    const convert = itemBuilder(node, markerOf, { width, gap, onRight: box.mirrored }, context);
    return andThen(Feed.open(node.items, { convert }, builder.intake), (items) => {
      const flow = builder.flowOf(items, path, {
        gap: box.gap,
        openTop: isOpen(box, "top"),
        openBottom: isOpen(box, "bottom"),
      });
      const numbering = kind.replace(/(?:^|-)(.)/g, (_, letter: string) => letter.toUpperCase());
      return new TaggedBox(flow, {
        role: "L",
        lang: text.lang,
        attributes: dict({ O: name("List"), ListNumbering: name(numbering) }),
      });
    });
  });
}

function itemBuilder(
  { start = 1 }: List,
  markerOf: (number: number) => Eventually<Box | undefined>,
  gutter: Gutter,
  { path, style, builder }: NodeContext,
): (value: unknown, index: number) => Eventually<Box | undefined> {
  let number = start;
  return (value, index) => {
    if (value === undefined || value === null || value === false) return undefined;
    const options = { gap: style.box.gap, openTop: true, openBottom: true };
    const content = builder.content(value, `${path}.items[${index}]`, style.text, options);
    // A list that follows an item belongs to it, and has no marker of its own.
    const nested = s.isRecord(value) && value.type === "list" && number > start;
    return andThen(content, (body) =>
      andThen(
        nested ? undefined : markerOf(number++),
        (marker) => new TaggedBox(new MarkedBox(marker, new TaggedBox(body, BODY), gutter), ITEM),
      ),
    );
  };
}

/** In `marker`, `#` stands for the number of a numbered list. */
function labelOf(number: number, kind: Kind, marker: string | undefined): string {
  const bullet = BULLETS[kind];
  if (bullet !== undefined) return marker ?? bullet;
  return (marker ?? "#.").replace("#", formatNumber(number, kind as NumberFormat));
}

/** The number with the longest marker, which sets the gutter. */
function longestNumber({ items, start = 1 }: List, kind: Kind): number {
  const last = start + Math.max(1, Array.isArray(items) ? items.length : USUAL_LENGTH) - 1;
  let longest = last;
  for (let number = start; number < last && kind.endsWith("roman"); number++) {
    if (labelOf(number, kind, undefined).length > labelOf(longest, kind, undefined).length) longest = number;
  }
  return longest;
}
