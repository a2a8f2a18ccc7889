#!/usr/bin/env node
import { readFileSync } from "node:fs";
import { PlatenError } from "@platen/platen";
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

const { version }: { version: string } = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));

const program: Command = new Command("platen").description("Lay out documents and write PDF.").version(version);
program.addCommand(renderCommand());
program.addCommand(initCommand());
program.addCommand(previewCommand());
program.addCommand(batchCommand());
program.addCommand(serveCommand());
program.addCommand(workerCommand());
program.addCommand(mergeCommand());
program.addCommand(splitCommand());
program.addCommand(pagesCommand());
program.addCommand(stampCommand());
program.addCommand(optimizeCommand());
program.addCommand(outlineCommand());
program.addCommand(fromImagesCommand());
program.addCommand(formCommand());
program.addCommand(signCommand());
program.addCommand(verifyCommand());
program.addCommand(infoCommand());
program.addCommand(inspectCommand());
program.addCommand(validateCommand());
program.addCommand(encryptCommand());
program.addCommand(decryptCommand());
program.addCommand(filesCommand());
program.addCommand(einvoiceCommand());
program.addCommand(textCommand());
program.addCommand(searchCommand());
program.addCommand(imagesCommand());
program.addCommand(fontsCommand());
program.addCommand(rasterCommand());
for (const command of program.commands) if (command.name() !== "init") addLimitOption(command);

try {
  await program.parseAsync();
} catch (error) {
  // Anything else is a fault in Platen, and its stack trace belongs in the bug report.
  if (!(error instanceof PlatenError)) throw error;
  console.error(String(error));
  process.exitCode = 1;
}
