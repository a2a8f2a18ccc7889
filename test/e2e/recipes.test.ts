// Runs the recipes of docs/servers.md as they are printed.
import { once } from "node:events";
import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { fromRoot, numbered } from "../support/fixtures.ts";
import { read } from "../support/read.ts";
import { INVOICE } from "../support/service.ts";
import { folderWith } from "../support/template.ts";

const WAIT = { timeout: 60_000 };
const DATABASE = `export const closed = [];
export async function* ledgerRows(path) {
  try {
    for (let row = 1; row <= 300 || path === "/endless"; row++) yield ["line" + row];
    if (path === "/broken") throw new Error("the database went away");
  } finally {
    closed.push(path);
  }
}`;

async function recipe(name) {
  const manual = readFileSync(fromRoot("docs/servers.md"), "utf8");
  const code = manual.split(`\`\`\`ts\n// ${name}\n`)[1].split("```")[0];
  const folder = folderWith({ [name]: code, "database.js": DATABASE, "templates/invoice.yaml": INVOICE });
  symlinkSync(fromRoot("node_modules"), join(folder, "node_modules"), "junction");
  vi.stubEnv("PORT", "0");
  onTestFinished(() => void vi.unstubAllEnvs());
  return { ...(await import(join(folder, name))), ...(await import(join(folder, "database.js"))) };
}

async function expectStreaming(get: (path: string) => Promise<Response>, closed: string[]) {
  const whole = await get("/ledger");
  expect(whole.headers.get("content-type")).toBe("application/pdf");
  expect((await read(whole.body)).lines()).toEqual(numbered(300));
  await expect(get("/broken").then((response) => response.arrayBuffer())).rejects.toThrow();

  const reader = (await get("/endless")).body.getReader();
  for (let bytes = 0; bytes < 5000; ) bytes += (await reader.read()).value.length;
  await reader.cancel();
  await vi.waitFor(() => expect(closed).toContain("/endless"), WAIT);
}

test("node:http", async () => {
  const logged = vi.spyOn(console, "error").mockImplementation(() => {});
  onTestFinished(() => logged.mockRestore());
  const { server, closed } = await recipe("http-server.ts");
  onTestFinished(() => void server.close().closeAllConnections());
  if (!server.listening) await once(server, "listening");
  await expectStreaming((path) => fetch(`http://127.0.0.1:${server.address().port}${path}`), closed);
  await vi.waitFor(() => expect(logged).toHaveBeenCalledTimes(2), WAIT);
});

test("a fetch-style handler", async () => {
  const { GET, closed } = await recipe("route.ts");
  await expectStreaming(async (path) => GET(new Request(`http://localhost${path}`)), closed);
});

test("Fastify", async () => {
  const { app } = await recipe("fastify-server.ts");
  onTestFinished(() => app.close());
  const headers = { "content-type": "application/json" };
  const post = (data) =>
    fetch(`${app.listeningOrigin}/invoice`, { method: "POST", headers, body: JSON.stringify(data) });
  expect((await read((await post({ number: 4, amount: 1 })).body)).text).toContain("Invoice 4");
  const refused = await post({ number: 4 });
  expect([refused.status, (await refused.json()).code]).toEqual([422, "unknown-variable"]);
});
