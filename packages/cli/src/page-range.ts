// The page ranges that all commands share.
import { existsSync } from "node:fs";
import type { PdfDocument, PdfPage } from "@platen/platen";
import { Option } from "commander";

export const PAGE_RANGE_HELP: string = `
Page ranges count from 1:
  1-3,7   5- (to the end)   last   r2 (the last but one)   9-5 (backwards)
  odd   even   2-9:even   all,x4 (all but page 4)`;

export function pagesOption(description: string = "the pages to work on (default: all)"): Option {
  return new Option("-p, --pages <range>", description);
}

/** The pages that `--pages` names, or all. An error names `file`. */
export async function chosenPages(document: PdfDocument, range: string | undefined, file: string): Promise<PdfPage[]> {
  const { pagesOf } = await import("@platen/edit");
  return pagesOf(document, range, file);
}

/** Splits an argument such as `a.pdf:1-3`. A file that really has such a name wins. */
export function fileAndRange(argument: string): { readonly file: string; readonly range: string | undefined } {
  const match = existsSync(argument) ? null : /^(.+?\.pdf|-|.{2,}?):([^/\\]*)$/i.exec(argument);
  return { file: match?.[1] ?? argument, range: match?.[2] };
}
