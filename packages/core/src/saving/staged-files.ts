import { toHex } from "../bytes.ts";
import { PlatenError } from "../error.ts";
import { type NodeModules, nodeModule } from "../platform.ts";
import type { ByteSink } from "../syntax/file-writer.ts";

/** Hands the bytes of a file to `sink`, and waits for it each time. */
export type Produce = (sink: ByteSink) => Promise<void> | void;

/**
 * Files that are written whole or not at all. The bytes of each go to a hidden neighbour, which takes the final name
 * in one step, so a file that is replaced stays readable until then, and afterwards for whoever has it open.
 */
export class StagedFiles {
  readonly #fs = needed("node:fs");
  readonly #path = needed("node:path");
  /** The final name for each hidden file. */
  readonly #names = new Map<string, string>();

  /** Whatever `work` adds gets its name if it succeeds, and is removed if it fails. */
  async commit(work: () => Promise<void>): Promise<void> {
    try {
      await work();
      for (const [hidden, file] of this.#names) {
        await writingTo(file, () => this.#fs.promises.rename(hidden, file));
        this.#names.delete(hidden);
      }
    } finally {
      this.discard();
    }
  }

  /** For a name that comes from data: a link in its place is replaced, and not followed. */
  add(file: string, produce: Produce): Promise<void> {
    return writingTo(file, async () => {
      const { promises } = this.#fs;
      const existing = await promises.lstat(file).catch(() => undefined);
      if (existing && !existing.isFile() && !existing.isSymbolicLink()) throw notAFile(file);
      const mode = existing?.isFile() ? existing.mode : undefined;
      const unique = toHex(crypto.getRandomValues(new Uint8Array(8)));
      const hidden = this.#path.join(this.#path.dirname(file), `.platen-${unique}.tmp`);
      this.#names.set(hidden, file);
      const handle = await promises.open(hidden, "wx", mode);
      try {
        await produce((chunk) => handle.writeFile(chunk));
        if (mode === undefined) return;
        await handle.chmod(mode);
        // The old file may be the only copy, so its successor has to be on the disk before it goes.
        await handle.datasync();
      } finally {
        await handle.close();
      }
    });
  }

  /** For a name that the user chose: a link is followed, and a device or pipe is written at once. */
  addChosen(file: string, produce: Produce): Promise<void> {
    return writingTo(file, async () => {
      const { promises } = this.#fs;
      const existing = await promises.stat(file).catch(() => undefined);
      if (!existing) return this.add(file, produce);
      if (existing.isFile()) return this.add(await promises.realpath(file), produce);
      const handle = await promises.open(file, "w");
      try {
        await produce((chunk) => handle.writeFile(chunk));
      } finally {
        await handle.close();
      }
    });
  }

  /** Synchronous, so that it can be the last act of a process. */
  discard(): void {
    for (const hidden of this.#names.keys()) {
      try {
        this.#fs.unlinkSync(hidden);
      } catch {
        // It was never made, or the fault that led here is the one to tell.
      }
    }
    this.#names.clear();
  }
}

/** Turns what the system refuses during `work` into a `PlatenError` at `path`. */
export async function writingTo<Result>(path: string, work: () => Promise<Result> | Result): Promise<Result> {
  try {
    return await work();
  } catch (cause) {
    const { syscall, message }: Partial<NodeJS.ErrnoException> = Object(cause);
    if (!syscall) throw cause;
    throw new PlatenError("file-access", `cannot write here (${message?.split(",")[0]}).`, {
      path,
      remedy: "Give a name of ordinary length, in a folder that exists, that you may write to, and that has room.",
      cause,
    });
  }
}

function notAFile(path: string): PlatenError {
  return new PlatenError("file-access", "this is there already, and is not a file.", {
    path,
    remedy: "Write to another place.",
  });
}

function needed<Name extends keyof NodeModules>(name: Name): NodeModules[Name] {
  const found = nodeModule(name);
  if (found) return found;
  throw new PlatenError("file-access", "files cannot be written here.", { remedy: "Get the bytes from `save`." });
}
