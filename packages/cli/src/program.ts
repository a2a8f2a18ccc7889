import { Command } from "commander";
import { batchCommand } from "./commands/batch.ts";
import { decryptCommand } from "./commands/decrypt.ts";
import { einvoiceCommand } from "./commands/einvoice.ts";
import { encryptCommand } from "./commands/encrypt.ts";
import { filesCommand } from "./commands/files.ts";
import { fontsCommand } from "./commands/fonts.ts";
import { formCommand } from "./commands/form.ts";
import { fromImagesCommand } from "./commands/from-images.ts";
import { imagesCommand } from "./commands/images.ts";
import { infoCommand } from "./commands/info.ts";
import { initCommand } from "./commands/init.ts";
import { inspectCommand } from "./commands/inspect.ts";
import { mergeCommand } from "./commands/merge.ts";
import { optimizeCommand } from "./commands/optimize.ts";
import { outlineCommand } from "./commands/outline.ts";
import { pagesCommand } from "./commands/pages.ts";
import { previewCommand } from "./commands/preview.ts";
import { rasterCommand } from "./commands/raster.ts";
import { renderCommand } from "./commands/render.ts";
import { searchCommand } from "./commands/search.ts";
import { serveCommand } from "./commands/serve.ts";
import { signCommand } from "./commands/sign.ts";
import { splitCommand } from "./commands/split.ts";
import { stampCommand } from "./commands/stamp.ts";
import { textCommand } from "./commands/text.ts";
import { validateCommand } from "./commands/validate.ts";
import { verifyCommand } from "./commands/verify.ts";
import { workerCommand } from "./commands/worker.ts";
import { addLimitOption } from "./limit-flag.ts";
import { beQuiet } from "./print.ts";

/** By their headings in the help. */
const GROUPS: Readonly<Record<string, readonly (() => Command)[]>> = {
  "Make documents:": [renderCommand, initCommand, previewCommand, fromImagesCommand],
  "Make many:": [batchCommand, serveCommand, workerCommand],
  "Change PDFs:": [
    ...[mergeCommand, splitCommand, pagesCommand, stampCommand, optimizeCommand],
    ...[outlineCommand, filesCommand, formCommand],
  ],
  "Protect and sign:": [encryptCommand, decryptCommand, signCommand, verifyCommand],
  "Read PDFs:": [
    ...[infoCommand, textCommand, searchCommand, imagesCommand, fontsCommand, rasterCommand],
    ...[einvoiceCommand, validateCommand, inspectCommand],
  ],
};

const HELP = `
\`platen COMMAND --help\` gives the flags and examples of each.
The exit code is 0 for success, and 1 for an error or a check that failed.

Examples:
  platen init invoice
  platen render invoice/template.yaml --data invoice/data.yaml -o invoice.pdf`;

export function createProgram(version: string): Command {
  const program = new Command("platen")
    .description("Lay out documents as PDF, and edit existing files.")
    .version(version);
  for (const [heading, makers] of Object.entries(GROUPS)) {
    for (const make of makers) program.addCommand(make().helpGroup(heading));
  }
  for (const command of program.commands) if (command.name() !== "init") addLimitOption(command);
  for (const command of commandsOf(program).filter(({ commands }) => commands.length === 0)) {
    command.option("-q, --quiet", "print no warnings, notes or progress").on("option:quiet", beQuiet);
  }
  for (const command of commandsOf(program)) command.showHelpAfterError("Add --help for the choices and examples.");
  return program.commandsGroup("Help:").helpCommand(true).addHelpText("after", HELP);
}

/** A command and all that are under it. */
export function commandsOf(command: Command): Command[] {
  return [command, ...command.commands.flatMap(commandsOf)];
}
