import type {
  CellNode,
  Content,
  Definition,
  Field,
  Footnote,
  Inline,
  InlineBase,
  RowGroup,
  StackNode,
  StyledRow,
  TableRow,
} from "@platen/layout";

/** TypeScript gives every element one type, so this one fits wherever an element may stand. */
export type JsxElement = Definition & StackNode & StyledRow;

/** What may stand between the tags of an element. */
export type Children = Content | Inline | TableRow | CellNode | boolean | Iterable<Children> | AsyncIterable<Children>;

interface Parent {
  readonly children?: Children;
}

/** The key that the children of a node fill. A cell or a spacer has `content` or nothing. */
type ChildKey<Node> = Extract<keyof Node, "content" | "text" | "items" | "rows">;

type Props<Node> = [ChildKey<Node>] extends [never]
  ? Omit<Node, "type"> & { readonly children?: never }
  : Omit<Node, "type" | ChildKey<Node>> & Partial<Pick<Node, ChildKey<Node>>> & Parent;

type Run = InlineBase & Parent;

/** An element for each node type, and those for the parts of a definition that have no type. */
export type JsxElements<Types> = { readonly [Type in keyof Types]: Props<Types[Type]> } & {
  readonly document: Definition & Parent;
  readonly thead: Parent;
  readonly tbody: Parent;
  readonly tfoot: Parent;
  readonly rowGroup: Props<RowGroup>;
  readonly tr: Omit<StyledRow, "cells"> & Parent;
  readonly cell: Props<CellNode>;
  readonly li: Parent;
  readonly span: Run;
  readonly strong: Run;
  readonly em: Run;
  readonly s: Run;
  readonly code: Run;
  readonly sup: Run;
  readonly sub: Run;
  readonly a: Omit<Run, "link"> & { readonly href: string };
  readonly br: { readonly children?: never };
  readonly field: Omit<Field, "field"> & { readonly name: Field["field"]; readonly children?: never };
  readonly footnote: Omit<Footnote, "footnote"> & Parent;
};
