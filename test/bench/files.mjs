// Work on existing PDFs, each engine in a process of its own.
// node files.mjs [CORPUS] [--engines a,b] [--workloads a,b] [--rounds N] [--json]; see README.md.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { judge } from "./verdict.mjs";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const {
  values: options,
  positionals: [corpus = here("../../../shared/corpus")],
} = parseArgs({
  allowPositionals: true,
  options: {
    engines: { type: "string", default: "platen,pdf-lib,libpdf,qpdf" },
    workloads: { type: "string", default: "open,rewrite,merge" },
    rounds: { type: "string", default: "3" },
    child: { type: "string" },
    json: { type: "boolean" },
  },
});
const qpdf = (...args) => execFileSync("qpdf", ["--no-warn", "--warning-exit-0", ...args], { maxBuffer: 2 ** 30 });
const sources = JSON.parse(readFileSync(join(corpus, "pdf/manifest.json"), "utf8")).filter(
  ({ qpdfCheck, tags }) => qpdfCheck === "clean" && !tags.includes("encrypted"),
);
const paths = sources.map(({ file }) => join(corpus, "pdf", file));
const pages = sources.reduce((sum, source) => sum + source.pages, 0);
const big = here("out/big.pdf");

const ENGINES = {
  async platen() {
    const { PdfDocument } = await import("../../dist/index.js");
    const { merge } = await import("../../dist/edit.js");
    const open = (path) => PdfDocument.open(readFileSync(path));
    return {
      open: async () => (await open(big)).pages.length,
      async rewrite() {
        const doc = await open(big);
        doc.info.title = "Changed";
        return doc.save({ dropSignatures: true });
      },
      merge: async () => (await merge(await Promise.all(paths.map(open)))).save(),
    };
  },
  async "pdf-lib"() {
    const { PDFDocument, ParseSpeeds } = await import("pdf-lib");
    const open = (path) => PDFDocument.load(readFileSync(path), { parseSpeed: ParseSpeeds.Fastest });
    const save = (doc) => doc.save({ objectsPerTick: Infinity, updateFieldAppearances: false });
    return {
      open: async () => (await open(big)).getPageCount(),
      async rewrite() {
        const doc = await open(big);
        doc.setTitle("Changed");
        return save(doc);
      },
      async merge() {
        const target = await PDFDocument.create();
        for (const path of paths) {
          const source = await open(path);
          for (const page of await target.copyPages(source, source.getPageIndices())) target.addPage(page);
        }
        return save(target);
      },
    };
  },
  async libpdf() {
    const { PDF } = await import("@libpdf/core");
    const open = (path) => PDF.load(readFileSync(path));
    return {
      open: async () => (await open(big)).getPageCount(),
      async rewrite() {
        const doc = await open(big);
        doc.setTitle("Changed");
        return doc.save();
      },
      merge: async () => (await PDF.merge(paths.map((path) => readFileSync(path)))).save(),
    };
  },
  qpdf: () => ({
    open: () => Number(qpdf("--show-npages", big)),
    rewrite: () => qpdf("--object-streams=generate", big, "-"),
    merge: () => qpdf("--object-streams=generate", "--empty", "--pages", ...paths, "--", "-"),
  }),
};

async function measure(engine, task) {
  const tasks = await ENGINES[engine]();
  const start = performance.now();
  const result = await tasks[task]();
  const ms = performance.now() - start;
  const output = here(`out/${task}-${engine}.pdf`);
  if (task !== "open") writeFileSync(output, result);
  const found = task === "open" ? result : Number(qpdf("--show-npages", output));
  if (found !== (task === "merge" ? pages : pages * 5)) throw new Error(`${found} pages`);
  return { ms, kb: task === "open" ? 0 : statSync(output).size / 1024 };
}

function measureApart(engine, task) {
  const args = [here("files.mjs"), corpus, "--child", `${engine}:${task}`];
  const child = spawnSync("node", args, { encoding: "utf8", timeout: 120000 });
  if (child.status === 0) return JSON.parse(child.stdout.trim().split("\n").at(-1));
  return { error: child.stderr.match(/^\w*Error.*$/m)?.[0].slice(0, 80) ?? "failed" };
}

/** How many links, widgets of fields and bookmarks the files have together, as qpdf reads them. */
function countParts(files) {
  const counts = { links: 0, widgets: 0, bookmarks: 0 };
  const countItems = (items) => items.reduce((sum, item) => sum + 1 + countItems(item.kids), 0);
  for (const file of files) {
    const keys = ["pages", "acroform", "outlines", "qpdf"].map((key) => `--json-key=${key}`);
    const json = JSON.parse(qpdf("--json=2", ...keys, file));
    const resolve = (value) => (typeof value === "string" ? json.qpdf[1][`obj:${value}`]?.value : value);
    const annotations = json.pages.flatMap((page) => resolve(resolve(page.object)["/Annots"]) ?? []);
    counts.links += annotations.filter((item) => resolve(item)?.["/Subtype"] === "/Link").length;
    counts.widgets += json.acroform.fields.length;
    counts.bookmarks += countItems(json.outlines);
  }
  return counts;
}

/** Each is a figure of this run, and the bound that it has to keep. */
function targetsOf(results) {
  const speedUp = (task) => results[task]?.libpdf?.ms / results[task]?.platen?.ms;
  const size = results.rewrite?.platen?.kb / results.rewrite?.qpdf?.kb;
  const [given, kept] = results.merge?.platen?.ms ? [paths, [here("out/merge-platen.pdf")]].map(countParts) : [{}];
  return [
    { name: "open: times as fast as LibPDF", value: speedUp("open"), least: 3 },
    { name: "rewrite: times as fast as LibPDF", value: speedUp("rewrite"), least: 4 },
    { name: "rewrite: size against qpdf's", value: size, most: 1 },
    { name: "merge: times as fast as LibPDF", value: speedUp("merge"), above: 1 },
    ...Object.entries(given).map(([part, count]) => ({
      name: `merge: share kept of ${count} ${part}`,
      value: kept[part] / count,
      least: 1,
    })),
  ];
}

function makeBigFile() {
  // qpdf shares the objects of a file that is named twice, so each copy is spelled differently.
  const copies = [1, 2, 3, 4, 5].flatMap((copy) =>
    paths.map((path) => path.replace(/[^/]+$/, `${"./".repeat(copy)}$&`)),
  );
  qpdf("--object-streams=generate", "--empty", "--pages", ...copies, "--", big);
}

function compare() {
  mkdirSync(here("out"), { recursive: true });
  if (!existsSync(big)) makeBigFile();
  const results = {};
  for (const task of options.workloads.split(",")) {
    const best = {};
    results[task] = best;
    // Rounds alternate between engines and the best one counts, which evens out a noisy machine.
    for (let round = 0; round < Number(options.rounds); round++) {
      for (const engine of options.engines.split(",")) {
        if (best[engine]?.error) continue;
        const result = measureApart(engine, task);
        if (!(result.ms >= best[engine]?.ms)) best[engine] = result;
      }
    }
    if (options.json) continue;
    for (const [engine, { ms, kb, error }] of Object.entries(best)) {
      const figures = error ?? `${ms.toFixed(0).padStart(7)} ms ${kb.toFixed(0).padStart(7)} KB`;
      console.log(task.padEnd(9) + engine.padEnd(9) + figures);
    }
  }

  if (options.json) console.log(JSON.stringify(results));
  const met = judge(targetsOf(results), options.json ? () => undefined : console.log);
  // Without the figure of LibPDF or qpdf a target cannot be judged, which must not pass for meeting it.
  const failed = Object.values(results).some(
    ({ platen, libpdf, qpdf }) => platen?.error || libpdf?.error || qpdf?.error,
  );
  process.exitCode = failed || !met ? 1 : 0;
}

if (options.child) console.log(JSON.stringify(await measure(...options.child.split(":"))));
else compare();
