// Remedies for what newcomers write, often from habits of pdfmake or HTML, where the nearest valid name would not help.
import { suggest } from "@platen/core";

const under = (parent: string, key: string): string => `Write \`${parent}: { ${key}: … }\`.`;

const SETUP_KEYS: ReadonlyMap<string, string> = new Map([
  ...["size", "orientation", "margin", "header", "footer", "background", "watermark"].map((key): [string, string] => [
    key,
    under("page", key),
  ]),
  ...["title", "author", "subject", "keywords", "lang"].map((key): [string, string] => [key, under("info", key)]),
  ["pageSize", under("page", "size")],
  ["pageOrientation", under("page", "orientation")],
  ["pageMargins", under("page", "margin")],
  ["defaultStyle", under("styles", "base")],
  ["type", "This looks like a node. Put it in the `content` of a definition."],
  ["content", "A composer gets its content through `add`."],
]);

const BULLETS = 'Write `{ type: "list", items: […] }`.';
const NUMBERS = 'Write `{ type: "list", ordered: true, items: […] }`.';
const PARAGRAPH = 'Write `{ type: "text", text: … }`, or a bare string.';
const IMAGE = 'Write `{ type: "image", src: … }`.';
const STACK = 'Write `{ type: "stack", content: […] }`.';

/** By the type that a node names, or if it names none, by a key that it has. Earlier keys win. */
const NODES: ReadonlyMap<string, string> = new Map([
  ["colSpan", 'Write `{ type: "cell", content: …, colSpan: … }`.'],
  ["rowSpan", 'Write `{ type: "cell", content: …, rowSpan: … }`.'],
  ["cell", "A cell can only stand in a row of a table."],
  ["text", PARAGRAPH],
  ["paragraph", PARAGRAPH],
  ["p", PARAGRAPH],
  ...[1, 2, 3, 4, 5, 6].map((level): [string, string] => [
    `h${level}`,
    `Write \`{ type: "heading", level: ${level}, text: … }\`.`,
  ]),
  ["table", 'Write `{ type: "table", header: [[…]], rows: [[…], …] }`.'],
  ["ul", BULLETS],
  ["ol", NUMBERS],
  ["image", IMAGE],
  ["svg", IMAGE],
  ["stack", STACK],
  ["div", STACK],
  ["qr", 'Write `{ type: "barcode", value: … }`.'],
  ["field", 'A field stands in text: `{ type: "text", text: [{ field: … }] }`.'],
]);

/** The keys that hold what a node shows, and what other libraries call them. */
const HOLDERS: readonly string[] = ["text", "content", "items", "rows"];
const OTHER_HOLDERS: readonly string[] = [...HOLDERS, "children", "body", "data"];

export function setupKeyRemedy(key: string, valid: readonly string[]): string {
  return SETUP_KEYS.get(key) ?? suggest(key, [...valid, "content"]);
}

/** For a node whose `type` is missing or unknown. */
export function nodeTypeRemedy(node: Readonly<Record<string, unknown>>, valid: readonly string[]): string | undefined {
  const { type } = node;
  if (typeof type === "string") return NODES.get(type) ?? suggest(type, valid);
  return [...NODES].find(([key]) => Object.hasOwn(node, key))?.[1];
}

/** For content that a node was given under the wrong key. */
export function holderRemedy(key: string, valid: readonly string[]): string | undefined {
  const holder = OTHER_HOLDERS.includes(key) ? HOLDERS.find((name) => valid.includes(name)) : undefined;
  return holder && `This node holds it in "${holder}".`;
}
