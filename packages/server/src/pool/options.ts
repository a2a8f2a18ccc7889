import { statSync } from "node:fs";
import { availableParallelism } from "node:os";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { type Limits, PlatenError } from "@platen/core";
import { s } from "@platen/layout";

export interface ThreadOptions {
  /** The path of a theme that is laid over each template's own. */
  readonly theme?: string | URL;
  /** Where a `fontFamily` that is not declared is looked for by name. */
  readonly fontFolders?: readonly (string | URL)[];
  /** How many threads render. The default is one for each core. */
  readonly workers?: number;
  /** How long one document may take, in milliseconds. The default is a minute. */
  readonly timeout?: number;
  /** How large the JavaScript heap of each thread may grow, in megabytes. The default is 2,048. */
  readonly memory?: number;
  /** For every document. A job cannot change them. */
  readonly limits?: Limits;
}

/** The threads of a pool, and the templates that they may read. */
export interface PoolOptions extends ThreadOptions {
  /** The folder of templates, and the only one that jobs may read. Without it they read no files. */
  readonly templates?: string | URL;
  /** How many jobs may wait before more are refused as `overloaded`. */
  readonly maxQueue?: number;
  /** A `redis://` or `rediss://` address. Jobs then go to the workers of that queue, and no threads start here. */
  readonly queue?: string;
}

export interface PoolSettings {
  readonly templates: string | undefined;
  readonly theme: string | undefined;
  readonly fontFolders: readonly string[] | undefined;
  readonly workers: number;
  readonly timeout: number;
  readonly memory: number;
  readonly limits: Limits | undefined;
  readonly maxQueue: number;
  readonly queue: string | undefined;
}

/** Under a smaller limit V8 lets a heap grow less between full collections, and busy threads then have four times as many. */
const USUAL_MEMORY = 2048;
/** Timers count in 31 bits, and some here wait a little longer than a job may. */
const LONGEST_TIMEOUT = 2_000_000_000;

export const absolutePath: s.Schema<string> = s.schema(
  "a path or a file URL",
  (value): value is string | URL => s.isString(value) || (value instanceof URL && value.protocol === "file:"),
  (value) => (/^file:/i.test(String(value)) ? fileURLToPath(value) : resolve(String(value))),
);

const folder = s.mapped(absolutePath, (found, path) => {
  if (statSync(found, { throwIfNoEntry: false })?.isDirectory()) return found;
  throw new PlatenError("file-not-found", `there is no folder "${found}".`, { path, remedy: "Check the name." });
});

const file = s.mapped(absolutePath, (found, path) => {
  if (statSync(found, { throwIfNoEntry: false })?.isFile()) return found;
  throw new PlatenError("file-not-found", `there is no file "${found}".`, { path, remedy: "Check the name." });
});

/** The message leaves the address out, since it may hold a password. */
export const queueAddress: s.Schema<string> = s.mapped(s.string, (address, path) => {
  if (/^rediss?:\/\/[^/]/.test(address) && URL.canParse(address)) return address;
  throw new PlatenError("invalid-value", "this is not the address of a Redis server.", {
    path,
    remedy: "Write redis://host:6379, or rediss:// for TLS.",
  });
});

export const abortSignal: s.Schema<AbortSignal> = s.schema(
  "an AbortSignal",
  (value) => value instanceof AbortSignal,
  (signal) => signal,
);

export const THREAD_KEYS = {
  theme: s.optional(file),
  fontFolders: s.optional(s.array(absolutePath)),
  workers: s.optional(s.integer(1, 1024)),
  timeout: s.optional(s.number(1, LONGEST_TIMEOUT)),
  memory: s.optional(s.integer(32)),
  limits: s.limits,
} satisfies s.KeysOf<ThreadOptions>;

export const POOL_KEYS = {
  ...THREAD_KEYS,
  templates: s.optional(folder),
  maxQueue: s.optional(s.integer(0)),
  queue: s.optional(queueAddress),
} satisfies s.KeysOf<PoolOptions>;

export function withDefaults(given: Partial<s.Parsed<typeof POOL_KEYS>>): PoolSettings {
  const { templates, theme, fontFolders, limits, queue } = given;
  const { workers = availableParallelism(), timeout = 60_000, memory = USUAL_MEMORY, maxQueue = Infinity } = given;
  return { templates, theme, fontFolders, limits, queue, workers, timeout, memory, maxQueue };
}
