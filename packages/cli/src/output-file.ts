import { mkdir, realpath } from "node:fs/promises";
import { dirname } from "node:path";
import { type ByteSink, PlatenError, type Produce, StagedFiles, writingTo } from "@platen/core";

type Bytes = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

const SIGNALS: readonly NodeJS.Signals[] = ["SIGINT", "SIGTERM", "SIGHUP"];

/** Writes a file whole or not at all, and never over one of `inputs`. The target `-` is standard output. */
export function writeOutput(target: string, inputs: readonly string[], bytes: () => Bytes): Promise<void> {
  return produceOutput(target, inputs, async (sink) => {
    for await (const chunk of bytes()) await sink(chunk);
  });
}

/** Like `writeOutput`, for a source that pushes its bytes. */
export function produceOutput(target: string, inputs: readonly string[], produce: Produce): Promise<void> {
  if (target === "-") return writingTo(target, () => produce(standardOutput()));
  return staging(inputs, async (staged, protectedFiles) => {
    await prepareTarget(target, protectedFiles);
    await staged.addChosen(target, produce);
  });
}

/** Commits what `work` adds. A signal that ends the process removes it first. */
export async function staging(
  inputs: readonly string[],
  work: (staged: StagedFiles, protectedFiles: ReadonlySet<string>) => Promise<void>,
): Promise<void> {
  const protectedFiles = new Set(await Promise.all(inputs.map((input) => realpath(input).catch(() => input))));
  const staged = new StagedFiles();
  const interrupt = (signal: NodeJS.Signals): void => {
    staged.discard();
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.once(signal, interrupt);
  try {
    await staged.commit(() => work(staged, protectedFiles));
  } finally {
    for (const signal of SIGNALS) process.off(signal, interrupt);
  }
}

/** Makes its folder, and refuses to replace one of the protected files. */
export async function prepareTarget(path: string, protectedFiles: ReadonlySet<string>): Promise<void> {
  const existing = await realpath(path).catch(() => undefined);
  if (existing === undefined) await writingTo(path, () => mkdir(dirname(path), { recursive: true }));
  else if (protectedFiles.has(existing)) {
    throw new PlatenError("file-access", "the output would replace the input.", {
      path,
      remedy: "Name another place with -o.",
    });
  }
}

function standardOutput(): ByteSink {
  // A failure reaches the write that met it, and would end the process if nobody heard it here too.
  process.stdout.once("error", () => undefined);
  return (chunk) =>
    new Promise((resolve, reject) => process.stdout.write(chunk, (error) => (error ? reject(error) : resolve())));
}
