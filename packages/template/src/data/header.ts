// Finds the row that names the columns, below any title and notes.
import { columnLetters } from "../values/cell.ts";
import { readDate } from "../values/written-date.ts";
import { readNumber } from "../values/written-number.ts";
import { badData } from "./records.ts";

export type GridCell = string | number | boolean;

export interface GridRow {
  /** Text has no spaces around it. */
  readonly cells: readonly GridCell[];
  readonly line: number;
  readonly row: number;
}

const SAMPLE_ROWS = 100;

export const isFilled = (cell: GridCell | undefined): boolean => cell !== undefined && cell !== "";
export const filledIn = ({ cells }: GridRow): number => cells.filter(isFilled).length;

/** The first rows that hold something. */
export function sampleOf(rows: Iterable<GridRow>): GridRow[] {
  const sample: GridRow[] = [];
  for (const row of rows) if (row.cells.some(isFilled) && sample.push(row) >= SAMPLE_ROWS) break;
  return sample;
}

export function findHeader(grid: { file: string; rows(): Iterable<GridRow> }, wanted: number | undefined): GridRow {
  if (wanted) {
    for (const row of grid.rows()) if (row.row === wanted && row.cells.some(isFilled)) return row;
    throw badData(`row ${wanted} is empty.`, grid.file, "Give --header-row the row that names the columns.");
  }
  const sample = sampleOf(grid.rows());
  if (sample.length === 0) throw badData("the file is empty.", grid.file, "Save it with a row that names the columns.");
  const width = Math.max(...sample.map(({ cells }) => cells.length));
  return wanted === 0 ? { cells: new Array(width).fill(""), line: 0, row: 0 } : likeliest(sample);
}

/** Titles, notes and names of groups fill few cells. The header is the first row that fills most of them. */
function likeliest(sample: readonly GridRow[]): GridRow {
  const counts = sample.map(filledIn).sort((a, b) => a - b);
  const usual = counts[Math.floor(counts.length * 0.9)]!;
  const index = sample.findIndex((row) => filledIn(row) > usual * 0.7);
  const found = sample[index]!;
  if (!found.cells.some(isValue)) return found;
  // In a short file, one row with cells to spare is enough to make the others look like notes.
  const others = sample.filter((row) => row !== found);
  if (index > 1 && others.every((row) => filledIn(row) <= usual * 0.7)) return likeliest(others);
  // Then the header has gaps, or this row has cells to spare.
  const isHeader = (row: GridRow): boolean => filledIn(row) >= Math.max(2, usual / 2) && !row.cells.some(isValue);
  return sample.slice(0, index).findLast(isHeader) ?? found;
}

/** Years head columns too, so they do not count. */
export function isValue(cell: GridCell): boolean {
  const text = String(cell);
  return !/^(?:19|20)\d\d$/.test(text) && (readNumber(text) !== undefined || readDate(text) !== undefined);
}

/** A column with no name takes its letter, and a repeated name gets `_2`, `_3` and so on. */
export function namesOf(header: readonly GridCell[]): string[] {
  const uses = new Map<string, number>();
  return Array.from(header, (cell, index) => {
    const name = isFilled(cell) ? String(cell).replace(/\s+/g, " ") : columnLetters(index);
    const count = (uses.get(name) ?? 0) + 1;
    uses.set(name, count);
    return count === 1 ? name : `${name}_${count}`;
  });
}
