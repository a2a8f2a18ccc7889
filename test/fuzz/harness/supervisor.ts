// Starts the child, keeps count, and starts another after each case that ended it.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { inSource } from "./bundle.ts";

/** The cases of one target, from `seed` upwards, until there were `cases` of them or `seconds` have passed. */
export interface Turn {
  readonly name: string;
  readonly seed: number;
  readonly cases?: number;
  readonly seconds?: number;
}

export interface Job {
  readonly turns: readonly Turn[];
  /** The processor time of one case, and the memory of the process. */
  readonly caps: { readonly cpuSeconds: number; readonly megabytes: number };
  /** Where each input is written before it is used. */
  readonly inputFile?: string;
  readonly digests?: boolean;
}

type Outcome = "accepted" | "refused" | Fault["outcome"];

export interface Message {
  readonly target?: string;
  readonly seed?: number;
  readonly outcome?: Outcome;
  readonly detail?: string;
  readonly digest?: string;
  readonly finished?: true;
}

export interface Fault {
  readonly target: string;
  readonly seed: number;
  readonly outcome: "exception" | "hang" | "memory" | "crash";
  readonly detail: string;
}

export interface Report {
  readonly counts: Record<string, { accepted: number; refused: number; faults: number }>;
  readonly faults: Fault[];
  /** Of each input, if the job asks for them. */
  readonly digests: string[];
}

/** Node's exit code when the event loop runs dry under a top-level `await`. */
const NEVER_SETTLED = 13;

export async function supervise(child: string, job: Job, onFault?: (fault: Fault) => void): Promise<Report> {
  const counts = Object.fromEntries(job.turns.map(({ name }) => [name, { accepted: 0, refused: 0, faults: 0 }]));
  const report: Report = { counts, faults: [], digests: [] };
  const record = (target: string, seed: number, { outcome, detail, digest }: Message) => {
    if (digest) report.digests.push(digest);
    if (outcome === "accepted" || outcome === "refused") return void counts[target][outcome]++;
    const fault = { target, seed, outcome, detail: inSource(detail) };
    counts[target].faults++;
    report.faults.push(fault);
    onFault?.(fault);
  };
  for (let { turns } = job; turns.length > 0; ) turns = await runChild(child, { ...job, turns }, record);
  return report;
}

/** Gives the turns that are left. */
async function runChild(file: string, job: Job, record): Promise<Turn[]> {
  const heap = `--max-old-space-size=${2 * job.caps.megabytes}`;
  const child = spawn(process.execPath, [heap, file, JSON.stringify(job)], {
    stdio: ["ignore", "ignore", "pipe", "pipe"],
  });
  const closed = once(child, "close");
  let errors = "";
  child.stderr.on("data", (chunk) => {
    errors = `${errors}${chunk}`.slice(-4000);
  });

  let [target, since, seed, last] = [job.turns[0].name, 0, undefined, {} as Message];
  for await (const line of createInterface(child.stdio[3])) {
    const message: Message = JSON.parse(line);
    if (message.target) [target, seed] = [message.target, undefined];
    if (message.seed !== undefined && seed === undefined) since = Date.now();
    seed = message.seed ?? seed;
    if (message.outcome && seed !== undefined) record(target, seed, message);
    last = message;
  }
  const [code, signal] = await closed;
  if (last.finished) return [];
  if (seed === undefined) throw new Error(`The seeds of "${target}" could not be made.\n${last.detail ?? errors}`);
  if (code === NEVER_SETTLED) record(target, seed, { outcome: "hang", detail: "A promise never settles" });
  else if (last.outcome !== "hang" && last.outcome !== "memory") {
    record(target, seed, { outcome: "crash", detail: `The process ended with ${signal ?? code}\n${errors}` });
  }

  const [turn, ...later] = job.turns.slice(job.turns.findIndex(({ name }) => name === target));
  const cases = turn.cases && turn.cases - (seed + 1 - turn.seed);
  const seconds = turn.seconds && turn.seconds - (Date.now() - since) / 1000;
  return cases <= 0 || seconds <= 0 ? later : [{ name: target, seed: seed + 1, cases, seconds }, ...later];
}

export function describeFault({ target, seed, outcome, detail }: Fault): string {
  return `${outcome} in ${target}: ${detail}\nReplay: npm run fuzz -- --target ${target} --replay ${seed}\n`;
}
