import { type AllLimits, limitsOf, type PlatenError } from "@platen/core";
import { type Definition, s } from "@platen/layout";
import { toPortable } from "@platen/template";
import { type Job, type JobSettings, type Receipt, type Runner, runWhole } from "../jobs/job.ts";
import { SETTING_KEYS } from "../jobs/settings.ts";
import { fromWire } from "../jobs/wire-error.ts";
import { abortSignal, POOL_KEYS, type PoolOptions, withDefaults } from "./options.ts";
import { runnerFor } from "./runner.ts";
import { sendable } from "./sendable.ts";

/** The name of a template in the pool's folder with its data, or a whole definition. */
export type PoolJob = { readonly template: string; readonly data?: unknown } | { readonly definition: Definition };

/** How a pool renders one job. */
export interface PoolRenderOptions extends JobSettings {
  /** An abort rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  /** Hears of each warning when the document is finished. */
  readonly onWarning?: (warning: PlatenError) => void;
}

/** Threads that render. */
export interface Pool {
  /** Renders a job on the next free thread. */
  render(job: PoolJob, options?: PoolRenderOptions): Promise<Uint8Array<ArrayBuffer>>;
  /** The thread keeps pace with the reader, within the time limit, and stops on a cancel. */
  renderStream(job: PoolJob, options?: PoolRenderOptions): ReadableStream<Uint8Array>;
  /** Finishes the jobs that it has, and refuses new ones. */
  close(): Promise<void>;
}

const jobSchema = s.record({
  template: s.optional(s.string),
  data: s.optional(s.unchecked("data")),
  definition: s.optional(s.unchecked("a definition")),
});

const optionsSchema = s.record({
  ...SETTING_KEYS,
  signal: s.optional(abortSignal),
  onWarning: s.optional(s.callback<(warning: PlatenError) => void>()),
} satisfies s.KeysOf<PoolRenderOptions>);

/** Renders on other threads, which keep their fonts and templates from one document to the next. */
export function createPool(options: PoolOptions = {}): Pool {
  const runner = runnerFor(withDefaults(s.record(POOL_KEYS).parse(options, "options")));
  const limits = limitsOf(options.limits);
  return {
    async render(given, renderOptions = {}): Promise<Uint8Array<ArrayBuffer>> {
      const { signal, onWarning, ...settings } = optionsSchema.parse(renderOptions, "options");
      const rendered = await runWhole(runner, jobOf(given, settings, limits), signal);
      warn(rendered, onWarning);
      return rendered.pdf;
    },
    renderStream: (given, renderOptions = {}) => streamOf(runner, given, renderOptions, limits),
    close: () => runner.close(),
  };
}

function jobOf(given: PoolJob, settings: JobSettings, limits: AllLimits): Job {
  const { template, data, definition } = jobSchema.parse(given, "job");
  if (template !== undefined && definition === undefined) {
    return { template: { name: template }, data: { value: toPortable(data ?? {}, limits) }, settings };
  }
  if (definition !== undefined && template === undefined && data === undefined) {
    return { definition: { value: sendable(definition, limits.depth) }, settings };
  }
  throw s.wrongValue(given, "job", "either `{ template, data }` or `{ definition }`");
}

function warn({ warnings }: Receipt, onWarning: PoolRenderOptions["onWarning"]): void {
  for (const warning of warnings) onWarning?.(fromWire(warning));
}

function streamOf(
  runner: Runner,
  given: PoolJob,
  options: PoolRenderOptions,
  limits: AllLimits,
): ReadableStream<Uint8Array> {
  const stop = new AbortController();
  let resume = (): void => undefined;

  async function produce(controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> {
    const { signal, onWarning, ...settings } = optionsSchema.parse(options, "options");
    const output = (piece: Uint8Array): Promise<void> | undefined => {
      controller.enqueue(piece);
      if (controller.desiredSize! >= 0) return undefined;
      return new Promise((resolve) => {
        resume = resolve;
      });
    };
    const abort = (): void => stop.abort(signal?.reason);
    signal?.throwIfAborted();
    signal?.addEventListener("abort", abort);
    try {
      warn(await runner.run(jobOf(given, settings, limits), output, stop.signal), onWarning);
      controller.close();
    } finally {
      signal?.removeEventListener("abort", abort);
    }
  }

  return new ReadableStream({
    start: (controller) => void produce(controller).catch((error: unknown) => controller.error(error)),
    pull: () => resume(),
    cancel(reason): void {
      stop.abort(reason);
      resume();
    },
  });
}
