// Runs cases, and tells the supervisor of each before it starts, since it may be the end of this process.
import { createHash } from "node:crypto";
import { writeFileSync, writeSync } from "node:fs";
import { inspect } from "node:util";
import { Worker } from "node:worker_threads";
import { Random } from "./random.ts";
import type { Job, Message } from "./supervisor.ts";
import { isRefusal, type Target } from "./target.ts";

const job: Job = JSON.parse(process.argv[2]);
const tell = (message: Message) => writeSync(3, `${JSON.stringify(message)}\n`);

/** Goes up whenever something new begins. */
const progress = new Int32Array(new SharedArrayBuffer(4));

/** Salts and keys follow from the seed too, so that an encrypted file is the same on each run. */
function seedEverything(seed: number): Random {
  const entropy = new Random(~seed);
  crypto.getRandomValues = (array) => {
    new Uint8Array(array.buffer, array.byteOffset, array.byteLength).forEach((_, at, bytes) => {
      bytes[at] = entropy.below(256);
    });
    return array;
  };
  Atomics.add(progress, 0, 1);
  return new Random(seed);
}

async function runCase(target: Target, seed: number): Promise<Message> {
  const random = seedEverything(seed);
  const input = await target.make(random);
  if (job.inputFile) writeFileSync(job.inputFile, printed(input));
  const digest = job.digests ? createHash("md5").update(printed(input)).digest("hex") : undefined;
  try {
    await target.use(input, random);
    return { outcome: "accepted", digest };
  } catch (error) {
    if (isRefusal(error)) return { outcome: "refused", digest };
    return { outcome: "exception", detail: inspect(error) };
  }
}

function printed(input: unknown): string | Uint8Array {
  if (typeof input === "string" || input instanceof Uint8Array) return input;
  return inspect(input, { depth: 30, maxArrayLength: 200, maxStringLength: null });
}

Error.stackTraceLimit = 14;
new Worker(new URL("watchdog.js", import.meta.url), { workerData: { progress, ...job.caps } }).unref();

for (const { name, seed, cases, seconds } of job.turns) {
  seedEverything(0);
  tell({ target: name });
  const target: Target = await (await import(`../targets/${name}.ts`)).prepare();
  const end = Date.now() + 1000 * (seconds ?? Infinity);
  for (let count = 0; count < (cases ?? Infinity) && Date.now() < end; count++) {
    tell({ seed: seed + count });
    tell(await runCase(target, seed + count));
  }
}
tell({ finished: true });
