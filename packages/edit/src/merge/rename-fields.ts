// A field's name also stands in the calculations, actions and locks of other fields.
import { type ObjectStore, type PdfDict, PdfStream, PdfString, type PdfValue } from "@platen/core";
import { withNames } from "../forms/scripts/write-scripts.ts";

/** Some producers write a full name, with its periods, as one part. */
export function headOf(name: string): string {
  return name.split(".")[0]!;
}

/** `renames` are those of first parts. */
export function renamed(name: string, renames: ReadonlyMap<string, string>): string {
  return name.replace(/^[^.]*/, (head) => renames.get(head) ?? head);
}

/** Those whose `T` is the first part of a full name. */
function topFields(objects: ObjectStore, fields: Iterable<PdfDict>): PdfDict[] {
  return [...fields].filter((field) => field.has("T") && !hasNamedAncestor(objects, field));
}

export function topNames(objects: ObjectStore, fields: Iterable<PdfDict>): string[] {
  return topFields(objects, fields).map((field) => headOf(objects.text(field.get("T")) ?? ""));
}

/** Changes the fields of one input in place. No new name may be the old name of another. */
export function renameFields(
  objects: ObjectStore,
  fields: readonly PdfDict[],
  renames: ReadonlyMap<string, string>,
): void {
  if (renames.size === 0) return;
  const rename = (name: string): string => renamed(name, renames);
  for (const field of topFields(objects, fields)) field.set("T", rename(objects.text(field.get("T")) ?? ""));
  for (const field of fields) {
    const events = objects.dict(field.get("AA"));
    const actions = [field.get("A"), ...(events?.values() ?? [])].flatMap((item) => objects.dict(item) ?? []);
    const followers = actions.flatMap((action) => objects.items(action.get("Next")));
    for (const item of [...actions, ...followers, field.get("Lock")]) renameListed(objects, objects.dict(item), rename);
    const calculation = objects.dict(events?.get("C"));
    const script = withNames(scriptIn(objects, calculation?.get("JS")), rename);
    if (script) calculation!.set("JS", script);
  }
}

/** Changes the names that an action or a lock lists. Fields that it lists by reference need no change. */
export function renameListed(
  objects: ObjectStore,
  holder: PdfDict | undefined,
  rename: (name: string) => string,
): void {
  const key = objects.name(holder?.get("S")) === "Hide" ? "T" : "Fields";
  if (!holder?.has(key)) return;
  const fields = objects.items(holder.get(key)).map((field) => {
    const name = objects.text(field);
    return name === undefined ? field : rename(name);
  });
  holder.set(key, fields);
}

function scriptIn(objects: ObjectStore, entry: PdfValue | undefined): string {
  const value = objects.resolve(entry);
  return value instanceof PdfStream ? new PdfString(objects.decode(value)).text : (objects.text(value) ?? "");
}

function hasNamedAncestor(objects: ObjectStore, field: PdfDict): boolean {
  let node = objects.dict(field.get("Parent"));
  for (let depth = 0; node && !node.has("T") && depth < objects.limits.depth; depth++)
    node = objects.dict(node.get("Parent"));
  return node?.has("T") ?? false;
}
