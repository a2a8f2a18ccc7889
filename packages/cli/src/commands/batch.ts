import { constants } from "node:os";
import { s } from "@platen/layout";
import { PlatenError } from "@platen/platen";
import type { BatchProgress } from "@platen/server";
import { Command } from "commander";
import { addDataOptions, type DataFlags, readAllData } from "../data-flags.ts";
import { ENGINE } from "../engine.ts";
import { fontFolders } from "../font-folders.ts";
import { addPoolOptions, onStopSignal, type PoolFlags, queueOption, threadOptionsOf } from "../pool-flags.ts";
import { printable, warningText } from "../print.ts";
import { ProgressBar } from "../progress-bar.ts";
import { lenientOption } from "../shared-options.ts";

interface Flags extends DataFlags, PoolFlags {
  readonly out: string;
  readonly groupBy?: string;
  readonly records: string;
  readonly force?: boolean;
  readonly lenient?: boolean;
}

const HELP = `
The list among the data gives the records, and the other data is there for every document.
A bad record is reported while the rest go on, and the exit code is then 1.
A second run renders only what is new, changed or missing.

Examples:
  platen batch invoice.yaml --data orders.jsonl --out 'out/{{ number }}.pdf'
  platen batch statement.yaml --data lines.csv --group-by account --out 'out/{{ account }}.pdf'
  platen batch letter.md --data members.xlsx --data club=club.yaml --out letters.pdf`;

export function batchCommand(): Command {
  const command: Command = new Command("batch")
    .description("Render a template for each record of a data file, on all cores.")
    .argument("<template>", "YAML, JSON, Markdown or VersaDok")
    .requiredOption("-o, --out <pattern>", "where each PDF goes; without {{ … }}, all go into that one file")
    .option("--output <pattern>", "the same as --out")
    .on("option:output", (pattern: string): Command => command.setOptionValue("out", pattern))
    .option("--group-by <column>", "one document for the rows that agree in this; they bind as rows")
    .option("--records <key>", "the key of the records, where the data is an object", "rows")
    .option("--force", "render again what is finished and unchanged")
    .addOption(lenientOption())
    .addOption(queueOption("leave the rendering to `platen worker` on any machine"));
  return addPoolOptions(addDataOptions(command)).addHelpText("after", HELP).action(run);
}

async function run(template: string, flags: Flags): Promise<void> {
  const { renderBatch } = await import("@platen/server");
  const { out, groupBy, force, lenient, decimal, dateOrder, queue } = flags;
  const bar = new ProgressBar(process.stderr);
  const print = (text: string): void => bar.print(indented(text));
  const note = (text: string): void => bar.note(indented(text));
  let badRows = 0;
  const data = await readAllData(flags, {
    onWarning: (warning) => note(warningText(warning)),
    onBadRow(error): void {
      badRows++;
      print(`${error}${groupBy === undefined ? "" : "\nThe document of its group lacks this row."}`);
    },
  });
  const stop = new AbortController();
  onStopSignal((signal) => stop.abort(signal));
  if (queue) note("Jobs go to the queue, and wait there until a `platen worker` takes them.");
  try {
    const { rendered, unchanged, failures } = await renderBatch(
      {
        ...threadOptionsOf(flags),
        ...splitData(data, flags.records),
        ...{ template, out, groupBy, force, lenient, decimal, dateOrder, queue },
        fontFolders: fontFolders(flags.fontFolder),
        signal: stop.signal,
        onProgress: (progress) => showProgress(bar, progress),
        onFailure: ({ place, error }) => print(`${place}: ${error}`),
        onWarning: (warning, place) => note(`${place}: ${warningText(warning)}`),
      },
      ENGINE,
    );
    bar.clear();
    console.log(`${rendered} rendered, ${unchanged} unchanged, ${failures.length + badRows} failed`);
    if (failures.length + badRows > 0) process.exitCode = 1;
  } catch (error) {
    bar.clear();
    if (!stop.signal.aborted) throw error;
    print("Stopped. Run the same command again to go on.");
    process.exitCode = 128 + constants.signals[stop.signal.reason as NodeJS.Signals];
  }
}

function indented(text: string): string {
  return text.split("\n").map(printable).join("\n  ");
}

function splitData(data: Record<string, unknown>, key: string): { records: s.Sequence<unknown>; shared: object } {
  const { [key]: records, ...shared } = data;
  if (s.isSequence(records)) return { records, shared };
  const list = Object.keys(data).find((name) => s.isSequence(data[name]));
  throw new PlatenError("invalid-data", "there is no list of records.", {
    path: "--data",
    remedy: list ? `If "${list}" holds them, add --records ${list}.` : "Name a table, or a file that holds a list.",
  });
}

function showProgress(bar: ProgressBar, { rendered, unchanged, failed, total }: BatchProgress): void {
  const done = rendered + unchanged + failed;
  bar.update(`${done} of ${total}${failed > 0 ? `, ${failed} failed` : ""}`, total && Math.min(1, done / total));
}
