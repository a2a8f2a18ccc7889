// What fields hold, and how that is stored (ISO 32000-2, 12.7.5).
import { name, PdfName, PdfStream, PdfString, type PdfValue, textOf } from "@platen/core";
import type { FieldOption } from "./definition.ts";
import { type Field, OFF, type Widget } from "./field.ts";

/** Any field's value as a list: its text, or the values of its chosen options. An empty field has no item. */
export type Held = readonly string[];

export function optionsOf(field: Field): FieldOption[] {
  if (!field.toggles) return choicesOf(field);
  const options = new Map<string, FieldOption>();
  for (const widget of field.widgets) {
    const value = exportValue(field, widget);
    const own = field.nodes.some(({ dict }) => dict === widget.dict) ? undefined : widget.dict.get("TU");
    if (value !== undefined && !options.has(value)) options.set(value, { value, label: textIn(field, own) ?? value });
  }
  return [...options.values()];
}

function choicesOf(field: Field): FieldOption[] {
  const { objects } = field.document;
  return objects.items(field.entry("Opt")).map((item) => {
    const [value = "", label = value] = objects.items(item).map((part) => textIn(field, part));
    return { value, label };
  });
}

/** `Opt` may give a button a value other than the name of its state (12.7.5.2.3). */
export function exportValue(field: Field, widget: Widget): string | undefined {
  const listed = field.document.objects.items(field.entry("Opt"))[field.widgets.indexOf(widget)];
  const state = field.onState(widget);
  return textIn(field, listed) ?? (state && name(state).text);
}

export function readValue(field: Field, key: "V" | "DV" = "V"): Held {
  if (field.type === "signatureField" || field.type === "pushButton") return [];
  const texts = field.document.objects.items(field.entry(key)).flatMap((item) => textIn(field, item) || []);
  if (!field.toggles) return texts;
  const [state] = texts;
  const isOn = (widget: Widget): boolean => {
    const own = field.onState(widget);
    if (own === undefined) return false;
    return state === undefined ? key === "V" && widget.dict.nameOf("AS") === own : name(own).text === state;
  };
  const chosen =
    field.widgets.find(isOn) ?? field.widgets.find((widget) => state && exportValue(field, widget) === state);
  if (chosen) return [exportValue(field, chosen)!];
  return state === undefined || state === OFF ? [] : [state];
}

export function writeValue(field: Field, held: Held): void {
  if (field.toggles) writeState(field, held[0]);
  else if (field.type === "textField") field.assign({ V: held[0] ?? emptied(field), RV: undefined });
  else {
    const indexes = optionsOf(field).flatMap(({ value }, index) => (held.includes(value) ? [index] : []));
    const value = held.length > 1 ? [...held] : (held[0] ?? emptied(field));
    field.assign({ V: value, I: field.type === "listBox" && indexes.length > 0 ? indexes : undefined });
  }
}

/** An empty string where a group's value would otherwise show through. */
function emptied(field: Field): string | undefined {
  const { parent } = field.nodes[0]!;
  return parent && field.entryAt(parent, "V") !== undefined ? "" : undefined;
}

function writeState(field: Field, value: string | undefined): void {
  const chosen = field.widgets.find((widget) => value !== undefined && exportValue(field, widget) === value);
  const state = (chosen && field.onState(chosen)) ?? value ?? OFF;
  const together = field.type === "checkBox" || field.is("inUnison");
  const shown = field.widgets.map((widget) => {
    const alike = together ? exportValue(field, widget) === value : field.onState(widget) === state;
    return (chosen && alike && field.onState(widget)) || OFF;
  });
  field.assign({ V: name(state) });
  for (const [index, widget] of field.widgets.entries()) widget.dict.set("AS", name(shown[index]!));
}

/** Text is a string or a stream, and producers also write names and numbers. */
export function textIn({ document: { objects } }: Field, entry: PdfValue | undefined): string | undefined {
  const value = objects.resolve(entry);
  if (value instanceof PdfStream) return new PdfString(objects.decode(value)).text;
  if (value instanceof PdfName) return value.text;
  return typeof value === "number" ? String(value) : textOf(value);
}
