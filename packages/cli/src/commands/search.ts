import { existsSync } from "node:fs";
import type { TextMatch } from "@platen/edit";
import { PlatenError } from "@platen/platen";
import type { Command } from "commander";
import { checkSingle, eachInput, FILES_HELP, filesIn, type InputFlags, readingCommand } from "../inputs.ts";
import { dropSignaturesOption, incrementalOption, type SaveFlags, savePdf } from "../pdf-file.ts";
import { printable, printJson, printNote } from "../print.ts";

interface Flags extends InputFlags, Partial<SaveFlags> {
  readonly regex?: boolean;
  readonly caseSensitive?: boolean;
  readonly wholeWords?: boolean;
  readonly json?: boolean;
}

export function searchCommand(): Command {
  const examples = ['"net total" *.pdf', "'INV-\\d+' batch.pdf --regex --json", "overdue ledger.pdf -o marked.pdf"];
  return readingCommand("search", "Find text, and show where it is. The exit code is 1 if it is nowhere.", examples)
    .argument("<text>", "what to find")
    .argument("<files...>", FILES_HELP)
    .option("--regex", "take the text as a JavaScript regular expression")
    .option("--case-sensitive", "tell capitals from small letters")
    .option("--whole-words", "leave out matches inside a word")
    .option("--json", "print JSON")
    .option("-o, --output <file>", "write a PDF with the matches highlighted")
    .addOption(incrementalOption())
    .addOption(dropSignaturesOption())
    .action(run);
}

async function run(first: string, rest: string[], flags: Flags): Promise<void> {
  const { searchText } = await import("@platen/edit");
  const { caseSensitive, wholeWords, output } = flags;
  // The other commands take their files first, so that order works here too.
  const filesFirst = exists(first) && !exists(rest.at(-1)!);
  const [text, names] = filesFirst ? [rest.at(-1)!, [first, ...rest.slice(0, -1)]] : [first, rest];
  const query = flags.regex ? expressionOf(text, caseSensitive) : text;
  if (output) checkSingle(names, "-o");
  const found = [];
  for await (const { file, document, pages } of eachInput(names, flags)) {
    const matches = await searchText(pages, query, { caseSensitive, wholeWords });
    for (const { page, ...match } of matches) found.push({ file, page: page.index + 1, ...match });
    if (!output) continue;
    await highlight(matches);
    await savePdf(document, { ...flags, output });
  }
  if (found.length === 0) {
    printNote("Nothing was found.");
    process.exitCode = 1;
  }
  if (output === "-") return;
  if (flags.json) return printJson(found);
  for (const { file, page, rectangles, context } of found) {
    console.log(
      printable(`${file}:${page}: ${rectangles.map((sides) => `[${sides.join(" ")}]`).join(" ")} ${context}`),
    );
  }
}

function exists(name: string): boolean {
  return name === "-" || existsSync(filesIn([name])[0]!);
}

function expressionOf(source: string, caseSensitive: boolean | undefined): RegExp {
  try {
    return new RegExp(source, caseSensitive ? "mu" : "imu");
  } catch (cause) {
    const remedy = "Mend it, or leave out --regex to find the text as it is.";
    throw new PlatenError("invalid-value", `${(cause as Error).message}.`, { remedy, cause });
  }
}

async function highlight(matches: readonly TextMatch[]): Promise<void> {
  const { getAnnotations } = await import("@platen/edit");
  for (const { page, text, rectangles: all } of matches) {
    const rectangles = all.filter(([left, bottom, right, top]) => left < right && bottom < top);
    if (rectangles.length > 0) await getAnnotations(page).add({ type: "highlight", rectangles, contents: text });
  }
}
