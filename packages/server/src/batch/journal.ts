import { createHash } from "node:crypto";
import { appendFileSync, closeSync, mkdirSync, openSync, readFileSync, statSync } from "node:fs";
import { open } from "node:fs/promises";
import { join, resolve } from "node:path";
import { BoundedCache, writingTo } from "@platen/core";
import { writeInto } from "./output-folder.ts";

const FILE = ".platen-batch.jsonl";

/** A finished file: its name, the digest of all that went into it, its size, and the images and fonts that it read. */
type Line = readonly [name: string, digest: string, size: number, ...sources: string[]];

export function hashOf(value: string | Uint8Array): string {
  return createHash("sha256").update(value).digest("base64url").slice(0, 22);
}

/** Remembers what the files of a folder were made from. A line is added after its file, so a crash only costs work. */
export class Journal {
  readonly #folder: string;
  readonly #baseDir: string;
  readonly #lines: ReadonlyMap<string, Line>;
  readonly #handle: number;
  readonly #hashes = new BoundedCache<string, string>(10_000, () => 1);

  /** Sources are found from `baseDir`. */
  static open(folder: string, baseDir: string): Promise<Journal> {
    return writingTo(folder, async () => {
      mkdirSync(folder, { recursive: true });
      const { lines, isTidy } = await readLines(join(folder, FILE));
      if (!isTidy) await writeInto(folder, FILE, Buffer.from(Array.from(lines.values(), textOf).join("")));
      return new Journal(folder, baseDir, lines);
    });
  }

  private constructor(folder: string, baseDir: string, lines: ReadonlyMap<string, Line>) {
    this.#folder = folder;
    this.#baseDir = baseDir;
    this.#lines = lines;
    this.#handle = openSync(join(folder, FILE), "a");
  }

  isUnchanged(name: string, input: string): boolean {
    const line = this.#lines.get(name);
    if (!line) return false;
    const [, digest, size, ...sources] = line;
    const found = attempt(() => statSync(join(this.#folder, name)).size);
    return found === size && digest === this.#digest(input, sources);
  }

  add(name: string, input: string, size: number, sources: readonly string[]): Promise<void> {
    const line = textOf([name, this.#digest(input, sources), size, ...sources]);
    return writingTo(join(this.#folder, FILE), () => appendFileSync(this.#handle, line));
  }

  close(): void {
    closeSync(this.#handle);
  }

  #digest(input: string, sources: readonly string[]): string {
    const read = (source: string): string => hashOf(attempt(() => readFileSync(resolve(this.#baseDir, source))) ?? "");
    return hashOf(
      [input, ...sources.map((source) => this.#hashes.get(source) ?? this.#hashes.set(source, read(source)))].join(),
    );
  }
}

/** The last line for a name counts. A line that a crash cut short is dropped. */
async function readLines(file: string): Promise<{ lines: Map<string, Line>; isTidy: boolean }> {
  const lines = new Map<string, Line>();
  const handle = await open(file).catch(() => undefined);
  let count = 0;
  for await (const text of handle?.readLines() ?? []) {
    count++;
    const line: unknown = attempt(() => JSON.parse(text));
    if (isLine(line)) lines.set(line[0], line);
  }
  return { lines, isTidy: count === lines.size };
}

function isLine(value: unknown): value is Line {
  return Array.isArray(value) && value.length >= 3 && value.every((item, at) => at === 2 || typeof item === "string");
}

function textOf(line: Line): string {
  return `${JSON.stringify(line)}\n`;
}

function attempt<Value>(work: () => Value): Value | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
