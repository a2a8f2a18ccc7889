import { readNameTree, readNumberTree, writeNameTree, writeNumberTree } from "../document/trees.ts";
import type { ObjectStore } from "../objects/object-store.ts";
import type { PdfDict, PdfValue } from "../objects/values.ts";
import type { Pruner } from "./pruner.ts";

/** Removes the tags of dropped pages and annotations, and the elements that this leaves empty (ISO 32000-2, 14.7). */
export function pruneStructure(objects: ObjectStore, catalog: PdfDict, pruner: Pruner): void {
  const root = objects.dict(catalog.get("StructTreeRoot"));
  if (!root) return;
  const keys = new Set(
    [...pruner.dropped].map((owner) => objects.number(owner.get("StructParents") ?? owner.get("StructParent"))),
  );
  const vacant = new Set<PdfDict | undefined>();
  pruner.bottomUp(root.get("K"), "K", (item, node, parents) => {
    if (!["S", "MCID", "Obj"].some((key) => node.has(key))) return;
    let holder: PdfDict | undefined = node;
    while (holder && !holder.has("Pg")) holder = parents.get(holder);
    const onLostPage = pruner.has(holder?.get("Pg"));
    if (node.has("Obj")) {
      if (pruner.has(node.get("Obj")) || (onLostPage && !objects.dict(node.get("Obj")))) pruner.drop(item);
      return;
    }
    // An element that never had content and names no page, such as an empty cell, goes if its siblings all do.
    const kids = objects.items(node.get("K"));
    const isLost = (kid: PdfValue): boolean => pruner.has(kid) || (onLostPage && objects.number(kid) !== undefined);
    const isVacant = (kid: PdfValue): boolean => vacant.has(objects.dict(kid));
    if (node.has("S") && !node.has("Pg") && kids.every(isVacant)) vacant.add(node);
    else if (kids.length === 0 ? onLostPage : kids.some(isLost) && kids.every((kid) => isLost(kid) || isVacant(kid))) {
      pruner.drop(item);
    } else {
      pruner.filter(node, "K", isLost);
      if (onLostPage) node.delete("Pg");
    }
  });
  pruner.filter(root, "K");

  const parents = [...readNumberTree(objects, root.get("ParentTree"))].filter(([key]) => !keys.has(key));
  if (root.has("ParentTree")) root.set("ParentTree", writeNumberTree(objects, parents));
  const identified = [...readNameTree(objects, root.get("IDTree"))].filter(([, element]) => !pruner.has(element));
  if (root.has("IDTree")) root.set("IDTree", writeNameTree(objects, identified));
}
