import { randomUUID } from "node:crypto";
import { deserialize } from "node:v8";
import { PlatenError } from "@platen/core";
import type { JobsOptions, Queue, QueueEvents } from "bullmq";
import type { Redis } from "ioredis";
import { closed, overloaded } from "../jobs/failures.ts";
import type { Job, Output, Receipt, Runner } from "../jobs/job.ts";
import { untilAborted } from "../jobs/until-aborted.ts";
import { fromWire } from "../jobs/wire-error.ts";
import type { PoolSettings } from "../pool/options.ts";
import { Turnstile } from "../pool/turnstile.ts";
import { connect, pack, QUEUE_NAME, type QueuedJob, resultKey, type StoredResult, unavailable } from "./connection.ts";

interface Link {
  readonly redis: Redis;
  readonly queue: Queue<QueuedJob>;
  readonly events: QueueEvents;
}

interface Awaited {
  readonly data: QueuedJob;
  readonly since: number;
  resolve(result: StoredResult): void;
  reject(error: unknown): void;
}

const JOB_OPTIONS: JobsOptions = {
  attempts: 3,
  backoff: { type: "exponential", delay: 500 },
  removeOnComplete: true,
  removeOnFail: true,
};

/** How often to look after jobs of which nothing was heard. */
const REVIEW_MS = 15_000;

/** Hands jobs to BullMQ and fetches their results. A job may run twice, but its result is taken once. */
export class QueueClient implements Runner {
  readonly appetite = 512;
  readonly #address: string;
  readonly #maxQueue: number;
  readonly #taken = new Turnstile(Infinity);
  readonly #awaited = new Map<string, Awaited>();
  #opening: Promise<Link> | undefined;
  #link: Link | undefined;
  #reviews: NodeJS.Timeout | undefined;
  #closing: Promise<void> | undefined;

  constructor(address: string, { maxQueue }: PoolSettings) {
    this.#address = address;
    this.#maxQueue = Math.max(1, maxQueue);
  }

  get load(): Runner["load"] {
    return { running: 0, waiting: this.#taken.inside };
  }

  get isFull(): boolean {
    return this.#taken.inside >= this.#maxQueue;
  }

  get isAvailable(): boolean {
    return !this.#closing && this.#link?.redis.status === "ready";
  }

  async ready(): Promise<void> {
    await this.#open();
  }

  async run(job: Job, output: Output, signal?: AbortSignal): Promise<Receipt> {
    if (this.#closing) throw closed();
    if (this.isFull) throw overloaded();
    await this.#taken.enter(signal);
    const result = await this.#submit(pack(job), signal).finally(() => this.#taken.leave());
    if ("error" in result) throw fromWire(result.error);
    const { pdf, ...receipt } = result;
    await output(pdf);
    return receipt;
  }

  close(): Promise<void> {
    this.#closing ??= this.#taken.empty().then(async () => {
      const link = await this.#opening?.catch(() => undefined);
      clearInterval(this.#reviews);
      if (!link) return;
      // Lets the withdrawals of aborted jobs through, unless there is nobody to hear them.
      if (link.redis.status === "ready") await untilAborted(link.redis.ping(), AbortSignal.timeout(2000)).catch(ignore);
      await Promise.allSettled([link.events.close(), link.queue.close()]);
      link.redis.disconnect();
    });
    return this.#closing;
  }

  async #submit(data: QueuedJob, signal: AbortSignal | undefined): Promise<StoredResult> {
    const link = await untilAborted(this.#open(), signal);
    const id = randomUUID();
    const result = new Promise<StoredResult>((resolve, reject) => {
      this.#awaited.set(id, { data, since: performance.now(), resolve, reject });
    });
    this.#enqueue(link, id);
    try {
      return await untilAborted(result, signal);
    } catch (error) {
      link.queue.remove(id).catch(ignore);
      throw error;
    } finally {
      this.#awaited.delete(id);
    }
  }

  /** BullMQ ignores an id that it already has. */
  #enqueue({ queue }: Link, id: string): void {
    const awaited = this.#awaited.get(id);
    if (!awaited) return;
    queue
      .add("render", awaited.data, { ...JOB_OPTIONS, jobId: id })
      .catch((error: Error) => awaited.reject(unavailable(this.#address, error.message)));
  }

  async #collect({ redis }: Link, id: string): Promise<void> {
    if (!this.#awaited.has(id)) return;
    const stored = await redis.getBuffer(resultKey(id));
    if (!stored) return;
    redis.del(resultKey(id)).catch(ignore);
    this.#awaited.get(id)?.resolve(deserialize(stored));
    this.#awaited.delete(id);
  }

  /** An event can be missed, and a Redis that starts again may have forgotten the job. */
  #review(link: Link): void {
    if (link.redis.status !== "ready") return;
    for (const [id, { since }] of this.#awaited) {
      if (performance.now() - since > REVIEW_MS) this.#collect(link, id).then(() => this.#enqueue(link, id), ignore);
    }
  }

  #open(): Promise<Link> {
    this.#opening ??= this.#connect().catch((error: unknown) => {
      this.#opening = undefined;
      throw error;
    });
    return this.#opening;
  }

  async #connect(): Promise<Link> {
    const { bullmq, redis } = await connect(this.#address);
    // Events count from now on Redis's clock, and not from whenever the listener gets to ask.
    const [seconds] = await redis.time();
    const lastEventId = `${(Number(seconds) - 1) * 1000}-0`;
    const queue = new bullmq.Queue<QueuedJob>(QUEUE_NAME, { connection: redis });
    const events = new bullmq.QueueEvents(QUEUE_NAME, { connection: redis, lastEventId });
    const link = { redis, queue, events };
    queue.on("error", ignore);
    events.on("error", ignore);
    events.on("completed", ({ jobId }) => void this.#collect(link, jobId).catch(ignore));
    events.on("failed", ({ jobId, failedReason }) => this.#awaited.get(jobId)?.reject(givenUp(failedReason)));
    this.#reviews = setInterval(() => this.#review(link), REVIEW_MS);
    this.#link = link;
    return link;
  }
}

/** For faults of the connection, which mends itself. */
function ignore(): void {}

function givenUp(why: string): PlatenError {
  return new PlatenError("unavailable", `each worker that took this document failed (${why}).`, {
    remedy: "Look at the workers' logs, then try again.",
  });
}
