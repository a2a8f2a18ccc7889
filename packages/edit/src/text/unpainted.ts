// Some files leave it to the viewer to draw the values of fields, and free text. That text is on the page all the same.
import { transformBounds } from "@platen/canvas";
import { inherited, type ObjectStore, type PdfDict, type PdfPage, rectangleOf } from "@platen/core";
import { annotationsOf, appearanceOf, isShown } from "../annotations/appearance-of.ts";
import { toVisible } from "../content/geometry.ts";
import { type Letter, type Lettering, spread } from "./letter.ts";

const PASSWORD_FLAG = 0x2000;
const USUAL_SIZE = 10;
const FONT: Lettering["font"] = { name: "", bold: false, italic: false, family: "sans-serif" };

/** The letters of annotations that are not among the `painted`, about where a viewer would put them. */
export function* unpaintedText(page: PdfPage, painted: ReadonlySet<PdfDict | undefined>): Generator<Letter> {
  const { objects, catalog } = page.document;
  const redrawn = objects.resolve(objects.dict(catalog.get("AcroForm"))?.get("NeedAppearances")) === true;
  for (const annotation of annotationsOf(page)) {
    const area = rectangleOf(objects, annotation.get("Rect"));
    const text = painted.has(annotation) || !isShown(objects, annotation) ? undefined : textOf(objects, annotation);
    if (!area || !text || (!redrawn && appearanceOf(page, annotation))) continue;
    const [left, bottom, right, top] = transformBounds(toVisible(page), area);
    const lines = text.split(/\r\n?|\n/);
    const size = Math.min(USUAL_SIZE, (top - bottom) / lines.length);
    const look = { font: FONT, angle: 0, mirrored: false, color: "#000000", invisible: false };
    const style = { ...look, size, ascent: 0.8 * size, descent: 0.2 * size };
    for (const [index, line] of size > 0 ? lines.entries() : []) {
      const end = Math.min(right, left + 0.5 * size * line.length);
      yield* spread({
        text: line.replace(/\p{Cc}/gu, " "),
        start: left,
        end,
        baseline: top - (index + 0.8) * size,
        style,
      });
    }
  }
}

function textOf(objects: ObjectStore, annotation: PdfDict): string | undefined {
  const subtype = objects.name(annotation.get("Subtype"));
  if (subtype === "FreeText") return objects.text(annotation.get("Contents"));
  if (subtype !== "Widget" || !/^(?:Tx|Ch)$/.test(objects.name(inherited(objects, annotation, "FT")) ?? ""))
    return undefined;
  const secret = (objects.number(inherited(objects, annotation, "Ff")) ?? 0) & PASSWORD_FLAG;
  return secret ? undefined : objects.text(inherited(objects, annotation, "V"));
}
