// What the subcommands of `platen form` do.
import type { PdfDocument } from "@platen/core";
import { type FormField, getForm, type PdfForm } from "@platen/edit";
import { fallbackFonts, rethrowForFonts } from "./fallback-fonts.ts";
import type { ValueFlags } from "./form-values.ts";
import { type OpenFlags, openPdf, type SaveFlags, savePdf } from "./pdf-file.ts";
import { printJson, printNote, printTable } from "./print.ts";

interface ListFlags extends OpenFlags {
  readonly json?: boolean;
  readonly values?: boolean;
}

interface DrawFlags extends OpenFlags, SaveFlags {
  readonly font?: readonly string[];
  readonly lenient?: boolean;
}

interface FillFlags extends DrawFlags, ValueFlags {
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
  const { valuesFor } = await import("./form-values.ts");
  const document = await openPdf(pdf, flags);
  const form = formOf(document, flags);
  await form.fill(await valuesFor(form.fields, flags)).catch(rethrowForFonts);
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
