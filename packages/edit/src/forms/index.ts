import type { NodeType } from "@platen/layout";
import type { FieldNodeTypes } from "./definition.ts";

export type * from "./definition.ts";
export type { FieldValue, FormField } from "./describe.ts";
export type { FieldType } from "./field.ts";
export type { FieldInput, FormValues } from "./field-input.ts";
export type { FieldNames, PdfForm, PlacedField } from "./form.ts";
export type { FormOptions } from "./form-options.ts";
export type { FieldTrigger } from "./scripts/recognise.ts";

export async function loadFieldTypes(): Promise<Readonly<Record<keyof FieldNodeTypes, NodeType>>> {
  return (await import("./create/node-types.ts")).FIELD_TYPES;
}
