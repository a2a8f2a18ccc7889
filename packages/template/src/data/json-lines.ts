import { type AllLimits, PlatenError } from "@platen/core";
import { s } from "@platen/layout";
import { parseJsonValue } from "../source/json.ts";
import { ORIGIN, type Sheet } from "../values/cell.ts";
import { RowFault } from "./records.ts";

/** One value a line. Empty lines and comments are passed over. */
export function* jsonLines(chunks: Iterable<string>, file: string, limits: AllLimits): Generator<unknown> {
  const sheet: Sheet = { file, columns: [], conventions: () => [] };
  let line = 0;
  for (const text of linesOf(chunks)) {
    line++;
    if (/^\s*(?:$|\/\/)/.test(text)) continue;
    const value = parseLine(text.replace(/,\s*$/, ""), file, limits, line);
    const isRecord = s.isRecord(value) && !(value instanceof RowFault);
    yield isRecord ? Object.assign(value, { [ORIGIN]: { sheet, line, row: line } }) : value;
  }
}

function parseLine(text: string, file: string, limits: AllLimits, line: number): unknown {
  try {
    return parseJsonValue(text, file, limits, line);
  } catch (error) {
    if (error instanceof PlatenError) return new RowFault(error);
    throw error;
  }
}

function* linesOf(chunks: Iterable<string>): Generator<string> {
  let rest = "";
  for (const chunk of chunks) {
    // A carriage return at the end of a chunk may be half of a line end.
    const lines = /[\r\n]/.test(chunk) ? (rest + chunk).split(/\r\n|\n|\r(?!$)/) : [rest + chunk];
    rest = lines.pop()!;
    yield* lines;
  }
  yield rest;
}

/** Whether a whole object on the first line is followed by another. */
export function looksLikeLines(start: string): boolean {
  const [, first] = /^\s*(\{[^\r\n]*\})[ \t]*[\r\n]\s*\{/.exec(start) ?? [];
  try {
    return first !== undefined && s.isRecord(JSON.parse(first));
  } catch {
    return false;
  }
}
