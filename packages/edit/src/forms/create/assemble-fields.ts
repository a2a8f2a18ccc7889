// Makes fields of the widgets that have been placed, once all of them are known.
import { dict, located, name, type PdfDict, type PdfRef, PlatenError } from "@platen/core";
import type { Builder, ComputedStyle } from "@platen/layout";
import { type AppearanceSetting, drawField } from "../appearance/appearances.ts";
import { drawToggle } from "../appearance/marks.ts";
import { claimsOf } from "../claims.ts";
import { type Field, OFF, type Widget } from "../field.ts";
import { parseValue } from "../field-input.ts";
import { insertField, nameTaken } from "../field-tree.ts";
import { exportValue, type Held, readValue, writeValue } from "../field-value.ts";
import { recalculate } from "../scripts/calculate.ts";
import { orderCalculations } from "./calculation-order.ts";
import { fieldEntries, labelOf, lockEntries, styleWidget } from "./entries.ts";
import type { WidgetNode } from "./field-keys.ts";

/** A widget that a page refers to already, and that is not stored yet. */
export interface PlacedWidget {
  readonly node: WidgetNode;
  readonly style: ComputedStyle;
  readonly path: string;
  readonly ref: PdfRef;
  readonly dict: PdfDict;
}

/** `fields` are those that the document has, and gets the new ones. `others` draws old fields that change. */
export async function assembleFields(
  builder: Builder,
  placed: readonly PlacedWidget[],
  fields: Map<string, Field>,
  others?: AppearanceSetting,
): Promise<void> {
  const byName = new Map<string, PlacedWidget[]>();
  for (const widget of placed) if (!byName.get(widget.node.name)?.push(widget)) byName.set(widget.node.name, [widget]);
  const made = new Map<Field, string>();
  for (const [fieldName, widgets] of byName) {
    try {
      const field = makeField(builder, widgets, fields.get(fieldName));
      fields.set(fieldName, field);
      made.set(field, widgets[0]!.path);
    } catch (error) {
      throw located(error, widgets[0]!.path);
    }
  }
  orderCalculations(made, fields);
  const warn = (warning: PlatenError): void => builder.options.onWarning?.(warning);
  const changed = recalculate(fields, warn);

  const sources = new Map(placed.map((widget) => [widget.dict, widget]));
  const setting: AppearanceSetting = {
    builder,
    warn,
    pathOf: (widget) => sources.get(widget.dict)!.path,
    typefaceOf(_field, widget) {
      const { fontFamily, fontWeight, italic } = sources.get(widget.dict)!.style.text;
      return { fontFamily: [...new Set([...fontFamily, ...(builder.setup.fonts?.keys() ?? [])])], fontWeight, italic };
    },
  };
  for (const field of made.keys()) await drawField(field, setting);
  for (const field of changed) if (others && !made.has(field)) await drawField(field, others);
  if (claimsOf(builder).archival) for (const [field, path] of made) makeArchival(field, path, builder);
}

function makeField(builder: Builder, widgets: readonly PlacedWidget[], known: Field | undefined): Field {
  const { document } = builder;
  const { objects } = document;
  const first = widgets[0]!;
  const { node } = first;
  const radio = node.type === "radioButton";
  const stranger = widgets.find(
    (other) => other.node.type !== node.type || (other !== first && node.type === "signatureField"),
  );
  if (stranger) throw nameTaken(node.name).at(stranger.path);
  if (known && !(radio && known.type === "radioGroup" && known.dict.has("Kids"))) throw nameTaken(node.name);

  // A field with one widget shares its dictionary, which is what readers know best.
  const merged = widgets.length === 1 && !radio;
  const entries = merged ? first.dict : dict();
  for (const [key, value] of fieldEntries(node)) entries.set(key, value);
  if (node.type === "signatureField" && node.lock) entries.set("Lock", objects.add(lockEntries(node.lock)));
  const field = known ?? insertField(document, node.name, entries, merged ? first.ref : undefined);
  const owner = field.nodes[0]!;
  for (const placed of widgets) {
    const widget = merged ? owner : { dict: placed.dict, ref: placed.ref, parent: owner };
    styleWidget(builder, widget.dict, placed.node, placed.style);
    if (!merged) {
      objects.set(placed.ref, widget.dict.assign({ Parent: owner.ref }));
      objects.ensureArray(owner.dict, "Kids").push(placed.ref);
    }
    field.widgets.push(widget);
    if (placed.node.type === "checkBox" || placed.node.type === "radioButton") addState(field, widget, placed.node);
  }
  if (!merged && !known) owner.dict.assign({ DA: first.dict.get("DA") });
  if (node.type !== "pushButton" && node.type !== "signatureField") setFirstValue(field, widgets);
  return field;
}

function addState(field: Field, widget: Widget, node: WidgetNode & { type: "checkBox" | "radioButton" }): void {
  const { value = "Yes" } = node;
  // Readers disagree on names outside ASCII, so such values go into `Opt`, and the state gets a number.
  const plain = /^[ -~]{1,100}$/.test(value) && value !== OFF;
  const earlier = field.widgets.slice(0, -1).map((other) => exportValue(field, other) ?? "");
  if (!plain || field.entry("Opt")) field.dict.set("Opt", [...earlier, value]);
  drawToggle(field, widget, plain ? value : String(earlier.length));
  if (node.type === "radioButton") widget.dict.set("TU", labelOf(node));
}

/** It is also what a reset returns to. */
function setFirstValue(field: Field, widgets: readonly PlacedWidget[]): void {
  let held: Held | undefined;
  for (const { node, path } of widgets) {
    const given = givenValue(field, node, path);
    if (held && given && held.join("\n") !== given.join("\n")) {
      throw new PlatenError(
        "duplicate-id",
        `nodes named "${node.name}" share one value, and they give different ones.`,
        {
          path,
          remedy: "Give each field a name of its own, or the value only once.",
        },
      );
    }
    held ??= given;
  }
  writeValue(field, held ?? readValue(field));
  if (held) field.dict.assign({ DV: field.dict.get("V") });
}

function givenValue(field: Field, node: WidgetNode, path: string): Held | undefined {
  if (node.type === "checkBox" || node.type === "radioButton") return node.checked ? [node.value ?? "Yes"] : undefined;
  try {
    return "value" in node && node.value !== undefined ? parseValue(field, node.value) : undefined;
  } catch (error) {
    throw error instanceof PlatenError ? error.at(`${path}.value`) : error;
  }
}

/** ISO 19005-2, 6.3.3 and 6.4.1. */
function makeArchival(field: Field, path: string, builder: Builder): void {
  const { document, diagnostics } = builder;
  if (claimsOf(builder).scriptless && field.dict.delete("AA")) {
    document.objects.dict(document.catalog.get("AcroForm"))?.delete("CO");
    diagnostics.warn(
      new PlatenError(
        "scripts-dropped",
        "PDF/A allows no scripts, so this field is formatted and calculated only now.",
        {
          path,
          remedy: "Values that are filled in later show as they are.",
        },
      ),
    );
  }
  if (field.type !== "pushButton") return;
  for (const { dict: widget } of field.widgets) {
    if (widget.has("A")) {
      throw new PlatenError("nonconforming", "PDF/A allows a button no action.", {
        path: `${path}.action`,
        remedy: "Remove the button, or use a text with a `link`.",
      });
    }
    // There, every button has to have its appearances by state.
    const normal = document.objects.dict(widget.get("AP"))?.get("N");
    widget.assign({ AP: dict({ N: dict({ [OFF]: normal }) }), AS: name(OFF) });
  }
}
