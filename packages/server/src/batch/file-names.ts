import { resolve } from "node:path";
import { fileKey, harmlessInName, PlatenError, portableName } from "@platen/core";
import { type BindOptions, compileText, type TextTemplate } from "@platen/template";
import type { Entry } from "./entries.ts";

/** Names the files of a batch, each once, inside the folder that the fixed start of the pattern gives. */
export class FileNames {
  readonly folder: string;
  /** The name of the one file, if the pattern has no expression. */
  readonly only: string | undefined;
  readonly #pattern: TextTemplate;
  readonly #options: BindOptions;
  readonly #takenBy = new Map<string, string>();

  constructor(out: string, options: BindOptions) {
    if (!/\.pdf$/i.test(out)) {
      throw new PlatenError("invalid-value", `"${out}" does not end in .pdf.`, {
        path: "out",
        remedy: "Write 'out/{{ number }}.pdf' for a file each, or all.pdf for one file.",
      });
    }
    const [fixed = ""] = out.split("{{");
    const start = Math.max(fixed.lastIndexOf("/"), fixed.lastIndexOf("\\")) + 1;
    this.folder = resolve(out.slice(0, start));
    this.only = fixed === out ? out.slice(start) : undefined;
    this.#pattern = compileText(out.slice(start), "out");
    this.#options = options;
  }

  /** The path from `folder`. */
  take({ data, place }: Entry): string {
    const parts = this.#pattern(data, this.#options, (value) => harmlessInName(value.trim())).split(/[/\\]/);
    if (parts.some((part) => /^\.*$|^\.pdf$/i.test(part))) {
      throw new PlatenError("invalid-data", `"${parts.join("/")}" has a part without a name.`, {
        path: "out",
        remedy: "Fill in the value that names the file.",
      });
    }
    const name = parts.map(portableName).join("/");
    const key = fileKey(name);
    const earlier = this.#takenBy.get(key);
    if (earlier !== undefined) {
      throw new PlatenError("duplicate-id", `"${name}" is the file of ${earlier} already.`, {
        path: "out",
        remedy: "Name files by something that differs, or join such rows into one document with --group-by.",
      });
    }
    this.#takenBy.set(key, place);
    return name;
  }
}
