import type { LengthInput } from "../style/length.ts";
import type { Style, StyleInput } from "../style/style.ts";
import type { ImageOptions, ImageSource } from "./images.ts";
import type { Sequence } from "./schema.ts";

/** Node types by name. Add to this interface to give a box type of your own its types. */
export interface NodeTypes {
  text: TextNode;
  heading: HeadingNode;
  image: ImageNode;
  table: TableNode;
  stack: StackNode;
  row: RowNode;
  pageBreak: PageBreakNode;
}

/** A bare string or number is a paragraph. `null`, `undefined` and `false` are skipped, for conditional content. */
export type Node = NodeTypes[keyof NodeTypes] | string | number | bigint | null | undefined | false;

/** One node, or any number of them. */
export type Content = Node | readonly Content[] | Sequence<Node>;

export interface NodeBase {
  /** Names the node for links (`"#id"`) and page references. */
  readonly id?: string;
  readonly style?: StyleInput;
  /** The language of the text inside, where it differs from the document's. */
  readonly lang?: string;
}

export type Inline = string | number | bigint | null | undefined | false | TextRun | Field | readonly Inline[];

export interface InlineBase {
  readonly style?: StyleInput;
  /** A web address, or `#` and the id of a node. */
  readonly link?: string;
  readonly lang?: string;
}

export interface TextRun extends InlineBase {
  readonly text: Inline;
}

/** A number that is filled in once it is known. */
export interface Field extends InlineBase {
  readonly field: "page" | "pages";
  /** With `page`: the id of the node whose page is meant. */
  readonly of?: string;
  /** How many digits to leave room for when lines are broken. The default is 3. */
  readonly digits?: number;
}

export interface TextNode extends NodeBase {
  readonly type: "text";
  readonly text: Inline;
}

export interface HeadingNode extends NodeBase {
  readonly type: "heading";
  readonly text: Inline;
  /** From 1, the default, to 6. */
  readonly level?: number;
  /** `false` leaves the heading out of the outline. */
  readonly outline?: boolean;
}

export interface ImageNode extends NodeBase, ImageOptions {
  readonly type: "image";
  readonly src: ImageSource;
  readonly width?: LengthInput;
  readonly height?: LengthInput;
  /** What a screen reader says. An empty string marks the image as decoration. */
  readonly alt?: string;
  readonly link?: string;
}

export interface StackNode extends NodeBase {
  readonly type: "stack";
  readonly content?: Content;
}

/** Points, a length, a percentage of the whole, a share of what is left (`"2fr"`), or as wide as the content. */
export type TrackWidth = LengthInput | "auto";

export interface RowNode extends NodeBase {
  readonly type: "row";
  readonly content: Content;
  /** One for each child. By default, children with no width of their own share the space equally. */
  readonly widths?: readonly TrackWidth[];
}

export interface PageBreakNode extends NodeBase {
  readonly type: "pageBreak";
}

export interface TableNode extends NodeBase {
  readonly type: "table";
  /** By default there is an `auto` column for each cell of the first row, and the table fills the width. */
  readonly columns?: readonly (TrackWidth | TableColumn)[];
  /** Repeated at the top of each page. */
  readonly header?: readonly TableRow[];
  readonly rows: Sequence<TableRow>;
  /** Repeated at the bottom of each page. */
  readonly footer?: readonly TableRow[];
  readonly cellStyle?: StyleInput;
  readonly headerStyle?: StyleInput;
  readonly footerStyle?: StyleInput;
  /** The fill of every second row, or the fills that rows take in turn. */
  readonly stripes?: Style["backgroundColor"] | readonly Style["backgroundColor"][];
}

export interface TableColumn {
  /** `"auto"` by default. */
  readonly width?: TrackWidth;
  /** For each cell that starts in this column. */
  readonly style?: StyleInput;
}

export type TableRow = readonly TableCell[] | StyledRow;

export interface StyledRow {
  readonly cells: readonly TableCell[];
  /** For each cell of the row. Its break properties govern the row as a whole. */
  readonly style?: StyleInput;
}

export type TableCell = Content | CellNode;

export interface CellNode extends NodeBase {
  readonly type: "cell";
  readonly content?: Content;
  readonly colSpan?: number;
  readonly rowSpan?: number;
  /** Makes a cell of the body the header of its row, for screen readers. */
  readonly header?: boolean;
}
