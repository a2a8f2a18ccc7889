import { nodeModule } from "@platen/core";
import { loadBytes, type ResourceOptions } from "@platen/layout";
import { pathOf } from "../source/bytes.ts";
import type { CompileTemplateOptions } from "./options.ts";
import { folderOf } from "./paths.ts";

/** The files that a template may read: those in its own folder, and in that of a theme that the caller named. */
export class Folder {
  /** The absolute path of the caller's theme. */
  readonly theme: string | undefined;
  readonly #given: string;
  readonly #baseDir: string | undefined;
  readonly #loadResource: ResourceOptions["loadResource"];

  constructor({ baseDir, theme, loadResource }: CompileTemplateOptions) {
    this.theme = theme === undefined ? undefined : absolute(pathOf(theme)).replaceAll("\\", "/");
    this.#given = pathOf(baseDir ?? "");
    this.#baseDir = baseDir === undefined ? undefined : absolute(this.#given);
    this.#loadResource = loadResource;
  }

  resources(first?: ResourceOptions["loadResource"]): ResourceOptions {
    const options = { baseDir: this.#baseDir, fileAccess: this.#baseDir === undefined ? "none" : "baseDir" } as const;
    if (!first && !this.#loadResource && !this.theme) return options;
    return {
      ...options,
      loadResource: async (source) =>
        (await first?.(source)) ?? (await this.#loadResource?.(source)) ?? this.#besideTheme(source),
    };
  }

  read(path: string): Promise<Uint8Array> {
    return loadBytes(path, this.resources());
  }

  /** For messages: the path as the caller would write it. */
  nameOf(path: string): string {
    const paths = nodeModule("node:path");
    return !paths || paths.isAbsolute(path) ? path : paths.join(this.#given, path);
  }

  absolute(path: string): string {
    return nodeModule("node:path")?.resolve(this.#baseDir ?? "", path) ?? path;
  }

  #besideTheme(source: string): Promise<Uint8Array> | undefined {
    const baseDir = this.theme && folderOf(this.theme);
    return baseDir && source.startsWith(baseDir) ? loadBytes(source, { baseDir, fileAccess: "baseDir" }) : undefined;
  }
}

export function absolute(path: string): string {
  return nodeModule("node:path")?.resolve(path) ?? path;
}
