import { randomUUID } from "node:crypto";
import { rename, rm, stat } from "node:fs/promises";
import { dirname, join, normalize, parse, resolve } from "node:path";
import type { SplitPart } from "@platen/edit";
import { PlatenError } from "@platen/platen";
import { Command, Option } from "commander";
import { numberValue } from "../option-values.ts";
import { chosenPages, PAGE_RANGE_HELP } from "../page-range.ts";
import { type OpenFlags, openPdf, passwordOption, savePdf } from "../pdf-file.ts";

interface Flags extends OpenFlags {
  readonly output?: string;
  readonly every?: number;
  readonly pages?: readonly string[];
  readonly bookmarks?: boolean;
}

const NUMBER = /%(?:0(\d))?d/g;

export function splitCommand(): Command {
  const collect = (range: string, earlier: readonly string[] = []): string[] => [...earlier, range];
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

/** The parts get their names only when all of them have been written. */
async function run(file: string, flags: Flags): Promise<void> {
  const { split } = await import("@platen/edit");
  const document = await openPdf(file, flags);
  const ranges = flags.pages && (await Promise.all(flags.pages.map((range) => chosenPages(document, range, file))));
  const pattern = await patternOf(file, flags.output);
  const written = new Map<string, string>();
  try {
    for await (const part of split(document, { every: flags.every, ranges, bookmarks: flags.bookmarks })) {
      const name = normalize(nameOf(pattern, written.size + 1, part));
      await checkName(name, file, written);
      const output = join(dirname(name), `.${randomUUID()}.tmp`);
      written.set(name, output);
      await savePdf(part.document, { output });
    }
    for (const [name, output] of written) await rename(output, name);
  } finally {
    for (const output of written.values()) await rm(output, { force: true }).catch(() => undefined);
  }
  for (const name of written.keys()) console.log(name);
}

async function patternOf(file: string, output: string | undefined): Promise<string> {
  if (output === "-") throw badOutput(output, "several files cannot go to standard output.");
  if (output && /%(0\d)?d|%t/.test(output)) return output;
  if (output && /\.pdf$/i.test(output) && !(await isFolder(output))) return output.replace(/\.pdf$/i, "-%d$&");
  const { dir, name } = parse(file === "-" ? "part" : file);
  return join(output ?? dir, `${name}-%d.pdf`);
}

/** A title comes from the file, so it must not be able to name another folder. */
function nameOf(pattern: string, number: number, { title = "" }: SplitPart): string {
  const safe = [...title.replace(/[\p{Cc}/\\:*?"<>|]+/gu, " ").replace(/^[\s.]+|[\s.]+$/g, "")].slice(0, 60).join("");
  return pattern
    .replace(NUMBER, (_, digits: string = "1") => String(number).padStart(Number(digits), "0"))
    .replaceAll("%t", () => safe || String(number));
}

async function checkName(name: string, input: string, written: ReadonlyMap<string, string>): Promise<void> {
  if (written.has(name)) throw badOutput(name, "two parts would have this name.");
  if (resolve(name) === resolve(input)) throw badOutput(name, "a part would replace the input.");
  if (await isFolder(name)) throw badOutput(name, "this is a folder.");
}

async function isFolder(path: string): Promise<boolean> {
  return (await stat(path).catch(() => undefined))?.isDirectory() ?? false;
}

function badOutput(path: string, reason: string): PlatenError {
  return new PlatenError("file-access", reason, { path, remedy: "Give -o a pattern such as parts/part-%d.pdf." });
}
