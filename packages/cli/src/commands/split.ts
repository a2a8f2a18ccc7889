import { stat } from "node:fs/promises";
import { join, normalize, parse } from "node:path";
import { harmlessInName, type PdfDocument } from "@platen/core";
import { Command, Option } from "commander";
import { collect, numberValue } from "../option-values.ts";
import { checkFolder, type NamedFile, nameFrom, printPaths, writeFiles } from "../output-files.ts";
import { chosenPages, PAGE_RANGE_HELP } from "../page-range.ts";
import { type OpenFlags, openPdf, passwordOption, saving } from "../pdf-file.ts";

interface Flags extends OpenFlags {
  readonly output?: string;
  readonly every?: number;
  readonly pages?: readonly string[];
  readonly bookmarks?: boolean;
}

const PLACEHOLDER = /%(?:0(\d))?d|%t/g;

export function splitCommand(): Command {
  return new Command("split")
    .description("Cut a PDF into several, by default one for each page.")
    .argument("<file>", "the PDF, or - for standard input")
    .option(
      "-o, --output <pattern>",
      "a folder, or a name in which %d or %03d is the part's number and %t its bookmark (default: FILE-%d.pdf)",
    )
    .addOption(
      new Option("--every <count>", "so many pages to a part").argParser(numberValue).conflicts(["pages", "bookmarks"]),
    )
    .addOption(
      new Option("-p, --pages <range>", "the pages of one part; may be repeated")
        .argParser(collect)
        .conflicts("bookmarks"),
    )
    .option("--bookmarks", "start a part at each bookmark of the top level")
    .addOption(passwordOption())
    .addHelpText(
      "after",
      `${PAGE_RANGE_HELP}\n\nExample:\n  platen split batch.pdf --every 2 -o invoices/invoice-%03d.pdf`,
    )
    .action(run);
}

async function run(file: string, flags: Flags): Promise<void> {
  const document = await openPdf(file, flags);
  printPaths(await writeFiles(partsOf(document, file, flags), [file]));
}

async function* partsOf(document: PdfDocument, file: string, flags: Flags): AsyncGenerator<NamedFile> {
  const { split } = await import("@platen/edit");
  const ranges = flags.pages && (await Promise.all(flags.pages.map((range) => chosenPages(document, range, file))));
  const nameOf = await namingOf(file, flags.output);
  let number = 0;
  for await (const part of split(document, { every: flags.every, ranges, bookmarks: flags.bookmarks })) {
    yield [normalize(nameOf(++number, part.title ?? "")), saving(part.document, {})];
  }
}

/** Only -o can be a pattern: a percent sign in the input's name or in a title stays what it is. */
async function namingOf(file: string, output: string | undefined): Promise<(number: number, title: string) => string> {
  if (output !== undefined) checkFolder(output);
  if (output?.match(PLACEHOLDER)) return (number, title) => filledIn(output, number, title);
  if (output && /\.pdf$/i.test(output) && !(await isFolder(output))) {
    return (number) => output.replace(/\.pdf$/i, `-${number}$&`);
  }
  const { dir, name } = parse(file === "-" ? "part" : file);
  return (number) => join(output ?? dir, `${name}-${number}.pdf`);
}

function filledIn(pattern: string, number: number, title: string): string {
  const words = harmlessInName(title, " ")
    .split(/\s+/)
    .filter((word) => /[^.]/.test(word));
  return pattern.replace(PLACEHOLDER, (placeholder, digits: string = "1") =>
    placeholder === "%t" ? nameFrom(words.join(" ")) || String(number) : String(number).padStart(Number(digits), "0"),
  );
}

async function isFolder(path: string): Promise<boolean> {
  return (await stat(path).catch(() => undefined))?.isDirectory() ?? false;
}
