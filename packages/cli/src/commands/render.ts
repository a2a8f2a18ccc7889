import { dirname, format, parse } from "node:path";
import { type Definition, renderStream } from "@platen/platen";
import { Command } from "commander";
import { fontFolders } from "../font-folders.ts";
import { writeOutput } from "../output-file.ts";
import { ProgressBar } from "../progress-bar.ts";
import { readJson } from "../read-json.ts";

interface Flags {
  readonly output?: string;
  readonly lenient?: boolean;
  readonly fontFolder?: readonly string[];
}

export function renderCommand(): Command {
  return new Command("render")
    .description("Render a definition as PDF.")
    .argument("<file>", "the definition as JSON, or - for standard input")
    .option("-o, --output <file>", "the PDF to write, or - for standard output (default: FILE as .pdf)")
    .option("--lenient", "draw missing glyphs and oversized boxes visibly, and warn rather than fail")
    .option("--font-folder <folder>", "look here for font families before the installed ones; may be repeated", collect)
    .addHelpText(
      "after",
      "\nPaths in the definition start from its own folder.\n\nExample:\n  platen render invoice.json -o invoice.pdf",
    )
    .action(run);
}

function collect(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

async function run(file: string, { output, lenient, fontFolder }: Flags): Promise<void> {
  const definition = (await readJson(file)) as Definition;
  const bar = new ProgressBar(process.stderr);
  const target = output ?? (file === "-" ? "-" : format({ ...parse(file), base: "", ext: ".pdf" }));
  try {
    await writeOutput(target, [file], () =>
      renderStream(definition, {
        baseDir: dirname(file),
        lenient,
        fontFolders: fontFolders(fontFolder),
        onProgress: ({ pages, fraction }) => bar.update(`${pages} pages`, fraction),
        onWarning: (warning) => bar.print(`warning [${warning.code}] ${warning.message}`),
      }),
    );
  } finally {
    bar.clear();
  }
}
