import {
  formatValue,
  getRevisions,
  PdfDict,
  type PdfDocument,
  PdfRef,
  PdfStream,
  type PdfValue,
  PlatenError,
  suggest,
} from "@platen/core";
import { writeOutput } from "./output-file.ts";
import { savePdf } from "./pdf-file.ts";
import { printTable } from "./print.ts";

export interface InspectFlags {
  readonly page?: number;
  readonly decoded?: boolean;
  readonly raw?: boolean;
  readonly list?: boolean;
  readonly revisions?: boolean;
  readonly revision?: number;
  readonly readable?: string;
}

export async function inspect(whole: PdfDocument, file: string, place: string, flags: InspectFlags): Promise<void> {
  const revisions = getRevisions(whole);
  const document = flags.revision ? await numbered(revisions, flags.revision, "revision").open() : whole;
  if (flags.revisions) {
    const rows = revisions.map((revision, index) =>
      [index + 1, revision.length, revision.changedObjects().length].map(String),
    );
    printTable([["Revision", "Bytes", "Objects"], ...rows]);
  } else if (flags.list) {
    printTable(Array.from(document.objects.refs(), (ref) => [String(ref.id), kindOf(document.objects.peek(ref))]));
  } else if (flags.readable) {
    await savePdf(document, { output: flags.readable, dropSignatures: true }, { readable: true, encryption: false }, [
      file,
    ]);
  } else await show(document, place, flags);
}

async function show(document: PdfDocument, place: string, { page: number, decoded, raw }: InspectFlags): Promise<void> {
  const { objects } = document;
  const page = number === undefined ? undefined : numbered([...document.pages], number, "page");
  const entry = follow(document, page?.ref, place.split("/").filter(Boolean));
  const value = objects.resolve(entry) ?? null;
  if (!decoded && !raw) {
    console.log(`${entry instanceof PdfRef ? `${entry.id} ${entry.generation} obj\n` : ""}${formatValue(value)}`);
  } else if (value instanceof PdfStream) await writeOutput("-", [], () => [raw ? value.data : objects.decode(value)]);
  else if (page && value === page.dict) await writeOutput("-", [], () => [page.contents]);
  else {
    throw new PlatenError("invalid-value", `this is ${kindOf(value)}, and has no data.`, {
      path: place || "the trailer",
      remedy: "Name a stream, or a page with --page.",
    });
  }
}

function follow({ objects, trailer }: PdfDocument, start: PdfRef | undefined, steps: readonly string[]): PdfValue {
  let current: PdfValue = start ?? trailer;
  for (const [index, step] of steps.entries()) {
    const value = objects.resolve(current);
    const holder = value instanceof PdfStream ? value.dict : value;
    const isObject = index === 0 && !start && /^\d+$/.test(step);
    const next: PdfValue | undefined = isObject
      ? [...objects.refs()].find(({ id }) => id === Number(step))
      : holder instanceof PdfDict
        ? holder.get(step)
        : objects.array(holder)?.[Number(step)];
    if (next !== undefined) {
      current = next;
      continue;
    }
    const choice = holder instanceof PdfDict ? suggest(step, holder.keys()) : `It is ${kindOf(holder)}.`;
    throw new PlatenError("invalid-value", `there is no ${isObject ? `object ${step}` : `"${step}"`}.`, {
      path: steps.slice(0, index).join("/") || undefined,
      remedy: isObject ? "--list shows them all." : choice,
    });
  }
  return current;
}

function numbered<Item>(items: readonly Item[], number: number, noun: string): Item {
  if (number <= items.length) return items[number - 1]!;
  throw new PlatenError("invalid-value", `there is no ${noun} ${number}.`, { remedy: `The file has ${items.length}.` });
}

function kindOf(value: PdfValue | undefined): string {
  if (Array.isArray(value)) return `an array of ${value.length}`;
  const entries = value instanceof PdfStream ? value.dict : value;
  if (!(entries instanceof PdfDict)) return formatValue(value ?? null).slice(0, 60);
  const types = ["Type", "Subtype", "S"].flatMap((key) => (entries.nameOf(key) ? `/${entries.nameOf(key)}` : []));
  return [value instanceof PdfStream ? "a stream" : "a dictionary", ...types].join(" ");
}
