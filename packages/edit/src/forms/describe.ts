import { transformBounds } from "@platen/canvas";
import { rectangleOf } from "@platen/core";
import { rounded, toVisible } from "../content/geometry.ts";
import type { FieldFormat, FieldOption, FieldPlace } from "./definition.ts";
import type { Field, FieldType } from "./field.ts";
import { type Held, optionsOf, readValue } from "./field-value.ts";
import { type FieldTrigger, formatOf, scriptOf, unknownScriptsOf } from "./scripts/recognise.ts";

/**
 * Text is a string, and a check box a boolean. A choice is the value of its option, or `null`; a list that takes
 * several is an array. Check boxes that share a name and differ in value give the ticked one's, or `false`.
 */
export type FieldValue = string | boolean | null | readonly string[];

/** A field as it was when it was asked for. */
export interface FormField {
  readonly name: string;
  readonly type: FieldType;
  /** What a screen reader says. */
  readonly label: string | undefined;
  /** For a signature field, whether it is signed. */
  readonly value: FieldValue;
  /** What a reset returns to. */
  readonly defaultValue: FieldValue;
  readonly options: readonly FieldOption[];
  readonly readOnly: boolean;
  readonly required: boolean;
  readonly maxLength: number | undefined;
  readonly multiline: boolean;
  readonly comb: boolean;
  readonly password: boolean;
  readonly fileSelect: boolean;
  readonly editable: boolean;
  readonly multiple: boolean;
  readonly format: FieldFormat | undefined;
  readonly calculated: boolean;
  /** The events for which it has a script that Platen does not recognise. */
  readonly unknownScripts: readonly FieldTrigger[];
  /** Where it shows. */
  readonly places: readonly FieldPlace[];
}

export function describe(field: Field): FormField {
  const type = field.type!;
  const isText = type === "textField";
  return {
    name: field.name,
    type,
    label: field.document.objects.text(field.entry("TU")),
    value: type === "signatureField" ? field.signature !== undefined : plainValue(field, readValue(field)),
    defaultValue: plainValue(field, readValue(field, "DV")),
    options: optionsOf(field),
    readOnly: field.is("readOnly"),
    required: field.is("required"),
    maxLength: isText ? field.maxLength : undefined,
    multiline: isText && field.is("multiline"),
    comb: isText && field.is("comb"),
    password: isText && field.is("password"),
    fileSelect: isText && field.is("fileSelect"),
    editable: type === "comboBox" && field.is("editable"),
    multiple: type === "listBox" && field.is("multiple"),
    format: formatOf(field),
    calculated: scriptOf(field, "calculate") !== undefined,
    unknownScripts: unknownScriptsOf(field),
    places: placesOf(field),
  };
}

export function plainValue(field: Field, held: Held): FieldValue {
  if (field.type === "textField") return held[0] ?? "";
  if (field.type === "checkBox") return optionsOf(field).length > 1 ? (held[0] ?? false) : held.length > 0;
  return field.type === "listBox" && field.is("multiple") ? held : (held[0] ?? null);
}

function placesOf({ document, widgets }: Field): FieldPlace[] {
  return widgets.flatMap(({ dict, page }) => {
    const area = rectangleOf(document.objects, dict.get("Rect"));
    if (page === undefined || !area) return [];
    const [x, y, right, top] = transformBounds(toVisible(document.pages.at(page)!), area);
    return [{ page: page + 1, x: rounded(x), y: rounded(y), width: rounded(right - x), height: rounded(top - y) }];
  });
}
