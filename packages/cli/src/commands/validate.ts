import { Command } from "commander";
import { dropSignaturesOption, passwordOption } from "../pdf-file.ts";
import type { ValidateFlags } from "../validation.ts";

const NOTES = `
This checks ISO 32000, not PDF/A or PDF/UA. The exit code is 1 if an error remains.

Examples:
  platen validate report.pdf
  platen validate damaged.pdf -o corrected.pdf`;

export function validateCommand(): Command {
  return new Command("validate")
    .description("Check the syntax and the dictionaries of PDFs.")
    .argument("<files...>", "the PDFs, or - for standard input")
    .option("-o, --output <file>", "correct what is safe to, and write the result here")
    .option("--json", "print JSON: for each file, its problems")
    .addOption(passwordOption())
    .addOption(dropSignaturesOption())
    .addHelpText("after", NOTES)
    .action(async (files: string[], flags: ValidateFlags) => {
      const { validateFiles } = await import("../validation.ts");
      await validateFiles(files, flags);
    });
}
