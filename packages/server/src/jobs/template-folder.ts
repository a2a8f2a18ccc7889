import { readdirSync, statSync } from "node:fs";
import { join, parse } from "node:path";
import { PlatenError, suggest } from "@platen/core";
import { formatOfFile } from "@platen/template";

/** The templates of a folder: each `NAME.yaml` and `NAME/template.yaml`, in any format, but for `_NAME` and `.NAME`. */
export class TemplateFolder {
  readonly #path: string | undefined;
  #files = new Map<string, string>();

  constructor(path: string | undefined) {
    this.#path = path;
  }

  names(): string[] {
    this.#files = this.#path === undefined ? new Map() : scan(this.#path);
    return [...this.#files.keys()];
  }

  /** A name is only ever compared, and never becomes part of a path. */
  find(name: string): string | undefined {
    const key = name.normalize();
    if (!isFile(this.#files.get(key))) this.names();
    return this.#files.get(key);
  }

  /** The file of that very name, in this folder or in one directly inside it. */
  file(...names: readonly string[]): string | undefined {
    if (this.#path === undefined || names.some((name) => /[/\\\0]|^\.\.$/.test(name))) return undefined;
    const file = join(this.#path, ...names);
    return isFile(file) ? file : undefined;
  }

  unknown(name: string): PlatenError {
    const names = this.names();
    return new PlatenError("unknown-template", `there is no template ${JSON.stringify(name.slice(0, 100))}.`, {
      path: "template",
      remedy: names.length > 0 ? suggest(name, names) : "Put it in the folder that `templates` names.",
    });
  }
}

function scan(folder: string): Map<string, string> {
  const files = new Map<string, string>();
  for (const entry of entriesOf(folder).filter((name) => !/^[._]/.test(name))) {
    const path = join(folder, entry);
    const inner = entriesOf(path).find((name) => parse(name).name === "template" && formatOfFile(name));
    // Files from macOS have their accents apart, and what people type has not.
    const name = (inner ? entry : parse(entry).name).normalize();
    if (files.has(name)) continue;
    if (inner) files.set(name, join(path, inner));
    else if (formatOfFile(entry) && isFile(path)) files.set(name, path);
  }
  return files;
}

/** YAML comes first, since `invoice.json` or `invoice.md` beside `invoice.yaml` is its data or its notes. */
function entriesOf(folder: string): string[] {
  const rank = (name: string): number => Number(formatOfFile(name) !== "yaml");
  try {
    return readdirSync(folder).sort((a, b) => rank(a) - rank(b) || (a < b ? -1 : 1));
  } catch {
    return [];
  }
}

function isFile(path: string | undefined): boolean {
  try {
    return path !== undefined && statSync(path).isFile();
  } catch {
    return false;
  }
}
