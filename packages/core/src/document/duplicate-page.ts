import type { ObjectStore } from "../objects/object-store.ts";
import { cloneValue } from "../objects/structure.ts";
import { PdfDict, PdfRef, type PdfValue } from "../objects/values.ts";
import type { PdfDocument } from "./document.ts";
import { ownInherited, PdfPage } from "./page.ts";

/** The entries of a widget that belong to its field, where the two share a dictionary (ISO 32000-2, 12.7.4). */
const FIELD_KEYS: readonly string[] = "FT T TU TM Ff V DV RV Opt TI I MaxLen Lock SV".split(" ");
const FIELD_EVENTS: readonly string[] = ["K", "F", "V", "C"];

/** A copy that is in no place yet. An annotation belongs to one page, so the copy gets its own. */
export function duplicatePage({ document, dict: original }: PdfPage): PdfPage {
  const { objects } = document;
  const entries = ownInherited(objects, cloneValue(original));
  const page = new PdfPage(document, objects.add(entries), entries);
  // The tags and article threads of the document lead to the original.
  entries.assign({ Parent: undefined, StructParents: undefined, B: undefined });
  const annotations = objects.items(original.get("Annots")).filter((item) => objects.dict(item));
  const refs = new Map(annotations.map((item) => [objects.dict(item)!, objects.reserve()]));
  for (const item of annotations) {
    const annotation = objects.dict(item)!;
    const ref = refs.get(annotation)!;
    if (annotation.nameOf("Subtype") === "Widget" && item instanceof PdfRef) addWidget(document, item, ref);
    const copy = cloneValue(annotation).assign({ P: page.ref, StructParent: undefined, NM: undefined });
    for (const key of ["Popup", "Parent", "IRT"]) {
      const sibling = objects.dict(copy.get(key));
      if (sibling && refs.has(sibling)) copy.set(key, refs.get(sibling)!);
    }
    objects.set(ref, copy);
  }
  entries.assign({ Annots: refs.size > 0 ? [...refs.values()] : undefined });
  return page;
}

/** Makes `twin` a second widget of the same field, so that both pages show one value. */
function addWidget(document: PdfDocument, ref: PdfRef, twin: PdfRef): void {
  const { objects } = document;
  const widget = objects.dict(ref)!;
  if (widget.has("T")) splitField(document, ref, widget);
  const field = objects.dict(widget.get("Parent"));
  if (field) objects.ensureArray(field, "Kids").push(twin);
}

function splitField({ objects, catalog }: PdfDocument, ref: PdfRef, widget: PdfDict): void {
  const field = moved(widget, FIELD_KEYS).assign({ Parent: widget.get("Parent"), DA: widget.get("DA"), Kids: [ref] });
  const events = objects.dict(widget.get("AA"));
  if (events) field.set("AA", moved(events, FIELD_EVENTS));
  const fieldRef = objects.add(field);
  const form = objects.dict(catalog.get("AcroForm"));
  const siblings = objects.dict(widget.get("Parent"))?.get("Kids") ?? form?.get("Fields");
  for (const list of [siblings, form?.get("CO")]) replaceIn(objects, list, ref, fieldRef);
  widget.set("Parent", fieldRef);
}

function moved(from: PdfDict, keys: readonly string[]): PdfDict {
  const taken = new PdfDict([...from].filter(([key]) => keys.includes(key)));
  for (const key of keys) from.delete(key);
  return taken;
}

function replaceIn(objects: ObjectStore, list: PdfValue | undefined, old: PdfRef, replacement: PdfRef): void {
  const items = objects.array(list) ?? [];
  const index = items.findIndex((item) => item instanceof PdfRef && item.id === old.id);
  if (index >= 0) items[index] = replacement;
}
