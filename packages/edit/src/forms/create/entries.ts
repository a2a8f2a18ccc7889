// The dictionaries of new fields and their widgets.
import { type Color, type Matrix, toRgb, transformBounds } from "@platen/canvas";
import { type DictEntries, dict, name, type PdfDict, type PdfRef, type Rectangle } from "@platen/core";
import type { Builder, ComputedStyle, TextStyle } from "@platen/layout";
import { FLAGS as WIDGET_FLAGS } from "../../annotations/appearance-of.ts";
import { BUNDLED_PREFIX } from "../appearance/form-fonts.ts";
import { MARK_CAPTIONS } from "../appearance/marks.ts";
import { claimsOf } from "../claims.ts";
import { FLAGS, type Flag } from "../field.ts";
import { ensureAcroForm } from "../field-tree.ts";
import { actionsFor } from "../scripts/write-scripts.ts";
import type { ParsedNode, WidgetNode } from "./field-keys.ts";

/** Of `SubmitForm`: the values are posted as by an HTML form (ISO 32000-2, table 240). */
const AS_HTML = 4;

export function fieldEntries(node: WidgetNode): PdfDict {
  const { readOnly, required, label } = node;
  const entries = (type: string, flags: Partial<Record<Flag, boolean>>, own: DictEntries = {}): PdfDict => {
    const set = Object.entries({ readOnly, required, ...flags }).filter(([, isSet]) => isSet);
    const bits = set.reduce((sum, [flag]) => sum | FLAGS[flag as Flag], 0);
    return dict({ FT: name(type), TU: labelOf(node), Ff: bits || undefined, ...own });
  };
  switch (node.type) {
    case "textField": {
      const { multiline, comb, password, fileSelect, maxLength, format, calculate } = node;
      const flags = { multiline, comb, password, fileSelect, readOnly: readOnly ?? calculate !== undefined };
      return entries("Tx", flags, { MaxLen: maxLength, AA: actionsFor(format, calculate) });
    }
    case "checkBox":
      return entries("Btn", {});
    case "radioButton":
      return entries("Btn", { radio: true, noToggleToOff: true }, { TU: label ?? node.name });
    case "comboBox":
    case "listBox": {
      const flags = node.type === "comboBox" ? { combo: true, editable: node.editable } : { multiple: node.multiple };
      const options = node.options.map(({ value, label: shown }) => (value === shown ? value : [value, shown]));
      return entries("Ch", flags, { Opt: options });
    }
    case "pushButton":
      return entries("Btn", { pushButton: true });
    case "signatureField":
      return entries("Sig", {});
  }
}

/** What a screen reader calls one widget. A radio button's `label` is that of its whole group. */
export function labelOf(node: WidgetNode): string {
  const text = "text" in node ? plainText(node.text) : undefined;
  return node.type === "radioButton" ? (text ?? node.value) : (node.label ?? text ?? node.name);
}

function plainText(text: unknown): string | undefined {
  return typeof text === "string" || typeof text === "number" ? String(text) : undefined;
}

export function lockEntries(lock: "all" | readonly string[]): PdfDict {
  const scope = lock === "all" ? { Action: name("All") } : { Action: name("Include"), Fields: [...lock] };
  return dict({ Type: name("SigFieldLock"), ...scope });
}

/** A widget over `area`, which `matrix` takes to the page's own coordinates. It turns with them by right angles. */
export function widgetAt(page: PdfRef, area: Rectangle, matrix: Matrix): PdfDict {
  const turns = Math.round(Math.atan2(matrix[1], matrix[0]) / (Math.PI / 2));
  return dict({
    Type: name("Annot"),
    Subtype: name("Widget"),
    P: page,
    Rect: transformBounds(matrix, area).map((value) => Math.round(value * 1000) / 1000),
    F: WIDGET_FLAGS.print,
    MK: dict({ R: ((turns + 4) % 4) * 90 || undefined }),
  });
}

/** Says in a widget's own terms what the node's style asks for, as viewers redraw fields from that. */
export function styleWidget(builder: Builder, widget: PdfDict, node: WidgetNode, { text, box }: ComputedStyle): void {
  const [top, right, bottom, left] = box.border;
  const border = top ?? right ?? left ?? bottom;
  const underlined = bottom !== undefined && !top && !right && !left;
  const dash = border && border.style !== "solid" ? [border.width * (border.style === "dotted" ? 1 : 3)] : undefined;
  const toggles = node.type === "checkBox" || node.type === "radioButton";
  const mark = toggles ? MARK_CAPTIONS[node.mark ?? (node.type === "checkBox" ? "check" : "circle")] : undefined;
  builder.document.objects.ensureDict(widget, "MK").assign({
    BG: box.background && componentsOf(box.background),
    BC: border && componentsOf(border.color),
    CA: node.type === "pushButton" ? node.text : mark,
  });
  const font = toggles ? standardFont(builder, "ZaDb", "ZapfDingbats") : typingFont(builder, text);
  const size = toggles || (node.type === "textField" && node.autoSize) ? 0 : text.fontSize;
  const color = componentsOf(text.color);
  const paint = color.length === 1 ? "g" : color.length === 3 ? "rg" : "k";
  widget.assign({
    Contents: labelOf(node),
    BS: dict({ W: border?.width ?? 0, S: name(underlined ? "U" : dash ? "D" : "S"), D: dash }),
    DA: `/${font} ${rounded(size)} Tf ${color.join(" ")} ${paint}`,
    Q: text.textAlign === "center" ? 1 : ["right", "end", "decimal"].includes(text.textAlign) ? 2 : undefined,
    A: node.type === "pushButton" ? actionEntries(node.action) : undefined,
  });
}

function actionEntries(action: ParsedNode<"pushButton">["action"]): PdfDict | undefined {
  if (!action) return undefined;
  if (action === "reset") return dict({ S: name("ResetForm") });
  const inAscii = (uri: string): string => uri.replace(/[^!-~]+/g, encodeURI);
  if ("link" in action) return dict({ S: name("URI"), URI: inAscii(action.link) });
  return dict({ S: name("SubmitForm"), F: dict({ FS: name("URL"), F: inAscii(action.submit) }), Flags: AS_HTML });
}

/** Embedded fonts are subsets, which are no use for typing. So viewers get the nearest font that they all have. */
function typingFont(builder: Builder, { fontFamily: [family = ""], fontWeight, italic }: TextStyle): string {
  const base = /^Times/.test(family) ? "Times" : /^(?:Courier|monospace)/.test(family) ? "Courier" : "Helvetica";
  const slant = base === "Times" ? "Italic" : "Oblique";
  const face = `${fontWeight >= 600 ? "Bold" : ""}${italic ? slant : ""}` || (base === "Times" ? "Roman" : "");
  const fontName = face ? `${base}-${face}` : base;
  return standardFont(builder, `${family.startsWith(base) ? "" : BUNDLED_PREFIX}${base}${face}`, fontName);
}

/** Adds a font to the form's resources, and gives its key. Where it would have to be embedded, viewers choose one. */
function standardFont(builder: Builder, key: string, fontName: string): string {
  if (claimsOf(builder).embedding) return key;
  const { document } = builder;
  const { objects } = document;
  const fonts = objects.ensureDict(objects.ensureDict(ensureAcroForm(document), "DR"), "Font");
  if (fonts.has(key)) return key;
  const encoding = fontName === "ZapfDingbats" ? undefined : name("WinAnsiEncoding");
  const font = dict({ Type: name("Font"), Subtype: name("Type1"), BaseFont: name(fontName), Encoding: encoding });
  fonts.set(key, objects.add(font));
  return key;
}

function componentsOf(color: Color): number[] {
  return (typeof color.space === "string" ? color : toRgb(color)).components.map(rounded);
}

function rounded(value: number): number {
  return Math.round(value * 10_000) / 10_000;
}
