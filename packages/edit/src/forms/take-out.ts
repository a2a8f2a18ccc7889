// Removing fields, with or without a trace.
import { type PdfDict, type PdfDocument, type PdfPage, PlatenError } from "@platen/core";
import { annotationsOf } from "../annotations/appearance-of.ts";
import { paintIntoPage } from "../annotations/paint-into-page.ts";
import { removeAnnotations } from "../annotations/remove.ts";
import type { AppearanceSetting } from "./appearance/appearances.ts";
import type { Field } from "./field.ts";
import { unlistFields } from "./field-tree.ts";
import { dropXfa, isBlank, refresh } from "./update.ts";

/** Signed fields stay, so that a save still notices the signatures that it would break. */
export async function flattenFields(chosen: readonly Field[], setting: AppearanceSetting): Promise<void> {
  const { document } = setting.builder;
  const fields = chosen.filter((field) => !field.signature);
  for (const [field, error] of await refresh(fields, setting)) if (isBlank(field)) throw error;
  takeOut(document, fields, paintIntoPage, (warning) => setting.warn(warning));
}

export function removeFields(
  document: PdfDocument,
  fields: readonly Field[],
  warn: (warning: PlatenError) => void,
): void {
  const signed = fields.find((field) => field.signature);
  if (signed) {
    throw new PlatenError("signed-document", "this field holds a signature.", {
      path: signed.path,
      remedy: "Save with `dropSignatures: true` first, and remove the field from the saved file.",
    });
  }
  takeOut(document, fields, removeAnnotations, warn);
}

function takeOut(
  document: PdfDocument,
  fields: readonly Field[],
  fromPage: (page: PdfPage, widgets: PdfDict[]) => void,
  warn: (warning: PlatenError) => void,
): void {
  if (fields.length === 0) return;
  dropXfa(document, warn);
  const widgets = new Set(fields.flatMap((field) => field.widgets.map(({ dict }) => dict)));
  for (const page of document.pages) {
    const own = annotationsOf(page).filter((annotation) => widgets.has(annotation));
    if (own.length > 0) fromPage(page, own);
  }
  unlistFields(document, fields);
}
