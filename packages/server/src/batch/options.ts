import type { PlatenError } from "@platen/core";
import { s } from "@platen/layout";
import type { JobSettings } from "../jobs/job.ts";
import { SETTING_KEYS } from "../jobs/settings.ts";
import {
  abortSignal,
  absolutePath,
  POOL_KEYS,
  type PoolOptions,
  THREAD_KEYS,
  type ThreadOptions,
} from "../pool/options.ts";

/** What a batch renders, and where the files go. */
export interface BatchOptions extends ThreadOptions, JobSettings, Pick<PoolOptions, "queue"> {
  /** The path of the template. */
  readonly template: string | URL;
  /** One object for each document, such as `readData` gives. */
  readonly records: Iterable<unknown> | AsyncIterable<unknown>;
  /** Where each PDF goes, such as `out/{{ number }}.pdf`. Without an expression, all go into that one file. */
  readonly out: string;
  /** A column, or text with expressions. Records that agree in it make one document, where they bind as `rows`. */
  readonly groupBy?: string;
  /** Data for every document. A record's own keys win. */
  readonly shared?: object;
  /** Renders again what is finished and unchanged. */
  readonly force?: boolean;
  /** An abort rejects with the signal's reason. What is finished stays. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: BatchProgress) => void;
  /** Hears of each failure as it happens. */
  readonly onFailure?: (failure: BatchFailure) => void;
  /** `place` names the record, as in a failure. */
  readonly onWarning?: (warning: PlatenError, place: string) => void;
}

/** A record that gave no document. */
export interface BatchFailure {
  /** The file and line of the record, or its number from 1: `rows.csv:7`, `all.json:31 (record 6)`, `record 6`. */
  readonly place: string;
  readonly error: PlatenError;
}

/** Counts of documents. */
export interface BatchProgress {
  readonly rendered: number;
  readonly unchanged: number;
  readonly failed: number;
  /** Unknown for records that can be read only once. */
  readonly total: number | undefined;
}

/** How a batch ended. */
export interface BatchReport {
  readonly rendered: number;
  readonly unchanged: number;
  readonly failures: readonly BatchFailure[];
}

export const BATCH_KEYS = {
  ...THREAD_KEYS,
  ...SETTING_KEYS,
  queue: POOL_KEYS.queue,
  template: absolutePath,
  records: s.sequence,
  out: s.string,
  groupBy: s.optional(s.string),
  shared: s.optional(s.schema("an object", s.isRecord, (value) => value)),
  force: s.optional(s.boolean),
  signal: s.optional(abortSignal),
  onProgress: s.optional(s.callback<(progress: BatchProgress) => void>()),
  onFailure: s.optional(s.callback<(failure: BatchFailure) => void>()),
  onWarning: s.optional(s.callback<(warning: PlatenError, place: string) => void>()),
} satisfies s.KeysOf<BatchOptions>;

export type BatchSettings = s.Parsed<typeof BATCH_KEYS>;
