// How time grows with the amount of content and with its depth: node scaling.mjs [--rounds N] [NAME...]
import { parseArgs } from "node:util";
import { merge } from "../../dist/edit.js";
import { PdfDocument, render } from "../../dist/index.js";

const { values: options, positionals: chosen } = parseArgs({
  options: { rounds: { type: "string", default: "3" } },
  allowPositionals: true,
});
const many = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const sentence = (index) =>
  `Entry ${index % 500} runs on for long enough that it has to wrap in a narrow column of text.`;
const nested = (depth, wrap) => many(depth, () => wrap).reduce((inner, next) => next(inner), many(30, sentence));

const WORDS = "the internationalization of quick brown foxes jumps over remarkably lazy dogs".split(" ");
const word = (index) => `${WORDS[(index * 7 + (index >> 3)) % WORDS.length]} `;
const paragraph = (style) => (size) => ({ type: "text", text: many(size, word).join(""), style });
const spans = (size) => many(size, (index) => ({ text: word(index), style: { fontWeight: index % 2 ? 700 : 400 } }));
const pages = (size) => many(size, (index) => ({ type: "text", text: index % 500, style: { breakBefore: "page" } }));

/** Each makes content of a size; the larger one is ten times the smaller. */
const CONTENTS = {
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
  "a deep list": [
    15,
    (depth) => many(10, () => nested(depth, (content) => ({ type: "list", marker: "", items: [["above", content]] }))),
  ],
  paragraph: [20_000, paragraph({})],
  "Knuth-Plass": [10_000, paragraph({ textAlign: "justify" })],
  hyphenated: [10_000, paragraph({ hyphens: "auto" })],
  "Knuth-Plass, hyphenated": [10_000, paragraph({ textAlign: "justify", hyphens: "auto" })],
  "right to left": [10_000, paragraph({ direction: "rtl" })],
  spans: [5000, (size) => ({ type: "text", text: spans(size) })],
  "one word": [100_000, (size) => "abcdefghij".repeat(size / 10)],
  "a wide table": [
    500,
    (size) => ({
      type: "table",
      continueColumns: true,
      columns: many(size, () => 40),
      header: [many(size, (column) => column % 500)],
      rows: many(10, (row) => many(size, () => row)),
    }),
  ],
  "writing pages": [10_000, pages],
};

/** Each works on an open PDF of 10,000 pages, and on one of 100,000. */
const EDITS = {
  "opening pages": () => undefined,
  "iterating pages": (document) => Array.from(document.pages, (page) => page.index + page.width),
  "removing pages": (document) => {
    for (const [index, page] of [...document.pages].entries()) if (index % 2 === 0) document.pages.remove(page.index);
    return document.save();
  },
  "saving pages": (document) => document.save(),
  "merging pages": async (document) => (await merge([document, document])).save(),
};

const files = new Map();

async function fileOf(size) {
  if (!files.has(size)) files.set(size, await render({ content: pages(size) }));
  return files.get(size);
}

const CASES = [
  ...Object.entries(CONTENTS).map(([name, [size, make]]) => ({
    name,
    size,
    make,
    work: (content) => render({ content }),
  })),
  ...Object.entries(EDITS).map(([name, edit]) => ({
    name,
    size: 10_000,
    make: fileOf,
    work: async (bytes) => edit(await PdfDocument.open(bytes)),
  })),
].filter(({ name }) => chosen.length === 0 || chosen.some((part) => name.includes(part)));
const MOST = 12;

async function timeOf(work, input) {
  const start = performance.now();
  await work(input);
  return performance.now() - start;
}

for (const { name, size, make, work } of CASES) {
  const [small, large] = [await make(size), await make(10 * size)];
  const best = [Infinity, Infinity];
  for (let round = 0; round < Number(options.rounds); round++) {
    best[1] = Math.min(best[1], await timeOf(work, large));
    // Ten small ones in a row, so that both sides pay for as much garbage collection.
    let total = 0;
    for (let turn = 0; turn < 10; turn++) total += await timeOf(work, small);
    best[0] = Math.min(best[0], total / 10);
  }
  const ratio = best[1] / best[0];
  if (ratio > MOST) process.exitCode = 1;
  const times = best.map((ms) => `${ms.toFixed(0).padStart(6)} ms`).join("");
  console.log(
    `${ratio > MOST ? "MISSED" : "met   "} ${name.padEnd(24)}${times}  ${ratio.toFixed(1)} times (target ${MOST})`,
  );
}
