// Elements are turned into plain data at once. There is no tree to keep and nothing to render twice.
import { blocks, flatten, Group, inline, present, sequence, single } from "./children.ts";
import type { Children, JsxElement } from "./types.ts";

type Attributes = Readonly<Record<string, unknown>>;
type Make = (props: Attributes, children: unknown) => unknown;

/** A key that is given as a prop wins, so `<stack content={…}>` works as well as children do. */
const holding =
  (key: string, convert: (children: unknown) => unknown, fixed: Attributes = {}): Make =>
  (props, children) => ({ ...fixed, [key]: convert(children), ...props });

const styled =
  (name: string): Make =>
  ({ style, ...props }, children) => ({ text: inline(children), ...props, style: style ? [name, style].flat() : name });

const labelled =
  (type: string): Make =>
  (props, children) => ({ type, ...(present(children).length > 0 && { text: inline(children) }), ...props });

const grouping =
  (name: string): Make =>
  (_, children) =>
    new Group(name, present(children));

const same = (child: unknown): unknown => child;

function table(props: Attributes, children: unknown): unknown {
  const all = present(children);
  const inGroups = (name: string): unknown[] =>
    all.flatMap((child) => (child instanceof Group && child.name === name ? child.children : []));
  const [header, footer] = [inGroups("thead"), inGroups("tfoot")];
  const body = all.flatMap((child) =>
    !(child instanceof Group) ? [child] : child.name === "tbody" ? child.children : [],
  );
  const repeated = { ...(header.length > 0 && { header }), ...(footer.length > 0 && { footer }) };
  return { type: "table", ...repeated, rows: sequence(body, same), ...props };
}

const ELEMENTS: ReadonlyMap<string, Make> = new Map(
  Object.entries<Make>({
    document: holding("content", blocks),
    text: holding("text", inline, { type: "text" }),
    heading: holding("text", inline, { type: "heading" }),
    checkBox: labelled("checkBox"),
    radioButton: labelled("radioButton"),
    pushButton: (props, children) => ({ type: "pushButton", ...plainText(children), ...props }),
    markdown: (props, children) => ({ type: "markdown", ...plainText(children), ...props }),
    versadok: (props, children) => ({ type: "versadok", ...plainText(children), ...props }),
    row: holding("content", (children) => sequence(present(children), single), { type: "row" }),
    list: holding("items", (children) => sequence(present(children), single), { type: "list" }),
    li: grouping("li"),
    table,
    thead: grouping("thead"),
    tbody: grouping("tbody"),
    tfoot: grouping("tfoot"),
    rowGroup: holding("rows", present),
    // An empty value keeps its cell, or the cells after it would slip into the wrong columns.
    tr: holding("cells", (children) => flatten(children).map(single)),
    span: holding("text", inline),
    strong: styled("strong"),
    em: styled("emphasis"),
    s: styled("strikethrough"),
    code: styled("code"),
    sup: styled("superscript"),
    sub: styled("subscript"),
    a: ({ href, ...props }, children) => ({ text: inline(children), link: href, ...props }),
    br: () => "\n",
    field: ({ name, ...props }) => ({ field: name, ...props }),
    footnote: holding("footnote", blocks),
  }),
);

function plainText(children: unknown): Attributes {
  return children === undefined ? {} : { text: String(inline(children)) };
}

/** What the compiler calls for each element. Any name without a rule of its own is the type of a node. */
export function jsx(type: string | ((props: never) => Children), props: Readonly<Record<string, unknown>>): JsxElement {
  if (typeof type === "function") return type(props as never) as JsxElement;
  const { children, ...own } = props;
  const make = ELEMENTS.get(type);
  if (make) return make(own, children) as JsxElement;
  return { type, ...(children !== undefined && { content: blocks(children) }), ...own } as JsxElement;
}

/** What `<>…</>` stands for: its children, with nothing around them. */
export function Fragment({ children }: { readonly children?: Children }): Children {
  return flatten(children) as Children;
}
