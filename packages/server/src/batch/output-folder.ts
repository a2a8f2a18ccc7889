import { randomUUID } from "node:crypto";
import { lstat, mkdir, realpath, rename, rm, writeFile } from "node:fs/promises";
import { dirname, isAbsolute, join, relative, sep } from "node:path";
import { PlatenError } from "@platen/core";

/** Writes a file whole or not at all. `name` may have folders, but no link among them may lead out of `folder`. */
export async function writeInto(folder: string, name: string, bytes: Uint8Array | string): Promise<void> {
  const file = join(folder, name);
  const partial = join(dirname(file), `.${randomUUID()}.tmp`);
  try {
    await makeFolders(folder, name.split("/").slice(0, -1));
    await writeFile(partial, bytes, { flag: "wx" });
    await rename(partial, file);
  } catch (cause) {
    await rm(partial, { force: true }).catch(() => undefined);
    throw cannotWrite(cause, file);
  }
}

async function makeFolders(root: string, names: readonly string[]): Promise<void> {
  let folder = root;
  for (const name of names) {
    folder = join(folder, name);
    await mkdir(folder, { recursive: true });
    if (!(await lstat(folder)).isSymbolicLink()) continue;
    const way = relative(await realpath(root), await realpath(folder));
    if (way.split(sep)[0] !== ".." && !isAbsolute(way)) continue;
    throw new PlatenError("file-access", "this is a link that leads out of the output folder.", {
      path: folder,
      remedy: "Replace it with a folder.",
    });
  }
}

export function cannotWrite(cause: unknown, path: string): unknown {
  const { syscall, message } = cause as NodeJS.ErrnoException;
  if (!syscall) return cause;
  return new PlatenError("file-access", `cannot write here (${message.split(",")[0]}).`, {
    path,
    remedy: "Give a name of ordinary length, in a folder that you may write to and that has room.",
    cause,
  });
}
