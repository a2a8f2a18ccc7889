import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { fromRoot } from "../support/fixtures.ts";

/** Reports the memory in use after each 4,000 documents. Each has words and a title that no other has. */
const PROGRAM = `
import { setTimeout as sleep } from "node:timers/promises";
import { compileTemplate } from "platen/template";

const template = await compileTemplate({
  info: { title: "Invoice {{ number }}" },
  page: { size: "A6", footer: { type: "text", text: [{ field: "page" }, " of ", { field: "pages" }] } },
  content: { type: "table", rows: [{ each: "word in words", do: ["{{ word }}", "{{ number | money: 'EUR' }}"] }] },
});
const inUse = [];
for (let number = 1; number <= 20_000; number++) {
  await template.render({ number, words: [..."abcdef"].map((letter) => letter + number.toString(36)) });
  if (number % 4000 !== 0) continue;
  // Buffers are freed a moment after their objects, and many only by the next collection.
  for (let pass = 0; pass < 2; pass++) {
    gc();
    await sleep(100);
  }
  const { heapUsed, external } = process.memoryUsage();
  inUse.push((heapUsed + external) / 2 ** 20);
}
console.log(JSON.stringify(inUse));`;

test("memory stays flat over 20,000 documents", { timeout: 900_000 }, () => {
  const args = ["--expose-gc", "--input-type=module", "-e", PROGRAM];
  const inUse = JSON.parse(execFileSync(process.execPath, args, { cwd: fromRoot("") }));
  // Caches fill and empty by turns, between 21 and 23 MB. A leak of 1 kB for each document would add 16 MB.
  expect(inUse.at(-1) - inUse[0]).toBeLessThan(5);
});
