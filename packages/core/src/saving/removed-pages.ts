// Whatever leads to a removed page would keep it in the file, and so would what only that page used.
import type { PdfDocument } from "../document/document.ts";
import { readOutline, setOutline } from "../document/outline.ts";
import { readNameTree, writeNameTree } from "../document/trees.ts";
import { type PdfDict, PdfRef, type PdfValue } from "../objects/values.ts";
import { Pruner } from "./pruner.ts";
import { pruneResources } from "./unused-resources.ts";
import { pruneStructure } from "./unused-structure.ts";

type Leads = (holder: PdfDict | undefined) => boolean;

export function forgetRemovedPages(document: PdfDocument): void {
  const { objects, catalog, pages } = document;
  const present = new Set(pages.leaves.toArray().map(({ ref }) => ref.id));
  const removed = pages.removed.filter(({ id }) => !present.has(id));
  if (removed.length === 0) return;
  const remaining = Array.from(pages, (page) => page.dict);
  const pruner = new Pruner(objects, [catalog, ...remaining]);
  const gone = removed.flatMap((ref) => objects.dict(ref) ?? []);
  const annotationsOf = (page: PdfDict): readonly PdfValue[] => objects.items(page.get("Annots"));
  const shown = new Set(remaining.flatMap(annotationsOf).map((item) => objects.dict(item)));
  for (const ref of removed) pruner.drop(ref);
  for (const item of gone.flatMap(annotationsOf)) if (!shown.has(objects.dict(item))) pruner.drop(item);

  const leadsAway = pruneDestinations(document, pruner);
  for (const page of remaining) {
    for (const item of annotationsOf(page)) {
      const annotation = objects.dict(item);
      if (!leadsAway(annotation)) continue;
      if (annotation!.nameOf("Subtype") === "Link") pruner.drop(item);
      else annotation!.delete("A");
    }
    pruner.filter(page, "Annots");
  }
  pruneOutline(document, leadsAway);
  pruneFields(document, pruner);
  pruneThreads(document, pruner);
  pruneStructure(objects, catalog, pruner);
  pruneResources(document, gone);
  pruner.finish();
}

/** Removes the names of places on removed pages, and tells which links, bookmarks and actions lead to one. */
function pruneDestinations({ objects, catalog }: PdfDocument, pruner: Pruner): Leads {
  const isGone = (destination: PdfValue | undefined): boolean =>
    pruner.has(objects.array(objects.dict(destination)?.get("D") ?? destination)?.[0]);
  const names = objects.dict(catalog.get("Names"));
  const old = objects.dict(catalog.get("Dests"));
  const entries = [...readNameTree(objects, names?.get("Dests"))];
  const all = [...(old ?? []), ...entries.map(([key, value]) => [key.text, value] as const)];
  const lost = new Set(all.flatMap(([key, value]) => (isGone(value) ? [key] : [])));
  for (const key of lost) old?.delete(key);
  const kept = entries.filter(([, value]) => !isGone(value));
  if (kept.length < entries.length)
    names!.assign({ Dests: kept.length > 0 ? writeNameTree(objects, kept) : undefined });

  const isLost = (destination: PdfValue | undefined): boolean =>
    isGone(destination) || lost.has((objects.name(destination) ?? objects.text(destination))!);
  const goesTo = (action: PdfDict | undefined): boolean =>
    objects.name(action?.get("S")) === "GoTo" && isLost(action!.get("D"));
  const opening = catalog.get("OpenAction");
  if (isGone(opening) || goesTo(objects.dict(opening))) catalog.delete("OpenAction");
  return (holder) => isLost(holder?.get("Dest")) || goesTo(objects.dict(holder?.get("A")));
}

function pruneOutline(document: PdfDocument, leadsAway: Leads): void {
  let changed = false;
  const items = readOutline(document, (node) => {
    const kept = !leadsAway(node);
    changed ||= !kept;
    return kept;
  });
  if (changed) setOutline(document, items);
}

/** A field goes with its last widget. */
function pruneFields({ objects, catalog }: PdfDocument, pruner: Pruner): void {
  const form = objects.dict(catalog.get("AcroForm"));
  if (!form) return;
  pruner.bottomUp(form.get("Fields"), "Kids", (item, field) => {
    if (pruner.filter(field, "Kids") === "emptied") pruner.drop(item);
  });
  if (pruner.filter(form, "Fields") === "emptied") form.set("Fields", []);
  pruner.filter(form, "CO");
}

/** The beads of an article form a ring (ISO 32000-2, 12.4.3). */
function pruneThreads({ objects, catalog }: PdfDocument, pruner: Pruner): void {
  for (const item of objects.items(catalog.get("Threads"))) {
    const thread = objects.dict(item);
    const beads = new Map<PdfDict, PdfRef>();
    for (let ref = thread?.get("F"); ref instanceof PdfRef; ref = objects.dict(ref)!.get("N")) {
      if (!objects.dict(ref) || beads.has(objects.dict(ref)!)) break;
      beads.set(objects.dict(ref)!, ref);
    }
    const kept = [...beads].filter(([bead]) => !pruner.has(bead.get("P")));
    if (kept.length === beads.size) continue;
    for (const [index, [bead]] of kept.entries()) {
      bead.assign({ T: item, V: kept.at(index - 1)![1], N: kept[(index + 1) % kept.length]![1] });
    }
    if (kept.length === 0) pruner.drop(item);
    else thread!.set("F", kept[0]![1]);
  }
  pruner.filter(catalog, "Threads");
}
