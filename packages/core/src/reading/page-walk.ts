// Finds the pages of a file, and mends their tree (ISO 32000-2, 7.7.3).
import { ownInherited } from "../document/page.ts";
import type { Leaf } from "../document/page-tree.ts";
import { nestedTooDeeply } from "../limits.ts";
import type { ObjectStore } from "../objects/object-store.ts";
import { dict, name, PdfDict, PdfName, PdfRef, type PdfValue } from "../objects/values.ts";
import type { SkimmedDict } from "../syntax/skim.ts";
import type { PdfFile } from "./pdf-file.ts";

export interface PageWalk {
  readonly leaves: Leaf[];
  /** The first thing that is wrong with the tree. */
  readonly fault: { readonly reason: string; readonly ref: PdfRef | undefined } | undefined;
  /** Whether a node could not be found, which a faulty cross-reference may explain. */
  readonly incomplete: boolean;
}

export function walkPages(file: PdfFile, objects: ObjectStore, catalog: PdfDict): PageWalk {
  const leaves: Leaf[] = [];
  const seen = new Set<number | PdfDict>();
  let fault: PageWalk["fault"];
  let incomplete = false;

  const visit = (kid: PdfValue | undefined, parent: PdfRef | undefined, depth: number): void => {
    const complain = (reason: string): void => {
      fault ??= { reason, ref: kid instanceof PdfRef ? kid : parent };
    };
    if (depth > objects.limits.depth) throw nestedTooDeeply("the page tree", depth - 1);
    if (kid instanceof PdfRef && parent && !seen.has(kid.id) && isSoundPage(file.skim(kid.id), parent)) {
      seen.add(kid.id);
      leaves.push({ ref: kid, parent });
      return;
    }
    const found = objects.dict(kid);
    const kids = found && kidsOf(objects, found);
    if (!found || (!kids && !looksLikePage(found))) {
      incomplete = true;
      complain("a node of the page tree is missing");
      return;
    }
    const identity = kid instanceof PdfRef ? kid.id : found;
    const repeated = seen.has(identity);
    if (repeated && kids) {
      complain("the page tree has a cycle");
      return;
    }
    seen.add(identity);
    const standsAlone = kid instanceof PdfRef && !repeated;
    if (!standsAlone) complain(repeated ? "a page is in the page tree twice" : "a page tree node is not indirect");
    const node = repeated ? new PdfDict(found) : found;
    const ref = standsAlone ? kid : objects.add(node);
    const stated = node.get("Parent");
    // A missing or wrong link upwards is harmless to readers, which walk downwards. Inheritance here needs it.
    if ((stated instanceof PdfRef ? stated.id : undefined) !== parent?.id) node.assign({ Parent: parent });
    if (!kids) {
      if (!parent) complain("the root of the page tree is a page");
      leaves.push({ ref, parent: parent ?? ref });
      return;
    }
    if (node.nameOf("Type") === "Page") complain("a node of the page tree is marked as a page");
    const before = leaves.length;
    for (const child of kids) visit(child, ref, depth + 1);
    if (objects.number(node.get("Count")) !== leaves.length - before) complain("the page tree has a wrong `Count`");
  };

  visit(catalog.get("Pages"), undefined, 0);
  return { leaves, fault, incomplete };
}

/** Such a page needs no mending, so it stays unparsed and out of memory until it is used. */
function isSoundPage(node: SkimmedDict | undefined, parent: PdfRef): boolean {
  if (!node || node.mentions("Kids")) return false;
  const type = node.get("Type");
  const stated = node.get("Parent");
  return type instanceof PdfName && type.value === "Page" && stated instanceof PdfRef && stated.id === parent.id;
}

/** Some producers call a node with children a `Page`, and some give a page an empty list of them. */
function kidsOf(objects: ObjectStore, node: PdfDict): PdfValue[] | undefined {
  const kids = objects.array(node.get("Kids"));
  return node.nameOf("Type") === "Page" && (node.has("Contents") || !kids?.length) ? undefined : kids;
}

function looksLikePage(node: PdfDict): boolean {
  const type = node.nameOf("Type");
  return (
    type === "Page" || node.has("Contents") || (type === undefined && (node.has("Parent") || node.has("MediaBox")))
  );
}

/** Replaces the page tree by one node that holds `pages`. */
export function replantPages(objects: ObjectStore, catalog: PdfDict, pages: readonly PdfRef[]): Leaf[] {
  const parent = objects.add(dict({ Type: name("Pages"), Kids: [...pages], Count: pages.length }));
  for (const ref of pages) {
    ownInherited(objects, objects.dict(ref)!).assign({ Type: name("Page"), Parent: parent });
  }
  catalog.set("Pages", parent);
  return pages.map((ref) => ({ ref, parent }));
}
