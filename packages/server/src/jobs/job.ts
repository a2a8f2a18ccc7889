// What travels to a thread or another machine, and what comes back. All of it survives a structured clone.
import { concatBytes } from "@platen/core";
import type { BindOptions, DataOptions, PortableData } from "@platen/template";
import type { Copy } from "./copies.ts";
import type { WireError } from "./wire-error.ts";

/** Bytes are parsed where the job runs, so that a large request does not hold up the thread that took it. */
export type Input<Value> = { readonly value: Value } | { readonly bytes: Uint8Array; readonly reading: Reading };
type Reading = Pick<DataOptions, "format" | "encoding" | "delimiter" | "sheet" | "headerRow">;

export interface TemplateChoice {
  /** A template's name, or the name of its file. */
  readonly name: string;
  /** The folder that held the file where the job was made. Another machine may keep it in a folder of that name. */
  readonly folder?: string;
  /** With this, only a template of exactly that text will do. */
  readonly digest?: string;
}

export interface JobSettings extends Pick<BindOptions, "decimal" | "dateOrder" | "now"> {
  /** Draws missing glyphs and boxes that do not fit visibly, and warns rather than fails. */
  readonly lenient?: boolean;
}

export type Job = { readonly settings: JobSettings } & (
  | { readonly template: TemplateChoice; readonly data: Input<PortableData> }
  | { readonly definition: Input<unknown> }
);

export interface Receipt {
  readonly warnings: readonly WireError[];
  /** The images, fonts and other files that the document named. */
  readonly sources: readonly string[];
  /** The folder of the template, which they start from. */
  readonly folder?: string | undefined;
  /** What they held, where the job of a batch ran on another machine. */
  readonly copies?: readonly Copy[];
}

/** A fault of the input is an outcome like any other: trying again would not help. */
export type Outcome = Receipt | { readonly error: WireError };

/** Takes the next piece of a PDF. The render waits for its promise. */
export type Output = (chunk: Uint8Array) => Promise<void> | void;

/** Runs jobs, on this machine's threads or through a queue. */
export interface Runner {
  /** How many jobs to hand over at once to keep it busy. */
  readonly appetite: number;
  readonly load: { readonly running: number; readonly waiting: number };
  /** Whether a job would be refused now. */
  readonly isFull: boolean;
  readonly isAvailable: boolean;
  /** Resolves once jobs will run without delay, and rejects if they never will. */
  ready(): Promise<void>;
  run(job: Job, output: Output, signal?: AbortSignal): Promise<Receipt>;
  /** Waits for the jobs that it has taken. */
  close(): Promise<void>;
}

export interface Rendered extends Receipt {
  readonly pdf: Uint8Array<ArrayBuffer>;
}

export async function runWhole(runner: Runner, job: Job, signal?: AbortSignal): Promise<Rendered> {
  const chunks: Uint8Array[] = [];
  const receipt = await runner.run(job, (chunk) => void chunks.push(chunk), signal);
  return { ...receipt, pdf: concatBytes(chunks) };
}
