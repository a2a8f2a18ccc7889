import type { Tag } from "@platen/canvas";
import type { Box } from "../box.ts";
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
}

export interface Row {
  readonly path: string;
  /** The cells that start in this row, from left to right. */
  readonly cells: readonly Cell[];
  /** Gives the rules for breaks before, inside and after it. */
  readonly style: BoxStyle;
}

export const lastRowOf = (cell: Cell): number => cell.row + cell.rowSpan - 1;
