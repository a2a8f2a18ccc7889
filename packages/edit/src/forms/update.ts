// Changes the values of a form, and brings all that follows from them up to date.
import { bytesOf, type Operation, type PdfDocument, PlatenError, readOperations } from "@platen/core";
import { type AppearanceSetting, drawField, hasAppearance, showsValue } from "./appearance/appearances.ts";
import type { Field, Widget } from "./field.ts";
import { acroFormOf, listFields } from "./field-tree.ts";
import { type Held, readValue, writeValue } from "./field-value.ts";
import { calculatedFields, recalculate } from "./scripts/calculate.ts";
import { parseNumber } from "./scripts/format.ts";
import { formatOf, unknownScriptsOf } from "./scripts/recognise.ts";

type Fields = ReadonlyMap<string, Field>;
type Warn = (warning: PlatenError) => void;

const TEXT_OPERATORS: ReadonlySet<string> = new Set(["Tj", "TJ", "'", '"']);

export async function updateValues(
  fields: Fields,
  values: ReadonlyMap<Field, Held>,
  setting: AppearanceSetting,
): Promise<void> {
  const { document } = setting.builder;
  const warn: Warn = (warning) => setting.warn(warning);
  if (values.size === 0) return;
  dropXfa(document, warn);
  listFields(document, values.keys());
  for (const [field, held] of values) writeValue(field, held);
  const changed = new Set([...values.keys(), ...recalculate(fields, warn)]);
  reportOverruled(values, warn);
  for (const field of new Set([...values.keys(), ...calculatedFields(fields)])) reportScripts(field, warn);
  for (const field of changed) await drawField(field, setting);
  if (!needsAppearances(document)) return;

  // The flag would have viewers redraw the new values too, in fonts that may lack their letters.
  const others = [...fields.values()].filter((field) => !changed.has(field));
  const failures = await refresh(others, setting);
  if (failures.length === 0) acroFormOf(document)?.delete("NeedAppearances");
}

/** Draws the fields whose appearances are missing or cannot be relied on. Gives those for which a font is lacking. */
export async function refresh(fields: readonly Field[], setting: AppearanceSetting): Promise<[Field, PlatenError][]> {
  const distrusted = needsAppearances(setting.builder.document);
  const failures: [Field, PlatenError][] = [];
  for (const field of fields) {
    if (showsValue(field) && !distrusted && !isBlank(field)) continue;
    await drawField(field, setting).catch((error: unknown) => {
      if (!(error instanceof PlatenError) || error.code !== "missing-glyph") throw error;
      failures.push([field, error]);
    });
  }
  return failures;
}

/** Whether a widget of the field has no appearance, or one that leaves out the value. */
export function isBlank(field: Field): boolean {
  const { objects } = field.document;
  const showsText = ({ dict }: Widget): boolean => {
    const form = objects.stream(objects.dict(dict.get("AP"))?.get("N"));
    return !form || [...readOperations(objects.decode(form))].some(mayShowText);
  };
  const hasValue = readValue(field).length > 0;
  return field.widgets.some((widget) => !hasAppearance(field, widget) || (hasValue && !showsText(widget)));
}

function mayShowText({ operator, operands }: Operation): boolean {
  return operator === "Do" || (TEXT_OPERATORS.has(operator) && operands.flat().some((part) => bytesOf(part)?.length));
}

function needsAppearances(document: PdfDocument): boolean {
  return document.objects.resolve(acroFormOf(document)?.get("NeedAppearances")) === true;
}

/** The pages of such a form are made by the viewer, and the file holds only a notice. */
export function refuseDynamicXfa(document: PdfDocument, fields: Fields): void {
  const rendered = document.objects.resolve(document.catalog.get("NeedsRendering")) === true;
  if (!acroFormOf(document)?.has("XFA") || (fields.size > 0 && !rendered)) return;
  throw new PlatenError("unsupported", "this is a dynamic XFA form, whose fields are not part of the PDF.", {
    remedy: "Save it as a static form in the program that made it.",
  });
}

/** A hybrid form holds everything twice, and Acrobat would show the XFA's old values. */
export function dropXfa(document: PdfDocument, warn: Warn): void {
  if (!acroFormOf(document)?.delete("XFA")) return;
  warn(
    new PlatenError("xfa-dropped", "the form's XFA part was removed, as it no longer agrees with the fields.", {
      remedy: "The form works without it, but for the scripts that were in it.",
    }),
  );
}

function reportOverruled(values: ReadonlyMap<Field, Held>, warn: Warn): void {
  for (const [field, [given]] of values) {
    const [result = ""] = readValue(field);
    if (field.type !== "textField" || given === undefined || given === result) continue;
    if (parseNumber(given, formatOf(field)) === Number(result)) continue;
    warn(
      new PlatenError("invalid-value", `this field is calculated, so it holds "${result}" rather than "${given}".`, {
        path: field.path,
        remedy: "Leave it out, and fill in the fields that it depends on.",
      }),
    );
  }
}

function reportScripts(field: Field, warn: Warn): void {
  for (const trigger of unknownScriptsOf(field)) {
    warn(
      new PlatenError("script-not-run", `its ${trigger} script is not a standard one, and was not run.`, {
        path: field.path,
        remedy: trigger === "calculate" ? "Work out the value, and fill it in." : "Give the value as it should show.",
      }),
    );
  }
}
