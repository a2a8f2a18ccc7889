import { existsSync } from "node:fs";
import { copyFile, mkdir, readdir, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { PlatenError } from "@platen/platen";
import { Argument, Command } from "commander";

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
  const taken = names.find((name) => existsSync(join(folder, name)));
  if (taken) {
    const remedy = `Name another folder: platen init ${starter} my-${starter}`;
    throw new PlatenError("file-access", "this file exists already.", { path: join(folder, taken), remedy });
  }
  await write(home, names, folder).catch((cause: Error) => {
    const details = { path: folder, remedy: "Name a folder that you may write to.", cause };
    throw new PlatenError("file-access", `cannot write here (${cause.message.split(",")[0]}).`, details);
  });
  const quoted = (name: string): string => join(folder, name).replace(/^.*[^\w./\\-].*$/, '"$&"');
  const data = names.find((name) => name.startsWith("data."))!;
  const inputs = `${quoted("template.yaml")} --data ${quoted(data)}`;
  console.log(`Wrote ${names.join(", ")} to ${folder}. Next:\n`);
  console.log(`  npx platen render ${inputs} -o ${starter}.pdf\n  npx platen preview ${inputs}`);
}

async function write(home: string, names: readonly string[], folder: string): Promise<void> {
  await mkdir(folder, { recursive: true });
  for (const name of names) {
    const content = await readFile(join(home, name));
    const hint = /^(?:template|theme)\.yaml$/.test(name) ? `# yaml-language-server: $schema=${SCHEMA}\n` : "";
    await writeFile(join(folder, name), Buffer.concat([Buffer.from(hint), content]), { flag: "wx" });
  }
  if (!existsSync(join(folder, SCHEMA))) await copyFile(new URL("schema.json", import.meta.url), join(folder, SCHEMA));
}
