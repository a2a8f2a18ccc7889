// What commands print for people.
import type { PlatenError } from "@platen/core";

let quiet: boolean = false;

/** From now on, only results and errors are printed. */
export function beQuiet(): void {
  quiet = true;
}

export function isQuiet(): boolean {
  return quiet;
}

/** A remark that is neither a result nor an error. */
export function printNote(text: string): void {
  if (!quiet) console.error(text);
}

export function printWarning(warning: PlatenError): void {
  printNote(warningText(warning));
}

export function warningText({ code, message }: PlatenError): string {
  return `warning [${code}] ${withFlags(printableLines(message))}`;
}

export function errorText(error: PlatenError): string {
  return withFlags(printableLines(String(error)));
}

/** A message quotes names and values from files. */
function printableLines(message: string): string {
  return message.split("\n").map(printable).join("\n");
}

/** The library's remedies name its options, and a command's user needs the flags. */
function withFlags(message: string): string {
  return message
    .replaceAll("`lenient: true`", "--lenient")
    .replaceAll("found in `fontFolders`", "installed, or found in a --font-folder")
    .replaceAll(
      "to `fonts` and list it in `fontFamily`",
      "to `fontFamily`, by its name if it is installed or else through `fonts`",
    );
}

/** Text from a file must not be able to steer the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}+/gu, " ");
}

/** Rows of cells, in aligned columns. */
export function printTable(rows: readonly (readonly string[])[]): void {
  const cells = rows.map((row) => row.map(printable));
  const widths = (cells[0] ?? []).map((_, column) =>
    cells.reduce((most, row) => Math.max(most, row[column]!.length), 0),
  );
  for (const row of cells)
    console.log(
      row
        .map((cell, column) => cell.padEnd(widths[column]!))
        .join("  ")
        .trimEnd(),
    );
}

export function printJson(value: unknown): void {
  console.log(JSON.stringify(value, undefined, 2));
}
