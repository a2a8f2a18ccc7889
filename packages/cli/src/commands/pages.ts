import type { Paper } from "@platen/edit";
import { PlatenError } from "@platen/platen";
import { Command, Option } from "commander";
import { lengthValue, numberValue, paperValue } from "../option-values.ts";
import { chosenPages, fileAndRange, PAGE_RANGE_HELP, pagesOption } from "../page-range.ts";
import { type OpenFlags, openPdf, outputOption, passwordOption, type SaveFlags, savePdf } from "../pdf-file.ts";

interface Flags extends OpenFlags, SaveFlags {
  readonly pages?: string;
  readonly remove?: string;
  readonly rotate?: number;
  readonly rotatePages?: string;
  readonly perSheet?: number;
  readonly size?: Paper;
  readonly margin?: number | string;
  readonly border?: boolean;
}

export function pagesCommand(): Command {
  return new Command("pages")
    .description("Select, reorder, remove and turn pages, or put several on a sheet.")
    .argument("<file>", "the PDF, or - for standard input")
    .argument("[range]", "the pages to keep, in their new order (default: all)")
    .addOption(outputOption())
    .addOption(pagesOption("the same as [range]"))
    .option("--remove <range>", "leave these pages out")
    .option("--rotate <degrees>", "turn pages clockwise by a multiple of 90", numberValue)
    .addOption(new Option("--rotate-pages <range>", "turn only these").implies({ rotate: 90 }))
    .option("--per-sheet <count>", "put so many pages on each sheet", numberValue)
    .option("--size <paper>", "of those sheets, such as A4 or 100x150mm (default: that of the first page)", paperValue)
    .option("--margin <length>", "around and between the pages on a sheet", lengthValue)
    .option("--border", "draw a line around each page on a sheet")
    .addOption(passwordOption())
    .addHelpText(
      "after",
      `${PAGE_RANGE_HELP}\nEvery range counts the pages of the input.\n\nExamples:\n  platen pages report.pdf 1-3,last -o short.pdf\n  platen pages slides.pdf --per-sheet 4 --size A4 --margin 18 --border -o handout.pdf`,
    )
    .action(run);
}

async function run(argument: string, given: string | undefined, flags: Flags): Promise<void> {
  const { nUp, selectPages } = await import("@platen/edit");
  const { file, range: attached } = fileAndRange(argument);
  const { remove, rotate, perSheet, size, margin, border } = flags;
  const ranges = [attached, given, flags.pages].filter((range) => range !== undefined);
  if (ranges.length > 1) throw misuse("the pages to keep are given twice.", "Join the ranges with a comma.");
  if (perSheet === undefined && (size ?? margin ?? border) !== undefined)
    throw misuse("--size, --margin and --border describe sheets.", "Add --per-sheet.");
  const document = await openPdf(file, flags);
  const removed = new Set(
    remove === undefined ? [] : (await chosenPages(document, remove, file)).map(({ index }) => index),
  );
  const pages = (await chosenPages(document, ranges[0], file)).filter(({ index }) => !removed.has(index));
  if (pages.length === 0) throw misuse("no page would be left.", "Remove fewer pages.");
  if (rotate !== undefined) {
    const turned = await chosenPages(document, flags.rotatePages, file);
    for (const index of new Set(turned.map((page) => page.index))) document.pages.at(index).rotate(rotate);
  }
  const result =
    perSheet === undefined
      ? await selectPages(document, pages)
      : await nUp(document, perSheet, { pages, size, margin, gap: margin, border });
  await savePdf(result, flags);
}

function misuse(reason: string, remedy: string): PlatenError {
  return new PlatenError("invalid-value", reason, { remedy });
}
