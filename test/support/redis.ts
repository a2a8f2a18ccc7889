import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { createInterface } from "node:readline";
import { onTestFinished } from "vitest";
import { scratchFolder } from "./fixtures.ts";

export async function freePort() {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  await once(probe.close(), "close");
  return port;
}

/** A Redis of this test's own, which keeps nothing on disk. */
export async function startRedis(port?: number) {
  port ??= await freePort();
  const args = ["--bind", "127.0.0.1", "--port", String(port), "--save", "", "--dir", scratchFolder()];
  const child = spawn("redis-server", args, { stdio: ["ignore", "pipe", "inherit"] });
  const ended = once(child, "close");
  const stop = () => child.kill("SIGKILL") && ended;
  onTestFinished(stop);
  for await (const line of createInterface({ input: child.stdout })) {
    if (line.includes("Ready to accept connections")) return { queue: `redis://127.0.0.1:${port}`, port, stop };
  }
  throw new Error("redis-server did not start");
}
