import { existsSync, readFileSync } from "node:fs";
import { readdir } from "node:fs/promises";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Argument, Command } from "commander";
import { checkNew, type NamedFile, writeFiles } from "../output-files.ts";
import { isQuiet } from "../print.ts";

const STARTERS = ["invoice", "report", "statement", "letter", "labels", "certificate"];
const SCHEMA = "platen.schema.json";

export function initCommand(): Command {
  return new Command("init")
    .description("Write a template with sample data to start from.")
    .addArgument(new Argument("<starter>", "the kind of document").choices(STARTERS))
    .argument("[folder]", "where to write it (default: a folder named like the starter)")
    .addHelpText("after", "\nNo file is ever replaced.\n\nExample:\n  platen init invoice")
    .action(run);
}

async function run(starter: string, folder: string = starter): Promise<void> {
  // The command is bundled into one folder with the starters and the schema.
  const home = fileURLToPath(new URL(`starters/${starter}`, import.meta.url));
  const names = (await readdir(home)).sort();
  const files = names.map((name): NamedFile => [join(folder, name), contentOf(home, name)]);
  checkNew(files, `Name another folder: platen init ${starter} my-${starter}`);
  const schema = join(folder, SCHEMA);
  if (!existsSync(schema)) files.push([schema, readFileSync(new URL("schema.json", import.meta.url))]);
  await writeFiles(files, []);
  if (isQuiet()) return;
  const quoted = (name: string): string => join(folder, name).replace(/^.*[^\w./\\-].*$/, '"$&"');
  const data = names.find((name) => name.startsWith("data."))!;
  const inputs = `${quoted("template.yaml")} --data ${quoted(data)}`;
  console.log(`Wrote ${names.join(", ")} to ${folder}. Next:\n`);
  console.log(`  npx platen render ${inputs} -o ${starter}.pdf\n  npx platen preview ${inputs}`);
}

function contentOf(home: string, name: string): Uint8Array {
  const hint = /^(?:template|theme)\.yaml$/.test(name) ? `# yaml-language-server: $schema=${SCHEMA}\n` : "";
  return Buffer.concat([Buffer.from(hint), readFileSync(join(home, name))]);
}
