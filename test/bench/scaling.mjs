// How time grows with the amount of content and with its depth: node scaling.mjs [--rounds N]
import { parseArgs } from "node:util";
import { render } from "../../dist/index.js";

const { values: options } = parseArgs({ options: { rounds: { type: "string", default: "5" } } });
const many = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const sentence = (index) =>
  `Entry ${index % 500} runs on for long enough that it has to wrap in a narrow column of text.`;
const nested = (depth, wrap) => many(depth, () => wrap).reduce((inner, next) => next(inner), many(30, sentence));

/** Each makes a document of a size; the larger one is ten times the smaller. */
const CASES = {
  table: [
    1000,
    (size) => ({
      type: "table",
      columns: [50, "1fr", "auto"],
      header: [["No.", "Text", "Amount"]],
      rows: many(size, (index) => [index % 500, sentence(index), "12.50"]),
      carry: { sum: [2] },
    }),
  ],
  list: [1000, (size) => ({ type: "list", ordered: true, items: many(size, sentence) })],
  columns: [1000, (size) => ({ type: "columns", count: 3, content: many(size, sentence) })],
  footnotes: [
    500,
    (size) => many(size, (index) => ({ type: "text", text: [sentence(index), { footnote: sentence(index) }] })),
  ],
  "nested stacks": [
    9,
    (depth) =>
      many(20, () =>
        nested(depth, (content) => ({ type: "stack", style: { padding: 1 }, content: ["above", content, "below"] })),
      ),
  ],
  "nested tables": [
    6,
    (depth) =>
      many(20, () =>
        nested(depth, (content) => ({
          type: "table",
          columns: ["1fr"],
          cellStyle: { padding: 1 },
          rows: [[content], ["below"]],
        })),
      ),
  ],
  "nested lists": [
    3,
    (depth) => many(20, () => nested(depth, (content) => ({ type: "list", items: [["above", content], "below"] }))),
  ],
};
const MOST = 12;

async function timeOf(content) {
  const start = performance.now();
  await render({ content });
  return performance.now() - start;
}

for (const [name, [size, make]] of Object.entries(CASES)) {
  const [small, large] = [make(size), make(10 * size)];
  const best = [Infinity, Infinity];
  for (let round = 0; round < Number(options.rounds); round++) {
    best[1] = Math.min(best[1], await timeOf(large));
    // Ten small ones in a row, so that both sides pay for as much garbage collection.
    let total = 0;
    for (let turn = 0; turn < 10; turn++) total += await timeOf(small);
    best[0] = Math.min(best[0], total / 10);
  }
  const ratio = best[1] / best[0];
  if (ratio > MOST) process.exitCode = 1;
  const times = best.map((ms) => `${ms.toFixed(0).padStart(6)} ms`).join("");
  console.log(
    `${ratio > MOST ? "MISSED" : "met   "} ${name.padEnd(14)}${times}  ${ratio.toFixed(1)} times (target ${MOST})`,
  );
}
