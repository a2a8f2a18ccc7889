import {
  fileNameOf,
  name,
  type ObjectStore,
  type PdfDict,
  type PdfDocument,
  type PdfValue,
  readNameTree,
} from "@platen/core";

/** The specifications of the files that the document lists. */
export function listedFiles({ objects, catalog }: PdfDocument): PdfValue[] {
  const tree = objects.dict(catalog.get("Names"))?.get("EmbeddedFiles");
  return Array.from(readNameTree(objects, tree), ([, specification]) => specification);
}

/** PDF/A-3 wants an owner for each file. Where there is none, it is the document. */
export function associateFiles(document: PdfDocument): void {
  const { objects, catalog } = document;
  const owned = new Set(objects.items(catalog.get("AF")).map((item) => objects.dict(item)));
  for (const file of listedFiles(document)) {
    const specification = objects.dict(file);
    if (specification && !owned.has(specification)) objects.ensureArray(catalog, "AF").push(file);
  }
}

/** Gives a file what PDF/A-3 wants of it: both names, a relationship and a media type. Returns its name. */
export function completeSpecification(objects: ObjectStore, specification: PdfDict): string {
  const fileName = fileNameOf(objects, specification) ?? "attachment";
  if (!specification.has("F")) specification.set("F", fileName.replace(/[^ -~]/gu, "_"));
  if (!specification.has("UF")) specification.set("UF", fileName);
  if (!specification.has("AFRelationship")) specification.set("AFRelationship", name("Unspecified"));
  for (const value of objects.dict(specification.get("EF"))?.values() ?? []) {
    const entries = objects.stream(value)?.dict;
    // Parameters such as a character set have no place in the name.
    const mediaType = objects.name(entries?.get("Subtype"))?.split(";")[0]?.trimEnd();
    entries?.set("Subtype", name(mediaType || "application/octet-stream"));
  }
  return fileName;
}
