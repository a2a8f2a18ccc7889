// The inputs of the commands that read pages and leave the file as it is.
import { type PdfDocument, type PdfPage, PlatenError } from "@platen/platen";
import { Command } from "commander";
import { chosenPages, fileAndRange, PAGE_RANGE_HELP, pagesOption } from "./page-range.ts";
import { type OpenFlags, openPdf, passwordOption } from "./pdf-file.ts";

export interface InputFlags extends OpenFlags {
  readonly pages?: string;
}

export interface Input {
  readonly file: string;
  readonly document: PdfDocument;
  readonly pages: readonly PdfPage[];
}

export const FILES_HELP: string = "the PDFs, each with an optional range as in a.pdf:1-3, or - for standard input";

export function readingCommand(name: string, description: string, examples: readonly string[]): Command {
  return new Command(name)
    .description(description)
    .addOption(pagesOption())
    .addOption(passwordOption())
    .addHelpText(
      "after",
      `${PAGE_RANGE_HELP}\n\nExamples:\n${examples.map((line) => `  platen ${name} ${line}`).join("\n")}`,
    );
}

/** Opens one file at a time, so there may be more of them than a process can hold open. */
export async function* eachInput(names: readonly string[], flags: InputFlags): AsyncGenerator<Input> {
  for (const { file, range = flags.pages } of names.map(fileAndRange)) {
    const document = await openPdf(file, flags);
    try {
      yield { file, document, pages: await chosenPages(document, range, file) };
    } finally {
      document.close();
    }
  }
}

export function filesIn(names: readonly string[]): string[] {
  return names.map((name) => fileAndRange(name).file);
}

export function checkSingle(names: readonly string[], flag: string): void {
  if (names.length === 1) return;
  throw new PlatenError("invalid-value", `${flag} takes one input, and there are ${names.length}.`, {
    remedy: "Run the command once for each.",
  });
}

/** As ranges, counted from 1. */
export function pageList(pages: readonly PdfPage[]): string {
  const numbers = new Set(pages.map((page) => page.index + 1).sort((a, b) => a - b));
  const ends = [...numbers].filter((number) => !numbers.has(number + 1));
  const starts = [...numbers].filter((number) => !numbers.has(number - 1));
  return starts.map((start, index) => (start === ends[index] ? start : `${start}-${ends[index]}`)).join(",");
}
