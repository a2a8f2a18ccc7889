import { lstat, mkdir, realpath } from "node:fs/promises";
import { isAbsolute, join, relative, sep } from "node:path";
import { PlatenError, StagedFiles, writingTo } from "@platen/core";

/** Faults of the disk, which the next file would meet as well. */
const NO_ROOM: readonly unknown[] = ["ENOSPC", "EDQUOT", "EROFS"];

/** Writes a file whole or not at all. `name` may have folders, but no link among them may lead out of `folder`. */
export async function writeInto(folder: string, name: string, bytes: Uint8Array): Promise<void> {
  const file = join(folder, name);
  await writingTo(file, () => makeFolders(folder, name.split("/").slice(0, -1)));
  const staged = new StagedFiles();
  await staged.commit(() => staged.add(file, (sink) => sink(bytes)));
}

export function isOutOfRoom({ cause }: PlatenError): boolean {
  return NO_ROOM.includes((cause as NodeJS.ErrnoException | undefined)?.code);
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
