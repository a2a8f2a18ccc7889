import { readFile } from "node:fs/promises";
import { resolve } from "node:path";
import { PlatenError } from "@platen/platen";
import type { Problem } from "./view.ts";

const LINES_AROUND = 3;
const LONGEST_LINE = 240;

/** An error and the issues that it lists. Lines are quoted only from `files`. */
export async function problemsOf(error: unknown, files: ReadonlySet<string>): Promise<Problem[]> {
  if (!(error instanceof PlatenError)) {
    const reason = error instanceof Error ? (error.stack ?? error.message) : String(error);
    return [{ code: "internal", place: "", reason, remedy: "This is a fault in Platen.", excerpt: [] }];
  }
  const { code, path: place = "", reason, remedy = "", issues = [] } = error;
  const inner = await Promise.all(issues.map((issue) => problemsOf(issue, files)));
  return [{ code, place, reason, remedy, excerpt: await excerptAt(place, files) }, ...inner.flat()];
}

async function excerptAt(place: string, files: ReadonlySet<string>): Promise<Problem["excerpt"]> {
  const [, file, digits] = /^(.+?):(\d+)/.exec(place) ?? [];
  if (file === undefined || !files.has(resolve(file))) return [];
  const text = await readFile(file, "utf8").catch(() => "");
  if (text.includes("\0")) return [];
  const culprit = Number(digits);
  const first = Math.max(1, culprit - LINES_AROUND);
  return text
    .split(/\r\n?|\n/, culprit + LINES_AROUND)
    .slice(first - 1)
    .map((line, index) => ({
      number: first + index,
      text: line.slice(0, LONGEST_LINE),
      isCulprit: first + index === culprit,
    }));
}
