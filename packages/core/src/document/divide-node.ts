import type { ObjectStore } from "../objects/object-store.ts";
import { dict, name, PdfRef } from "../objects/values.ts";

/**
 * Puts the kids of a node of the page tree into new nodes of `size` below it, and gives their new parents by object
 * number. Nothing changes if a kid cannot be told of its new parent, as when it has been streamed out.
 */
export function divideNode(objects: ObjectStore, parent: PdfRef, size: number): Map<number, PdfRef> {
  const parents = new Map<number, PdfRef>();
  const kids = objects.ensureArray(objects.dict(parent)!, "Kids");
  if (!kids.every((kid) => kid instanceof PdfRef && objects.dict(kid))) return parents;
  const all = kids.splice(0) as PdfRef[];
  for (let from = 0; from < all.length; from += size) {
    const group = all.slice(from, from + size);
    const node = dict({ Type: name("Pages"), Parent: parent, Kids: group });
    const ref = objects.add(node);
    let count = 0;
    for (const kid of group) {
      const entries = objects.dict(kid)!.set("Parent", ref);
      count += entries.has("Kids") ? (objects.number(entries.get("Count")) ?? 0) : 1;
      parents.set(kid.id, ref);
    }
    node.set("Count", count);
    kids.push(ref);
  }
  return parents;
}
