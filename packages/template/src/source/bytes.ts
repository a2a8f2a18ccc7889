import { nodeModule, PlatenError } from "@platen/core";

/** The content of a file, which can be read any number of times, a piece at a time. */
export interface Bytes {
  /** For messages. */
  readonly name: string;
  chunks(): Iterable<Uint8Array>;
  whole(): Uint8Array;
}

const CHUNK = 65_536;

export function bytesInMemory(bytes: Uint8Array, name: string): Bytes {
  return {
    name,
    *chunks(): Generator<Uint8Array> {
      for (let at = 0; at < bytes.length; at += CHUNK) yield bytes.subarray(at, at + CHUNK);
    },
    whole: () => bytes,
  };
}

/** Files up to this size are read at once. */
const SMALL = 4 * 2 ** 20;

/** A large file stays on the disk. It is open only while a piece is read, so a reader that stops leaks nothing. */
export async function bytesOfFile(file: string | URL): Promise<Bytes> {
  const name = pathOf(file);
  const fs = nodeModule("node:fs");
  if (!fs) {
    throw new PlatenError("file-access", "files cannot be read here.", { path: name, remedy: "Pass its content." });
  }
  const path = nodeModule("node:path")!.resolve(name);
  const stats = await fs.promises.stat(path).catch((cause) => Promise.reject(unreadable(cause, name)));
  if (!stats.isFile() || stats.size <= SMALL) {
    return bytesInMemory(
      await fs.promises.readFile(path).catch((cause) => Promise.reject(unreadable(cause, name))),
      name,
    );
  }

  const readAt = (position: number, length: number): Uint8Array => {
    let handle: number | undefined;
    try {
      handle = fs.openSync(path, "r");
      const { size, mtimeMs } = fs.fstatSync(handle);
      if (size !== stats.size || mtimeMs !== stats.mtimeMs) throw new Error("it changed while it was in use");
      const buffer = new Uint8Array(length);
      return buffer.subarray(0, fs.readSync(handle, buffer, 0, length, position));
    } catch (cause) {
      throw unreadable(cause, name);
    } finally {
      if (handle !== undefined) fs.closeSync(handle);
    }
  };
  return {
    name,
    *chunks(): Generator<Uint8Array> {
      for (let at = 0; at < stats.size; at += CHUNK) yield readAt(at, CHUNK);
    },
    whole: () => readAt(0, stats.size),
  };
}

export function pathOf(file: string | URL): string {
  return file instanceof URL && file.protocol === "file:"
    ? (nodeModule("node:url")?.fileURLToPath(file) ?? file.href)
    : String(file);
}

export function extensionOf(name: string): string {
  return /\.([^./\\]+)$/.exec(name)?.[1]?.toLowerCase() ?? "";
}

function unreadable(cause: unknown, path: string): PlatenError {
  const { code, message } = cause as { code?: string; message: string };
  if (code === "ENOENT") {
    return new PlatenError("file-not-found", "there is no such file.", { path, remedy: "Check the name." });
  }
  const remedy = "Name a readable file.";
  return new PlatenError("file-access", `cannot read this (${message.split(",")[0]}).`, { path, remedy, cause });
}
