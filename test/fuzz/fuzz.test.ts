import { beforeAll, expect, test } from "vitest";
import { bundleChild, TARGETS } from "./harness/bundle.ts";
import { describeFault, type Report, supervise } from "./harness/supervisor.ts";

const CASES = 8;
const CAPS = { cpuSeconds: 60, megabytes: 1536 };
const TIMEOUT = 900_000;

let child: string;
let run: Report;

beforeAll(async () => {
  child = await bundleChild("fuzz-test");
  const turns = TARGETS.map((name) => ({ name, seed: 1, cases: CASES }));
  run = await supervise(child, { turns, caps: CAPS, digests: true });
}, TIMEOUT);

test("damaged input is accepted, or refused with a PlatenError", () => {
  const { counts, faults } = run;
  expect(faults.map(describeFault).join("\n")).toBe("");
  for (const [name, { accepted, refused }] of Object.entries(counts)) {
    expect(accepted + refused, name).toBe(CASES);
    expect(accepted, `${name} refuses everything, and so tries little`).toBeGreaterThan(0);
  }
});

test("a case is the same when it is replayed alone", { timeout: TIMEOUT }, async () => {
  const turns = [{ name: "filters", seed: CASES, cases: 1 }];
  const { digests } = await supervise(child, { turns, caps: CAPS, digests: true });
  const ofFilters = run.digests.filter((_, at) => TARGETS[Math.floor(at / CASES)] === "filters");

  expect(new Set(ofFilters).size).toBe(CASES);
  expect(digests).toEqual(ofFilters.slice(-1));
});

test("each way of failing is noticed, and the run goes on", { timeout: TIMEOUT }, async () => {
  const faulty = (seed, cases, caps) =>
    supervise(child, { turns: [{ name: "faulty", seed, cases }], caps: { ...CAPS, ...caps } });
  const most = await faulty(0, 6, { megabytes: 256 });
  const faults = [...most.faults, ...(await faulty(6, 1, { cpuSeconds: 1 })).faults];

  expect(most.counts.faulty).toEqual({ accepted: 1, refused: 1, faults: 4 });
  expect(faults.map(({ seed, outcome }) => `${seed} ${outcome}`)).toEqual([
    "2 exception",
    "3 hang",
    "4 memory",
    "5 crash",
    "6 hang",
  ]);
  expect(describeFault(faults[0])).toMatch(/TypeError.*faulty\.ts.*npm run fuzz -- --target faulty --replay 2/s);
});
