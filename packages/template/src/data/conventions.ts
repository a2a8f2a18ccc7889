// What the cells that can be read in only one way tell about those that can be read in two.
import type { ColumnConventions } from "../values/cell.ts";
import { type DateOrder, readDate } from "../values/written-date.ts";
import { type DecimalSign, readNumber } from "../values/written-number.ts";
import type { GridRow } from "./header.ts";

class Evidence {
  readonly signs: Set<DecimalSign> = new Set();
  readonly orders: Set<DateOrder> = new Set();
}

/** A column decides for itself. If it has no hint, the file decides, provided that it is of one mind. */
export function conventionsOf(rows: Iterable<GridRow>, count: number, regional: boolean): ColumnConventions[] {
  const columns = Array.from({ length: count }, () => new Evidence());
  const file = new Evidence();
  for (const { cells } of rows) {
    for (const [index, cell] of cells.entries()) {
      if (typeof cell === "string" && index < count && /\d[-/.,]\d/.test(cell)) weigh(cell, columns[index]!, file);
    }
  }
  return columns.map(({ signs, orders }) => ({
    decimal: only(signs.size > 0 ? signs : file.signs),
    dateOrder: only(orders.size > 0 ? orders : file.orders),
    regional: regional || signs.has(",") || file.signs.has(","),
  }));
}

function weigh(text: string, column: Evidence, file: Evidence): void {
  const number = readNumber(text);
  if (number) {
    if (number["."] !== undefined && number[","] !== undefined) return;
    const sign = number["."] === undefined ? "," : ".";
    column.signs.add(sign);
    // Item 1.2 and version 10.5 say nothing about other columns. An amount does.
    if (/[.,]\d\d(?!\d)/.test(text)) file.signs.add(sign);
    return;
  }
  const { dmy, mdy } = (/^\d\d?[-/]\d/.test(text) && readDate(text)) || {};
  if (!dmy === !mdy) return;
  for (const { orders } of [column, file]) orders.add(dmy ? "dmy" : "mdy");
}

function only<Value>(values: ReadonlySet<Value>): Value | undefined {
  return values.size === 1 ? [...values][0] : undefined;
}
