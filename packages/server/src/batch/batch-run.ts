import { setMaxListeners } from "node:events";
import { basename, dirname } from "node:path";
import { PlatenError, yieldToEventLoop } from "@platen/core";
import { toPortable } from "@platen/template";
import { Copies } from "../jobs/copies.ts";
import { type Job, type Rendered, type Runner, runWhole, type TemplateChoice } from "../jobs/job.ts";
import { fromWire } from "../jobs/wire-error.ts";
import { withDefaults } from "../pool/options.ts";
import { readyRunner } from "../pool/runner.ts";
import { Turnstile } from "../pool/turnstile.ts";
import type { Entry } from "./entries.ts";
import { hashOf } from "./journal.ts";
import type { BatchFailure, BatchReport, BatchSettings } from "./options.ts";
import { isOutOfRoom } from "./output-folder.ts";

export interface Order {
  readonly place: string;
  readonly job: Job;
  /** Stands for the template, the settings and the data. */
  readonly digest: string;
}

/** Skipping waits for nothing, so after this many documents it lets signals and finished jobs through. */
const SKIPS_PER_TURN = 256;

/** One run of a batch: it keeps the workers fed, and counts what becomes of each document. */
export class BatchRun {
  readonly #settings: BatchSettings;
  readonly #template: TemplateChoice;
  readonly #total: number | undefined;
  readonly #copies: Copies;
  readonly #failures: BatchFailure[] = [];
  readonly #stop = new AbortController();
  readonly #signal: AbortSignal;
  /** They start with the first document that needs them. */
  #workers: { readonly runner: Runner; readonly window: Turnstile } | undefined;
  #rendered = 0;
  #unchanged = 0;

  constructor(settings: BatchSettings, digest: string, total: number | undefined) {
    const { template, signal } = settings;
    this.#settings = settings;
    this.#template = { name: basename(template), folder: basename(dirname(template)), digest };
    this.#total = total;
    this.#copies = new Copies(settings.theme);
    this.#signal = AbortSignal.any([this.#stop.signal, ...(signal ? [signal] : [])]);
    setMaxListeners(0, this.#signal);
  }

  get report(): BatchReport {
    return { rendered: this.#rendered, unchanged: this.#unchanged, failures: this.#failures };
  }

  order({ place, data }: Entry): Order {
    const { lenient, decimal, dateOrder, now } = this.#settings;
    const settings = { lenient, decimal, dateOrder, now };
    const value = toPortable(data, this.#settings.limits);
    // Where a record stands in which file does not change its document.
    const conventions = value.sheets.map((sheet) => sheet.conventions);
    const digest = hashOf(JSON.stringify([this.#template.digest, settings, conventions, value.value]));
    return { place, digest, job: { template: this.#template, data: { value }, settings } };
  }

  /** Resolves when there is room for the next. */
  async start({ place, job }: Order, keep: (rendered: Rendered) => Promise<void> | void): Promise<void> {
    const { runner, window } = this.#workers ?? (await this.#startWorkers());
    await window.enter(this.#signal);
    const finish = async (rendered: Rendered): Promise<void> => {
      for (const warning of rendered.warnings) this.#settings.onWarning?.(fromWire(warning), place);
      const sources = rendered.copies && this.#copies.match(dirname(this.#settings.template), rendered.copies);
      await keep(sources ? { ...rendered, sources } : rendered);
      this.#rendered++;
      this.#tell();
    };
    runWhole(runner, job, this.#signal)
      .then(finish, blameRecord)
      .catch((error: unknown) => this.fail(place, error))
      .catch((error: unknown) => this.#stop.abort(error))
      .finally(() => window.leave());
  }

  async skip(count: number): Promise<void> {
    this.#unchanged += count;
    this.#tell();
    if (this.#unchanged % SKIPS_PER_TURN === 0) await yieldToEventLoop();
    this.#signal.throwIfAborted();
  }

  /** A `PlatenError` is the fault of one record. A full disk or anything else is thrown on, and ends the batch. */
  fail(place: string, error: unknown): void {
    this.#signal.throwIfAborted();
    if (!(error instanceof PlatenError) || isOutOfRoom(error)) throw error;
    this.#failures.push({ place, error });
    this.#settings.onFailure?.({ place, error });
    this.#tell();
  }

  async finish(): Promise<void> {
    await this.#workers?.window.empty();
    this.#signal.throwIfAborted();
  }

  async close(): Promise<void> {
    this.#stop.abort();
    await this.#workers?.window.empty();
    await this.#workers?.runner.close();
  }

  async #startWorkers(): Promise<{ runner: Runner; window: Turnstile }> {
    const settings = withDefaults({ ...this.#settings, templates: dirname(this.#settings.template) });
    const runner = await readyRunner({ ...settings, workers: Math.min(settings.workers, this.#total || Infinity) });
    this.#workers = { runner, window: new Turnstile(runner.appetite) };
    return this.#workers;
  }

  #tell(): void {
    const counts = { rendered: this.#rendered, unchanged: this.#unchanged, failed: this.#failures.length };
    this.#settings.onProgress?.({ ...counts, total: this.#total });
  }
}

/** A record that brings down its thread would do so in every run, and must not keep the rest from being rendered. */
function blameRecord(cause: unknown): never {
  if (cause instanceof PlatenError || !(cause instanceof Error)) throw cause;
  throw new PlatenError("unavailable", `the thread that took this document failed (${cause.message}).`, {
    remedy: "Run the batch again. If it recurs, report it as a fault in Platen.",
    cause,
  });
}
