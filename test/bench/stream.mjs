// Peak memory for rows that arrive one by one and pages that leave at once: node stream.mjs [ROWS] [--untagged]
import { renderStream } from "../../dist/index.js";
import { definition } from "./engines/platen.mjs";
import { ledgerRows } from "./workloads.mjs";

const count = Number(process.argv[2]) || 100_000;
const tagged = !process.argv.includes("--untagged");

async function* rows() {
  yield* ledgerRows(1, count);
}

let bytes = 0;
let pages = 0;
const start = performance.now();
const onProgress = (progress) => {
  pages = progress.pages;
};
const data = { title: "Streamed ledger", paragraphs: [], rows: rows() };
for await (const chunk of renderStream(definition(data, { tagged }), { onProgress })) bytes += chunk.length;
console.log(
  JSON.stringify({ ms: performance.now() - start, mb: process.resourceUsage().maxRSS / 1024, kb: bytes / 1024, pages }),
);
