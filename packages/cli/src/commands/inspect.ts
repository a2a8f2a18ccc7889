import { Command, InvalidArgumentError } from "commander";
import type { InspectFlags } from "../inspection.ts";
import { type OpenFlags, openPdf, passwordOption } from "../pdf-file.ts";

const EXAMPLES = `
A place is an object number or a key of the trailer, then keys and indexes: 12, Root/Pages/Kids/0.

Examples:
  platen inspect report.pdf Root/Pages
  platen inspect report.pdf --page 2 Resources/Font
  platen inspect report.pdf --page 2 --decoded
  platen inspect report.pdf --readable readable.pdf`;

export function inspectCommand(): Command {
  return new Command("inspect")
    .description("Show the objects of a PDF.")
    .argument("<file>", "the PDF, or - for standard input")
    .argument("[place]", "what to show (default: the trailer)")
    .option("--page <number>", "start from this page, counted from 1", countedFromOne)
    .option("--decoded", "print the decoded data of a stream, or the contents of a page")
    .option("--raw", "print the data of a stream as it is stored, but decrypted")
    .option("--list", "list all objects")
    .option("--revisions", "list the revisions")
    .option("--revision <number>", "look at the file as it was in this revision, counted from 1", countedFromOne)
    .option("--readable <file>", "write a decrypted, uncompressed copy for reading in an editor")
    .addOption(passwordOption())
    .addHelpText("after", EXAMPLES)
    .action(async (file: string, place: string | undefined, flags: InspectFlags & OpenFlags) => {
      const { inspect } = await import("../inspection.ts");
      await inspect(await openPdf(file, flags), file, place ?? "", flags);
    });
}

function countedFromOne(text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Give a whole number from 1 up.");
}
