import { once } from "node:events";
import { symlinkSync } from "node:fs";
import { createServer, get, request } from "node:http";
import { connect } from "node:net";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { render } from "platen";
import { contentDisposition, startServer } from "platen/server";
import { expect, onTestFinished, test, vi } from "vitest";
import { failure, numbered, png } from "../support/fixtures.ts";
import { read } from "../support/read.ts";
import { ENDLESS, ENDLESS_DATA, INVOICE, noise, startCommand } from "../support/service.ts";
import { folderWith } from "../support/template.ts";
import { workbook } from "../support/workbook.ts";

const WAIT = { timeout: 60_000 };
const FILES = { "in/invoice.yaml": INVOICE, "in/endless/template.yaml": ENDLESS, "in/_theme.yaml": "styles: {}" };

async function serverWith(options = {}, files = {}) {
  const folder = folderWith({ ...FILES, ...files });
  const log = [];
  const onLog = (entry) => log.push(entry);
  const { url, close } = await startServer({ templates: join(folder, "in"), port: 0, workers: 1, onLog, ...options });
  onTestFinished(close);
  const post = (path, body, type = "application/json", signal?) => {
    const text = typeof body === "string" || body instanceof Uint8Array ? body : JSON.stringify(body);
    return fetch(url + path, { method: "POST", body: text, headers: { "content-type": type }, signal });
  };
  const metrics = async () => (await fetch(`${url}/metrics`)).text();
  return { url, close, folder, log, post, metrics };
}

async function problem(answer: Promise<Response>) {
  const response = await answer;
  expect(response.headers.get("content-type")).toBe("application/problem+json");
  const body = await response.json();
  expect(body.status).toBe(response.status);
  return body;
}

test("renders templates and definitions, explains faults, and logs none of the data", async () => {
  const files = { "in/rows.md": "Rows: {{ rows | size }}", "in/broken.yaml": "content: [" };
  const { url, post, log, metrics } = await serverWith({ maxBody: 2000 }, files);
  const response = await post("/render/invoice?download&filename=Secret%20ü", { number: "Secret", amount: 3 });
  const pdf = await read(response.body);
  expect(pdf.text).toContain("Invoice Secret");
  expect(Object.fromEntries(response.headers)).toMatchObject({
    "content-type": "application/pdf",
    "content-length": String(pdf.bytes.length),
    "content-disposition": `attachment; filename="Secret u.pdf"; filename*=UTF-8''Secret%20%C3%BC.pdf`,
  });
  expect((await read((await post("/render/rows", "a,b\n1,2\n3,4", "text/csv; charset=utf-8")).body)).text).toBe(
    "Rows: 2",
  );
  expect((await read((await post("/render", { content: "{{ Secret }}" })).body)).text).toBe("{{ Secret }}");
  expect((await post("/render?lenient", { content: "中" })).headers.get("platen-warnings")).toBe("1");

  const wrong = await problem(post("/render/invoice", { number: 1, amount: "Secret" }));
  expect(wrong).toMatchObject({ status: 422, path: expect.stringMatching(/^invoice.yaml:2:/) });
  expect(await problem(post("/render", { content: ["a", "中"] }))).toMatchObject({ status: 422, path: "content[1]" });
  expect(await problem(post("/render", '{"Secret'))).toMatchObject({ status: 400, code: "invalid-json" });
  expect(await problem(post("/render/invoice", "{"))).toMatchObject({ status: 400, code: "invalid-json" });
  expect(await problem(post("/render?Secret=1", {}))).toMatchObject({ status: 400, code: "unknown-key" });
  expect(await problem(post("/render", "a=Secret", "text/plain"))).toMatchObject({ status: 415 });
  expect(await problem(post("/render", { content: numbered(400) }))).toMatchObject({ status: 413 });
  expect(await problem(post("/render/broken", {}))).toMatchObject({ status: 500, code: "invalid-yaml" });
  expect(await problem(post("/render/%E0%A4%A", {}))).toMatchObject({ status: 400 });
  for (const path of ["/Secret", "/render/Secret", "/render/_theme", "/render/..%2Fin%2Finvoice"]) {
    expect((await problem(post(path, {}))).status).toBe(404);
  }

  expect(await (await fetch(`${url}/templates`)).json()).toEqual({
    templates: ["broken", "endless", "invoice", "rows"],
  });
  const { paths } = await (await fetch(`${url}/openapi.json`)).json();
  const readable = Object.keys(paths).filter((path) => paths[path].get);
  expect(await Promise.all(readable.map(async (path) => (await fetch(url + path)).status))).toEqual(Array(5).fill(200));
  expect(await metrics()).toContain('platen_render_seconds_count{template="invoice"} 1\n');
  expect(await metrics()).toContain('platen_requests_total{route="/render",status="413"} 1\n');
  expect(log.find(({ id }) => id === response.headers.get("request-id"))).toMatchObject({
    status: 200,
    template: "invoice",
  });
  expect(JSON.stringify(log) + (await metrics())).not.toContain("Secret");
});

test("data is read as its headers and the query say", async () => {
  const files = { "in/U\u0308bersicht.yaml": "content: '{{ rows.first.name }}'" };
  const { url, post } = await serverWith({}, files);
  const textOf = async (query, body, type) =>
    (await read((await post(`/render/Übersicht${query}`, body, type)).body)).text;
  const czech = Buffer.from("name,town\nDvo\xf8\xe1k,Brno", "latin1");
  expect(await textOf("", czech, 'text/csv; charset="Windows-1250"')).toBe("Dvořák");
  expect(await textOf("?encoding=windows-1250&download=1", czech, "application/vnd.ms-excel")).toBe("Dvořák");
  expect(await textOf("", Buffer.from("name,town\nZoë,Graz", "latin1"), "text/csv; charset=utf-8")).toBe("Zoë");
  expect(await textOf("?delimiter=!&headerRow=2", "a!b\nname!town\nx,y!z", "text/csv")).toBe("x,y");
  const book = workbook({
    A: [
      ["name", "n"],
      ["first", 1],
    ],
    B: [
      ["name", "n"],
      ["second", 2],
    ],
  });
  const xlsx = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
  expect(await textOf("?sheet=B", book, xlsx)).toBe("second");
  for (const type of ["text/yaml", "application/vnd.api+json"])
    expect(await textOf("", '[{"name":"a"}]', type)).toBe("a");

  expect((await problem(post("/render/Übersicht", czech, "text/csv; charset=none"))).status).toBe(415);
  const headers = { "content-type": "application/json", "content-encoding": "gzip" };
  expect((await problem(fetch(`${url}/render`, { method: "POST", headers, body: "{}" }))).status).toBe(415);
});

test("a template that does not compile is the service's fault, and a missing theme or folder stops its start", async () => {
  const { post, folder, log } = await serverWith({}, { "in/part.yaml": "content: [{ partial: _gone.yaml }]" });
  expect(await problem(post("/render/part", {}))).toMatchObject({ status: 500, code: "file-not-found" });
  await vi.waitFor(() => expect(log.at(-1)).toMatchObject({ level: "error", template: "part" }), WAIT);
  expect((await failure(startServer({ port: 0, theme: join(folder, "gone.yaml") }))).path).toBe("options.theme");
  const { status, stderr } = await startCommand(folder, "serve --port 0 --font-folder gone").ended;
  expect([status, stderr]).toEqual([1, expect.stringContaining('no folder "gone"')]);
});

test.each([
  ["invoice", 413],
  ["none", 404],
])("a client that sends all of a large body to %s before it reads gets its %i", async (name, status) => {
  const { url } = await serverWith({ maxBody: 1000 });
  const body = Buffer.alloc(30_000_000, " ");
  const head = `POST /render/${name} HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\nContent-Type: application/json`;
  const socket = connect(Number(new URL(url).port), "127.0.0.1");
  socket.write(`${head}\r\nContent-Length: ${body.length}\r\n\r\n`);
  await new Promise((resolve, reject) =>
    socket.on("error", reject).write(body, (error) => (error ? reject(error) : resolve())),
  );
  expect(JSON.parse(String(await buffer(socket)).split("\r\n\r\n")[1]).status).toBe(status);
});

test("closing does not wait for a connection that has never sent a request", async () => {
  const { url, close, metrics } = await serverWith({ timeout: 3_600_000 });
  const socket = connect(Number(new URL(url).port), "127.0.0.1").resume();
  onTestFinished(() => void socket.destroy());
  await once(socket, "connect");
  await metrics();
  await expect(Promise.all([close(), once(socket, "end")])).resolves.toHaveLength(2);
});

test("a request reads no file outside the folder, and fetches nothing", async () => {
  const outside = { "a.png": png(2, 2), "a.pdf": await render({ content: "a" }), "in/a.png": png(2, 2) };
  const { folder, post } = await serverWith(
    {},
    { ...outside, "in/photo.yaml": "content: { type: image, src: '{{ src }}' }" },
  );
  symlinkSync(join(folder, "a.png"), join(folder, "in/link.png"));
  let fetched = 0;
  const mock = createServer((_, response) => response.end(String(fetched++))).listen(0, "127.0.0.1");
  onTestFinished(() => void mock.close());
  await once(mock, "listening");
  const address = `http://127.0.0.1:${mock.address().port}/a.png`;

  expect((await post("/render/photo", { src: "a.png" })).status).toBe(200);
  for (const src of ["../a.png", join(folder, "a.png"), `file://${folder}/a.png`, "link.png", address]) {
    expect((await problem(post("/render/photo", { src }))).code).toBe("file-access");
  }
  for (const definition of [
    { content: { type: "image", src: "../a.png" } },
    { content: { type: "pdfPage", src: "../a.pdf" } },
    { content: { type: "markdown", text: "![a](../a.png)" } },
    { fonts: { A: "../a.png" }, styles: { base: { fontFamily: "A" } }, content: "a" },
    { attachments: [{ name: "a", src: "../a.png" }], content: "a" },
  ]) {
    expect(await problem(post("/render", definition))).toMatchObject({ code: "file-access" });
  }
  await (await post("/render", { content: { type: "markdown", text: `![a](${address})` } })).arrayBuffer();
  expect(fetched).toBe(0);
});

test("a large PDF is streamed, and a failure on the way breaks the response", async () => {
  const { post, metrics } = await serverWith({}, { "in/noise.png": noise(600) });
  const start = [{ type: "image", src: "noise.png" }, ...numbered(600)];
  const whole = await post("/render", { content: start });
  expect(whole.headers.get("transfer-encoding")).toBe("chunked");
  expect((await read(whole.body)).lines()).toEqual(numbered(600));
  const broken = await post("/render", { content: [...start, "中"] });
  expect(broken.status).toBe(200);
  await expect(broken.arrayBuffer()).rejects.toThrow();
  await vi.waitFor(async () => expect(await metrics()).toContain('failures_total{code="missing-glyph"} 1'), WAIT);
});

test("a full queue answers 503, and a client that leaves frees its thread", async () => {
  const { post, metrics } = await serverWith({ maxQueue: 0 });
  const leave = new AbortController();
  const long = post("/render/endless", ENDLESS_DATA, undefined, leave.signal).then((response) =>
    response.arrayBuffer(),
  );
  await vi.waitFor(async () => expect(await metrics()).toContain("platen_jobs_running 1"), WAIT);
  const refused = post("/render", { content: "a" });
  expect([(await problem(refused)).code, (await refused).headers.get("retry-after")]).toEqual(["overloaded", "1"]);
  leave.abort();
  await expect(long).rejects.toThrow();
  await vi.waitFor(async () => expect((await post("/render", { content: "a" })).status).toBe(200), WAIT);
});

test("a document that takes too long answers 504, and a page of another site 403", async () => {
  const { url, post } = await serverWith({ timeout: 50 });
  expect(await problem(post("/render/endless", ENDLESS_DATA))).toMatchObject({ status: 504, code: "timeout" });
  const [response] = await once(get(`${url}/templates`, { headers: { host: "example.com" } }), "response");
  expect(response.resume().statusCode).toBe(403);
  expect((await failure(startServer({ host: "0.0.0.0", port: 0 }))).message).toContain("needs a token");
});

test("the command asks for its token, and on SIGTERM answers what it has begun before it ends", async () => {
  const command = startCommand(folderWith(FILES), "serve --templates in --port 0 -j 1", { PLATEN_TOKEN: "sample" });
  const { url } = await command.logged("listening");
  expect(url).toMatch(/^http:\/\/127.0.0.1:/);
  expect((await fetch(`${url}/ready`)).status).toBe(200);
  expect((await problem(fetch(`${url}/metrics`))).status).toBe(401);
  expect((await fetch(`${url}/templates`, { headers: { authorization: "Bearer wrong" } })).status).toBe(401);

  const headers = { authorization: "Bearer sample", "content-type": "application/json", expect: "100-continue" };
  const begun = request(`${url}/render/invoice`, { method: "POST", headers });
  await once(begun, "continue");
  command.child.kill("SIGTERM");
  await command.logged("stopping");
  const [response] = await once(begun.end('{"number": 8, "amount": 1}'), "response");
  expect((await read(new Uint8Array(await buffer(response)))).text).toContain("Invoice 8");
  expect(await command.ended).toMatchObject({ status: 0, stderr: "" });
});

test.each([
  ["a.pdf", 'inline; filename="a.pdf"'],
  ['a"\r\nb: c/d.pdf', `inline; filename="a___b: c_d.pdf"; filename*=UTF-8''a%22__b%3A%20c_d.pdf`],
  ["請(1)\ud800.pdf", `inline; filename="_(1)_.pdf"; filename*=UTF-8''%E8%AB%8B%281%29_.pdf`],
])("the file name %j is encoded for its header", (name, header) => {
  expect(contentDisposition(name)).toBe(header);
});
