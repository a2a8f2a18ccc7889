// For a document that was named in the wrong way, where the parser's own error would point elsewhere.
import { readdirSync } from "node:fs";
import { dirname, extname, join } from "node:path";
import { PlatenError } from "@platen/platen";

const NOT_DOCUMENTS: readonly (readonly [extensions: RegExp, remedy: string])[] = [
  [/^\.(?:html?|docx?|odt|rtf)$/i, "Write it as Markdown or as a template; `platen init` gives one to start from."],
  [/^\.[cm]?[jt]sx?$/i, "Run a program with node. It calls `render` itself."],
  [/^\.(?:csv|tsv|xlsx|jsonl)$/i, "Name a template first, and give this file as --data."],
  [/^\.pdf$/i, "It is a PDF already. `platen --help` lists the commands that change or read one."],
];

export function refuseOtherKinds(file: string): void {
  const extension = extname(file);
  const [, remedy] = NOT_DOCUMENTS.find(([extensions]) => extensions.test(extension)) ?? [];
  if (!remedy) return;
  const reason = `Platen lays out YAML, JSON, Markdown and VersaDok, and not ${extension} files.`;
  throw new PlatenError("unsupported", reason, { path: file, remedy });
}

/** For an error of a template that got no data: a note that names the data beside it, if that may be the cause. */
export function missingDataNote(file: string, error: unknown): string | undefined {
  if (!(error instanceof PlatenError) || !["unknown-variable", "invalid-invoice"].includes(error.code))
    return undefined;
  const data = readdirSync(dirname(file)).find((name) => name.startsWith("data."));
  return `note: no data was given. Add --data ${data ? join(dirname(file), data) : "FILE"}`;
}
