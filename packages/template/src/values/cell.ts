import type { DateOrder } from "./written-date.ts";
import type { DecimalSign } from "./written-number.ts";

/** How to read "1,234" and "03/04/2026". */
export interface Conventions {
  readonly decimal?: DecimalSign | undefined;
  readonly dateOrder?: DateOrder | undefined;
}

export interface ColumnConventions extends Conventions {
  /** Whether the file may follow regional settings, as one with semicolons does. */
  readonly regional?: boolean;
}

/** What the rows of one file share. */
export interface Sheet {
  readonly file: string;
  /** The names in its header, from column A on. JSON Lines have none. */
  readonly columns: readonly string[];
  /** What the other cells of each column tell. Finding that out reads the whole file, once. */
  conventions(): readonly ColumnConventions[];
}

export interface Origin {
  readonly sheet: Sheet;
  readonly line: number;
  /** As a spreadsheet counts, where a cell with several lines is still one row. */
  readonly row: number;
}

/** Where a record of a data file came from. The key is enumerable, so a spread copy keeps it. */
export const ORIGIN: unique symbol = Symbol("origin");

export function originOf(record: unknown): Origin | undefined {
  return (record as { [ORIGIN]?: Origin } | null | undefined)?.[ORIGIN];
}

/** Text from a table. It stays as typed until a filter asks for a number or a date, and then its column may help. */
export class Cell {
  readonly text: string;
  readonly #origin: Origin;
  readonly #name: string;

  constructor(text: string, origin: Origin, name: string) {
    this.text = text;
    this.#origin = origin;
    this.#name = name;
  }

  get conventions(): ColumnConventions {
    const { sheet } = this.#origin;
    return sheet.conventions()[sheet.columns.indexOf(this.#name)] ?? {};
  }

  get place(): string {
    const { sheet, line, row } = this.#origin;
    const column = sheet.columns.indexOf(this.#name);
    return `${sheet.file}:${line}, ${column < 0 ? "" : `cell ${columnLetters(column)}${row}, `}"${this.#name}"`;
  }
}

export function columnLetters(index: number): string {
  return (index < 26 ? "" : columnLetters(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));
}

const foldedColumns = new WeakMap<Sheet, Map<string, string | undefined>>();

/** The column that a template means: `unit_price`, `unitPrice` and `Unit Price` are one name. */
export function columnNamed(sheet: Sheet, name: string): string | undefined {
  const known = foldedColumns.get(sheet) ?? new Map<string, string | undefined>();
  if (known.has(name)) return known.get(name);
  const wanted = fold(name);
  const column = sheet.columns.find((candidate) => wanted !== "" && fold(candidate) === wanted);
  if (known.size < 1000) foldedColumns.set(sheet, known.set(name, column));
  return column;
}

/** A record on top of other data. Its columns win, however its header spells them. */
export function laidOver(other: object | undefined, record: object): object {
  const sheet = originOf(record)?.sheet;
  const kept = Object.entries(other ?? {}).filter(([name]) => !sheet || columnNamed(sheet, name) === undefined);
  return { ...Object.fromEntries(kept), ...record };
}

function fold(name: string): string {
  return name
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N}]/gu, "");
}
