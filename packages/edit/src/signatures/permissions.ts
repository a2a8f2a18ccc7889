// What signatures allow to be done afterwards: DocMDP and FieldMDP, ISO 32000-2, 12.8.2.
import { dict, name, type PdfDict, type PdfDocument } from "@platen/core";
import type { Field } from "../forms/field.ts";
import type { Certification } from "./types.ts";

/** In the order of the numbers 1 to 3 that stand for them. */
export const LEVELS: readonly Certification[] = ["no-changes", "form-filling", "annotations"];

export interface Permissions {
  readonly level: Certification;
  readonly certified: boolean;
  isLocked(fieldName: string): boolean;
}

/** What all the signatures among `fields` allow together. Where none says, filling in and annotating are allowed. */
export function permissionsOf(document: PdfDocument, fields: Iterable<Field>): Permissions {
  const { objects } = document;
  const signed = [...fields].filter((field) => field.signature);
  const certifications = signed.flatMap((field) => certificationOf(field) ?? []);
  const locks = signed.flatMap((field) => [
    ...transforms(field, "FieldMDP"),
    objects.dict(field.entry("Lock")) ?? dict(),
  ]);
  const levels = [...certifications, ...locks.map((lock) => levelAt(objects.number(lock.get("P"))))];
  const covers = (lock: PdfDict, fieldName: string): boolean => {
    const names = objects.items(lock.get("Fields")).map((item) => objects.text(item));
    const listed = names.some((listedName) => fieldName === listedName || fieldName.startsWith(`${listedName}.`));
    const action = objects.name(lock.get("Action"));
    return action === "All" || action === (listed ? "Include" : "Exclude");
  };
  return {
    level: LEVELS.find((level) => levels.includes(level)) ?? "annotations",
    certified: certifications.length > 0,
    isLocked: (fieldName) => locks.some((lock) => covers(lock, fieldName)),
  };
}

export function certificationOf(field: Field): Certification | undefined {
  const [parameters] = transforms(field, "DocMDP");
  return parameters && (levelAt(field.document.objects.number(parameters.get("P"))) ?? "form-filling");
}

function levelAt(number: number | undefined): Certification | undefined {
  return LEVELS[(number ?? 0) - 1];
}

function transforms({ document: { objects }, signature }: Field, method: string): PdfDict[] {
  return objects
    .items(signature?.get("Reference"))
    .flatMap((item) => objects.dict(item) ?? [])
    .filter((reference) => objects.name(reference.get("TransformMethod")) === method)
    .map((reference) => objects.dict(reference.get("TransformParams")) ?? dict());
}

/** The `Reference` of a new signature in `field`: its certification, and the lock that the form's author asked for. */
export function referencesFor(field: Field, certify: Certification | undefined): PdfDict[] | undefined {
  const { objects, trailer } = field.document;
  const reference = (method: string, parameters: PdfDict): PdfDict =>
    dict({
      Type: name("SigRef"),
      TransformMethod: name(method),
      TransformParams: parameters.assign({ Type: name("TransformParams"), V: name("1.2") }),
    });
  const references: PdfDict[] = [];
  if (certify) references.push(reference("DocMDP", dict({ P: LEVELS.indexOf(certify) + 1 })));
  const lock = objects.dict(field.entry("Lock"));
  if (lock) {
    const parameters = dict({ Action: lock.get("Action"), Fields: lock.get("Fields"), P: lock.get("P") });
    references.push(reference("FieldMDP", parameters).assign({ Data: trailer.get("Root") }));
  }
  return references.length > 0 ? references : undefined;
}
