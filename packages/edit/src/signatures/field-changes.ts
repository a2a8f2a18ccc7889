import { rectangleOf } from "@platen/core";
import { type Field, type FieldNode, FLAGS } from "../forms/field.ts";
import { lineage } from "../forms/field-tree.ts";
import type { Comparison } from "./comparison.ts";
import type { Permissions } from "./permissions.ts";
import type { LaterChange } from "./types.ts";

export interface Finding extends Omit<LaterChange, "allowed"> {
  /** Not allowed, although others of its kind may be. */
  readonly forbidden: boolean;
}

export function change(kind: Finding["kind"], description: string, forbidden: boolean = false): Finding {
  return { kind, description, forbidden };
}

/** The entries that readers write when a field is filled in, and when it is signed. */
const FILLING: readonly string[] = ["V", "RV", "I", "TI", "AP", "AS", "DA", "M"];
const SIGNING: readonly string[] = [...FILLING, "F", "MK", "Lock"];

export function* fieldChanges(
  before: ReadonlyMap<string, Field>,
  after: ReadonlyMap<string, Field>,
  comparison: Comparison,
  permissions: Permissions,
): Generator<Finding> {
  for (const [name, field] of after) if (!before.has(name)) yield addition(field, permissions);
  for (const [name, old] of before) {
    const now = after.get(name);
    const finding = now
      ? alteration(old, now, comparison, permissions.isLocked(name))
      : change("content", `The field "${name}" was removed.`);
    if (finding) yield finding;
  }
}

function addition(field: Field, { certified }: Permissions): Finding {
  const { objects } = field.document;
  const acts = [...field.nodes, ...field.widgets].some(({ dict }) => dict.has("A") || dict.has("AA"));
  if (field.type !== "signatureField" || acts) return change("content", `The field "${field.name}" was added.`);
  const what = field.signature ? "signature" : "empty signature field";
  // A new widget can cover anything on its page, so the author of a certified file has to have provided for it.
  const shown = field.widgets.filter(({ dict, page }) => {
    const [left, bottom, right, top] = rectangleOf(objects, dict.get("Rect")) ?? [0, 0, 0, 0];
    return page !== undefined && right > left && top > bottom;
  });
  if (shown.length > 0) {
    const pages = shown.map(({ page }) => page! + 1).join(", ");
    return change("signature", `The visible ${what} "${field.name}" was added on page ${pages}.`, certified);
  }
  if (isTimestamp(field)) return change("validation-data", `The timestamp "${field.name}" was added.`);
  return change("signature", `The ${what} "${field.name}" was added.`);
}

export function isTimestamp({ document, signature }: Field): boolean {
  return document.objects.name(signature?.get("SubFilter")) === "ETSI.RFC3161";
}

function alteration(old: Field, now: Field, comparison: Comparison, locked: boolean): Finding | undefined {
  const { name } = old;
  const partsOf = (field: Field): FieldNode[] => [...field.nodes, ...field.widgets].flatMap(lineage);
  const layoutOf = (field: Field): string =>
    `${partsOf(field).map(({ ref }) => ref?.id)} on ${field.widgets.map(({ page }) => page)}`;
  if (layoutOf(old) !== layoutOf(now)) return change("content", `The field "${name}" was moved or replaced.`);

  const newParts = partsOf(now);
  const keys = partsOf(old).flatMap(({ dict }, index) => {
    const next = newParts[index]!.dict;
    // Readers make a field read-only when a signature locks it.
    const oldFlags = (old.document.objects.number(dict.get("Ff")) ?? 0) | FLAGS.readOnly;
    const newFlags = (now.document.objects.number(next.get("Ff")) ?? 0) | FLAGS.readOnly;
    return comparison.changedKeys(dict, next, oldFlags === newFlags ? ["Kids", "Ff"] : ["Kids"]);
  });
  if (keys.length === 0) return undefined;
  if (old.signature) return change("content", `The signature "${name}" was changed or removed.`);
  const signed = now.type === "signatureField" && now.signature !== undefined;
  const fillable = old.type !== "pushButton" && old.type !== "signatureField";
  const stray = keys.find((key) => !(signed ? SIGNING : fillable ? FILLING : []).includes(key));
  if (stray) return change("content", `The ${stray} entry of the field "${name}" was changed.`);
  const note = locked ? ", although a signature locks it" : "";
  if (signed) return change("signature", `The field "${name}" was signed${note}.`, locked);
  const what = keys.includes("V") ? "was filled in" : "was given another look";
  return change("form", `The field "${name}" ${what}${note}.`, locked);
}
