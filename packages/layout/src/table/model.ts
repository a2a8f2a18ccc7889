import type { Tag } from "@platen/canvas";
import type { Box } from "../box.ts";
import type { Items } from "../loading/feed.ts";
import type { BoxStyle } from "../style/box-style.ts";

export type SectionName = "header" | "rows" | "footer";

export interface Cell {
  /** The index of its first row in its section, and of its first column. */
  readonly row: number;
  readonly column: number;
  readonly colSpan: number;
  /** Cut back by the reader if the rows end first. */
  rowSpan: number;
  readonly style: BoxStyle;
  readonly content: Box;
  readonly tag: Tag;
  readonly id: string | undefined;
  /** Whether its content is shown again in each fragment that the cell reaches. */
  readonly repeat: boolean;
}

export interface Row {
  readonly path: string;
  /** The cells that start in this row, in the order of their columns. */
  readonly cells: readonly Cell[];
  /** Gives the rules for breaks before, inside and after it. */
  readonly style: BoxStyle;
  /** In a table that carries totals: how they stand above this row, and below it. */
  readonly totals?: { readonly before: Totals; readonly after: Totals } | undefined;
}

/** For each carried column: its sum as a whole number of its last decimal place, or its latest text. */
export type Totals = readonly (Decimal | string)[];

export interface Decimal {
  readonly units: bigint;
  readonly scale: number;
}

export interface RowSource extends Items<Row> {
  release(index: number): void;
}

export const lastRowOf = (cell: Cell): number => cell.row + cell.rowSpan - 1;
