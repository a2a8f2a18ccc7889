import { basename, extname } from "node:path";
import type { MergeInput } from "@platen/edit";
import type { PdfDocument } from "@platen/platen";
import { Command } from "commander";
import { chosenPages, fileAndRange, PAGE_RANGE_HELP } from "../page-range.ts";
import { type OpenFlags, openPdf, outputOption, passwordOption, type SaveFlags, savePdf } from "../pdf-file.ts";
import { printWarning } from "../print.ts";

interface Flags extends OpenFlags, SaveFlags {
  readonly bookmarks?: boolean;
}

export function mergeCommand(): Command {
  return new Command("merge")
    .description("Join PDFs, with their links, bookmarks, fields, attachments and tags.")
    .argument("<files...>", "the PDFs in order; FILE:RANGE takes some of the pages")
    .addOption(outputOption())
    .option("--bookmarks", "add a bookmark for each input, named after its file")
    .addOption(passwordOption())
    .addHelpText("after", `${PAGE_RANGE_HELP}\n\nExample:\n  platen merge cover.pdf report.pdf:2- terms.pdf -o all.pdf`)
    .action(run);
}

async function run(files: readonly string[], flags: Flags): Promise<void> {
  const { merge } = await import("@platen/edit");
  const opened = new Map<string, PdfDocument>();
  const inputs: MergeInput[] = [];
  for (const { file, range } of files.map(fileAndRange)) {
    const source = opened.get(file) ?? (await openPdf(file, flags));
    opened.set(file, source);
    const bookmark = flags.bookmarks ? basename(file, extname(file)) : undefined;
    inputs.push({ source, pages: await chosenPages(source, range, file), bookmark });
  }
  await savePdf(await merge(inputs, { onWarning: printWarning }), flags);
}
