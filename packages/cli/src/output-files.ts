// Commands that write many files give them their names only when all have been made.
import { randomUUID } from "node:crypto";
import { rmSync } from "node:fs";
import { realpath, rename, stat } from "node:fs/promises";
import { dirname, join, parse } from "node:path";
import { PlatenError } from "@platen/platen";
import { writeOutput } from "./output-file.ts";

export type NamedFile = readonly [path: string, data: Uint8Array];

/** Writes all or none, and prints their paths. One that would replace another of them gets a number. */
export async function writeFiles(files: AsyncIterable<NamedFile>, inputs: readonly string[]): Promise<void> {
  const protectedPaths = await Promise.all(inputs.map((input) => realpath(input).catch(() => input)));
  const taken = new Set<string>();
  const partials = new Map<string, string>();
  const clear = (): void => {
    for (const partial of partials.values()) rmSync(partial, { force: true });
  };
  const interrupt = (signal: NodeJS.Signals): void => {
    clear();
    process.kill(process.pid, signal);
  };
  process.once("SIGINT", interrupt).once("SIGTERM", interrupt);
  try {
    for await (const [wanted, data] of files) {
      const path = freePath(wanted, taken);
      await checkTarget(path, protectedPaths);
      const partial = join(dirname(path), `.${randomUUID()}.tmp`);
      await writeOutput(partial, [], () => [data]).catch((error: unknown) => {
        throw error instanceof PlatenError ? error.at(path) : error;
      });
      partials.set(path, partial);
    }
    for (const [path, partial] of partials) await rename(partial, path);
  } finally {
    process.off("SIGINT", interrupt).off("SIGTERM", interrupt);
    clear();
  }
  for (const path of partials.keys()) console.log(path);
}

/** What the names of files made from an input start with. */
export function stemOf(input: string): string {
  return input === "-" ? "input" : parse(input).name;
}

export function checkFolder(folder: string): void {
  if (folder !== "-") return;
  throw new PlatenError("invalid-value", "several files cannot go to standard output.", {
    remedy: "Give -o a folder.",
  });
}

function freePath(wanted: string, taken: Set<string>): string {
  const { dir, name, ext } = parse(wanted);
  let path = wanted;
  // Some file systems do not tell capitals from small letters.
  for (let count = 2; taken.has(path.toLowerCase()); count++) path = join(dir, `${name}-${count}${ext}`);
  taken.add(path.toLowerCase());
  return path;
}

async function checkTarget(path: string, inputs: readonly string[]): Promise<void> {
  const existing = await stat(path).catch(() => undefined);
  if (!existing || (existing.isFile() && !inputs.includes(await realpath(path)))) return;
  const reason = existing.isFile()
    ? "the output would replace the input."
    : "this is there already, and is not a file.";
  throw new PlatenError("file-access", reason, { path, remedy: "Name another place with -o." });
}
