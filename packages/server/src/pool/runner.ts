import type { Runner } from "../jobs/job.ts";
import { QueueClient } from "../queue/queue-client.ts";
import type { PoolSettings } from "./options.ts";
import { ThreadPool } from "./thread-pool.ts";

export function runnerFor(settings: PoolSettings): Runner {
  return settings.queue === undefined ? new ThreadPool(settings) : new QueueClient(settings.queue, settings);
}

/** A runner that is ready, or its error with nothing left open. */
export async function readyRunner(settings: PoolSettings): Promise<Runner> {
  const runner = runnerFor(settings);
  try {
    await runner.ready();
    return runner;
  } catch (error) {
    await runner.close();
    throw error;
  }
}
