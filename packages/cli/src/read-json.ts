import { buffer } from "node:stream/consumers";
import type { LimitFlags } from "./limit-flag.ts";

/** Reads a JSON file, or standard input for `-`, in the encodings that editors and PowerShell save. */
export async function readJson(file: string, { limit }: LimitFlags): Promise<unknown> {
  const { parseJsonFile } = await import("@platen/template");
  return parseJsonFile(await readInput(file), nameOfInput(file), limit);
}

/** The bytes of a file, or of standard input for `-`. */
export async function readInput(file: string): Promise<Uint8Array> {
  const { bytesOfFile } = await import("@platen/template");
  return file === "-" ? buffer(process.stdin) : (await bytesOfFile(file)).whole();
}

export function nameOfInput(file: string): string {
  return file === "-" ? "standard input" : file;
}
