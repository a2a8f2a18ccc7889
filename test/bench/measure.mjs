// One engine on one workload, in a process of its own: node measure.mjs ENGINE[+tags] WORKLOAD OUT.pdf [SIZE]
import { writeFileSync } from "node:fs";
import { WORKLOADS } from "./workloads.mjs";

const [label, name, output, size] = process.argv.slice(2);
const { warmups, runs, data, wholeProcess } = WORKLOADS[name];
const engine = await import(`./engines/${label.replace("+tags", "")}.mjs`);

const times = [];
let pdf;
let input;
for (let seed = 1; seed <= warmups + runs; seed++) {
  input = data(seed, Number(size) || undefined);
  const start = wholeProcess ? 0 : performance.now();
  pdf = await engine.render(input, { tagged: label.endsWith("+tags") });
  if (seed > warmups) times.push(performance.now() - start);
}
await engine.close?.();
writeFileSync(output, pdf);

times.sort((a, b) => a - b);
const last = input.rows.at(-1)?.[0] ?? input.paragraphs.at(-1).split(" ").slice(-4).join("");
console.log(
  JSON.stringify({
    ms: times[times.length >> 1],
    mb: process.resourceUsage().maxRSS / 1024,
    kb: pdf.length / 1024,
    last,
  }),
);
