// The tree of fields under the catalog's `AcroForm`, ISO 32000-2, 12.7.3 and 12.7.4.
import {
  dict,
  nestedTooDeeply,
  type PdfDict,
  type PdfDocument,
  PdfRef,
  type PdfValue,
  PlatenError,
} from "@platen/core";
import { Field, type FieldNode, type Widget } from "./field.ts";

export function acroFormOf({ objects, catalog }: PdfDocument): PdfDict | undefined {
  return objects.dict(catalog.get("AcroForm"));
}

export function ensureAcroForm(document: PdfDocument): PdfDict {
  if (!acroFormOf(document)) document.catalog.set("AcroForm", document.objects.add(dict({ Fields: [] })));
  return acroFormOf(document)!;
}

/** Every field by its full name: those that the form lists, then those that only a page knows of. */
export function readFields(document: PdfDocument): Map<string, Field> {
  const { objects } = document;
  const pages = widgetPages(document);
  const removed = removedAnnotations(document);
  const nodes = new Map<PdfDict, FieldNode>();
  const leaves: FieldNode[] = [];

  const descend = (item: PdfValue, parent: FieldNode | undefined, depth: number): void => {
    const entries = objects.dict(item);
    if (!entries || nodes.has(entries) || (removed.has(entries) && !pages.has(entries))) return;
    checkDepth(document, depth);
    // Some producers list widgets in place of their fields, so a root may have a parent after all.
    const above = parent ?? climb(entries.get("Parent"), new Set([entries]));
    const node = { dict: entries, ref: item instanceof PdfRef ? item : undefined, parent: above };
    nodes.set(entries, node);
    const kids = objects.items(entries.get("Kids"));
    if (kids.length === 0 || pages.has(entries)) leaves.push(node);
    for (const kid of kids) descend(kid, node, depth + 1);
  };
  const ancestors = new Map<PdfDict, FieldNode>();
  const climb = (item: PdfValue | undefined, below: Set<PdfDict>): FieldNode | undefined => {
    const entries = objects.dict(item);
    if (!entries || below.has(entries) || entries.has("Fields")) return undefined;
    const known = nodes.get(entries) ?? ancestors.get(entries);
    if (known) return known;
    checkDepth(document, below.size);
    const parent = climb(entries.get("Parent"), below.add(entries));
    const node = { dict: entries, ref: item instanceof PdfRef ? item : undefined, parent };
    ancestors.set(entries, node);
    return node;
  };

  for (const item of objects.items(acroFormOf(document)?.get("Fields"))) descend(item, undefined, 0);
  for (const { item } of pages.values()) descend(item, undefined, 0);

  const fields = new Map<string, Field>();
  for (const leaf of leaves) {
    const owner = lineage(leaf).find((node) => node.dict.has("T")) ?? leaf;
    const name = fullName(document, owner);
    const field = fields.get(name) ?? new Field(document, name, owner);
    if (!field.nodes.some((node) => node.dict === owner.dict)) field.nodes.push(owner);
    if (leaf.dict.has("Rect")) field.widgets.push({ ...leaf, page: pages.get(leaf.dict)?.page });
    fields.set(name, field);
  }
  for (const [name, field] of fields) if (!field.type) fields.delete(name);
  return fields;
}

function widgetPages({ objects, pages }: PdfDocument): Map<PdfDict, { item: PdfValue; page: number }> {
  const found = new Map<PdfDict, { item: PdfValue; page: number }>();
  for (const [page, { dict: entries }] of [...pages].entries()) {
    for (const item of objects.items(entries.get("Annots"))) {
      const annotation = objects.dict(item);
      if (annotation && objects.name(annotation.get("Subtype")) === "Widget") found.set(annotation, { item, page });
    }
  }
  return found;
}

/** Those of pages that were taken out. The form lists their fields until it is saved. */
function removedAnnotations({ objects, pages }: PdfDocument): Set<PdfDict | undefined> {
  const items = pages.removed.flatMap((ref) => objects.items(objects.dict(ref)?.get("Annots")));
  return new Set(items.map((item) => objects.dict(item)));
}

function checkDepth({ objects }: PdfDocument, depth: number): void {
  const most = objects.limits.depth;
  if (depth > most) throw nestedTooDeeply("the form", most);
}

/** A node, and then its ancestors. */
export function lineage(start: FieldNode): FieldNode[] {
  const nodes: FieldNode[] = [];
  for (let node: FieldNode | undefined = start; node; node = node.parent) nodes.push(node);
  return nodes;
}

function fullName({ objects }: PdfDocument, node: FieldNode): string {
  const parts = lineage(node).map(({ dict: entries }) => objects.text(entries.get("T")));
  return parts.filter(Boolean).reverse().join(".");
}

/** Enters fields that the form's list misses, so that other readers find their values too. */
export function listFields(document: PdfDocument, fields: Iterable<Field>): void {
  const { objects } = document;
  const listed = new Set(objects.items(acroFormOf(document)?.get("Fields")).map((item) => objects.dict(item)));
  for (const field of fields) {
    const lines = [...field.nodes, ...field.widgets].map(lineage);
    const root = lines[0]!.at(-1)!;
    if (!root.ref || lines.flat().some((node) => listed.has(node.dict))) continue;
    objects.ensureArray(ensureAcroForm(document), "Fields").push(root.ref);
    listed.add(root.dict);
  }
}

/** Puts a new field into the tree, under the groups that the dots of its name call for. */
export function insertField(document: PdfDocument, name: string, entries: PdfDict, ref?: PdfRef): Field {
  const { objects } = document;
  const parts = name.split(".");
  let siblings = objects.ensureArray(ensureAcroForm(document), "Fields");
  let parent: FieldNode | undefined;
  for (const [index, part] of parts.entries()) {
    const last = index === parts.length - 1;
    let item = siblings.find((sibling) => objects.text(objects.dict(sibling)?.get("T")) === part);
    if (item && (last || !isGroup(document, item))) throw nameTaken(name, parts.slice(0, index + 1).join("."));
    if (!item) {
      item = (last && ref) || objects.reserve();
      objects.set(item, (last ? entries : dict()).assign({ T: part, Parent: parent?.ref }));
      siblings.push(item);
    }
    parent = { dict: objects.dict(item)!, ref: item instanceof PdfRef ? item : undefined, parent };
    if (!last) siblings = objects.ensureArray(parent.dict, "Kids");
  }
  return new Field(document, name, parent!);
}

function isGroup({ objects }: PdfDocument, item: PdfValue): boolean {
  return objects.items(objects.dict(item)?.get("Kids")).some((kid) => objects.dict(kid)?.has("T"));
}

export function nameTaken(name: string, taken: string = name): PlatenError {
  const reason =
    name === taken
      ? `there is already a field, or a group of fields, named "${name}".`
      : `"${name}" cannot stand under "${taken}", which is a field itself.`;
  return new PlatenError("duplicate-id", reason, { remedy: "Give it another name." });
}

/** Takes fields out of the tree and of the calculation order, with the groups that they leave empty. */
export function unlistFields(document: PdfDocument, fields: readonly Field[]): void {
  const { objects, catalog } = document;
  const form = acroFormOf(document);
  if (!form) return;
  const parts: (FieldNode | Widget)[] = fields.flatMap((field) => [...field.widgets, ...field.nodes]);
  const gone = new Set(parts.map((part) => part.dict));
  const seen = new Set<PdfDict>();
  const prune = (holder: PdfDict, key: string): boolean => {
    const items = objects.items(holder.get(key));
    const kept = items.filter((item) => {
      const entries = objects.dict(item);
      if (!entries || gone.has(entries)) return false;
      if (seen.has(entries) || !entries.has("Kids")) return true;
      seen.add(entries);
      return prune(entries, "Kids");
    });
    if (kept.length < items.length) holder.set(key, kept);
    return kept.length > 0;
  };
  const anyLeft = prune(form, "Fields");
  if (!prune(form, "CO")) form.delete("CO");
  if (!anyLeft) catalog.delete("AcroForm");
}
