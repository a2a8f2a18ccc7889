// Draws the last run's times, with Platen's own charts: node chart.mjs writes docs/performance.png.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { render } from "../../dist/index.js";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const results = JSON.parse(readFileSync(here("out/results.json"), "utf8"));

const NAMES = {
  "platen+tags": "Platen, tagged",
  platen: "Platen",
  typst: "Typst",
  jspdf: "jsPDF",
  pdfkit: "PDFKit",
  pdfmake: "pdfmake",
};
const [OURS, THEIRS] = ["#0072b2", "#b4bcc4"];

function chartOf(workload, title, unit) {
  const bars = Object.entries(NAMES)
    .map(([engine, name]) => ({ engine, name, ms: results[workload][engine].ms }))
    .sort((a, b) => a.ms - b.ms);
  return {
    type: "chart",
    title: `${title}, in ${unit}`,
    horizontal: true,
    height: 150,
    labels: bars.map(({ name }) => name),
    series: [
      {
        values: bars.map(({ ms }) => (unit === "ms" ? ms : ms / 1000)),
        color: bars.map(({ engine }) => (engine.startsWith("platen") ? OURS : THEIRS)),
      },
    ],
    format: { minimumSignificantDigits: 2, maximumSignificantDigits: unit === "ms" ? 3 : 2 },
    valueAxis: { visible: false },
  };
}

const pair = (...content) => ({ type: "row", style: { gap: 24, marginBottom: 10 }, content });
const pdf = await render({
  page: { size: [560, 345], margin: 12 },
  content: [
    pair(chartOf("invoice", "One invoice", "ms"), chartOf("cold", "The same from process start", "ms")),
    pair(chartOf("ledger", "10,000 rows", "seconds"), chartOf("prose", "1,500 paragraphs", "seconds")),
  ],
});
execFileSync("pdftoppm", ["-png", "-singlefile", "-r", "140", "-", here("../../docs/performance")], {
  input: pdf,
});
