import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { render } from "platen";
import { createPool } from "platen/server";
import { expect, onTestFinished, test } from "vitest";
import { failure, numbered } from "../support/fixtures.ts";
import { read } from "../support/read.ts";
import { ENDLESS, ENDLESS_DATA, INVOICE, noise } from "../support/service.ts";
import { folderWith, readText } from "../support/template.ts";

function poolWith(options = {}) {
  const templates = folderWith({ "invoice.yaml": INVOICE, "endless/template.yaml": ENDLESS });
  const pool = createPool({ templates, workers: 1, ...options });
  onTestFinished(() => pool.close());
  return { pool, templates };
}

const invoice = (number) => ({ template: "invoice", data: { number, amount: 5 } });
const endless = { template: "endless", data: ENDLESS_DATA };

test("threads give each caller its own document, with the bytes of a plain render", async () => {
  const { pool, templates } = poolWith({ workers: 2 });
  const pdfs = await Promise.all(numbered(6, "N").map((number) => read(pool.render(invoice(number)))));
  expect(pdfs.map((pdf) => pdf.lines(/Invoice/)[0])).toEqual(numbered(6, "Invoice N"));

  const definition = { info: { created: new Date(0) }, content: [{ type: "image", src: noise(300) }, ...numbered(99)] };
  const plain = Buffer.from(await render(definition));
  expect(plain.equals(await pool.render({ definition }))).toBe(true);
  expect(plain.equals((await read(pool.renderStream({ definition }))).bytes)).toBe(true);

  const [record] = await readText("a.csv", "Number;Amount\n7;1.234\n8;2,50\n");
  expect((await read(pool.render({ template: "invoice", data: record }))).text).toContain("Total 1,234.00");

  writeFileSync(join(templates, "invoice.yaml"), "content: Changed {{ number }}");
  expect((await read(pool.render(invoice(1)))).text).toBe("Changed 1");
});

test("errors and warnings arrive as they were made, and what cannot travel is refused", async () => {
  const { pool } = poolWith();
  const definition = { content: ["fine", "中"] };
  const [there, here] = [await failure(pool.render({ definition })), await failure(render(definition))];
  expect([there.code, there.path, there.message]).toEqual([here.code, here.path, here.message]);
  const warnings = [];
  await pool.render({ definition }, { lenient: true, onWarning: (warning) => warnings.push(warning.code) });
  expect(warnings).toEqual(["missing-glyph"]);
  expect((await failure(read(pool.renderStream({ template: "invoce" })))).message).toMatch(/"invoice"/);
  expect((await failure(pool.render({ template: "../invoice.yaml" }))).code).toBe("unknown-template");

  const rows = (async function* () {})();
  expect((await failure(pool.render({ definition: { page: { footer: () => "" } } }))).path).toBe("page.footer");
  expect((await failure(pool.render({ definition: { content: rows } }))).path).toBe("content");
  expect((await failure(pool.render({ template: "invoice", data: { rows } }))).path).toBe("data.rows");
  expect((await failure(pool.render({ data: {} }))).path).toBe("job");
});

test("a full queue refuses, an abort frees its place, and closing finishes what was taken", async () => {
  const { pool } = poolWith({ maxQueue: 1 });
  const [running, waiting] = [new AbortController(), new AbortController()];
  const reader = pool.renderStream(endless, { signal: running.signal }).getReader();
  const second = pool.render(invoice(2), { signal: waiting.signal });
  expect((await failure(pool.render(invoice(3)))).code).toBe("overloaded");
  waiting.abort("no longer");
  await expect(second).rejects.toBe("no longer");

  const last = read(pool.render(invoice(4)));
  expect(Buffer.from((await reader.read()).value).toString("latin1", 0, 5)).toBe("%PDF-");
  running.abort("enough");
  await expect(reader.closed).rejects.toBe("enough");
  await pool.close();
  expect((await last).text).toContain("Invoice 4");
  expect((await failure(pool.render(invoice(5)))).code).toBe("invalid-state");
});

test("a job that takes too long fails, also while its reader stalls", async () => {
  const { pool } = poolWith({ timeout: 200 });
  expect((await failure(pool.render(endless))).code).toBe("timeout");
  expect((await failure(pool.renderStream(endless).getReader().closed)).code).toBe("timeout");
});

test("a job that outgrows its memory fails alone, and its thread is replaced", async () => {
  const { pool, templates } = poolWith({ memory: 64 });
  const hoard =
    "let: { all: { each: a in list, do: \"{{ text | append: a | upcase }}\" } }\ncontent: '{{ all | sort | size }}'";
  writeFileSync(join(templates, "hoard.yaml"), hoard);
  const data = { list: numbered(20_000), text: "x".repeat(20_000) };
  const [greedy, next] = [failure(pool.render({ template: "hoard", data })), read(pool.render(invoice(9)))];
  expect((await greedy).reason).toBe("the document needs more than 64 MB of memory.");
  expect((await next).text).toContain("Invoice 9");
});
