// The side of the pool that runs in each thread.
import { dirname } from "node:path";
import type { MessagePort } from "node:worker_threads";
import { concatBytes, PlatenError } from "@platen/core";
import type { ComposerOptions, Definition } from "@platen/layout";
import { type Engine, fromPortable, parseJsonFile, readData } from "@platen/template";
import type { Job, Outcome } from "../jobs/job.ts";
import { TemplateShelf } from "../jobs/template-shelf.ts";
import { toWire, type WireError } from "../jobs/wire-error.ts";
import type { PoolSettings } from "./options.ts";

export interface Task {
  readonly job: Job;
  /** @internal So the shipped types compile without those of Node. */
  readonly port: MessagePort;
}

/** The thread says when it starts, sends each full piece, and waits for "more" before it sends the next. */
export type FromThread = "started" | Uint8Array;
export type ToThread = "more" | "stop";

/** The last piece comes with the outcome, so most documents take a single message. */
export type TaskResult = Outcome & { readonly rest?: Uint8Array };

const PIECE_BYTES = 131_072;
const WARM_UP: Definition = {
  content: [
    { type: "heading", text: "Warm" },
    { type: "table", rows: [["up"]] },
  ],
};

export async function startThread(
  settings: PoolSettings,
  engine: Engine,
): Promise<(task?: Task) => Promise<TaskResult>> {
  const { templates: baseDir, theme, fontFolders, limits } = settings;
  const shelf = new TemplateShelf(baseDir, { theme, limits }, engine);
  await engine.render(WARM_UP, {});

  /** Gives the folder of the job's template. */
  async function render(job: Job, options: ComposerOptions): Promise<string | undefined> {
    if ("template" in job) {
      const template = await shelf.get(job.template);
      const { data } = job;
      const reading = { name: "body", limits, onWarning: options.onWarning };
      const value =
        "value" in data ? fromPortable(data.value) : await readData(data.bytes, { ...reading, ...data.reading });
      await template.render(value, { ...job.settings, ...options });
      return dirname(template.files[0]!);
    }
    const definition =
      "value" in job.definition ? job.definition.value : parseJsonFile(job.definition.bytes, "body", limits);
    const fileAccess = baseDir === undefined ? "none" : "baseDir";
    await engine.render(definition as Definition, {
      ...options,
      lenient: job.settings.lenient,
      baseDir,
      fileAccess,
    });
    return undefined;
  }

  return async (task) => {
    // Without a task, the pool only asks whether this thread is up.
    if (!task) return { warnings: [], sources: [] };
    const { job, port } = task;
    const stop = new AbortController();
    const warnings: WireError[] = [];
    const sources = new Set<string>();
    const pieces = new Pieces(port);
    port.on("message", (message: ToThread) => {
      if (message === "stop") stop.abort();
      pieces.resume();
    });
    port.postMessage("started" satisfies FromThread);
    try {
      const folder = await render(job, {
        fontFolders,
        limits,
        signal: stop.signal,
        output: (chunk) => pieces.add(chunk),
        onWarning: (warning) => warnings.push(toWire(warning)),
        loadResource: (source) => void sources.add(source),
      });
      return { warnings, sources: [...sources], folder, rest: pieces.take() };
    } catch (error) {
      if (error instanceof PlatenError) return { error: toWire(error) };
      throw error;
    } finally {
      port.removeAllListeners("message").close();
    }
  };
}

/** Gathers a PDF into pieces that are worth a message. A web stream would keep each document until a full collection. */
class Pieces {
  resume = (): void => undefined;
  readonly #port: MessagePort;
  readonly #held: Uint8Array[] = [];
  #length = 0;

  constructor(port: MessagePort) {
    this.#port = port;
  }

  /** Sends a piece that is full, and then waits for `resume`. */
  add(chunk: Uint8Array): Promise<void> | undefined {
    this.#held.push(chunk);
    this.#length += chunk.length;
    if (this.#length < PIECE_BYTES) return undefined;
    const piece = this.take();
    this.#port.postMessage(piece satisfies FromThread, [piece.buffer]);
    return new Promise((resolve) => {
      this.resume = resolve;
    });
  }

  take(): Uint8Array<ArrayBuffer> {
    this.#length = 0;
    return concatBytes(this.#held.splice(0));
  }
}
