import { PlatenError } from "@platen/core";

/** One event. It holds names of templates, codes and numbers, and never anything from a document's data. */
export interface LogEntry {
  readonly time: string;
  readonly level: "info" | "error";
  readonly event: string;
  readonly [detail: string]: unknown;
}

export type Log = (level: LogEntry["level"], event: string, details?: object) => void;

export function logTo(onLog: ((entry: LogEntry) => void) | undefined): Log {
  return (level, event, details) => onLog?.({ time: new Date().toISOString(), level, event, ...details });
}

/** Messages may quote data, so only a code is told, or for a fault in Platen where it happened. */
export function traceOf(error: unknown): object {
  if (error instanceof PlatenError) return { code: error.code };
  const { name, message = "", stack = "" }: Partial<Error> = Object(error);
  const frames = stack.replace(message, "").split("\n");
  return { code: name, stack: frames.filter((line) => /^\s+at /.test(line)).map((line) => line.trim()) };
}
