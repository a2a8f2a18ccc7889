import { type Canvas, rgb } from "@platen/canvas";
import { dict, name, PlatenError } from "@platen/core";
import type { Builder } from "@platen/layout";
import { type Field, OFF, type Widget } from "../field.ts";
import { optionsOf, readValue } from "../field-value.ts";
import { applyFormat, type Shown } from "../scripts/format.ts";
import { formatOf } from "../scripts/recognise.ts";
import { type Arrangement, comb, drawCombCells, list, multiline, singleLine } from "./arrange.ts";
import { framed } from "./frame.ts";
import { Lettering, type Typeface } from "./lettering.ts";
import { type Look, lookOf } from "./look.ts";
import { drawToggle } from "./marks.ts";

export interface AppearanceSetting {
  readonly builder: Builder;
  warn(warning: PlatenError): void;
  /** For errors. By default, the field is named. */
  pathOf?(widget: Widget): string;
  typefaceOf(field: Field, widget: Widget, look: Look, text: string): Typeface | Promise<Typeface>;
}

const LEAST_READABLE = 4;
const RED = rgb(1, 0, 0);

/** Makes every widget of a field show its value. Check boxes and buttons keep the appearances that they have. */
export async function drawField(field: Field, setting: AppearanceSetting): Promise<void> {
  for (const widget of field.widgets) {
    if (field.toggles) completeToggle(field, widget);
    else if (showsValue(field) || !hasAppearance(field, widget)) await drawText(field, widget, setting);
  }
}

export function showsValue({ type }: Field): boolean {
  return type === "textField" || type === "comboBox" || type === "listBox";
}

/** Whether a widget has something to show in the state that it is in. A box that is off needs nothing. */
export function hasAppearance(field: Field, widget: Widget): boolean {
  const { objects } = field.document;
  const normal = objects.dict(widget.dict.get("AP"))?.get("N");
  const states = objects.dict(normal);
  if (!states) return !field.toggles && objects.stream(normal) !== undefined;
  const state = objects.name(widget.dict.get("AS")) ?? OFF;
  return (field.toggles && state === OFF) || objects.stream(states.get(state)) !== undefined;
}

function completeToggle(field: Field, widget: Widget): void {
  const { objects } = field.document;
  const value = objects.name(field.entry("V")) ?? OFF;
  const state = field.onState(widget) ?? (field.widgets.length === 1 && value !== OFF ? value : undefined);
  const shown = objects.name(widget.dict.get("AS"));
  // Some programs set the value of a group and none of its buttons.
  const isOn =
    value === state && (shown === undefined || !field.widgets.some((other) => other.dict.nameOf("AS") === value));
  if (isOn || shown === undefined) widget.dict.set("AS", name(isOn ? value : OFF));
  if (!hasAppearance(field, widget)) drawToggle(field, widget, state ?? "Yes");
}

async function drawText(field: Field, widget: Widget, setting: AppearanceSetting): Promise<void> {
  const look = lookOf(field, widget);
  if (!(look.width > 0 && look.height > 0)) return;
  const { builder } = setting;
  const path = setting.pathOf?.(widget) ?? field.path;
  const warn = (warning: PlatenError): void => setting.warn(warning.at(path));
  const { text, red } = shownText(field, look, warn);
  const cells = field.type === "textField" && field.is("comb") && !field.is("multiline") ? field.maxLength : undefined;
  let arrangement: Arrangement | undefined;
  if (text.trim()) {
    const face = await setting.typefaceOf(field, widget, look, text);
    const lettering = new Lettering(builder, face, red ? RED : look.color, path);
    arrangement = await (cells ? comb(lettering, look, text, cells) : arrange(field, lettering, look, text));
    if (arrangement.fontSize < Math.min(LEAST_READABLE, look.fontSize || Infinity)) warn(tooSmall(arrangement));
  }
  const draw = (canvas: Canvas): void => {
    if (cells) drawCombCells(canvas, look, cells);
    // Viewers replace what is marked so when someone edits the field (ISO 32000-2, 12.7.4.3).
    canvas.beginMarkedContent("Tx");
    if (arrangement) canvas.scoped(arrangement.draw);
    canvas.endMarkedContent();
  };
  widget.dict.assign({ AP: dict({ N: framed(field.document, look, draw) }), AS: undefined });
}

function shownText(field: Field, look: Look, warn: (warning: PlatenError) => void): Shown {
  if (field.type === "pushButton") return { text: look.caption ?? "" };
  if (field.type === "listBox")
    return {
      text: optionsOf(field)
        .map(({ label }) => label)
        .join(" "),
    };
  const [value = ""] = readValue(field);
  if (field.is("password") && field.type === "textField") return { text: "•".repeat([...value].length) };
  const option =
    field.type === "comboBox" && value ? optionsOf(field).find((known) => known.value === value) : undefined;
  const format = value.trim() && !option ? formatOf(field) : undefined;
  if (!format) return { text: option?.label ?? value };
  const shown = applyFormat(value, format);
  // A comb has a cell for each character of the value, and may have none for separators.
  if (shown) return field.is("comb") && shown.text.length > (field.maxLength ?? Infinity) ? { text: value } : shown;
  const kind = "pattern" in format ? format.pattern : format.type;
  warn(
    new PlatenError("invalid-value", `the value does not suit the field's format (${kind}), and is shown as it is.`, {
      remedy: "Give numbers as numbers, and dates as a Date or as 2026-03-31.",
    }),
  );
  return { text: value };
}

function arrange(field: Field, lettering: Lettering, look: Look, text: string): Promise<Arrangement> {
  if (field.type === "pushButton") return singleLine(lettering, { ...look, align: "center" }, text);
  if (field.type === "textField" && field.is("multiline")) return multiline(lettering, look, text);
  if (field.type !== "listBox") return singleLine(lettering, look, text);
  const [options, held] = [optionsOf(field), readValue(field)];
  return list(lettering, look, {
    labels: options.map(({ label }) => label),
    chosen: options.flatMap(({ value }, index) => (held.includes(value) ? [index] : [])),
    top: Math.floor(field.document.objects.number(field.entry("TI")) ?? 0),
  });
}

function tooSmall({ fontSize }: Arrangement): PlatenError {
  return new PlatenError("does-not-fit", `the text had to shrink to ${fontSize.toFixed(1)}pt, which is hard to read.`, {
    remedy: "Shorten the value, or make the field larger.",
  });
}
