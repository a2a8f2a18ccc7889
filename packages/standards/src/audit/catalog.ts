// What is demanded of the document as a whole, once all of it is there.
import { getXmp, type PdfDocument } from "@platen/core";
import { undescribedProperties } from "../claims.ts";
import { FROM_ELSEWHERE, forbid, type Inspection, PRIVATE_USE } from "./inspection.ts";

type At = (path: string) => Inspection;

/** What a reader is allowed to refuse (ISO 19005-2, 6.1.13). The writer adds a few objects of its own at the end. */
const MOST_OBJECTS = 8_388_607;
const WRITERS_OBJECTS = 4;

/** What follows from the definition's own keys. These faults are listed first, and need no content. */
export function checkSetup(document: PdfDocument, tagged: boolean, at: At): void {
  const { demands } = at("");
  if (!tagged) at("tagged").refuse(demands.tagged, "needs a tagged document.", "Remove `tagged: false`.");
  if (!document.info.title?.trim()) at("info.title").refuse(demands.accessible, "needs a title.", "Give one.");
  for (const [key, value] of Object.entries(document.info)) {
    if (typeof value !== "string" || !PRIVATE_USE.test(value)) continue;
    at(`info.${key}`).refuse(demands.ua2, "does not allow private-use characters here.", "Use ordinary characters.");
  }
  if (document.encryption) at("encryption").refuse(demands.archival, "does not allow encryption.", "Remove it.");
}

export function checkCatalog(document: PdfDocument, inspection: Inspection): void {
  const { objects, catalog } = document;
  const { demands, refuse } = inspection;
  const refused = { AA: "actions on the document", Requirements: "requirements", NeedsRendering: "XFA forms" };
  forbid(catalog, refused, demands.archival, inspection);
  catalog.delete("Version");
  const names = objects.dict(catalog.get("Names"));
  if (names) forbid(names, { AlternatePresentations: "slide shows" }, demands.archival, inspection);
  if (!document.lang) refuse(demands.accessible, "needs the language of the text.", "Give `info.lang`.");
  if (demands.accessible) objects.ensureDict(catalog, "ViewerPreferences").set("DisplayDocTitle", true);
  for (const property of demands.limited ? undescribedProperties(getXmp(document)) : []) {
    refuse(demands.limited, `needs a schema for the XMP property ${property}.`, "Add it to `pdfaExtension:schemas`.");
  }
  checkForm(document, inspection);
  checkLayers(document, inspection);
}

export function checkSize({ objects }: PdfDocument, { demands, refuse }: Inspection): void {
  if (objects.size + WRITERS_OBJECTS <= MOST_OBJECTS) return;
  const remedy = "Split the document, use PDF/A-4, or set `tagged: false`, as each tag is an object.";
  refuse(demands.limited, `allows ${MOST_OBJECTS} objects, and this document has ${objects.size}.`, remedy);
}

function checkForm({ objects, catalog }: PdfDocument, inspection: Inspection): void {
  const { demands, refuse } = inspection;
  const form = objects.dict(catalog.get("AcroForm"));
  if (!form) return;
  forbid(form, { XFA: "XFA forms" }, demands.any, inspection);
  if (demands.limited) form.delete("CO");
  if (objects.resolve(form.get("NeedAppearances")) !== true) return;
  refuse(demands.archival, "does not let a reader draw the fields.", FROM_ELSEWHERE);
}

function checkLayers({ objects, catalog }: PdfDocument, { demands, refuse }: Inspection): void {
  const layers = objects.dict(catalog.get("OCProperties"));
  const configurations = [layers?.get("D"), ...objects.items(layers?.get("Configs"))].map((item) => objects.dict(item));
  for (const [index, configuration] of configurations.entries()) {
    if (!configuration) continue;
    if (!objects.text(configuration.get("Name"))) configuration.set("Name", `Configuration ${index + 1}`);
    if (!configuration.has("AS")) continue;
    const reason = "does not allow a layer that prints otherwise than it shows.";
    refuse(demands.limited ?? demands.accessible, reason, "Create the layer without `printed`.");
  }
}
