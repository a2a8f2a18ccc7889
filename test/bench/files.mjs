// Work on existing PDFs, each engine in a process of its own: node files.mjs CORPUS [--engines a,b] [--json]
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";

const {
  values: options,
  positionals: [corpus],
} = parseArgs({
  allowPositionals: true,
  options: {
    engines: { type: "string", default: "platen,pdf-lib,libpdf,qpdf" },
    child: { type: "string" },
    json: { type: "boolean" },
  },
});
const here = (path) => fileURLToPath(new URL(path, import.meta.url));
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

if (options.child) {
  console.log(JSON.stringify(await measure(...options.child.split(":"))));
} else {
  mkdirSync(here("out"), { recursive: true });
  if (!existsSync(big)) {
    // qpdf shares the objects of a file that is named twice, so each copy is spelled differently.
    const copies = [1, 2, 3, 4, 5].flatMap((copy) =>
      paths.map((path) => path.replace(/[^/]+$/, `${"./".repeat(copy)}$&`)),
    );
    qpdf("--object-streams=generate", "--empty", "--pages", ...copies, "--", big);
  }
  const results = {};
  for (const task of ["open", "rewrite", "merge"]) {
    results[task] = {};
    for (const engine of options.engines.split(",")) {
      const child = spawnSync("node", [here("files.mjs"), corpus, "--child", `${engine}:${task}`], {
        encoding: "utf8",
        timeout: 120000,
      });
      const result =
        child.status === 0
          ? JSON.parse(child.stdout.trim().split("\n").at(-1))
          : { error: child.stderr.match(/^\w*Error.*$/m)?.[0].slice(0, 80) ?? "failed" };
      results[task][engine] = result;
      if (!options.json)
        console.log(
          task.padEnd(9) +
            engine.padEnd(9) +
            (result.error ?? `${result.ms.toFixed(0).padStart(7)} ms ${result.kb.toFixed(0).padStart(7)} KB`),
        );
    }
  }
  if (options.json) console.log(JSON.stringify(results));
}
