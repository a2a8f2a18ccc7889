import { format, parse } from "node:path";
import type { PlatenError } from "@platen/platen";
import { Command } from "commander";
import { addSourceOptions, openSource, type SourceFlags } from "../document-source.ts";
import { writeOutput } from "../output-file.ts";
import { warningText } from "../print.ts";
import { ProgressBar } from "../progress-bar.ts";
import { missingDataNote } from "../source-hints.ts";

interface Flags extends SourceFlags {
  readonly output?: string;
}

const HELP = `
Paths in FILE start from its own folder, and a template or markup can read no other.
A table or a list binds as "rows", unless --data gives it a name.

Examples:
  platen render invoice.yaml --data order.json -o invoice.pdf
  platen render invoice.yaml --data order.yaml --data lines=lines.xlsx
  platen render notes.md --theme brand.yaml`;

export function renderCommand(): Command {
  const command = new Command("render")
    .description("Render a template, markup or a definition as PDF.")
    .argument("<file>", "YAML, JSON, Markdown or VersaDok, or - for standard input")
    .option("-o, --output <file>", "the PDF to write, or - for standard output (default: FILE as .pdf)");
  return addSourceOptions(command).addHelpText("after", HELP).action(run);
}

async function run(file: string, flags: Flags): Promise<void> {
  const bar = new ProgressBar(process.stderr);
  const target = flags.output ?? (file === "-" ? "-" : format({ ...parse(file), base: "", ext: ".pdf" }));
  try {
    const onWarning = (warning: PlatenError): void => bar.note(warningText(warning));
    const source = await openSource(file, flags, { onWarning });
    await writeOutput(target, source.files, () =>
      source.render({ onProgress: ({ pages, fraction }) => bar.update(`${pages} pages`, fraction) }),
    );
  } catch (error) {
    const note = !flags.data && missingDataNote(file, error);
    if (note) bar.note(note);
    throw error;
  } finally {
    bar.clear();
  }
}
