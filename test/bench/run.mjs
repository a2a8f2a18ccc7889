// node run.mjs [--engines a,b] [--workloads a,b] [--rounds N] [--size N] [--json]; see README.md.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";

const { values: options } = parseArgs({
  options: {
    engines: { type: "string", default: "platen,platen+tags,floor,pdfkit,pdfmake,jspdf,forme,typst,typst+tags" },
    workloads: { type: "string", default: "invoice,cold,ledger,prose,stream" },
    rounds: { type: "string", default: "3" },
    size: { type: "string", default: "" },
    timeout: { type: "string", default: "120" },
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

function measure(engine, workload) {
  const file = here(`out/${workload}-${engine}.pdf`);
  const streamed = workload === "stream";
  const args = streamed
    ? [here("stream.mjs"), options.size, engine.endsWith("+tags") ? "" : "--untagged"]
    : [here("measure.mjs"), engine, workload, file, options.size];
  const child = spawnSync("node", args, { encoding: "utf8", timeout: options.timeout * 1000 });
  if (child.error) return { error: `no result in ${options.timeout} s` };
  if (child.status !== 0) return { error: child.stderr.match(/^.*Error.*$/m)?.[0].slice(0, 80) ?? "failed" };
  const { last, ...figures } = JSON.parse(child.stdout.trim().split("\n").at(-1));
  return engine === "floor" || streamed ? figures : { ...figures, ...verify(file, last) };
}

const results = {};
for (const workload of options.workloads.split(",")) {
  const best = {};
  results[workload] = best;
  // Rounds alternate between engines and the best one counts, which evens out a noisy machine.
  for (let round = 0; round < Number(options.rounds); round++) {
    for (const engine of options.engines.split(",")) {
      if (best[engine]?.error || (workload === "stream" && (round > 0 || !engine.startsWith("platen")))) continue;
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

/** Each is a figure of this run, and the bound that it has to keep. */
const speedUp = (workload) => results[workload]?.pdfkit?.ms / results[workload]?.["platen+tags"]?.ms;
const TARGETS = [
  { name: "invoice, tagged: times as fast as PDFKit", value: speedUp("invoice"), least: 3 },
  { name: "ledger, tagged: times as fast as PDFKit", value: speedUp("ledger"), least: 2 },
  { name: "prose, tagged: times as fast as PDFKit", value: speedUp("prose"), least: 2 },
  { name: "stream, tagged: peak MB", value: results.stream?.["platen+tags"]?.mb, most: 300 },
].filter(({ value }) => value > 0 && !options.size);

const missed = ({ value, least = 0, most = Infinity }) => value < least || value > most;
if (options.json) console.log(JSON.stringify(results));
else {
  console.log("");
  for (const target of TARGETS) {
    console.log(
      `${missed(target) ? "MISSED" : "met   "} ${target.name}: ${target.value.toFixed(1)} (target ${target.least ?? target.most})`,
    );
  }
}
const failed = Object.values(results).some((best) => best.platen?.error || best["platen+tags"]?.error);
process.exitCode = failed || TARGETS.some(missed) ? 1 : 0;
