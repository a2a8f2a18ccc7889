import { beforeAll, expect, test } from "vitest";
import { bundleChild, TARGETS } from "./harness/bundle.ts";
import { describeFault, supervise } from "./harness/supervisor.ts";

const CASES = 12;
const CAPS = { cpuSeconds: 60, megabytes: 1536 };
const TIMEOUT = 900_000;

let child: string;

beforeAll(async () => {
  child = await bundleChild("fuzz-test");
}, TIMEOUT);

test("damaged input is accepted, or refused with a PlatenError", { timeout: TIMEOUT }, async () => {
  const turns = TARGETS.map((name) => ({ name, seed: 1, cases: CASES }));
  const { counts, faults } = await supervise(child, { turns, caps: CAPS });

  expect(faults.map(describeFault).join("\n")).toBe("");
  for (const [name, { accepted, refused }] of Object.entries(counts)) {
    expect(accepted + refused, name).toBe(CASES);
    expect(accepted, `${name} refuses everything, and so tries little`).toBeGreaterThan(0);
  }
});

test("a case is the same when it is replayed alone", { timeout: TIMEOUT }, async () => {
  const inputs = async (seed, cases) =>
    (await supervise(child, { turns: [{ name: "filters", seed, cases }], caps: CAPS, digests: true })).digests;
  const run = await inputs(1, 5);

  expect(new Set(run).size).toBe(5);
  expect(await inputs(5, 1)).toEqual([run[4]]);
});

test("each way of failing is noticed, and the run goes on", { timeout: TIMEOUT }, async () => {
  const faulty = (seed, cases, caps) =>
    supervise(child, { turns: [{ name: "faulty", seed, cases }], caps: { ...CAPS, ...caps } });
  const most = await faulty(0, 7, { megabytes: 256 });
  const faults = [...most.faults, ...(await faulty(7, 1, { cpuSeconds: 1 })).faults];

  expect(most.counts.faulty).toEqual({ accepted: 2, refused: 1, faults: 4 });
  expect(faults.map(({ seed, outcome }) => `${seed} ${outcome}`)).toEqual([
    "2 exception",
    "3 hang",
    "4 memory",
    "5 crash",
    "7 hang",
  ]);
  expect(describeFault(faults[0])).toMatch(/TypeError.*faulty\.ts.*npm run fuzz -- --target faulty --replay 2/s);
});
