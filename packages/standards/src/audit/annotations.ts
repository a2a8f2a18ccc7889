// Annotations, fields and actions (ISO 19005-2, 6.3 to 6.5; ISO 14289-1, 7.18).
import { inherited, name, type PdfDict, PdfRef, type PdfValue } from "@platen/core";
import { FROM_ELSEWHERE, type Inspection, PRIVATE_USE } from "./inspection.ts";

const ARCHIVAL_TYPES: readonly string[] = [
  ..."Text Link FreeText Line Square Circle Polygon PolyLine Highlight Underline Squiggly StrikeOut".split(" "),
  ..."Stamp Caret Ink Popup FileAttachment Widget PrinterMark Watermark Redact".split(" "),
];
const FLAGS = { invisible: 1, hidden: 2, print: 4, noView: 32, toggleNoView: 256 };
const UNSEEN = FLAGS.invisible | FLAGS.hidden | FLAGS.noView | FLAGS.toggleNoView;
const REFUSED_ACTIONS =
  /^(Launch|Sound|Movie|ResetForm|ImportData|Hide|SetOCGState|Rendition|Trans|GoTo3DView|SetState|NOP)$/;
const NAMED_ACTIONS = /^(Next|Prev|First|Last)Page$/;

/** `role` is that of the element that holds it, if it is known. */
export function checkAnnotation(annotation: PdfDict, role: string | undefined, inspection: Inspection): void {
  const subtype = annotation.nameOf("Subtype")!;
  if (inspection.demands.archival) checkArchival(annotation, subtype, inspection);
  if (inspection.demands.accessible && subtype !== "Popup") checkAccessible(annotation, subtype, role, inspection);
}

function checkArchival(annotation: PdfDict, subtype: string, { objects, demands, refuse }: Inspection): void {
  const { archival, part, level } = demands;
  const flags = objects.number(annotation.get("F"));
  const attaches = subtype === "FileAttachment";
  if (!ARCHIVAL_TYPES.includes(subtype) || (attaches && part === 4 && !level)) {
    refuse(archival, `does not allow ${subtype} annotations.`, FROM_ELSEWHERE);
  }
  // A link or a popup puts no ink on paper, so the flag changes nothing.
  const inkless = subtype === "Link" || subtype === "Popup";
  if (inkless) annotation.set("F", (flags ?? 0) | FLAGS.print);
  if ((flags ?? 0) & UNSEEN || !(inkless || (flags ?? 0) & FLAGS.print)) {
    refuse(archival, "needs every annotation and field to be shown and printed.", "Let it show and print.");
  }
  const appearances = objects.dict(annotation.get("AP"))?.assign({ D: undefined, R: undefined });
  const [left, bottom, right, top] = objects.numbers(annotation.get("Rect")) ?? [];
  const hasArea = left !== right || bottom !== top;
  if (!inkless && hasArea && !(appearances?.has("N") ?? annotation.has("AP"))) {
    refuse(archival, `needs an appearance for this ${subtype} annotation.`, FROM_ELSEWHERE);
  }
  if (subtype === "Widget" && annotation.has("A")) {
    refuse(archival, "does not allow a field to have an action.", "Remove the action, or use a link.");
  }
  if (subtype !== "Widget" && annotation.has("AA"))
    refuse(archival, "does not allow triggered actions.", FROM_ELSEWHERE);
  const file = annotation.get("FS");
  if (attaches && file instanceof PdfRef && !annotation.has("AF")) annotation.set("AF", [file]);
}

function checkAccessible(annotation: PdfDict, subtype: string, role: string | undefined, inspection: Inspection): void {
  const { objects, demands, refuse } = inspection;
  const { accessible, ua2 } = demands;
  if (/^(TrapNet|Sound|Movie|Screen)$/.test(subtype)) {
    refuse(accessible, `cannot be vouched for with ${subtype} annotations.`, FROM_ELSEWHERE);
  }
  if ((objects.number(annotation.get("F")) ?? 0) & FLAGS.hidden && !ua2) return;
  const wanted = subtype === "Link" ? "Link" : subtype === "Widget" ? "Form" : "Annot";
  if (!annotation.has("StructParent") || (role ?? wanted) !== wanted) {
    const remedy = "Make it with a `link` or a node, which tags it.";
    refuse(accessible, `needs this ${subtype} annotation in an element of the role ${wanted}.`, remedy);
  }
  const textOf = (value: PdfValue | undefined): string => objects.text(value)?.trim() ?? "";
  const description = textOf(wanted === "Form" ? inherited(objects, annotation, "TU") : annotation.get("Contents"));
  if (!description) {
    const remedy = wanted === "Form" ? "Give the field a `label`." : "Give it a description.";
    refuse(accessible, `needs a description of this ${wanted === "Form" ? "field" : "annotation"}.`, remedy);
  } else if (ua2 && wanted === "Form" && !annotation.has("Contents")) annotation.set("Contents", description);
  if (PRIVATE_USE.test(description)) {
    refuse(ua2, "does not allow private-use characters in a description.", "Describe it in words, with `alt`.");
  }
}

/** Scripts that format and calculate are a convenience: the values and their appearances are there without them. */
export function dropFieldScripts(field: PdfDict, { demands }: Inspection): void {
  if (demands.limited) field.delete("AA");
}

/** It may be any dictionary with an `S`: an action need not say what it is. */
export function checkAction(action: PdfDict, { objects, demands, refuse }: Inspection): void {
  const kind = action.nameOf("S") ?? "";
  const isRefused =
    REFUSED_ACTIONS.test(kind) || (kind === "Named" && !NAMED_ACTIONS.test(objects.name(action.get("N")) ?? ""));
  if (isRefused) refuse(demands.archival, `does not allow this ${kind} action.`, FROM_ELSEWHERE);
  if (kind === "JavaScript") refuse(demands.limited, "does not allow JavaScript.", "Remove it, or use PDF/A-4.");
}

export function orderTabs(page: PdfDict): void {
  if (page.has("Annots")) page.set("Tabs", name("S"));
}
