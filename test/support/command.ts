import { type ChildProcess, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { onTestFinished } from "vitest";
import { fromRoot } from "./fixtures.ts";

/** Runs the built command in a folder. */
export function platen(cwd: string, line: string, input?: string | Uint8Array, node: string[] = []) {
  const args = [...node, fromRoot("dist/cli.js"), ...line.split(" ")];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, input });
  return { status, stdout, stderr: stderr.toString() };
}

/** Starts `platen preview` on a free port for the rest of the test, and gives its address. */
export async function startPreview(cwd: string, line: string, node: string[] = []): Promise<string> {
  const args = [...node, fromRoot("dist/cli.js"), "preview", "--port", "0", ...line.split(" ")];
  const child: ChildProcess = spawn(process.execPath, args, { cwd, stdio: ["ignore", "pipe", "inherit"] });
  onTestFinished(() => void child.kill());
  const [first] = await once(child.stdout, "data");
  return /http:\S+/.exec(String(first))[0];
}
