import { unwatchFile, watchFile } from "node:fs";
import { dirname, resolve } from "node:path";
import type { PlatenError } from "@platen/platen";
import { dataFilesOf } from "../data-flags.ts";
import { openSource, type SourceFlags } from "../document-source.ts";
import { Edition } from "./edition.ts";
import { problemsOf } from "./problem.ts";
import type { View } from "./view.ts";

/** Files are polled by name, which also sees one that an editor replaces, or that does not exist yet. */
const POLL_MS = 150;
const MOST_WARNINGS = 20;

/** Renders a document again whenever a file that it reads changes. */
export class Watcher {
  /** The last state that rendered. It stays on show under an error. */
  edition: Edition | undefined;
  view: View | undefined;
  readonly listeners: Set<(view: View) => void> = new Set();
  readonly #file: string;
  readonly #flags: SourceFlags;
  readonly #watched = new Set<string>();
  #running: AbortController | undefined;

  constructor(file: string, flags: SourceFlags) {
    this.#file = file;
    this.#flags = flags;
  }

  readonly refresh = async (): Promise<void> => {
    this.#running?.abort();
    this.#running = new AbortController();
    const { signal } = this.#running;
    const warnings: PlatenError[] = [];
    const read = new Set<string>();
    const outcome = await this.#render(read, warnings, signal).catch((error: unknown) => ({ error }));
    const isGood = outcome instanceof Edition;
    const edition = isGood ? outcome : this.edition;
    const view: View = {
      file: this.#file,
      edition: edition?.id ?? "",
      pages: await edition?.pages(),
      errors: isGood ? [] : await problemsOf(outcome.error, read),
      warnings: (await Promise.all(warnings.map((warning) => problemsOf(warning, read)))).flat(),
    };
    if (signal.aborted) return;
    if (isGood) this.#forgetAllBut(read);
    [this.edition, this.view] = [edition, view];
    for (const listener of this.listeners) listener(view);
  };

  async #render(read: Set<string>, warnings: PlatenError[], signal: AbortSignal): Promise<Edition> {
    const note = (file: string): void => {
      read.add(file);
      if (!this.#watched.has(file)) watchFile(file, { interval: POLL_MS }, this.refresh);
      this.#watched.add(file);
    };
    for (const file of [this.#file, ...dataFilesOf(this.#flags).map((data) => data.file)]) note(resolve(file));
    const source = await openSource(this.#file, this.#flags, {
      onWarning: (warning) => void (warnings.length < MOST_WARNINGS && warnings.push(warning)),
      // This only listens: Platen still reads each file itself, or refuses to.
      loadResource: (path) => void (/\0|^\w+:\/\//.test(path) || note(resolve(dirname(this.#file), path))),
    });
    return Edition.of(source, signal);
  }

  #forgetAllBut(read: ReadonlySet<string>): void {
    for (const file of this.#watched) {
      if (read.has(file)) continue;
      unwatchFile(file, this.refresh);
      this.#watched.delete(file);
    }
  }
}
