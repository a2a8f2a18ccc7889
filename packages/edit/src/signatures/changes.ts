// What was done to a file after it was signed. The two documents are compared as a reader sees them, not by the
// objects that the updates list, and whatever no rule here explains counts as a change of content.
import { inherited, type PdfDict, type PdfDocument, type PdfPage, PdfRef, type PdfValue } from "@platen/core";
import type { Field } from "../forms/field.ts";
import { acroFormOf, lineage, readFields } from "../forms/field-tree.ts";
import { Comparison } from "./comparison.ts";
import { change, type Finding, fieldChanges } from "./field-changes.ts";
import { LEVELS, permissionsOf } from "./permissions.ts";
import type { Certification, LaterChange } from "./types.ts";

/** The strictest level that allows each kind of change. */
const ALLOWED_FROM: Readonly<Record<LaterChange["kind"], Certification | undefined>> = {
  metadata: "no-changes",
  "validation-data": "no-changes",
  form: "form-filling",
  signature: "form-filling",
  annotation: "annotations",
  content: undefined,
};

const INHERITED: readonly string[] = ["Resources", "MediaBox", "CropBox", "Rotate"];

export function changesBetween(before: PdfDocument, after: PdfDocument): LaterChange[] {
  const [oldFields, newFields] = [readFields(before), readFields(after)];
  const permissions = permissionsOf(before, oldFields.values());
  const comparison = new Comparison(before, after, landmarksOf(before, oldFields.values()));
  const widgets = [oldFields, newFields].flatMap((fields) => [...fields.values()].flatMap((field) => field.widgets));
  const parts = [
    ...pageChanges(before, after, comparison, new Set(widgets.map(({ dict }) => dict))),
    ...fieldChanges(oldFields, newFields, comparison, permissions),
    ...formChanges(before, after, comparison),
  ];
  const annotated = parts.some(({ kind }) => kind === "annotation" || kind === "signature");
  const findings = [...parts, ...catalogChanges(before, after, comparison, annotated)];
  return findings.map(({ kind, description, forbidden }) => {
    const least = ALLOWED_FROM[kind];
    const allowed = !forbidden && least !== undefined && LEVELS.indexOf(permissions.level) >= LEVELS.indexOf(least);
    return { kind, description, allowed };
  });
}

function landmarksOf({ objects, pages, trailer, catalog }: PdfDocument, fields: Iterable<Field>): Set<number> {
  const items: (PdfValue | undefined)[] = [
    trailer.get("Root"),
    catalog.get("StructTreeRoot"),
    ...[...pages].flatMap((page) => [page.ref, ...objects.items(page.dict.get("Annots"))]),
    ...[...fields].flatMap((field) => [...field.nodes, ...field.widgets].flatMap(lineage).map(({ ref }) => ref)),
  ];
  return new Set(items.flatMap((item) => (item instanceof PdfRef ? [item.id] : [])));
}

function* catalogChanges(
  before: PdfDocument,
  after: PdfDocument,
  comparison: Comparison,
  annotated: boolean,
): Generator<Finding> {
  const keys = comparison.changedKeys(before.catalog, after.catalog, ["Pages", "AcroForm", "Version", "Extensions"]);
  if (keys.includes("Metadata") || !comparison.same(before.trailer.get("Info"), after.trailer.get("Info"))) {
    yield change("metadata", "The metadata was changed.");
  }
  for (const key of keys) {
    if (key === "DSS") yield change("validation-data", "Data for checking signatures was added.");
    else if (key !== "Metadata") yield change("content", `The document's ${key} entry was changed.`);
  }
  const [oldTags, newTags] = [before, after].map(({ objects, catalog }) => objects.dict(catalog.get("StructTreeRoot")));
  // A new annotation of a tagged file needs a tag.
  if (!comparison.same(oldTags, newTags)) yield change(annotated ? "form" : "content", "The tags were changed.");
}

function* pageChanges(
  before: PdfDocument,
  after: PdfDocument,
  comparison: Comparison,
  widgets: ReadonlySet<PdfDict>,
): Generator<Finding> {
  const order = ({ pages }: PdfDocument): string => Array.from(pages, ({ ref }) => ref.id).join();
  if (order(before) !== order(after)) {
    yield change("content", "Pages were added, removed, replaced or moved.");
    return;
  }
  for (const [index, old] of [...before.pages].entries()) {
    const now = after.pages.at(index)!;
    const own = comparison.changedKeys(old.dict, now.dict, ["Annots", "Parent", "Tabs", ...INHERITED]);
    const differs = (key: string): boolean =>
      !comparison.same(inherited(before.objects, old.dict, key), inherited(after.objects, now.dict, key));
    if (own.length > 0 || INHERITED.some(differs)) yield change("content", `Page ${index + 1} was changed.`);

    const [oldNotes, newNotes] = [annotationsOf(old, widgets), annotationsOf(now, widgets)];
    for (const key of new Set([...oldNotes.keys(), ...newNotes.keys()])) {
      const [was, is] = [oldNotes.get(key), newNotes.get(key)];
      if (comparison.same(was, is)) continue;
      const subtype = (is ?? was)!.nameOf("Subtype") ?? "unknown";
      const verb = was && is ? "changed" : is ? "added" : "removed";
      const kind = subtype === "Widget" ? "content" : "annotation";
      yield change(kind, `An annotation (${subtype}) was ${verb} on page ${index + 1}.`);
    }
  }
}

/** Those that belong to no field, by object number, or by their place if they have none. */
function annotationsOf({ document: { objects }, dict }: PdfPage, widgets: ReadonlySet<PdfDict>): Map<string, PdfDict> {
  const found = new Map<string, PdfDict>();
  for (const [index, item] of objects.items(dict.get("Annots")).entries()) {
    const annotation = objects.dict(item);
    if (annotation && !widgets.has(annotation))
      found.set(item instanceof PdfRef ? `${item.id}` : `@${index}`, annotation);
  }
  return found;
}

function* formChanges(before: PdfDocument, after: PdfDocument, comparison: Comparison): Generator<Finding> {
  const [old, now] = [acroFormOf(before), acroFormOf(after)];
  for (const key of comparison.changedKeys(old, now, ["Fields", "SigFlags", "DR"])) {
    const harmless = key === "NeedAppearances" || (key === "DA" && !old?.has(key)) || (key === "XFA" && !now?.has(key));
    yield change(harmless ? "form" : "content", `The form's ${key} entry was changed.`);
  }
  // Filling in may add resources, but one that is replaced changes how the old values look.
  const newResources = after.objects.dict(now?.get("DR"));
  for (const [kind, value] of before.objects.dict(old?.get("DR")) ?? []) {
    const [was, is] = [before.objects.dict(value), after.objects.dict(newResources?.get(kind))];
    if (comparison.changedKeys(was, is).some((key) => was?.has(key))) {
      yield change("content", `A resource of the form (${kind}) was replaced.`);
    }
  }
}
