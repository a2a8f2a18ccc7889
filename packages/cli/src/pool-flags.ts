// What batch, serve and worker share.

import type { LogEntry, ThreadOptions } from "@platen/server";
import { type Command, InvalidArgumentError, Option } from "commander";
import { existingFolders } from "./font-folders.ts";
import type { LimitFlags } from "./limit-flag.ts";
import { numberValue } from "./option-values.ts";
import { isQuiet } from "./print.ts";
import { fontFolderOption, themeOption } from "./shared-options.ts";

export interface PoolFlags extends LimitFlags {
  readonly workers?: number;
  /** In seconds. */
  readonly timeout?: number;
  readonly memory?: number;
  readonly theme?: string;
  readonly fontFolder?: readonly string[];
  readonly queue?: string;
}

const STOP_SIGNALS: readonly NodeJS.Signals[] = ["SIGINT", "SIGTERM", "SIGHUP"];

export function addPoolOptions(command: Command): Command {
  return command
    .option("-j, --workers <count>", "threads that render (default: one for each core)", positive)
    .option("--timeout <seconds>", "for one document (default: 60)", positive)
    .option("--memory <megabytes>", "of heap for each thread (default: 2048)", positive)
    .addOption(themeOption())
    .addOption(fontFolderOption());
}

export function queueOption(description: string): Option {
  return new Option("--queue <redis://…>", description).env("PLATEN_QUEUE");
}

export function positive(text: string): number {
  if (numberValue(text) > 0) return Number(text);
  throw new InvalidArgumentError("Give a number above 0.");
}

export function threadOptionsOf({ workers, timeout, memory, theme, fontFolder, limit }: PoolFlags): ThreadOptions {
  return {
    workers,
    memory,
    theme,
    limits: limit,
    fontFolders: existingFolders(fontFolder),
    timeout: timeout && Math.ceil(timeout * 1000),
  };
}

export function printLog(entry: LogEntry): void {
  if (!isQuiet() || entry.level === "error") console.log(JSON.stringify(entry));
}

/** The first signal asks for an orderly end. A second one ends the process, as it always does. */
export function onStopSignal(stop: (signal: NodeJS.Signals) => void): void {
  const hear = (signal: NodeJS.Signals): void => {
    for (const name of STOP_SIGNALS) process.off(name, hear);
    stop(signal);
  };
  for (const name of STOP_SIGNALS) process.on(name, hear);
}

export async function runUntilStopped(starting: Promise<{ close(): Promise<void> }>): Promise<void> {
  const stopped = new Promise((resolve) => onStopSignal(resolve));
  const running = await starting;
  await stopped;
  await running.close();
}
