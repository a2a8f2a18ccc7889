import { parseDataUrl } from "@platen/canvas";
import { nodeModule, PlatenError } from "@platen/core";
import type { ResourceOptions } from "../definition/options.ts";
import { type FileReader, readAnew } from "./file-readers.ts";

/** The bytes of a font or image. Errors have no path yet; the caller knows it. */
export async function loadBytes(
  source: string | Uint8Array,
  options: ResourceOptions,
  read: FileReader = readAnew,
): Promise<Uint8Array> {
  if (typeof source !== "string") return source;
  if (/^data:/i.test(source)) return parseDataUrl(source);
  const supplied = await options.loadResource?.(source);
  if (supplied) return supplied instanceof Uint8Array ? supplied : new Uint8Array(supplied);
  if (/^(?!file:)[a-z][a-z\d+.-]+:\/\//i.test(source)) {
    throw new PlatenError("file-access", `"${source}" is a URL, and Platen fetches nothing by itself.`, {
      remedy: "Pass the bytes, or a `loadResource` option that fetches them.",
    });
  }
  return readFile(source, options, read);
}

/** Reads `source` and parses it. A parser's error gets the file's name. */
export async function loadAs<Value>(
  source: string | Uint8Array,
  options: ResourceOptions,
  parse: (bytes: Uint8Array) => Promise<Value>,
  read: FileReader = readAnew,
): Promise<Value> {
  const bytes = await loadBytes(source, options, read);
  try {
    return await parse(bytes);
  } catch (error) {
    if (!(error instanceof PlatenError) || typeof source !== "string" || /^data:/i.test(source)) throw error;
    throw new PlatenError(error.code, `"${source}": ${error.reason}`, { remedy: error.remedy, cause: error.cause });
  }
}

async function readFile(
  source: string,
  { baseDir = ".", fileAccess = "any" }: ResourceOptions,
  read: FileReader,
): Promise<Uint8Array> {
  const [fs, path, url] = [nodeModule("node:fs"), nodeModule("node:path"), nodeModule("node:url")];
  if (!fs || !path || !url || fileAccess === "none") {
    throw new PlatenError("file-access", `"${source}" is a path, and files cannot be read here.`, {
      remedy: "Pass the bytes or a data URL, or supply the file through `loadResource`.",
    });
  }
  const toPath = (place: string | URL): string =>
    /^file:/i.test(String(place)) ? url.fileURLToPath(place) : String(place);
  const confine = (folder: string, file: string): void => {
    const relative = path.relative(folder, file);
    if (relative.split(path.sep)[0] !== ".." && !path.isAbsolute(relative)) return;
    throw new PlatenError("file-access", `"${source}" is outside the folder that may be read.`, {
      remedy: "Move the file into `baseDir`.",
    });
  };
  let file = source;
  try {
    const folder = path.resolve(toPath(baseDir));
    file = path.resolve(folder, toPath(source));
    if (fileAccess === "baseDir") {
      // First by name, so that the answer does not tell whether an outside file exists; then through links.
      confine(folder, file);
      file = await fs.promises.realpath(file);
      confine(await fs.promises.realpath(folder), file);
    }
    return await read(fs, file);
  } catch (cause) {
    if (cause instanceof PlatenError) throw cause;
    const { code } = cause as { code?: string };
    if (code === "ENAMETOOLONG" || /^\s*</.test(source)) {
      throw new PlatenError(
        "file-access",
        `"${source.slice(0, 40)}…" looks like the content of a file, not its name.`,
        {
          remedy: "Pass content as bytes or as a data URL.",
        },
      );
    }
    if (code !== "ENOENT" && code !== "ENOTDIR") {
      const why = code === "EISDIR" ? "it is a folder" : code;
      throw new PlatenError("file-access", `"${source}" cannot be read: ${why}.`, {
        remedy: "Name a readable file.",
        cause,
      });
    }
    throw new PlatenError(
      "file-not-found",
      `there is no file "${source}"${fileAccess === "any" && file !== source ? ` (looked for ${file})` : ""}.`,
      {
        remedy: "Check the name. Relative paths start from `baseDir`, or else the working directory.",
      },
    );
  }
}
