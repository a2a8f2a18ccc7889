// Delimited text, as RFC 4180 describes it and as spreadsheets bend it.
import { PlatenError } from "@platen/core";
import { type GridRow, isValue, sampleOf } from "./header.ts";
import { badData } from "./records.ts";
import type { Grid } from "./table.ts";

/** Commas come late, because decimal commas can split the rows of another file as evenly as its delimiter does. */
const DELIMITERS = ["\t", ";", ",", "|"];
/** Excel's hint in the first line. */
const HINT = /^"?sep=([^\r\n"])"?[\t;,]*(?:\r\n?|\n|$)/i;

export function csvGrid(chunks: Iterable<string>, file: string, given: string | undefined): Grid {
  const [start = ""] = chunks;
  const hint = HINT.exec(start);
  const found = given ?? hint?.[1] ?? findDelimiter(start, file);
  // A file of one column has no delimiter, and may still have decimal commas.
  const delimiter = found ?? "\t";
  return {
    file,
    delimiter,
    regional: found !== undefined && found !== ",",
    *rows(): Generator<GridRow> {
      for (const row of csvRows(chunks, delimiter, file)) if (!(hint && row.row === 1) && !isFence(row)) yield row;
    },
  };
}

/** What is left around a table that was copied from Markdown. */
const isFence = ({ cells }: GridRow): boolean => cells.length === 1 && /^```\w*$/.test(String(cells[0]));

/** The delimiter under which the most rows are equally long. */
function findDelimiter(text: string, file: string): string | undefined {
  let best: { delimiter?: string; score: number } = { score: 0 };
  for (const delimiter of DELIMITERS) {
    const widths = new Map<number, GridRow[]>();
    for (const row of sampleOf(asFarAsReadable(csvRows([text], delimiter, file)))) {
      widths.set(row.cells.length, [...(widths.get(row.cells.length) ?? []), row]);
    }
    for (const [width, rows] of widths) {
      const score = width > 1 && !rows[0]!.cells.every(isValue) ? rows.length : 0;
      if (score > best.score) best = { delimiter, score };
    }
  }
  return best.delimiter;
}

/** A sample may end inside quotes, and the wrong delimiter makes nonsense of them. */
function* asFarAsReadable(rows: Iterable<GridRow>): Generator<GridRow> {
  try {
    yield* rows;
  } catch (error) {
    if (!(error instanceof PlatenError)) throw error;
  }
}

function* csvRows(chunks: Iterable<string>, delimiter: string, file: string): Generator<GridRow> {
  const scanner = new Scanner(delimiter, file);
  for (const chunk of chunks) yield* scanner.rows(chunk, false);
  yield* scanner.rows("\n", true);
}

const QUOTE_REMEDY = 'Close it. Inside quotes, write a quote twice: "a ""b"" c".';

class Scanner {
  readonly #file: string;
  readonly #opening: RegExp;
  readonly #end: RegExp;
  /** What has arrived and is not yet a whole row. */
  #text = "";
  #at = 0;
  /** A row that had no end is tried again when it is twice as long, so that a huge one is not read for each chunk. */
  #awaited = 0;
  #line = 1;
  #row = 1;
  /** The line ends inside the quotes of the current row. */
  #breaks = 0;

  constructor(delimiter: string, file: string) {
    const escaped = `\\u${delimiter.charCodeAt(0).toString(16).padStart(4, "0")}`;
    this.#file = file;
    // Exports write ="007" to keep Excel from dropping the zeros.
    this.#opening = delimiter === " " ? /=?"/y : / *=?"/y;
    this.#end = new RegExp(`[${escaped}\\n]|\\r\\n?`, "g");
  }

  *rows(chunk: string, isLast: boolean): Generator<GridRow> {
    this.#text = this.#text.slice(this.#at) + chunk;
    this.#at = 0;
    if (this.#text.length < this.#awaited && !isLast) return;
    this.#awaited = 0;
    while (this.#at < this.#text.length) {
      const start = this.#at;
      const cells = this.#cells(isLast);
      if (!cells) {
        this.#at = start;
        this.#awaited = 2 * (this.#text.length - start);
        return;
      }
      yield { cells, line: this.#line, row: this.#row++ };
      this.#line += 1 + this.#breaks;
    }
  }

  /** `undefined` if the row goes on in the next chunk. */
  #cells(isLast: boolean): string[] | undefined {
    const cells: string[] = [];
    this.#breaks = 0;
    for (;;) {
      const quoted = this.#quoted(isLast);
      this.#end.lastIndex = this.#at;
      const end = quoted === undefined ? null : this.#end.exec(this.#text);
      if (!end || (end[0] === "\r" && end.index === this.#text.length - 1)) return undefined;
      const rest = this.#text.slice(this.#at, end.index);
      cells.push(this.#join(quoted!, rest));
      this.#at = this.#end.lastIndex;
      if (end[0] === "\n" || end[0].startsWith("\r")) return cells;
    }
  }

  /** The quotes at the start of a cell with what they hold, or "" if there are none. */
  #quoted(isLast: boolean): string | undefined {
    this.#opening.lastIndex = this.#at;
    if (!this.#opening.test(this.#text)) return "";
    const start = this.#opening.lastIndex;
    let close = this.#text.indexOf('"', start);
    while (close >= 0 && this.#text[close + 1] === '"') close = this.#text.indexOf('"', close + 2);
    if (close < 0 && isLast) throw this.#unclosed();
    if (close < 0) return undefined;
    this.#at = close + 1;
    return this.#text.slice(start - 1, close + 1);
  }

  #join(quoted: string, rest: string): string {
    if (quoted === "") return rest.trim();
    const lines = quoted.slice(1, -1).split(/\r\n?|\n/);
    if (rest.trim() !== "") {
      // On one line the quotes are part of the text. Over several, they have swallowed rows.
      if (lines.length > 1) throw this.#unclosed();
      return (quoted + rest).trim();
    }
    this.#breaks += lines.length - 1;
    return lines.join("\n").replaceAll('""', '"').trim();
  }

  #unclosed(): PlatenError {
    return badData("a quote opens here and is not closed.", `${this.#file}:${this.#line + this.#breaks}`, QUOTE_REMEDY);
  }
}
