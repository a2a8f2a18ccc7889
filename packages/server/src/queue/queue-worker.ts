import { serialize } from "node:v8";
import { PlatenError } from "@platen/core";
import { s } from "@platen/layout";
import { Copies } from "../jobs/copies.ts";
import { type Job, type Runner, runWhole } from "../jobs/job.ts";
import { type LogEntry, logTo, traceOf } from "../jobs/log.ts";
import { toWire } from "../jobs/wire-error.ts";
import {
  POOL_KEYS,
  type PoolOptions,
  queueAddress,
  THREAD_KEYS,
  type ThreadOptions,
  withDefaults,
} from "../pool/options.ts";
import { readyRunner } from "../pool/runner.ts";
import { connect, QUEUE_NAME, type QueuedJob, resultKey, type StoredResult, unpack } from "./connection.ts";

/** The queue that a worker takes jobs from, and its threads. */
export interface WorkerOptions extends ThreadOptions, Pick<PoolOptions, "templates"> {
  /** A `redis://` or `rediss://` address. */
  readonly queue: string;
  readonly onLog?: (entry: LogEntry) => void;
}

/** A worker, once it takes jobs. */
export interface RunningWorker {
  /** Finishes the jobs that it has taken, and takes no more. */
  close(): Promise<void>;
}

const optionsSchema = s.record({
  ...THREAD_KEYS,
  templates: POOL_KEYS.templates,
  queue: queueAddress,
  onLog: s.optional(s.callback<(entry: LogEntry) => void>()),
} satisfies s.KeysOf<WorkerOptions>);

/** Renders leave this thread free to renew its locks, so they can be short, and a dead worker is soon found out. */
const LOCKS = { lockDuration: 10_000, stalledInterval: 5000, maxStalledCount: 3 };
/** A result that nobody fetches is dropped after this long. */
const RESULT_SECONDS = 3600;

/** Takes jobs from a queue and renders them on this machine's cores. */
export async function startWorker(options: WorkerOptions): Promise<RunningWorker> {
  const { queue, onLog, ...given } = optionsSchema.parse(options, "options");
  const settings = withDefaults(given);
  const log = logTo(onLog);
  const copies = new Copies(settings.theme);
  const { bullmq, redis } = await connect(queue);
  const runner = await readyRunner(settings).catch((error: unknown) => {
    redis.disconnect();
    throw error;
  });

  async function work({ id, data }: { readonly id?: string; readonly data: QueuedJob }): Promise<void> {
    const [job, start] = [unpack(data), performance.now()];
    const result = await resultOf(runner, job, copies);
    // The first result of a job stands, however often it runs.
    await redis.set(resultKey(id!), serialize(result), "EX", RESULT_SECONDS, "NX");
    const outcome = "error" in result ? { code: result.error.code } : { bytes: result.pdf.length };
    const template = "template" in job ? job.template.name : undefined;
    log("info", "job", { id, template, ms: Math.round(performance.now() - start), ...outcome });
  }

  // A second job for each thread hides the trips to Redis.
  const worker = new bullmq.Worker(QUEUE_NAME, work, {
    connection: redis,
    concurrency: 2 * settings.workers,
    ...LOCKS,
  });
  worker.on("error", (error) => log("error", "queue-error", { code: (error as NodeJS.ErrnoException).code }));
  worker.on("failed", (job, error) => log("error", "attempt-failed", { id: job?.id, ...traceOf(error) }));
  worker.on("stalled", (id) => log("info", "job-recovered", { id }));
  await worker.waitUntilReady();
  log("info", "started", { workers: settings.workers });

  async function close(): Promise<void> {
    await worker.close(redis.status !== "ready");
    await runner.close();
    redis.disconnect();
    log("info", "stopped");
  }

  let closing: Promise<void> | undefined;
  return { close: () => (closing ??= close()) };
}

/** What is thrown from here is tried again, perhaps on another machine. */
async function resultOf(runner: Runner, job: Job, copies: Copies): Promise<StoredResult> {
  try {
    const { folder, ...rendered } = await runWhole(runner, job);
    const isOfBatch = folder !== undefined && "template" in job && job.template.digest !== undefined;
    return isOfBatch ? { ...rendered, copies: copies.describe(folder, rendered.sources) } : rendered;
  } catch (error) {
    if (error instanceof PlatenError) return { error: toWire(error) };
    throw error;
  }
}
