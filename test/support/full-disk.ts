import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { fromRoot } from "./fixtures.ts";

/** Runs the built command in a process that can write no file beyond 512 bytes. */
export function withoutRoom(cwd: string, line: string) {
  const args = ["-c", 'ulimit -f 1 && exec "$@"', "sh", process.execPath, fromRoot("dist/cli.js"), ...line.split(" ")];
  return spawnSync("sh", args, { cwd, encoding: "utf8" });
}

/** A digest of each file in a folder, hidden ones included. */
export function snapshot(folder: string): Record<string, string> {
  const files = readdirSync(folder, { recursive: true }).filter((name) => statSync(join(folder, name)).isFile());
  const digest = (name) => createHash("sha256").update(readFileSync(join(folder, name)));
  return Object.fromEntries(files.map((name) => [name, digest(name).digest("hex")]));
}
