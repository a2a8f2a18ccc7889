import { type PdfDict, type PdfPage, PdfRef } from "@platen/core";
import { annotationsOf } from "./appearance-of.ts";
import { AnnotationTags } from "./tags.ts";

/** Takes annotations off a page, with their pop-up windows, the replies to them, and their tags. */
export function removeAnnotations(page: PdfPage, annotations: Iterable<PdfDict>): void {
  const { objects } = page.document;
  const gone = withDependants(page, annotations);
  if (gone.size === 0) return;
  const tags = AnnotationTags.of(page);
  for (const annotation of gone) tags?.remove(annotation);
  tags?.finish();
  const items = objects.items(page.dict.get("Annots"));
  const kept = items.filter((item) => !gone.has(objects.dict(item)!));
  page.dict.assign({ Annots: kept.length > 0 ? kept : undefined });
  for (const annotation of annotationsOf(page)) {
    const popup = annotation.get("Popup");
    if (popup instanceof PdfRef && gone.has(objects.dict(popup)!)) annotation.delete("Popup");
  }
}

function withDependants(page: PdfPage, annotations: Iterable<PdfDict>): Set<PdfDict> {
  const { objects } = page.document;
  const dependants = new Map<PdfDict | undefined, PdfDict[]>();
  for (const annotation of annotationsOf(page)) {
    const isPopup = objects.name(annotation.get("Subtype")) === "Popup";
    const owner = objects.dict(annotation.get(isPopup ? "Parent" : "IRT"));
    if (!dependants.get(owner)?.push(annotation)) dependants.set(owner, [annotation]);
  }
  const all = new Set(annotations);
  // The loop also meets what it adds, and so reaches replies to replies.
  for (const annotation of all) {
    const popup = objects.dict(annotation.get("Popup"));
    if (popup) all.add(popup);
    for (const dependant of dependants.get(annotation) ?? []) all.add(dependant);
  }
  return all;
}
