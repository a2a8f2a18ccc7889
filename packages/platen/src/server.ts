import { type BatchOptions, type BatchReport, renderBatch as renderWith } from "@platen/server";
import { ENGINE } from "./engine.ts";

export type {
  BatchFailure,
  BatchOptions,
  BatchProgress,
  BatchReport,
  LogEntry,
  Pool,
  PoolJob,
  PoolOptions,
  PoolRenderOptions,
  RunningServer,
  RunningWorker,
  ServerOptions,
  WorkerOptions,
} from "@platen/server";
export { contentDisposition, createPool, startServer, startWorker } from "@platen/server";

/** Renders a template for each record or group, on all cores. Bad records are reported, and the rest go on. */
export function renderBatch(options: BatchOptions): Promise<BatchReport> {
  return renderWith(options, ENGINE);
}

// Brings along the node types and keys that extensions add to the definition.
export type {} from "./index.ts";
