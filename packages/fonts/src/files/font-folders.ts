import { BoundedCache, DEFAULT_LIMITS, nodeModule } from "@platen/core";
import { type FaceInfo, faceInfo, weightsOf } from "./face-info.ts";
import { facesOf, type ReadBytes, signatureOf } from "./sfnt.ts";
import { peekWoff2 } from "./woff2.ts";

export interface FoundFace extends FaceInfo {
  readonly file: string;
  /** Its place in the file. */
  readonly index: number;
  readonly weights: readonly [lightest: number, heaviest: number];
}

const FONT_FILE = /\.(?:[ot]t[fc]|woff2?)$/i;
const NORMAL_WIDTH = 5;

/** By path, size and time of change, so a server reads each file's names once. */
const described = new BoundedCache<string, readonly FoundFace[]>(5000);

/**
 * The fonts in some folders and below them. Nothing is read until a name is asked for, and then only the tables
 * that name each face. That is synchronous, because styles are checked as they are met.
 */
export class FontFolders {
  readonly #folders: readonly string[];
  readonly #faces = new Map<string, readonly FoundFace[]>();

  constructor(folders: readonly string[]) {
    this.#folders = folders;
  }

  /** The faces of the family `name`, or the face with that full or PostScript name, in the first folder with any. */
  find(name: string): readonly FoundFace[] {
    const wanted = simplified(name);
    const matches = (candidate: string): boolean => simplified(candidate) === wanted;
    for (const folder of this.#folders) {
      const faces = this.#facesIn(folder);
      const family = faces.filter((face) => face.families.some(matches));
      if (family.length > 0) return ofNormalWidth(family);
      const single = faces.filter((face) => matches(face.fullName) || matches(face.postScriptName));
      if (single.length > 0) return single;
    }
    return [];
  }

  familyNames(): string[] {
    return [...new Set(this.#folders.flatMap((folder) => this.#facesIn(folder).flatMap((face) => face.families)))];
  }

  #facesIn(folder: string): readonly FoundFace[] {
    if (!this.#faces.has(folder)) this.#faces.set(folder, withoutCopies(filesIn(folder, new Set())).flatMap(describe));
    return this.#faces.get(folder)!;
  }
}

function simplified(name: string): string {
  return name.toLowerCase().replace(/[\s_-]/g, "");
}

function ofNormalWidth(faces: readonly FoundFace[]): readonly FoundFace[] {
  const distance = (face: FoundFace): number => (face.axes.has("wdth") ? 0 : Math.abs(face.width - NORMAL_WIDTH));
  const least = Math.min(...faces.map(distance));
  return faces.filter((face) => distance(face) === least);
}

/** Sorted, so that the choice among equal faces does not depend on the file system. Links are followed once. */
function filesIn(folder: string, seen: Set<string>): string[] {
  const [fs, path] = [nodeModule("node:fs")!, nodeModule("node:path")!];
  try {
    const real = fs.realpathSync(folder);
    if (seen.has(real)) return [];
    seen.add(real);
    const entries = fs.readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
    return entries.flatMap((entry) => {
      const file = path.join(folder, entry.name);
      if (!entry.isDirectory() && FONT_FILE.test(file)) return file;
      return entry.isFile() ? [] : filesIn(file, seen);
    });
  } catch {
    // What cannot be listed holds no fonts for us, and should not hide those beside it.
    return [];
  }
}

/** Web fonts come in several formats side by side. The first by name will do, and is never the slow WOFF 2. */
function withoutCopies(files: readonly string[]): string[] {
  const stem = (file: string | undefined): string | undefined => file?.replace(FONT_FILE, "");
  return files.filter((file, index) => stem(file) !== stem(files[index - 1]));
}

function describe(file: string): readonly FoundFace[] {
  const fs = nodeModule("node:fs")!;
  let handle: number | undefined;
  try {
    const { size, mtimeMs } = fs.statSync(file);
    const key = `${size} ${mtimeMs} ${file}`;
    const known = size === 0 ? [] : described.get(key);
    if (known) return known;
    handle = fs.openSync(file, "r");
    const read: ReadBytes = (offset, length) => {
      const bytes = new Uint8Array(Math.max(0, Math.min(length, size - offset)));
      return bytes.subarray(0, fs.readSync(handle!, bytes, 0, bytes.length, offset));
    };
    const faces = signatureOf(read) === "wOF2" ? [peekWoff2(read, DEFAULT_LIMITS.decodedBytes)] : facesOf(read);
    return described.set(
      key,
      faces.map(faceInfo).map((info, index) => ({ ...info, file, index, weights: weightsOf(info) })),
    );
  } catch {
    // A file that has no readable name cannot be the one that is asked for.
    return [];
  } finally {
    if (handle !== undefined) fs.closeSync(handle);
  }
}
