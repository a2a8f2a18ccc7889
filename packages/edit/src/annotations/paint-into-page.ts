import { type Canvas, multiply, overlay } from "@platen/canvas";
import { dict, name, type PdfDict, type PdfPage, PdfRef } from "@platen/core";
import { toVisible } from "../content/geometry.ts";
import { type Appearance, appearanceOf, isShown } from "./appearance-of.ts";
import { removeAnnotations } from "./remove.ts";
import { AnnotationTags } from "./tags.ts";

/**
 * Makes the appearances of annotations part of the page, and removes the annotations. One that is hidden or has no
 * appearance leaves nothing behind.
 */
export function paintIntoPage(page: PdfPage, annotations: readonly PdfDict[]): void {
  const { objects } = page.document;
  const tags = AnnotationTags.of(page);
  let canvas: Canvas | undefined;
  for (const annotation of annotations) {
    const appearance = isShown(objects, annotation) ? appearanceOf(page, annotation) : undefined;
    if (!appearance) continue;
    canvas ??= overlay(page);
    const id = tags?.toContent(annotation);
    if (id !== undefined) canvas.beginMarkedContent("Span", dict({ MCID: id }));
    else if (tags) canvas.beginMarkedContent("Artifact");
    const layer = annotation.get("OC");
    const draw = (target: Canvas): void => show(target, page, appearance);
    if (layer) canvas.layer({ ref: layer instanceof PdfRef ? layer : objects.add(layer), name: "" }, draw);
    else draw(canvas);
    if (tags) canvas.endMarkedContent();
  }
  tags?.finish();
  removeAnnotations(page, annotations);
}

function show(canvas: Canvas, page: PdfPage, { entry, form, placement }: Appearance): void {
  const { objects, catalog } = page.document;
  // Readers forgive an appearance for lacking these, and a form in the page's content not.
  form.dict.assign({ Type: name("XObject"), Subtype: name("Form") });
  if (!form.dict.has("Resources")) form.dict.assign({ Resources: objects.dict(catalog.get("AcroForm"))?.get("DR") });
  const ref = entry instanceof PdfRef ? entry : objects.add(form);
  canvas.scoped(() => canvas.transform(multiply(placement, toVisible(page))).form({ ref }));
}
