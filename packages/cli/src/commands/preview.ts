import { Command } from "commander";
import { addSourceOptions, type SourceFlags } from "../document-source.ts";
import { portValue } from "../option-values.ts";

interface Flags extends SourceFlags {
  readonly port?: number;
}

const HELP = `
The pages follow each save of FILE, its data, themes, partials, images and fonts. Only this machine can connect.

Example:
  platen preview invoice.yaml --data order.json`;

export function previewCommand(): Command {
  const command = new Command("preview")
    .description("Show a document in the browser while you work on it.")
    .argument("<file>", "YAML, JSON, Markdown or VersaDok")
    .option("--port <number>", "on localhost; 0 for any (default: 4650, or any if that is taken)", portValue);
  return addSourceOptions(command).addHelpText("after", HELP).action(run);
}

async function run(file: string, flags: Flags): Promise<void> {
  const { servePreview } = await import("../preview/server.ts");
  console.log(`Previewing ${file} at ${await servePreview(file, flags, flags.port)} (Ctrl+C stops)`);
}
