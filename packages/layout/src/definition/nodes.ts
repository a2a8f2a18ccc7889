import type { Canvas, Form } from "@platen/canvas";
import type { Size } from "@platen/core";
import type { BarcodeOptions } from "../barcode/barcode-options.ts";
import type { ChartOptions } from "../chart/chart-options.ts";
import type { LengthInput } from "../style/length.ts";
import type { Style, StyleInput } from "../style/style.ts";
import type { ImageOptions, ImageSource } from "./images.ts";
import type { SectionSetup } from "./pages.ts";
import type { Sequence } from "./schema.ts";

/** Node types by name. Add to this interface to give a box type of your own its types. */
export interface NodeTypes {
  text: TextNode;
  heading: HeadingNode;
  image: ImageNode;
  table: TableNode;
  stack: StackNode;
  row: RowNode;
  columns: ColumnsNode;
  list: ListNode;
  figure: FigureNode;
  toc: TocNode;
  section: SectionNode;
  canvas: CanvasNode;
  stamp: StampNode;
  rule: RuleNode;
  spacer: SpacerNode;
  pageBreak: PageBreakNode;
  columnBreak: ColumnBreakNode;
  chart: ChartNode;
  barcode: BarcodeNode;
}

/** A bare string or number is a paragraph. `null`, `undefined` and `false` are skipped, for conditional content. */
export type Node = NodeTypes[keyof NodeTypes] | string | number | bigint | null | undefined | false;

/** One node, or any number of them. */
export type Content = Node | readonly Content[] | Sequence<Node>;

/** The keys that every node has. */
export interface NodeBase {
  /** Names the node for links (`"#id"`) and page references. */
  readonly id?: string;
  /** The name of a style, a style, or several that apply in turn. */
  readonly style?: StyleInput;
  /** The language of the text inside, where it differs from the document's. */
  readonly lang?: string;
  /** Drawn under and over each part of the box, taking no room. */
  readonly underlay?: Content | Drawing;
  readonly overlay?: Content | Drawing;
}

/** Draws in an area of this size, whose bottom left corner is the origin. It cannot be asynchronous. */
export type Drawing = (canvas: Canvas, size: Size) => unknown;

/** A node among text stands in its line like a letter. */
export type Inline = Node | TextRun | Field | Footnote | readonly Inline[];

/** A mark in the text, and its note at the foot of the page. */
export interface Footnote {
  readonly footnote: Content | Inline;
  /** In place of the next number. */
  readonly mark?: string;
}

export interface InlineBase {
  readonly style?: StyleInput;
  /** A web address, or `#` and the id of a node. */
  readonly link?: string;
  /** With `link`: how a screen reader describes it. By default, by its text. */
  readonly alt?: string;
  readonly lang?: string;
}

/** A part of a paragraph with its own style, link or language. */
export interface TextRun extends InlineBase {
  readonly text: Inline;
}

/** A value that is filled in once it is known. */
export interface Field extends InlineBase {
  /** `number` is that of a heading, figure or table. `title` is the running title, in a header or footer. */
  readonly field: "page" | "pages" | "number" | "title";
  /** The id of the node that is meant. Without it: this page, or the figure or table of this caption. */
  readonly of?: string;
  /** With `document`, pages are counted through sections that restart their numbers. */
  readonly scope?: "section" | "document";
  /** With `title`: the level of the headings. The default is 1. */
  readonly level?: number;
  /** How many digits to leave room for when lines are broken. The default is 3. */
  readonly digits?: number;
}

/** A paragraph. */
export interface TextNode extends NodeBase {
  readonly type: "text";
  readonly text: Inline;
}

/** A heading, which stays with what follows it, and goes into the outline and contents lists. */
export interface HeadingNode extends NodeBase {
  readonly type: "heading";
  readonly text: Inline;
  /** From 1, the default, to 6. */
  readonly level?: number;
  /** `false` leaves the heading out of the outline. */
  readonly outline?: boolean;
  /** Whether contents lists show it. By default they do if the outline does. */
  readonly toc?: boolean;
  /** Overrides the document's `headingNumbers`. */
  readonly numbered?: boolean;
}

/** A picture: PNG, JPEG, JPEG 2000, WebP, GIF, SVG or pixels. */
export interface ImageNode extends NodeBase, ImageOptions {
  readonly type: "image";
  readonly src: ImageSource;
  readonly width?: LengthInput;
  readonly height?: LengthInput;
  /** What a screen reader says. An empty string marks the image as decoration. */
  readonly alt?: string;
  readonly link?: string;
}

/** A bar, line, area or pie chart, drawn as vectors. */
export interface ChartNode extends NodeBase, ChartOptions {
  readonly type: "chart";
}

/** A barcode or a QR code, drawn as vectors. */
export interface BarcodeNode extends NodeBase, BarcodeOptions {
  readonly type: "barcode";
}

/** Children one above the other. */
export interface StackNode extends NodeBase {
  readonly type: "stack";
  readonly content?: Content;
}

/** Points, a length, a percentage of the whole, a share of what is left (`"2fr"`), or as wide as the content. */
export type TrackWidth = LengthInput | "auto";

/** Children side by side. */
export interface RowNode extends NodeBase {
  readonly type: "row";
  readonly content: Content;
  /** One for each child. By default, children with no width of their own share the space equally. */
  readonly widths?: readonly TrackWidth[];
}

/** Goes on on the next page. */
export interface PageBreakNode extends NodeBase {
  readonly type: "pageBreak";
}

/** Goes on in the next column. */
export interface ColumnBreakNode extends NodeBase {
  readonly type: "columnBreak";
}

/** Content that flows from one column into the next. */
export interface ColumnsNode extends NodeBase {
  readonly type: "columns";
  readonly content?: Content;
  /** 2 by default. */
  readonly count?: number;
  /** For columns of unequal width. */
  readonly widths?: readonly TrackWidth[];
  /** Whether the columns end level on their last page. They do by default. */
  readonly balance?: boolean;
}

/** Items with bullets or numbers. */
export interface ListNode extends NodeBase {
  readonly type: "list";
  /** A list that follows an item is nested under it. */
  readonly items: Sequence<Content>;
  /** Numbers rather than bullets. */
  readonly ordered?: boolean;
  /** The first number. */
  readonly start?: number;
  /** A bullet of your own, or a pattern such as `"(#)"`, where `#` is the number. */
  readonly marker?: string;
  readonly markerStyle?: StyleInput;
}

/** Content with a numbered caption. */
export interface FigureNode extends NodeBase {
  readonly type: "figure";
  readonly content: Content;
  /** Stands below. `{ field: "number" }` in it is the number of the figure. */
  readonly caption?: Inline;
}

/** A list of the headings, with their pages and links to them. */
export interface TocNode extends NodeBase {
  readonly type: "toc";
  /** The levels of heading that are listed: by default three, from level 1. */
  readonly from?: number;
  readonly to?: number;
}

/** Content on pages of its own. It stands directly in `content`, or in another section. */
export interface SectionNode extends NodeBase, SectionSetup {
  readonly type: "section";
  readonly content?: Content;
}

/** An area that a function draws in. */
export interface CanvasNode extends NodeBase {
  readonly type: "canvas";
  readonly draw: Drawing;
  /** All of the room, by default. */
  readonly width?: LengthInput;
  readonly height: LengthInput;
  /** What a screen reader says. An empty string marks the drawing as decoration. */
  readonly alt?: string;
}

/** Shows content that is stored once, however often it appears. */
export interface StampNode extends NodeBase {
  readonly type: "stamp";
  /** A name from `stamps`, or what `composer.stamp` returned. */
  readonly src: string | Form;
  readonly alt?: string;
}

/** A horizontal line. */
export interface RuleNode extends NodeBase {
  readonly type: "rule";
}

/** Empty room. */
export interface SpacerNode extends NodeBase {
  readonly type: "spacer";
  /** One em, by default. */
  readonly height?: LengthInput;
  readonly width?: LengthInput;
}

/** Rows and columns, which go on over as many pages as they need. */
export interface TableNode extends NodeBase {
  readonly type: "table";
  /** By default there is an `auto` column for each cell of the first row, and the table fills the width. */
  readonly columns?: readonly (TrackWidth | TableColumn)[];
  /** Repeated at the top of each page. */
  readonly header?: readonly TableRow[];
  /** Any iterable or async iterable. A row is let go when its page is written. */
  readonly rows: Sequence<TableRow | RowGroup>;
  /** Repeated at the bottom of each page. */
  readonly footer?: readonly TableRow[];
  /** For each cell. `headerStyle` and `footerStyle` lie over it in those rows. */
  readonly cellStyle?: StyleInput;
  readonly headerStyle?: StyleInput;
  readonly footerStyle?: StyleInput;
  /** The fill of every second row, or the fills that rows take in turn. */
  readonly stripes?: Style["backgroundColor"] | readonly Style["backgroundColor"][];
  /** Stands over each part of the table. `{ field: "number" }` in it is the number of the table. */
  readonly caption?: Inline | ((part: CaptionPart) => Inline);
  /** Follows the caption over all parts but the first, such as `" (continued)"`. */
  readonly continued?: Inline;
  /** Running totals, from one page to the next. */
  readonly carry?: CarriedTotals;
  /** Lets columns that do not fit go on over further pages, where the first `keys` columns (one, with `true`) repeat. */
  readonly continueColumns?: boolean | { readonly keys: number };
}

/** The part of a table that a caption stands over. */
export interface CaptionPart {
  readonly number: number;
  /** Counted from 1. */
  readonly part: number;
  /** Whether another part follows. */
  readonly continues: boolean;
}

/** Running totals at the foot of each page of a table, and at the head of the next. */
export interface CarriedTotals {
  /** The columns that are added up, counted from 0. */
  readonly sum?: readonly number[];
  /** The columns whose latest text is shown again, such as a balance. */
  readonly last?: readonly number[];
  /** The labels. The defaults are "Carried forward" and "Brought forward". */
  readonly forward?: string;
  readonly brought?: string;
  /** With this label, the table ends in a row of totals. */
  readonly total?: string;
  /** How amounts are read and written. The default is the language of the text. */
  readonly locale?: string;
  /** By default, sums get the currency sign and the decimals that the cells have. */
  readonly currency?: string;
  readonly decimals?: number;
  readonly style?: StyleInput;
}

/** Rows that stay on one page if they can. */
export interface RowGroup {
  readonly rows: readonly TableRow[];
  /** For each cell. Its break properties govern the group as a whole. */
  readonly style?: StyleInput;
}

/** The width and style of a column of a table. */
export interface TableColumn {
  /** `"auto"` by default. */
  readonly width?: TrackWidth;
  /** For each cell that starts in this column. */
  readonly style?: StyleInput;
}

/** The cells of a row. Those that a span covers are left out. */
export type TableRow = readonly TableCell[] | StyledRow;

/** A row of a table that has more to say than its cells. */
export interface StyledRow {
  readonly cells: readonly TableCell[];
  /** For each cell of the row. Its break properties govern the row as a whole. */
  readonly style?: StyleInput;
  /** `false` leaves the row out of the carried totals, as a subtotal has to be. */
  readonly carry?: boolean;
}

/** Any content, or a `cell` node. */
export type TableCell = Content | CellNode;

/** A cell of a table that has spans or a style of its own. */
export interface CellNode extends Omit<NodeBase, "underlay" | "overlay"> {
  readonly type: "cell";
  readonly content?: Content;
  readonly colSpan?: number;
  readonly rowSpan?: number;
  /** Makes a cell of the body the header of its row, for screen readers. */
  readonly header?: boolean;
  /** Shows the content again on each page that the cell reaches. */
  readonly repeat?: boolean;
  /** The amount for carried totals, such as `"1234.50"`, if the text does not say it plainly. */
  readonly value?: string | number | bigint;
}
