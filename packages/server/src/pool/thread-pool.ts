import { EventEmitter } from "node:events";
import { existsSync } from "node:fs";
import { MessageChannel } from "node:worker_threads";
import { PlatenError } from "@platen/core";
import { Piscina } from "piscina";
import { closed, outOfMemory, overloaded, timedOut } from "../jobs/failures.ts";
import type { Job, Output, Receipt, Runner } from "../jobs/job.ts";
import { untilAborted } from "../jobs/until-aborted.ts";
import { fromWire } from "../jobs/wire-error.ts";
import type { PoolSettings } from "./options.ts";
import type { FromThread, Task, TaskResult, ToThread } from "./thread.ts";
import { Turnstile } from "./turnstile.ts";

/** A thread that is asked to stop keeps its warm fonts and templates, unless it takes longer than this to obey. */
const GRACE_MS = 1000;

/** Piscina starts and replaces the threads. Jobs wait here rather than there, so that a waiting one can leave freely. */
export class ThreadPool implements Runner {
  readonly appetite: number;
  readonly #settings: PoolSettings;
  readonly #threads: Piscina<Task | undefined, TaskResult>;
  readonly #turnstile: Turnstile;
  #closing: Promise<void> | undefined;

  constructor(settings: PoolSettings) {
    const { workers, memory } = settings;
    this.appetite = 4 * workers;
    this.#settings = settings;
    this.#turnstile = new Turnstile(workers);
    this.#threads = new Piscina({
      filename: threadEntry(),
      workerData: settings,
      minThreads: workers,
      maxThreads: workers,
      resourceLimits: { maxOldGenerationSizeMb: memory },
      // Flags such as --input-type are for the program, and would keep a thread from starting.
      execArgv: [],
      atomics: "disabled",
      recordTiming: false,
    });
    // An idle thread that dies is replaced, and concerns no job.
    this.#threads.on("error", () => undefined);
  }

  get load(): Runner["load"] {
    return { running: this.#turnstile.inside, waiting: this.#turnstile.waiting };
  }

  get isFull(): boolean {
    const { running, waiting } = this.load;
    return running + waiting >= this.#settings.workers + this.#settings.maxQueue;
  }

  get isAvailable(): boolean {
    return !this.#closing;
  }

  async ready(): Promise<void> {
    await Promise.all(Array.from({ length: this.#settings.workers }, () => this.#threads.run(undefined)));
  }

  async run(job: Job, output: Output, signal?: AbortSignal): Promise<Receipt> {
    if (this.#closing) throw closed();
    if (this.isFull) throw overloaded();
    await this.#turnstile.enter(signal);
    const stop = new AbortController();
    const abort = (): void => stop.abort(signal?.reason);
    signal?.addEventListener("abort", abort);
    const work = this.#inThread(job, output, stop).finally(() => this.#turnstile.leave());
    if (signal?.aborted) abort();
    // The caller hears of a stop at once, and the thread's place is free when it has obeyed.
    const result = await untilAborted(work, stop.signal).finally(() => signal?.removeEventListener("abort", abort));
    if ("error" in result) throw fromWire(result.error);
    const { rest, ...receipt } = result;
    if (rest?.length) await output(rest);
    return receipt;
  }

  close(): Promise<void> {
    this.#closing ??= this.#turnstile.empty().then(() => this.#threads.destroy());
    return this.#closing;
  }

  async #inThread(job: Job, output: Output, stop: AbortController): Promise<TaskResult> {
    const { timeout, memory } = this.#settings;
    const { port1: port, port2: farPort } = new MessageChannel();
    const kill = new EventEmitter();
    let timer: NodeJS.Timeout | undefined;
    let started = false;
    const startClock = (): void => {
      clearTimeout(timer);
      timer = stop.signal.aborted
        ? setTimeout(() => kill.emit("abort"), GRACE_MS)
        : setTimeout(() => stop.abort(timedOut(timeout)), timeout);
    };
    const pass = async (piece: Uint8Array): Promise<void> => {
      if (!stop.signal.aborted) await output(piece);
      port.postMessage("more" satisfies ToThread);
    };
    port.on("message", (message: FromThread) => {
      if (message !== "started") return void pass(message).catch((error: unknown) => stop.abort(error));
      started = true;
      startClock();
    });
    stop.signal.addEventListener("abort", () => {
      port.postMessage("stop" satisfies ToThread);
      if (started) startClock();
    });
    try {
      return await this.#threads.run({ job, port: farPort }, { transferList: [farPort], signal: kill });
    } catch (error) {
      throw (error as NodeJS.ErrnoException).code === "ERR_WORKER_OUT_OF_MEMORY" ? outOfMemory(memory) : error;
    } finally {
      started = false;
      clearTimeout(timer);
      port.removeAllListeners("message").close();
    }
  }
}

/** The bundler decides how deep in `dist` this module lies. */
function threadEntry(): string {
  for (const up of ["../", "../../", "../../../../"]) {
    const entry = new URL(`${up}dist/pool-thread.js`, import.meta.url);
    if (existsSync(entry)) return entry.href;
  }
  throw new PlatenError("unsupported", "the file that the pool's threads start from is missing.", {
    remedy: "`platen/server` cannot be bundled: mark `platen` as external, or use `render` without a pool.",
  });
}
