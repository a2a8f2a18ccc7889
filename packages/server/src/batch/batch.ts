import { dirname, relative, resolve } from "node:path";
import { PlatenError } from "@platen/core";
import { s } from "@platen/layout";
import { type Engine, loadTemplate } from "@platen/template";
import { digestOfFiles } from "../jobs/copies.ts";
import type { Rendered } from "../jobs/job.ts";
import { BatchRun, type Order } from "./batch-run.ts";
import { type Entries, type Entry, entriesOf } from "./entries.ts";
import { FileNames } from "./file-names.ts";
import { hashOf, Journal } from "./journal.ts";
import { BATCH_KEYS, type BatchOptions, type BatchReport, type BatchSettings } from "./options.ts";
import { writeInto } from "./output-folder.ts";

interface Batch {
  readonly settings: BatchSettings;
  readonly entries: Entries;
  readonly names: FileNames;
  readonly journal: Journal;
  readonly run: BatchRun;
}

const KEEPING_STANDARDS = "Write a file for each record, or render one template with a `section` for each.";

export async function renderBatch(options: BatchOptions, engine: Engine): Promise<BatchReport> {
  const settings = s.record(BATCH_KEYS).parse(options, "options");
  const { template: file, theme, limits, decimal, dateOrder, now } = settings;
  const names = new FileNames(settings.out, { decimal, dateOrder, now });
  // A fault in the template is told once, and not for each record.
  const onWarning = (warning: PlatenError): void => settings.onWarning?.(warning, "template");
  const template = await loadTemplate(relative("", file), { theme, limits, onWarning }, engine);
  const entries = await entriesOf(settings);
  const journal = await Journal.open(names.folder, dirname(file));
  const run = new BatchRun(settings, digestOfFiles(template.files), entries.total);
  const batch = { settings, entries, names, journal, run };
  try {
    await (names.only === undefined ? writeEach(batch) : writeOne(batch, names.only));
    return run.report;
  } finally {
    await run.close();
    journal.close();
  }
}

async function writeEach(batch: Batch): Promise<void> {
  const { settings, names, journal, run } = batch;
  for await (const { name, order } of prepared(batch, (entry) => ({
    name: names.take(entry),
    order: run.order(entry),
  }))) {
    if (!settings.force && journal.isUnchanged(name, order.digest)) await run.skip(1);
    else {
      await run.start(order, async ({ pdf, sources }) => {
        await write(batch, name, pdf, sources);
        await journal.add(name, order.digest, pdf.length, sources);
      });
    }
  }
  await run.finish();
}

/** The documents are rendered apart, so each has its own page numbers, and then joined in the order of the data. */
async function writeOne(batch: Batch, name: string): Promise<void> {
  const { settings, journal, run } = batch;
  const parts: { readonly index: number; readonly order: Order; rendered?: Rendered }[] = [];
  for await (const part of prepared(batch, (entry) => ({ index: entry.index, order: run.order(entry) })))
    parts.push(part);
  parts.sort((a, b) => a.index - b.index);
  const digestOfAll = (some: typeof parts): string => hashOf(some.map(({ order }) => order.digest).join());
  if (!settings.force && journal.isUnchanged(name, digestOfAll(parts))) return run.skip(parts.length);

  for (const part of parts) await run.start(part.order, (rendered) => void Object.assign(part, { rendered }));
  await run.finish();
  const finished = parts.filter(({ rendered }) => rendered);
  if (finished.length === 0) return;
  const pdfs = finished.map(({ rendered }) => rendered!.pdf);
  const pdf = await joined(pdfs, settings.signal, (warning) => settings.onWarning?.(warning, name));
  const sources = [...new Set(finished.flatMap(({ rendered }) => rendered!.sources))];
  await write(batch, name, pdf, sources);
  await journal.add(name, digestOfAll(finished), pdf.length, sources);
}

async function joined(
  pdfs: readonly Uint8Array[],
  signal: AbortSignal | undefined,
  warn: (warning: PlatenError) => void,
): Promise<Uint8Array> {
  const { merge } = await import("@platen/edit");
  const onWarning = (warning: PlatenError): void => {
    const { code, reason } = warning;
    if (code === "standards-dropped") warn(new PlatenError(code, reason, { remedy: KEEPING_STANDARDS }));
    // Every document has the ids of the template, and nobody chose that they should clash.
    else if (code !== "renamed") warn(warning);
  };
  return (await merge(pdfs, { onWarning, signal })).save({ signal });
}

/** What `prepare` makes of each entry. Those that fail are reported and left out. */
async function* prepared<Result>({ entries, run }: Batch, prepare: (entry: Entry) => Result): AsyncIterable<Result> {
  for await (const item of entries.items) {
    try {
      if ("error" in item) throw item.error;
      yield prepare(item);
    } catch (error) {
      run.fail(item.place, error);
    }
  }
}

function write({ settings, names }: Batch, name: string, pdf: Uint8Array, sources: readonly string[]): Promise<void> {
  const file = resolve(names.folder, name);
  if (sources.some((source) => resolve(dirname(settings.template), source) === file)) {
    throw new PlatenError("file-access", "the output would replace a file that the template reads.", {
      path: file,
      remedy: "Write into a folder of its own.",
    });
  }
  return writeInto(names.folder, name, pdf);
}
