import { BoundedCache, markConstant } from "@platen/core";

/** The part of `node:fs` that is needed. */
interface Files {
  readonly promises: { readFile(path: string): Promise<Uint8Array> };
  statSync(path: string): Readonly<Record<"dev" | "ino" | "size" | "mtimeMs" | "ctimeMs", number>>;
}

export type FileReader = (files: Files, path: string) => Promise<Uint8Array>;

interface Reading {
  readonly stamp: string;
  /** They live for as long as what was made from them is kept. */
  readonly bytes: WeakRef<Uint8Array>;
}

const MOST_REMEMBERED = 64;
/** The coarsest file systems keep time in steps this long, so a younger file could change again and keep its stamp. */
const SETTLED_MS = 2000;

const readings = new BoundedCache<string, Reading>(MOST_REMEMBERED);

export function readAnew(files: Files, path: string): Promise<Uint8Array> {
  return files.promises.readFile(path);
}

/** For fonts and images, which one document after another names. The bytes are shared, and must not be changed. */
export async function readIfChanged(files: Files, path: string): Promise<Uint8Array> {
  const now = Date.now();
  // The trip to the thread pool would take longer than the call.
  const { dev, ino, size, mtimeMs, ctimeMs } = files.statSync(path);
  const stamp = `${dev} ${ino} ${size} ${mtimeMs} ${ctimeMs}`;
  const last = readings.get(path);
  const known = last?.stamp === stamp ? last.bytes.deref() : undefined;
  if (known) return known;
  const bytes = await files.promises.readFile(path);
  if (bytes.length !== size || now - Math.max(mtimeMs, ctimeMs) < SETTLED_MS) return bytes;
  markConstant(bytes);
  readings.set(path, { stamp, bytes: new WeakRef(bytes) });
  return bytes;
}
