// The sheets of an XLSX file (ECMA-376 part 1, clause 18).
import { type AllLimits, suggest } from "@platen/core";
import { filledIn, type GridCell, type GridRow, sampleOf } from "./header.ts";
import { badData } from "./records.ts";
import type { Grid } from "./table.ts";
import { type Attributes, type Relation, Workbook, type XmlListener } from "./workbook.ts";
import { type NumberReader, numberReaders } from "./xlsx-formats.ts";

interface Worksheet {
  readonly name: string;
  readonly path: string;
  readonly hidden: boolean;
}

interface Shared {
  readonly strings: readonly string[];
  /** By the index of a cell's style. */
  readonly readers: readonly NumberReader[];
}

const MOST_COLUMNS = 16_384;

export function xlsxGrid(
  archive: Uint8Array,
  file: string,
  wanted: string | number | undefined,
  limits: AllLimits,
): Grid {
  const book = new Workbook(archive, file, limits);
  const main = pathOf(book.relations(""), "officeDocument") ?? "xl/workbook.xml";
  const relations = book.relations(main);
  const { sheets, from1904 } = readSheets(book, main, relations);
  if (sheets.length === 0) throw book.damaged("it has no worksheet");
  const shared = {
    strings: sharedStrings(book, pathOf(relations, "sharedStrings")),
    readers: numberReaders(book, pathOf(relations, "styles"), from1904),
  };
  const gridOf = ({ name, path }: Worksheet): Grid => {
    const part = book.part(path);
    if (!part) throw book.damaged(`${path} is missing`);
    const label = sheets.length > 1 ? `${file}[${name}]` : file;
    return { file: label, regional: true, delimiter: undefined, rows: () => rowsOf(book, part, shared, label) };
  };
  if (wanted !== undefined) return gridOf(named(sheets, wanted, file));
  // A sheet of notes has one column, and often comes first.
  for (const sheet of sheets.filter(({ hidden }) => !hidden)) {
    const grid = gridOf(sheet);
    if (sampleOf(grid.rows()).some((row) => filledIn(row) > 1)) return grid;
  }
  return gridOf(sheets.find(({ hidden }) => !hidden) ?? sheets[0]!);
}

function pathOf(relations: ReadonlyMap<string, Relation>, wanted: string): string | undefined {
  return [...relations.values()].find(({ type }) => type === wanted)?.path;
}

function readSheets(
  book: Workbook,
  main: string,
  relations: ReadonlyMap<string, Relation>,
): { sheets: Worksheet[]; from1904: boolean } {
  const found = { sheets: [] as Worksheet[], from1904: false };
  book.read(main, {
    open(element, attributes): void {
      const { name = "", state = "visible", date1904 } = attributes;
      if (element === "workbookPr" && date1904) found.from1904 = date1904 === "1" || date1904 === "true";
      const id = Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1];
      const relation = element === "sheet" ? relations.get(id ?? "") : undefined;
      if (relation?.type === "worksheet") found.sheets.push({ name, path: relation.path, hidden: state !== "visible" });
    },
  });
  return found;
}

function named(sheets: readonly Worksheet[], wanted: string | number, file: string): Worksheet {
  const text = String(wanted);
  const byName = sheets.find(({ name }) => name.trim().toLowerCase() === text.trim().toLowerCase());
  const sheet = (typeof wanted === "string" && byName) || sheets[Number(wanted) - 1];
  if (sheet) return sheet;
  const names = sheets.map(({ name }) => name);
  throw badData(`there is no sheet "${text}".`, file, suggest(text, names));
}

/** Gathers the text of a string or a value, without the pronunciation that may come with it. */
class TextReader implements XmlListener {
  #text = "";
  #listening = false;
  #phonetic = false;

  get isEmpty(): boolean {
    return this.#text === "";
  }

  open(name: string): void {
    this.#phonetic ||= name === "rPh";
    this.#listening = !this.#phonetic && (name === "t" || name === "v");
  }

  text(text: string): void {
    if (this.#listening) this.#text += text;
  }

  close(name: string): void {
    this.#phonetic &&= name !== "rPh";
    this.#listening = false;
  }

  take(): string {
    const text = this.#text.replace(/_x([\dA-F]{4})_/g, (_, code: string) => String.fromCharCode(Number(`0x${code}`)));
    this.#text = "";
    return text.replace(/\r\n?/g, "\n").trim();
  }
}

function sharedStrings(book: Workbook, path: string | undefined): string[] {
  const strings: string[] = [];
  const reader = new TextReader();
  book.read(path, {
    open: (name) => reader.open(name),
    text: (text) => reader.text(text),
    close: (name) => (name === "si" ? void strings.push(reader.take()) : reader.close(name)),
  });
  return strings;
}

function* rowsOf(book: Workbook, part: Uint8Array, shared: Shared, label: string): Generator<GridRow> {
  const ready: GridRow[] = [];
  const reader = new TextReader();
  let cells: GridCell[] = [];
  let cell: Attributes = {};
  let [row, awaitsResult] = [0, false];

  function endCell(): void {
    const column = columnOf(cell.r) ?? cells.length;
    if (column >= MOST_COLUMNS) throw book.damaged(`it has a cell ${cell.r}`);
    if (awaitsResult) {
      const reason = `the formula in cell ${cell.r} was saved without its result.`;
      throw badData(reason, `${label}:${row}`, "Open the workbook in a spreadsheet program, and save it again.");
    }
    const value = valueOfCell(reader.take(), cell, shared);
    if (value === "" && cell.r) return;
    while (cells.length < column) cells.push("");
    cells[column] = value;
  }

  const listener: XmlListener = {
    open(name, attributes): void {
      if (name === "row") [cells, row] = [[], Number(attributes.r) || row + 1];
      if (name === "c") cell = attributes;
      if (name === "c" || name === "f" || name === "is") awaitsResult = name === "f";
      if (name === "v" && cell.t === "str") awaitsResult = false;
      reader.open(name);
    },
    text(text): void {
      reader.text(text);
      awaitsResult &&= reader.isEmpty;
    },
    close(name): void {
      reader.close(name);
      if (name === "c") endCell();
      if (name === "row") ready.push({ cells, line: row, row });
    },
  };
  for (const _ of book.scan(part, listener)) yield* ready.splice(0);
}

function columnOf(reference: string | undefined): number | undefined {
  const letters = reference && /^[A-Z]+/.exec(reference)?.[0];
  return letters ? [...letters].reduce((index, letter) => index * 26 + letter.charCodeAt(0) - 64, 0) - 1 : undefined;
}

function valueOfCell(text: string, { t: type = "n", s: style = "0" }: Attributes, shared: Shared): GridCell {
  if (text === "") return "";
  if (type === "s") return shared.strings[Number(text)] ?? "";
  if (type === "b") return text === "1" || text === "true";
  if (type === "d") return text.replace(/T00:00:00(?:\.0+)?Z?$|Z$/, "");
  if (type !== "n" || !Number.isFinite(Number(text)) || /^-?\d{16,}$/.test(text)) return text;
  // A spreadsheet shows 15 digits, and the rest is the noise of binary fractions.
  const number = Number(Number(text).toPrecision(15));
  return shared.readers[Number(style)]?.(number) ?? number;
}
