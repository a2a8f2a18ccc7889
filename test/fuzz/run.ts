// npm run fuzz -- [--time SECONDS] [--seed N] [--target NAME,…] [--replay SEED]
import { randomInt } from "node:crypto";
import { dirname, join } from "node:path";
import { parseArgs } from "node:util";
import { bundleChild, TARGETS } from "./harness/bundle.ts";
import { describeFault, type Fault, supervise } from "./harness/supervisor.ts";

const CAPS = { cpuSeconds: 10, megabytes: 1024 };

const text = { type: "string" } as const;
const { values } = parseArgs({ options: { time: text, seed: text, target: text, replay: text } });
const names = values.target?.split(",") ?? TARGETS;
const seed = Number(values.replay ?? values.seed ?? randomInt(2 ** 31));
const seconds = Number(values.time ?? 300);
if (names.some((name) => !TARGETS.includes(name) && name !== "faulty") || !Number.isInteger(seed) || !(seconds > 0)) {
  console.error(`--time and --seed take numbers, and the targets are ${TARGETS.join(", ")}.`);
  process.exit(2);
}

/** Faults that arise on one line of Platen's source are of one kind, and only the first is printed. */
const kinds = new Set<string>();

function print(fault: Fault): void {
  const kind = `${fault.outcome} ${/packages\/\S+:\d+/.exec(fault.detail)?.[0] ?? fault.detail}`;
  if (!kinds.has(kind)) console.log(describeFault(fault));
  kinds.add(kind);
}

const replaying = values.replay !== undefined;
const child = await bundleChild(replaying ? "fuzz-replay" : "fuzz");
const inputFile = replaying ? join(dirname(child), "input") : undefined;
const turns = names.map((name) => ({
  name,
  seed,
  ...(replaying ? { cases: 1 } : { seconds: seconds / names.length }),
}));
console.log(replaying ? `The input is written to ${inputFile}.` : `Fuzzing for ${seconds} s from seed ${seed}.`);

const { counts, faults } = await supervise(child, { turns, caps: CAPS, inputFile }, print);
console.table(counts);
process.exitCode = faults.length > 0 ? 1 : 0;
