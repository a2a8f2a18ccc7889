import { join } from "node:path";
import { type Command, Option } from "commander";
import { eachInput, FILES_HELP, filesIn, type InputFlags, pageList, readingCommand } from "../inputs.ts";
import { checkFolder, type NamedFile, printPaths, stemOf, writeFiles } from "../output-files.ts";
import { printJson, printNote, printTable } from "../print.ts";

interface Flags extends InputFlags {
  readonly output?: string;
  readonly json?: boolean;
}

export function fontsCommand(): Command {
  return readingCommand("fonts", "List or extract the fonts of PDFs.", ["report.pdf", "report.pdf -o fonts"])
    .argument("<files...>", FILES_HELP)
    .addOption(new Option("--json", "print the list as JSON").conflicts("output"))
    .option("-o, --output <folder>", "extract the embedded fonts to this folder")
    .action(run);
}

async function run(names: string[], flags: Flags): Promise<void> {
  if (flags.output === undefined) return list(names, flags);
  checkFolder(flags.output);
  printPaths(await writeFiles(filesOf(names, flags.output, flags), filesIn(names)));
}

async function list(names: readonly string[], flags: Flags): Promise<void> {
  const { listFonts } = await import("@platen/edit");
  const [described, rows]: [object[], string[][]] = [[], []];
  for await (const { file, pages } of eachInput(names, flags)) {
    for (const { dict, extract, pages: users, ...font } of listFonts(pages)) {
      const answers = [font.embedded, font.subset, font.unicode].map((value) => (value ? "yes" : "no"));
      described.push({ file, ...font, pages: users.map((page) => page.index + 1) });
      rows.push([file, font.name || "(no name)", font.type, font.encoding, ...answers, pageList(users)]);
    }
  }
  const table = [["File", "Name", "Type", "Encoding", "Embedded", "Subset", "Unicode", "Pages"], ...rows];
  if (flags.json) printJson(described);
  else if (rows.length > 0) printTable(table.map((row) => row.slice(names.length > 1 ? 0 : 1)));
  else printNote("There are no fonts here.");
}

async function* filesOf(names: readonly string[], folder: string, flags: Flags): AsyncGenerator<NamedFile> {
  const { listFonts } = await import("@platen/edit");
  for await (const { file, pages } of eachInput(names, flags)) {
    const fonts = listFonts(pages).filter((font) => font.format);
    if (fonts.length === 0) printNote(`${file} has no embedded font programs.`);
    for (const font of fonts) {
      const { data, extension } = font.extract()!;
      // The font's name comes from the PDF, so only letters, digits and hyphens of it get into the path.
      const safe = [...font.name.replace(/[^\p{L}\p{N}-]+/gu, "_")].slice(0, 40).join("");
      yield [join(folder, `${stemOf(file)}-${safe || "font"}.${extension}`), data];
    }
  }
}
