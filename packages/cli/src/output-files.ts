// Commands that write many files give them their names only when all have been made.
import { existsSync } from "node:fs";
import { join, parse } from "node:path";
import { fileKey, harmlessInName, PlatenError, type Produce, portableName } from "@platen/core";
import { prepareTarget, staging } from "./output-file.ts";

export type NamedFile = readonly [path: string, content: Uint8Array | Produce];

/** Of the 255 bytes that a name may have, this leaves some for a pattern's own text and a number. */
const LONGEST_PART = 160;

/** Writes all or none, and gives their paths. One that would replace another of them gets a number. */
export async function writeFiles(
  files: AsyncIterable<NamedFile> | Iterable<NamedFile>,
  inputs: readonly string[],
): Promise<string[]> {
  const names = new FreeNames();
  const paths: string[] = [];
  await staging(inputs, async (staged, protectedFiles) => {
    for await (const [wanted, content] of files) {
      const path = names.take(wanted);
      await prepareTarget(path, protectedFiles);
      await staged.add(path, content instanceof Uint8Array ? (sink): Promise<void> | void => sink(content) : content);
      paths.push(path);
    }
  });
  return paths;
}

export function checkNew(files: readonly NamedFile[], remedy: string): void {
  const [path] = files.find(([wanted]) => existsSync(wanted)) ?? [];
  if (path !== undefined) throw new PlatenError("file-access", "this file exists already.", { path, remedy });
}

export function printPaths(paths: readonly string[]): void {
  for (const path of paths) console.log(path);
}

/** Gives out each path once. */
export class FreeNames {
  /** For each path that is taken, the last number that was tried with it. */
  readonly #counts = new Map<string, number>();

  take(wanted: string): string {
    const { dir, name, ext } = parse(wanted);
    let count = this.#counts.get(fileKey(wanted)) ?? 1;
    let path = wanted;
    while (this.#counts.has(fileKey(path))) path = join(dir, `${name}-${++count}${ext}`);
    this.#counts.set(fileKey(path), 1).set(fileKey(wanted), count);
    return path;
  }
}

/** Text from a PDF as a name, or a part of one, that cannot lead to another folder. It may come out empty. */
export function nameFrom(text: string): string {
  const room = new Uint8Array(LONGEST_PART);
  const harmless = harmlessInName(text.slice(0, 2 * LONGEST_PART));
  return portableName(harmless.slice(0, new TextEncoder().encodeInto(harmless, room).read));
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
