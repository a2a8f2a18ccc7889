// node run.mjs [--engines a,b] [--workloads a,b] [--rounds N] [--size N] [--json]; see README.md.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { targetsOf } from "./targets.mjs";
import { judge } from "./verdict.mjs";

const { values: options } = parseArgs({
  options: {
    engines: {
      type: "string",
      default: "platen,platen+tags,floor,pdfkit,pdfmake,jspdf,react-pdf,forme,typst,typst+tags",
    },
    workloads: { type: "string", default: "invoice,cold,ledger,prose,pictures,stream,million" },
    rounds: { type: "string", default: "3" },
    size: { type: "string", default: "" },
    timeout: { type: "string", default: "300" },
    json: { type: "boolean" },
  },
});
const here = (path) => fileURLToPath(new URL(path, import.meta.url));
mkdirSync(here("out"), { recursive: true });

/** Counts the pages, and refuses a document that lost its last row, last words or page count. */
function verify(file, last) {
  const text = execFileSync("pdftotext", ["-raw", file, "-"], { maxBuffer: 2 ** 30 })
    .toString()
    .normalize("NFKC");
  const pages = text.split("\f").length - 1;
  const flat = text.replace(/\s/g, "");
  const missing = [last, `Page${pages}of${pages}`].find((expected) => !flat.includes(expected));
  return missing ? { error: `the output lacks "${missing}"` } : { pages };
}

/** Workloads that only Platen runs, once: the script and its arguments, for the engines that take part. */
const streaming = (rows) => ({ platen: ["stream.mjs", rows, "--untagged"], "platen+tags": ["stream.mjs", rows] });
const SOLOS = {
  pictures: { platen: ["pictures.mjs"] },
  stream: streaming(options.size || 100_000),
  million: streaming(1_000_000),
};
/** An engine that needs longer than this is too far behind for another round to matter. */
const SLOW_MS = 12_000;

function measure(engine, workload) {
  const file = here(`out/${workload}-${engine}.pdf`);
  const [script, ...rest] = SOLOS[workload]?.[engine] ?? ["measure.mjs", engine, workload, file, options.size];
  const args = [here(script), ...rest];
  const child = spawnSync("node", args, { encoding: "utf8", timeout: options.timeout * 1000 });
  if (child.error) return { error: `no result in ${options.timeout} s` };
  if (child.status !== 0) return { error: child.stderr.match(/^.*Error.*$/m)?.[0].slice(0, 80) ?? "failed" };
  const { last, ...figures } = JSON.parse(child.stdout.trim().split("\n").at(-1));
  return engine === "floor" || SOLOS[workload] ? figures : { ...figures, ...verify(file, last) };
}

const results = {};
for (const workload of options.workloads.split(",")) {
  const best = {};
  results[workload] = best;
  // Rounds alternate between engines and the best one counts, which evens out a noisy machine.
  for (let round = 0; round < Number(options.rounds); round++) {
    for (const engine of options.engines.split(",")) {
      if (best[engine]?.error || best[engine]?.ms > SLOW_MS) continue;
      if (SOLOS[workload] && (round > 0 || !SOLOS[workload][engine])) continue;
      const result = measure(engine, workload);
      if (!(result.ms >= best[engine]?.ms)) best[engine] = result;
    }
  }
  if (options.json) continue;
  console.log(`\n${workload}`);
  for (const [engine, { ms, mb, kb, pages = "-", error }] of Object.entries(best)) {
    const figures =
      error ??
      `${ms.toFixed(1).padStart(9)} ms ${mb.toFixed(0).padStart(6)} MB ${kb.toFixed(0).padStart(7)} KB  ${pages} pages`;
    console.log(`  ${engine.padEnd(14)}${figures}`);
  }
}

writeFileSync(here("out/results.json"), JSON.stringify(results));
if (options.json) console.log(JSON.stringify(results));
const met = judge(options.size ? [] : targetsOf(results), options.json ? () => undefined : undefined);
// Without the figure of Platen, or of a peer that a target names, that target must not pass for met.
const needed = ["platen", "platen+tags", "pdfkit", "jspdf", "typst"];
const failed = Object.values(results).some((best) => needed.some((engine) => best[engine]?.error));
process.exitCode = failed || !met ? 1 : 0;
