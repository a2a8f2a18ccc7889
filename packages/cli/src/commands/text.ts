import { type PdfPage, PlatenError } from "@platen/platen";
import { type Command, Option } from "commander";
import { checkSingle, eachInput, FILES_HELP, filesIn, type Input, type InputFlags, readingCommand } from "../inputs.ts";
import { writeOutput } from "../output-file.ts";
import { printNote } from "../print.ts";

interface Flags extends InputFlags {
  readonly output: string;
  readonly json?: boolean;
  readonly html?: boolean;
  readonly paths?: boolean;
  readonly dehyphenate?: boolean;
  readonly annotations: boolean;
}

export function textCommand(): Command {
  const examples = ["report.pdf -p 2-4", "report.pdf --json -o words.json", "report.pdf --html -o report.html"];
  return readingCommand("text", "Extract the text of PDFs, in reading order.", examples)
    .argument("<files...>", FILES_HELP)
    .option("-o, --output <file>", "the file to write, or - for standard output", "-")
    .addOption(new Option("--json", "give blocks, lines, words and links, with positions and fonts").conflicts("html"))
    .addOption(new Option("--paths", "give JSON, with the vector paths too").implies({ json: true }).conflicts("html"))
    .option("--html", "give a web page with the words in their places")
    .addOption(
      new Option("--dehyphenate", "join words that are split at the end of a line").conflicts(["json", "html"]),
    )
    .option("--no-annotations", "leave out form fields, free text and stamps")
    .action(run);
}

async function run(names: string[], flags: Flags): Promise<void> {
  if (flags.html) checkSingle(names, "--html");
  const parts: string[] = [];
  for await (const input of eachInput(names, flags)) parts.push(...(await partsOf(input, flags)));
  const text = flags.json ? `[\n${parts.join(",\n")}\n]\n` : parts.join("\f");
  if (!flags.json && text.trim() === "") printNote("There is no text here. A scan has none until it is recognised.");
  await writeOutput(flags.output, filesIn(names), () => [Buffer.from(text)]).catch((error: unknown) => {
    // A reader such as `head` may leave when it has seen enough.
    if (!(error instanceof PlatenError) || Object(error.cause).code !== "EPIPE") throw error;
  });
}

async function partsOf({ file, pages }: Input, flags: Flags): Promise<string[]> {
  const { extractHtml, extractText } = await import("@platen/edit");
  const { annotations, dehyphenate } = flags;
  if (flags.html) return [await extractHtml(pages, { annotations })];
  const parts: string[] = [];
  for (const page of pages) {
    if (flags.json) parts.push(JSON.stringify({ file, ...(await dataOf(page, flags)) }));
    else parts.push(`${await extractText(page, { annotations, dehyphenate })}\n`);
  }
  return parts;
}

async function dataOf(page: PdfPage, { annotations, paths }: Flags): Promise<object> {
  const { extractLayout, extractLinks, extractPaths } = await import("@platen/edit");
  const links = (await extractLinks(page)).map(({ text, rectangle, target }) => {
    const isLocal = typeof target === "object" && !("file" in target) && !("uri" in target);
    return { text, rectangle, target: isLocal ? { ...target, page: target.page.index + 1 } : target };
  });
  return {
    ...(await extractLayout(page, { annotations })),
    links,
    paths: paths && (await extractPaths(page, { annotations })),
  };
}
