import { getAttachments, PdfDocument, type PlatenError, setOutline } from "@platen/core";
import { Assembly, survey } from "@platen/edit";
import type { PDFDocument, PDFPage } from "pdf-lib";
import { CatalogBridge, fieldNamesOf } from "./catalog.ts";
import { checkPdfLibDocument, loadPdfLib } from "./library.ts";
import { Mirror } from "./mirror.ts";

/** Adds the pages of `source` to the end of a pdf-lib document, with their links, bookmarks, fields and attachments. */
export async function appendDocument(
  target: PDFDocument,
  source: PdfDocument,
  onWarning: ((warning: PlatenError) => void) | undefined,
): Promise<PDFPage[]> {
  const lib = await loadPdfLib();
  checkPdfLibDocument(lib, target);
  // On the way through a document of their own, links lose their names, which the target may use too.
  const staging = new PdfDocument();
  const assembly = new Assembly(staging, "explicit");
  assembly.fieldNames.admit(fieldNamesOf(target).map((name) => name.split(".")[0]!));
  const surveyed = survey(source);
  const { pages, links } = assembly.add(surveyed, [...source.pages], { path: "source", onWarning });
  setOutline(staging, links.outline(surveyed.outline));

  const mirror = new Mirror(lib, staging, target.context);
  const refs = pages.map(() => target.context.nextRef());
  for (const [index, page] of pages.entries()) mirror.map(page.ref, refs[index]!);
  const added = pages.map((page, index) => {
    const leaf = lib.PDFPageLeaf.fromMapWithContext(mirror.copy(page.dict).asMap(), target.context);
    target.context.assign(refs[index]!, leaf);
    return target.addPage(lib.PDFPage.of(leaf, refs[index]!, target));
  });
  const catalog = new CatalogBridge(lib, staging, target, mirror);
  catalog.addLists();
  catalog.addOutline();
  for (const file of getAttachments(source)) {
    const { mimeType, description, created: creationDate, modified: modificationDate } = file;
    if (!file.page)
      await target.attach(file.read(), file.name, { mimeType, description, creationDate, modificationDate });
  }
  return added;
}
