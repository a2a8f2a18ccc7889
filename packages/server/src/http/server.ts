import type { AddressInfo } from "node:net";
import { PlatenError } from "@platen/core";
import { logTo } from "../jobs/log.ts";
import { readyRunner } from "../pool/runner.ts";
import { checkExposure } from "./access.ts";
import { type RunningServer, type ServerOptions, serverSettings } from "./options.ts";

/** Starts the HTTP service, and resolves when it can render. */
export async function startServer(options: ServerOptions = {}): Promise<RunningServer> {
  const settings = serverSettings(options);
  const { host, port, token } = settings;
  checkExposure(host, token);
  const log = logTo(options.onLog);
  const [{ Service }, runner] = await Promise.all([import("./service.ts"), readyRunner(settings)]);
  const service = new Service(settings, runner, log);
  try {
    await service.app.listen({ host, port });
  } catch (cause) {
    await runner.close();
    const { code } = cause as NodeJS.ErrnoException;
    const why = code === "EADDRINUSE" ? "it is in use" : code;
    throw new PlatenError("unavailable", `cannot listen on port ${port} of ${host}: ${why}.`, {
      remedy: "Name another port or address.",
      cause,
    });
  }
  const url = `http://${host.includes(":") ? `[${host}]` : host}:${(service.app.server.address() as AddressInfo).port}`;
  log("info", "listening", { url });

  async function close(): Promise<void> {
    log("info", "stopping");
    await service.close();
    await runner.close();
    log("info", "stopped");
  }

  let closing: Promise<void> | undefined;
  return { url, close: () => (closing ??= close()) };
}
