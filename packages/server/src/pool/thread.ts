// The side of the pool that runs in each thread.
import type { MessagePort } from "node:worker_threads";
import { concatBytes, PlatenError } from "@platen/core";
import type { Definition, RenderOptions } from "@platen/layout";
import { type Engine, fromPortable, parseJsonFile, readData } from "@platen/template";
import type { Job, Outcome } from "../jobs/job.ts";
import { TemplateShelf } from "../jobs/template-shelf.ts";
import { toWire, type WireError } from "../jobs/wire-error.ts";
import type { PoolSettings } from "./options.ts";

export interface Task {
  readonly job: Job;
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

  async function open(job: Job, options: RenderOptions): Promise<ReadableStream<Uint8Array>> {
    if ("template" in job) {
      const template = await shelf.get(job.template);
      const { data } = job;
      const reading = { name: "body", limits, onWarning: options.onWarning };
      const value =
        "value" in data ? fromPortable(data.value) : await readData(data.bytes, { ...reading, format: data.format });
      return template.renderStream(value, { ...job.settings, ...options });
    }
    const definition =
      "value" in job.definition ? job.definition.value : parseJsonFile(job.definition.bytes, "body", limits);
    const fileAccess = baseDir === undefined ? "none" : "baseDir";
    return engine.renderStream(definition as Definition, {
      ...options,
      lenient: job.settings.lenient,
      baseDir,
      fileAccess,
    });
  }

  return async (task) => {
    // Without a task, the pool only asks whether this thread is up.
    if (!task) return { warnings: [], sources: [] };
    const { job, port } = task;
    const stop = new AbortController();
    const warnings: WireError[] = [];
    const sources = new Set<string>();
    port.on("message", (message: ToThread) => message === "stop" && stop.abort());
    port.postMessage("started" satisfies FromThread);
    try {
      const stream = await open(job, {
        fontFolders,
        limits,
        signal: stop.signal,
        onWarning: (warning) => warnings.push(toWire(warning)),
        loadResource: (source) => void sources.add(source),
      });
      const rest = await send(stream, port, stop.signal);
      return { warnings, sources: [...sources], rest };
    } catch (error) {
      if (error instanceof PlatenError) return { error: toWire(error) };
      throw error;
    } finally {
      port.close();
    }
  };
}

/** Gives what is left after the last full piece. */
async function send(stream: ReadableStream<Uint8Array>, port: MessagePort, signal: AbortSignal): Promise<Uint8Array> {
  let held: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of stream) {
    held.push(chunk);
    length += chunk.length;
    if (length < PIECE_BYTES) continue;
    signal.throwIfAborted();
    port.postMessage(concatBytes(held) satisfies FromThread);
    [held, length] = [[], 0];
    await new Promise((resolve) => port.once("message", resolve));
  }
  return concatBytes(held);
}
