// The pool and the event loop: node --expose-gc pool.mjs [--documents N] [--soak N] [--rows N] [--rounds N]
import { mkdtempSync, rmSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { render } from "../../dist/index.js";
import { createPool, renderBatch } from "../../dist/server.js";
import { loadTemplate, readData } from "../../dist/template.js";
import { judge } from "./verdict.mjs";

const DEFAULTS = { documents: 1000, soak: 20_000, rows: 15_000, rounds: 3 };
const flags = Object.fromEntries(Object.keys(DEFAULTS).map((name) => [name, { type: "string" }]));
const { values } = parseArgs({ options: flags });
const { documents, soak, rows, rounds } = Object.fromEntries(
  Object.entries(DEFAULTS).map(([name, value]) => [name, Number(values[name] ?? value)]),
);
if (!globalThis.gc) throw new Error("Run this with node --expose-gc.");

const templates = fileURLToPath(new URL("../../examples", import.meta.url));
const template = join(templates, "invoice/template.yaml");
const sample = await readData(join(templates, "invoice/data.yaml"));
let serial = 0;
const nextInvoice = () => ({ ...sample, number: `2026-${++serial}`, order: `PO-${serial * 7}` });

const targets = [];
const report = (name, figure) => console.log(name.padEnd(34) + figure);

/** Documents a second, with enough of them under way that no thread waits. */
async function rateOf(pool, count) {
  let left = count;
  const lane = async () => {
    while (left-- > 0) await pool.render({ template: "invoice", data: nextInvoice() });
  };
  const start = performance.now();
  await Promise.all(Array.from({ length: 8 }, lane));
  return (1000 * count) / (performance.now() - start);
}

async function longestGap() {
  const table = {
    type: "table",
    rows: Array.from({ length: rows }, (_, row) => [row, `Entry ${row}`, "box", "12.50"]),
  };
  const page = { footer: { type: "text", text: [{ field: "page" }, " of ", { field: "pages" }] } };
  await render({ page, content: { ...table, rows: table.rows.slice(0, 200) } });
  let [longest, last, pages] = [0, performance.now(), 0];
  const tick = () => {
    longest = Math.max(longest, performance.now() - last);
    last = performance.now();
  };
  const timer = setInterval(tick, 1);
  await render({ page, content: table }, { onProgress: (progress) => ({ pages } = progress) });
  tick();
  clearInterval(timer);
  targets.push({ name: `longest pause in ${pages} pages, ms`, value: longest, most: 50 });
}

async function scaling() {
  const pools = [1, 2].map((workers) => createPool({ templates, workers }));
  const best = [0, 0];
  // Each thread gets as many documents, and the first round only warms it up.
  for (let round = 0; round <= rounds; round++) {
    for (const [index, pool] of pools.entries()) {
      const rate = await rateOf(pool, documents * (index + 1));
      if (round > 0) best[index] = Math.max(best[index], rate);
    }
  }
  await Promise.all(pools.map((pool) => pool.close()));
  report("1 worker", `${best[0].toFixed(0)} invoices/s`);
  report("2 workers", `${best[1].toFixed(0)} invoices/s`);
  targets.push({ name: "2 workers: times as fast as 1", value: best[1] / best[0], least: 1.7 });
}

async function batch() {
  const folder = mkdtempSync(join(tmpdir(), "platen-bench-"));
  const records = Array.from({ length: 4 * documents }, nextInvoice);
  const options = { template, records, out: join(folder, "{{ number }}.pdf"), workers: 2 };
  for (const name of ["batch to disk, 2 workers", "the same again, all unchanged"]) {
    const start = performance.now();
    const { failures } = await renderBatch(options);
    if (failures.length > 0) throw failures[0].error;
    report(name, `${((1000 * records.length) / (performance.now() - start)).toFixed(0)} invoices/s`);
  }
  rmSync(folder, { recursive: true });
}

/** What stays in use after a tenth of the documents, and after all of them. */
async function flatMemory() {
  const compiled = await loadTemplate(template);
  const inUse = [];
  let size = 0;
  for (const count of [soak * 0.1, soak * 0.9]) {
    for (let done = 0; done < count; done++) size = (await compiled.render(nextInvoice())).length;
    // Buffers are freed a moment after their objects, and many only by the next collection.
    for (let pass = 0; pass < 2; pass++) {
      gc();
      await new Promise((resolve) => setTimeout(resolve, 100));
    }
    const { heapUsed, external } = process.memoryUsage();
    inUse.push((heapUsed + external) / 2 ** 20);
  }
  report("an invoice", `${(size / 1024).toFixed(0)} KB`);
  const figure = `${inUse[0].toFixed(0)} MB after ${soak / 10}, ${inUse[1].toFixed(0)} MB after ${soak}`;
  report("memory in use", figure);
  targets.push({ name: "memory in use: growth", value: inUse[1] / inUse[0], most: 1.25 });
}

console.log(`Node ${process.version}, ${availableParallelism()} cores`);
await longestGap();
await scaling();
await batch();
report("peak of the process, 3 threads", `${(process.resourceUsage().maxRSS / 1024).toFixed(0)} MB resident`);
await flatMemory();
process.exitCode = judge(targets) ? 0 : 1;
