// Each machine has its own copies of a template's images and fonts, in a place of its own.
import { createHash } from "node:crypto";
import { readFileSync, statSync } from "node:fs";
import { dirname, isAbsolute, relative, resolve, sep } from "node:path";
import { BoundedCache, PlatenError } from "@platen/core";

/** A file that a document read: whether it lies with the theme or the template, its path from there, and its content. */
export type Copy = readonly [withTheme: boolean, path: string, digest: string | undefined];

export class Copies {
  readonly #themeFolder: string | undefined;
  readonly #digests = new BoundedCache<string, string>(1000);

  constructor(theme: string | undefined) {
    this.#themeFolder = theme && dirname(theme);
  }

  /** For the worker. `folder` is its template's. */
  describe(folder: string, sources: readonly string[]): Copy[] {
    return sources.map((source) => {
      const file = resolve(folder, source);
      const withTheme = isAbsolute(source) && this.#themeFolder !== undefined && isInside(this.#themeFolder, file);
      const path = relative(withTheme ? this.#themeFolder! : folder, file);
      return [withTheme, path.replaceAll(sep, "/"), this.#digestOf(file)];
    });
  }

  /** For the batch: its own files that stand for these. One that it has, and that differs, is an error. */
  match(folder: string, copies: readonly Copy[]): string[] {
    return copies.map(([withTheme, path, theirs]) => {
      const file = resolve((withTheme && this.#themeFolder) || folder, path);
      const ours = this.#digestOf(file);
      if (ours === undefined || ours === theirs) return withTheme ? file : path;
      throw new PlatenError("unknown-template", `the worker's copy of "${path}" differs from the one here.`, {
        path: "template",
        remedy: "Give each worker the same images and fonts, then run the batch again.",
      });
    });
  }

  #digestOf(file: string): string | undefined {
    try {
      const { ino, size, ctimeMs } = statSync(file);
      const stamp = `${file} ${ino} ${size} ${ctimeMs}`;
      return this.#digests.get(stamp) ?? this.#digests.set(stamp, digestOfFiles([file]));
    } catch {
      return undefined;
    }
  }
}

/** Stands for what files hold, wherever they lie and however their lines end. */
export function digestOfFiles(files: readonly string[]): string {
  const hash = createHash("sha256");
  for (const file of files) hash.update(`${readFileSync(file, "latin1").replaceAll("\r\n", "\n")}\0`);
  return hash.digest("base64url");
}

function isInside(folder: string, file: string): boolean {
  const way = relative(folder, file);
  return way.split(sep)[0] !== ".." && !isAbsolute(way);
}
