import { PlatenError } from "@platen/platen";
import { Command, Option } from "commander";
import type { Bookmark } from "../bookmarks.ts";
import {
  dropSignaturesOption,
  incrementalOption,
  type OpenFlags,
  openPdf,
  passwordOption,
  type SaveFlags,
  savePdf,
} from "../pdf-file.ts";
import { printable, printJson } from "../print.ts";
import { readJson } from "../read-json.ts";

interface Flags extends OpenFlags, Partial<SaveFlags> {
  readonly json?: boolean;
  readonly set?: string;
  readonly remove?: boolean;
}

const HELP = `
Bookmarks as JSON: [{ "title": "Summary", "page": 2, "children": [] }]. Pages count from 1.

Examples:
  platen outline report.pdf --json > bookmarks.json
  platen outline report.pdf --set bookmarks.json -o marked.pdf`;

export function outlineCommand(): Command {
  return new Command("outline")
    .description("Print, replace or remove the bookmarks of a PDF.")
    .argument("<file>", "the PDF, or - for standard input")
    .option("--json", "print them as JSON, which --set reads")
    .addOption(new Option("--set <file>", "replace them with those in a JSON file").conflicts("remove"))
    .option("--remove", "remove them all")
    .option("-o, --output <file>", "with --set or --remove: the PDF to write, or - for standard output")
    .addOption(passwordOption())
    .addOption(incrementalOption())
    .addOption(dropSignaturesOption())
    .addHelpText("after", HELP)
    .action(run);
}

async function run(file: string, flags: Flags): Promise<void> {
  const { output, set, remove, json } = flags;
  if ((set !== undefined || remove === true) !== (output !== undefined)) {
    throw new PlatenError("invalid-value", "changing bookmarks takes both a change and a file to write.", {
      remedy: "Give -o together with --set or --remove, or none of them to print the bookmarks.",
    });
  }
  const { parseBookmarks, readBookmarks, setOutline } = await import("../bookmarks.ts");
  const document = await openPdf(file, flags);
  if (output === undefined) return (json ? printJson : printBookmarks)(readBookmarks(document));
  setOutline(document, set === undefined ? [] : parseBookmarks(document, await readJson(set, flags), set));
  await savePdf(document, { ...flags, output });
}

function printBookmarks(bookmarks: readonly Bookmark[], indent: string = ""): void {
  for (const { title, page, uri, file, children = [] } of bookmarks) {
    console.log(indent + printable([title, uri ?? file ?? page].filter((part) => part !== undefined).join("  ")));
    printBookmarks(children, `${indent}  `);
  }
}
