import { Command, Option } from "commander";
import { numberValue, portValue } from "../option-values.ts";
import {
  addPoolOptions,
  type PoolFlags,
  positive,
  printLog,
  queueOption,
  runUntilStopped,
  threadOptionsOf,
} from "../pool-flags.ts";

interface Flags extends PoolFlags {
  readonly templates?: string;
  readonly host?: string;
  readonly port?: number;
  readonly token?: string;
  readonly maxBody?: number;
  readonly maxQueue?: number;
}

const HELP = `
A template is NAME.yaml or NAME/template.yaml, or the like in JSON or markup. Requests can read no other folder.
POST its data to /render/NAME, or a whole definition to /render. /openapi.json describes the rest.

Example:
  platen serve --templates templates
  curl localhost:3000/render/invoice --json @order.json -o invoice.pdf`;

export function serveCommand(): Command {
  const command = new Command("serve")
    .description("Render PDFs over HTTP.")
    .option("--templates <folder>", "the templates, with their images and fonts")
    .option("--host <address>", "to listen on; beyond loopback it needs a token (default: 127.0.0.1)")
    .option("--port <number>", "to listen on, or 0 for any that is free (default: 3000)", portValue)
    .addOption(new Option("--token <secret>", "the bearer token that clients have to send").env("PLATEN_TOKEN"))
    .option("--max-body <megabytes>", "a larger request gets 413 (default: 10)", positive)
    .option("--max-queue <count>", "when so many requests wait, more get 503 (default: 100)", numberValue)
    .addOption(queueOption("leave the rendering to `platen worker` on any machine"));
  return addPoolOptions(command).addHelpText("after", HELP).action(run);
}

async function run(flags: Flags): Promise<void> {
  const { startServer } = await import("@platen/server");
  const { templates, host, port, token, maxQueue, queue } = flags;
  const maxBody = flags.maxBody && Math.ceil(flags.maxBody * 2 ** 20);
  const options = { ...threadOptionsOf(flags), templates, host, port, token, maxBody, maxQueue, queue };
  await runUntilStopped(startServer({ ...options, onLog: printLog }));
}
