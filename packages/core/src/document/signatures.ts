import type { PdfDict, PdfValue } from "../objects/values.ts";
import type { PdfDocument } from "./document.ts";

/** Whether the catalog says that there are signatures. Some producers leave that out. */
export function declaresSignatures({ objects, catalog }: PdfDocument): boolean {
  const flags = objects.number(objects.dict(catalog.get("AcroForm"))?.get("SigFlags")) ?? 0;
  return flags !== 0 || catalog.has("DSS") || objects.dict(catalog.get("Perms"))?.has("DocMDP") === true;
}

/** The fields that hold a signature, whether the form lists them or only a page does. */
export function signedFields({ objects, catalog, pages }: PdfDocument): PdfDict[] {
  const seen = new Set<PdfDict>();
  const visit = (item: PdfValue | undefined): void => {
    const field = objects.dict(item);
    if (field) seen.add(field);
  };
  for (const field of objects.items(objects.dict(catalog.get("AcroForm"))?.get("Fields"))) visit(field);
  for (const page of pages) {
    for (const item of objects.items(page.dict.get("Annots"))) {
      if (objects.dict(item)?.nameOf("Subtype") === "Widget") visit(item);
    }
  }
  // A set that grows while it is walked ends even where fields form a cycle.
  for (const field of seen) for (const next of [field.get("Parent"), ...objects.items(field.get("Kids"))]) visit(next);
  return [...seen].filter((field) => objects.dict(field.get("V"))?.has("ByteRange"));
}

/** Removes every signature, and what serves to check them. Their fields stay, with their look. Returns how many. */
export function removeSignatures(document: PdfDocument): number {
  const { objects, catalog } = document;
  const fields = signedFields(document);
  for (const field of fields) field.delete("V");
  objects.dict(catalog.get("AcroForm"))?.delete("SigFlags");
  catalog.assign({ DSS: undefined, Legal: undefined });
  removePermissions(document, ["DocMDP"]);
  return fields.length;
}

/** Usage rights are a signature of Adobe's that unlocks features of Reader (ISO 32000-2, 12.8.2.3). */
export function hasUsageRights({ objects, catalog }: PdfDocument): boolean {
  const permissions = objects.dict(catalog.get("Perms"));
  return permissions !== undefined && (permissions.has("UR3") || permissions.has("UR"));
}

export function removeUsageRights(document: PdfDocument): void {
  removePermissions(document, ["UR3", "UR"]);
  if (signedFields(document).length === 0) document.objects.dict(document.catalog.get("AcroForm"))?.delete("SigFlags");
}

function removePermissions({ objects, catalog }: PdfDocument, keys: readonly string[]): void {
  const permissions = objects.dict(catalog.get("Perms"));
  for (const key of keys) permissions?.delete(key);
  if (permissions?.size === 0) catalog.delete("Perms");
}
