// Turns the rows of a CSV file or a worksheet into records.
import { type ColumnConventions, columnLetters, ORIGIN, type Sheet } from "../values/cell.ts";
import { conventionsOf } from "./conventions.ts";
import { findHeader, type GridRow, isFilled, namesOf } from "./header.ts";
import type { DataOptions } from "./options.ts";
import { badData, RowFault, recordsOf } from "./records.ts";

export interface Grid {
  readonly file: string;
  /** Whether "1.234" may be a number with a thousands separator. */
  readonly regional: boolean;
  /** In delimited text, a cell beyond the header means that the others have slipped. In a worksheet it is a note. */
  readonly delimiter: string | undefined;
  rows(): Iterable<GridRow>;
}

const TOTAL = /^(?:grand )?(?:totals?|sum|summe|gesamt(?:summe|ergebnis)?|totale|totaal|suma)\s*:?$/i;

export function readTable(grid: Grid, options: DataOptions): Iterable<unknown> {
  const header = findHeader(grid, options.headerRow);
  const columns = namesOf(header.cells);
  function* body(): Generator<GridRow> {
    for (const row of grid.rows()) if (row.row > header.row && row.cells.some(isFilled)) yield row;
  }
  let conventions: ColumnConventions[] | undefined;
  const sheet: Sheet = {
    file: grid.file,
    columns,
    conventions: () => (conventions ??= conventionsOf(body(), columns.length, grid.regional)),
  };
  return recordsOf(() => records(body(), sheet, grid), options, columns.length);
}

function* records(rows: Iterable<GridRow>, sheet: Sheet, { delimiter }: Grid): Generator<unknown> {
  const { file, columns } = sheet;
  // A copy of this is quick to make, and has even `__proto__` as a key of its own.
  const blank = Object.fromEntries(columns.map((name) => [name, ""]));
  let last: GridRow | undefined;
  for (last of rows) {
    const { cells, line, row } = last;
    const extra = delimiter ? cells.findLastIndex(isFilled) : -1;
    if (extra >= columns.length) {
      const reason = `this row reaches column ${columnLetters(extra)}, and the header ends at ${columnLetters(columns.length - 1)}.`;
      const remedy = `Put a value that holds ${JSON.stringify(delimiter)} in double quotes, or check --delimiter and --header-row.`;
      yield new RowFault(badData(reason, `${file}:${line}`, remedy));
      continue;
    }
    const record: Record<string, unknown> = { ...blank, [ORIGIN]: { sheet, line, row } };
    for (const [index, name] of columns.entries()) record[name] = cells[index] ?? "";
    yield record;
  }
  if (last && TOTAL.test(String(last.cells.find(isFilled)))) {
    const reason = "the last row looks like a total, and is read as a record like the others.";
    yield new RowFault(
      badData(reason, `${file}:${last.line}`, "Delete it, or leave it out with the filter `reject`."),
      true,
    );
  }
}
