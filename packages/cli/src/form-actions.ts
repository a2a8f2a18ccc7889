// What the subcommands of `platen form` do.
import { type PdfDocument, PlatenError } from "@platen/core";
import { type FormField, type FormValues, getForm, type PdfForm } from "@platen/edit";
import { s } from "@platen/layout";
import { type DataFlags, dataFilesOf, readDataFile } from "./data-flags.ts";
import { fallbackFonts, rethrowForFonts } from "./fallback-fonts.ts";
import { type OpenFlags, openPdf, type SaveFlags, savePdf } from "./pdf-file.ts";
import { printJson, printNote, printTable, printWarning } from "./print.ts";

interface ListFlags extends OpenFlags {
  readonly json?: boolean;
  readonly values?: boolean;
}

interface DrawFlags extends OpenFlags, SaveFlags {
  readonly font?: readonly string[];
  readonly lenient?: boolean;
}

interface FillFlags extends DrawFlags, DataFlags {
  readonly record?: number;
  readonly set?: readonly string[];
  readonly flatten?: boolean;
}

const MOST_OPTIONS_LISTED = 8;

export async function list(pdf: string, flags: ListFlags): Promise<void> {
  const form = getForm(await openPdf(pdf, flags));
  if (flags.values) return printJson(form.values());
  const { fields } = form;
  if (flags.json) printJson(fields);
  else if (fields.length > 0) printTable([["Name", "Type", "Page", "Value", "Notes"], ...fields.map(rowOf)]);
  else printNote(`${pdf} has no fields.`);
}

export async function fill(pdf: string, flags: FillFlags): Promise<void> {
  const values = await valuesOf(flags);
  const document = await openPdf(pdf, flags);
  const form = formOf(document, flags);
  await form.fill(values).catch(rethrowForFonts);
  if (flags.flatten) await form.flatten().catch(rethrowForFonts);
  await savePdf(document, flags);
}

export async function flatten(pdf: string, names: readonly string[], flags: DrawFlags): Promise<void> {
  const document = await openPdf(pdf, flags);
  await formOf(document, flags)
    .flatten(names.length > 0 ? names : undefined)
    .catch(rethrowForFonts);
  await savePdf(document, flags);
}

function formOf(document: PdfDocument, { font, lenient, limit }: DrawFlags): PdfForm {
  return getForm(document, { fonts: fallbackFonts(font), lenient, limits: limit });
}

function rowOf(field: FormField): string[] {
  const { name, type, places, value, options, maxLength, label } = field;
  const choices = options.map((option) =>
    option.label === option.value ? option.value : `${option.value} (${option.label})`,
  );
  const more = choices.length > MOST_OPTIONS_LISTED ? `, and ${choices.length - MOST_OPTIONS_LISTED} more` : "";
  const notes = [
    ...(["required", "readOnly", "calculated", "multiline", "multiple", "editable"] as const).filter(
      (key) => field[key],
    ),
    maxLength && `at most ${maxLength}`,
    (type !== "checkBox" || choices.length > 1) && choices.slice(0, MOST_OPTIONS_LISTED).join(", ") + more,
    label && label !== name && JSON.stringify(label),
  ];
  const shown = type === "signatureField" ? (value ? "signed" : "") : [value ?? []].flat().join(", ");
  return [name, type, [...new Set(places.map(({ page }) => page))].join(), shown, notes.filter(Boolean).join("; ")];
}

async function valuesOf(flags: FillFlags): Promise<FormValues> {
  const { data, set = [], record } = flags;
  if (!data && set.length === 0) {
    throw new PlatenError("invalid-value", "there is nothing to fill in.", { remedy: "Give --data or --set." });
  }
  const entries: [string, unknown][] = [];
  for (const { name, file } of dataFilesOf(flags)) {
    const values = recordIn(await readDataFile(file, flags, { onWarning: printWarning }), record, file);
    // A file that is given a name fills the group of that name.
    for (const [key, value] of Object.entries(values)) entries.push([name ? `${name}.${key}` : key, value]);
  }
  const settings = new Map(set.map(setting));
  return Object.fromEntries([...entries.filter(([key]) => !settings.has(key)), ...settings]) as FormValues;
}

function recordIn(data: unknown, number: number | undefined, file: string): Readonly<Record<string, unknown>> {
  const records = s.isSequence(data) ? [...(data as Iterable<unknown>)] : [data];
  const chosen = number === undefined && records.length > 1 ? undefined : records[(number ?? 1) - 1];
  if (s.isRecord(chosen)) return chosen;
  const isChoice = records.length > 0 && records.every(s.isRecord);
  const reason = isChoice
    ? `the file has ${records.length} records, and a form takes one.`
    : "this holds no values by name.";
  throw new PlatenError("invalid-data", reason, {
    path: file,
    remedy: isChoice
      ? `Choose one with --record, from 1 to ${records.length}.`
      : "Give an object, or a table whose header has the names of fields.",
  });
}

function setting(text: string): [string, string] {
  const at = text.indexOf("=");
  if (at < 1) throw s.wrongValue(text, "--set", "a name and a value, such as city=Köln");
  return [text.slice(0, at), text.slice(at + 1)];
}
