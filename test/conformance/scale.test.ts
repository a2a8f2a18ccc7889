import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { fromRoot, scratchFolder } from "../support/fixtures.ts";

/** Renders a table of eight columns to a file, and reports the heap that is in use after each 10,000 rows. */
const PROGRAM = `
import { createWriteStream } from "node:fs";
import { pipeline } from "node:stream/promises";
import { renderStream } from "platen";

const heaps = [];
function* rows() {
  for (let row = 1; row <= 100_000; row++) {
    yield ["row" + row, "2026-01-02", "Paper", "box", row % 97, "12.50", "19%", "EUR"];
    if (row % 10_000 !== 0) continue;
    gc();
    heaps.push(process.memoryUsage().heapUsed / 2 ** 20);
  }
}
const table = { type: "table", columns: Array(8).fill("1fr"), header: [[..."ABCDEFGH"]], rows: rows() };
await pipeline(renderStream({ content: table }), createWriteStream(process.argv[1]));
console.log(JSON.stringify(heaps));`;

test("100,000 rows of eight columns fit in a heap of 96 MB, which hardly grows after 10,000", {
  timeout: 600_000,
}, () => {
  const file = join(scratchFolder(), "long.pdf");
  const flags = ["--max-old-space-size=96", "--expose-gc", "--input-type=module"];
  const heaps = JSON.parse(execFileSync(process.execPath, [...flags, "-e", PROGRAM, file], { cwd: fromRoot("") }));
  expect(heaps.at(-1) - heaps[0]).toBeLessThan(20);

  const pages = /Pages: +(\d+)/.exec(execFileSync("pdfinfo", [file], { encoding: "utf8" }))[1];
  expect(execFileSync("pdftotext", ["-f", pages, file, "-"], { encoding: "utf8" })).toContain("row100000");
});
