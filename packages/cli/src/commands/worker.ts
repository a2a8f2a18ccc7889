import { Command } from "commander";
import {
  addPoolOptions,
  type PoolFlags,
  printLog,
  queueOption,
  runUntilStopped,
  threadOptionsOf,
} from "../pool-flags.ts";

interface Flags extends PoolFlags {
  readonly queue: string;
  readonly templates: string;
}

const HELP = `
Each worker needs its own copy of the templates. The data comes and the PDFs go back through Redis.
It needs two more packages: npm install bullmq ioredis

Example:
  platen worker --queue redis://localhost:6379 --templates templates`;

export function workerCommand(): Command {
  const command = new Command("worker")
    .description("Render the jobs that batch and serve put in a queue.")
    .addOption(queueOption("the Redis server that holds the queue").makeOptionMandatory())
    .requiredOption("--templates <folder>", "the templates, with their images and fonts");
  return addPoolOptions(command).addHelpText("after", HELP).action(run);
}

async function run(flags: Flags): Promise<void> {
  const { startWorker } = await import("@platen/server");
  const { queue, templates } = flags;
  await runUntilStopped(startWorker({ ...threadOptionsOf(flags), queue, templates, onLog: printLog }));
}
