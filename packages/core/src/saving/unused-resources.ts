// Many producers list every image and font of a document in resources that all pages share.
import type { PdfDocument } from "../document/document.ts";
import { ResourceUsage } from "../document/resource-usage.ts";
import { type PdfDict, PdfRef } from "../objects/values.ts";

/** Those that can hold content. A graphics state does so in its soft mask. */
const KINDS: readonly string[] = ["XObject", "Font", "Pattern", "Shading", "ExtGState"];

/** Unlists the resources of the `gone` pages that no other page draws with. */
export function pruneResources(document: PdfDocument, gone: readonly PdfDict[]): void {
  const { objects, catalog, pages } = document;
  const tablesOf = (resources: PdfDict | undefined): PdfDict[] =>
    KINDS.flatMap((kind) => objects.dict(resources?.get(kind)) ?? []);
  const idsIn = (tables: Iterable<PdfDict>): Set<number> =>
    new Set(
      [...tables].flatMap((table) => [...table.values()].flatMap((item) => (item instanceof PdfRef ? item.id : []))),
    );
  const tables = new Set<PdfDict>();
  for (const page of pages) {
    for (let node: PdfDict | undefined = page.dict; node; node = objects.dict(node.get("Parent"))) {
      for (const table of tablesOf(objects.dict(node.get("Resources")))) tables.add(table);
    }
  }
  // A form fills its fields with fonts that no content names yet.
  for (const table of tablesOf(objects.dict(objects.dict(catalog.get("AcroForm"))?.get("DR")))) tables.delete(table);
  const listed = idsIn(tables);
  const suspects = idsIn(new Set(gone.flatMap((page) => tablesOf(objects.dict(page.get("Resources"))))));
  const unused = new Set([...suspects].filter((id) => listed.has(id)));

  const usage = new ResourceUsage(objects, [], (item) => item instanceof PdfRef && unused.delete(item.id));
  for (const page of pages) {
    if (unused.size === 0) return;
    usage.add(page);
  }
  const nested = [...usage.owners].flatMap((owner) => tablesOf(objects.dict(owner.get("Resources"))));
  for (const table of [...tables, ...nested]) {
    for (const [key, item] of table) if (item instanceof PdfRef && unused.has(item.id)) table.delete(key);
  }
}
