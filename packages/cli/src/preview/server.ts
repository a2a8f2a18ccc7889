import { once } from "node:events";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { PlatenError } from "@platen/platen";
import { dataFilesOf } from "../data-flags.ts";
import type { SourceFlags } from "../document-source.ts";
import { readInput } from "../read-json.ts";
import { PAGE, SCRIPT } from "./page.ts";
import type { View } from "./view.ts";
import { Watcher } from "./watcher.ts";

const USUAL_PORT = 4650;
const HEADERS = {
  "cache-control": "no-store",
  "x-content-type-options": "nosniff",
  "cross-origin-resource-policy": "same-origin",
};
const POLICY = "default-src 'self'; style-src 'unsafe-inline'; frame-ancestors 'none'";

/** Serves a document on the loopback address until the process ends, and gives the address of its page. */
export async function servePreview(file: string, flags: SourceFlags, port: number | undefined): Promise<string> {
  if ([file, ...dataFilesOf(flags).map((data) => data.file)].includes("-")) {
    throw new PlatenError("invalid-value", "standard input cannot be watched.", { path: "-", remedy: "Name a file." });
  }
  await readInput(file);
  const watcher = new Watcher(file, flags);
  const server = createServer((request, response) => {
    answer(request, response, watcher).catch((error: unknown) => send(response, 500, "text/plain", String(error)));
  });
  await listen(server, port ?? USUAL_PORT).catch((error: unknown) =>
    port ? Promise.reject(error) : listen(server, 0),
  );
  void watcher.refresh();
  return `http://localhost:${(server.address() as AddressInfo).port}/`;
}

async function listen(server: Server, port: number): Promise<void> {
  await once(server.listen(port, "127.0.0.1"), "listening").catch((cause: NodeJS.ErrnoException) => {
    const details = { path: "--port", remedy: "Name another port, or leave the flag out.", cause };
    throw new PlatenError("invalid-value", `port ${port} cannot be used (${cause.code}).`, details);
  });
}

async function answer(request: IncomingMessage, response: ServerResponse, watcher: Watcher): Promise<void> {
  // A web site can point a name of its own at this machine, and would then be allowed to read the document.
  if (!/^(?:localhost|127\.0\.0\.1)(?::\d+)?$/.test(request.headers.host ?? "")) {
    return send(response, 403, "text/plain", "Open the preview as localhost.");
  }
  const { pathname, searchParams } = new URL(request.url ?? "/", "http://localhost");
  const outlined = searchParams.has("boxes");
  if (pathname === "/")
    return send(response.setHeader("content-security-policy", POLICY), 200, "text/html; charset=utf-8", PAGE);
  if (pathname === "/preview.js") return send(response, 200, "text/javascript; charset=utf-8", SCRIPT);
  if (pathname === "/events") return follow(response, watcher);
  if (pathname === "/document.pdf") return sendFound(response, "application/pdf", await watcher.edition?.pdf(outlined));
  const [, number] = /^\/pages\/([1-9]\d*)\.png$/.exec(pathname) ?? [];
  sendFound(response, "image/png", number ? await watcher.edition?.picture(Number(number) - 1, outlined) : undefined);
}

/** Server-sent events: the state now, and each one after it. */
function follow(response: ServerResponse, { view, listeners }: Watcher): void {
  const tell = (latest: View): void => void response.write(`data: ${JSON.stringify(latest)}\n\n`);
  response.writeHead(200, { ...HEADERS, "content-type": "text/event-stream" }).write("retry: 1000\n\n");
  if (view) tell(view);
  listeners.add(tell);
  response.on("close", () => listeners.delete(tell));
}

function sendFound(response: ServerResponse, type: string, body: Uint8Array | undefined): void {
  if (body) send(response, 200, type, body);
  else send(response, 404, "text/plain", "Not found.");
}

function send(response: ServerResponse, status: number, type: string, body: string | Uint8Array): void {
  response.writeHead(status, { ...HEADERS, "content-type": type }).end(body);
}
