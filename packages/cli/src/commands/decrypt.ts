import { Command } from "commander";
import {
  dropSignaturesOption,
  type OpenFlags,
  openPdf,
  outputOption,
  passwordOption,
  type SaveFlags,
  savePdf,
} from "../pdf-file.ts";

export function decryptCommand(): Command {
  return new Command("decrypt")
    .description("Remove the passwords and restrictions of a PDF.")
    .argument("<file>", "the PDF, or - for standard input")
    .addOption(outputOption())
    .addOption(passwordOption())
    .addOption(dropSignaturesOption())
    .addHelpText("after", "\nExample:\n  platen decrypt locked.pdf -o open.pdf --password secret")
    .action(async (file: string, flags: OpenFlags & SaveFlags) => {
      await savePdf(await openPdf(file, flags), flags, { encryption: false });
    });
}
