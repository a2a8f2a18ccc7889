// What both ends of the queue agree on.
import { deserialize, serialize } from "node:v8";
import { PlatenError } from "@platen/core";
import type { Redis } from "ioredis";
import type { Job, Rendered } from "../jobs/job.ts";
import type { WireError } from "../jobs/wire-error.ts";

/** The number is that of the format of jobs, so that releases which disagree on it never meet. */
export const QUEUE_NAME = "platen-1";

/** A job in V8's serialisation and base64, since JSON has neither bytes nor dates. */
export interface QueuedJob {
  readonly job: string;
}

export type StoredResult = Rendered | { readonly error: WireError };

export const pack = (job: Job): QueuedJob => ({ job: serialize(job).toString("base64") });
export const unpack = ({ job }: QueuedJob): Job => deserialize(Buffer.from(job, "base64"));
export const resultKey = (id: string): string => `${QUEUE_NAME}:result:${id}`;

export interface Connection {
  readonly bullmq: typeof import("bullmq");
  readonly redis: Redis;
}

/** The first attempt has to succeed, so that a wrong address is an error. Later breaks are waited out. */
export async function connect(address: string): Promise<Connection> {
  const [bullmq, { Redis }] = await Promise.all([import("bullmq"), import("ioredis")]).catch(notInstalled);
  const redis = new Redis(address, { lazyConnect: true, maxRetriesPerRequest: null });
  let fault: Error | undefined;
  redis.on("error", (error: Error) => {
    fault ??= error;
  });
  try {
    await redis.connect();
    if (fault) throw fault;
    return { bullmq, redis };
  } catch (cause) {
    redis.disconnect();
    throw unavailable(address, (fault ?? (cause as Error)).message);
  }
}

export function unavailable(address: string, why: string): PlatenError {
  return new PlatenError("unavailable", `the queue at ${new URL(address).host} cannot be used (${why}).`, {
    remedy: "Check that Redis runs there, and the password in the address.",
  });
}

function notInstalled(cause: NodeJS.ErrnoException): never {
  if (!cause.code?.endsWith("MODULE_NOT_FOUND")) throw cause;
  throw new PlatenError("unsupported", "a queue needs two packages that are not installed.", {
    remedy: "Run `npm install bullmq ioredis`.",
    cause,
  });
}
