import { randomUUID } from "node:crypto";
import { createWriteStream, rmSync } from "node:fs";
import { chmod, mkdir, open, realpath, rename, stat } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { pipeline } from "node:stream/promises";
import { PlatenError } from "@platen/platen";

type Bytes = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

const SIGNALS: readonly NodeJS.Signals[] = ["SIGINT", "SIGTERM", "SIGHUP"];

/** Writes a file whole or not at all, and never over one of `inputs`. The target `-` is standard output. */
export async function writeOutput(target: string, inputs: readonly string[], produce: () => Bytes): Promise<void> {
  try {
    if (target === "-") return await pipeline(produce(), process.stdout);
    const existing = await stat(target).catch(() => undefined);
    // A device or pipe cannot be replaced, and a folder gives its error here.
    if (existing && !existing.isFile()) return await pipeline(produce(), createWriteStream(target));
    const file = existing ? await realpath(target) : target;
    for (const input of inputs) {
      if (file !== (await realpath(input).catch(() => undefined))) continue;
      throw new PlatenError("file-access", "the output would replace the input.", {
        path: target,
        remedy: "Name another file with -o.",
      });
    }
    await replace(file, existing?.mode, produce);
  } catch (cause) {
    const { syscall, message } = cause as NodeJS.ErrnoException;
    if (!syscall) throw cause;
    throw new PlatenError("file-access", `cannot write here (${message.split(",")[0]}).`, {
      path: target,
      remedy: "Name a file in a folder that you may write to and that has room.",
      cause,
    });
  }
}

/** The bytes go to a hidden neighbour, which takes the final name in one step. */
async function replace(file: string, mode: number | undefined, produce: () => Bytes): Promise<void> {
  await mkdir(dirname(file), { recursive: true });
  const partial = join(dirname(file), `.${basename(file).slice(0, 40)}.${randomUUID()}.tmp`);
  const interrupt = (signal: NodeJS.Signals): void => {
    rmSync(partial, { force: true });
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.once(signal, interrupt);
  try {
    const handle = await open(partial, "wx");
    await pipeline(produce(), handle.createWriteStream());
    if (mode !== undefined) await chmod(partial, mode);
    await rename(partial, file);
  } finally {
    for (const signal of SIGNALS) process.off(signal, interrupt);
    rmSync(partial, { force: true });
  }
}
