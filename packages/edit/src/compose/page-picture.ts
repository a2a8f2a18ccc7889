import { type Canvas, createForm, type Form, multiply, pageAsForm } from "@platen/canvas";
import {
  concatBytes,
  copierFor,
  fromLatin1,
  name,
  PdfDict,
  type PdfDocument,
  PdfName,
  PdfPage,
  PdfRef,
  type PdfValue,
  ResourceUsage,
  readOperations,
} from "@platen/core";
import { annotationsOf, appearanceOf, isShown } from "../annotations/appearance-of.ts";
import { toVisible } from "../content/geometry.ts";
import { adoptLayers } from "../merge/layers.ts";

/** All that a reader sees of a page, filled fields and stamps included, as vectors for `target` to show. */
export function pagePicture(page: PdfPage, target: PdfDocument): Form {
  const { document: source, ref, dict: entries } = page;
  const { objects } = source;
  const resources = new ResourceUsage(objects, [page]).trim(page.resources);
  const content = pageAsForm(new PdfPage(source, ref, new PdfDict(entries).set("Resources", resources)), target);
  const stream = target.objects.stream(content.ref)!;
  stream.data = withoutTags(stream.data, objects.limits.depth);

  const shown = annotationsOf(page).filter(
    (annotation) => isShown(objects, annotation) && appearanceOf(page, annotation),
  );
  const draw = (canvas: Canvas): void => {
    canvas.form(content);
    for (const annotation of shown) drawAnnotation(canvas, page, annotation);
  };
  const picture = shown.length > 0 ? createForm(target, content.width, content.height, draw) : content;
  if (source !== target) adoptLayers(source, target, copierFor(source, target));
  return picture;
}

function drawAnnotation(canvas: Canvas, page: PdfPage, annotation: PdfDict): void {
  const { document: source } = page;
  const { document: target } = canvas;
  const copy = (value: PdfValue): PdfRef => {
    const own = source === target ? value : copierFor(source, target).copy(value);
    return own instanceof PdfRef ? own : target.objects.add(own);
  };
  const { entry, placement } = appearanceOf(page, annotation)!;
  const ref = copy(entry);
  // Readers forgive an appearance for lacking this, and a form in content not.
  target.objects.stream(ref)?.dict.set("Subtype", name("Form"));
  const show = (): unknown => canvas.scoped(() => canvas.transform(multiply(placement, toVisible(page))).form({ ref }));
  const layer = annotation.get("OC");
  if (source.objects.dict(layer)) canvas.layer({ ref: copy(layer!), name: "" }, show);
  else show();
}

/** The marks of another structure tree would be taken for the target's own. Layers and replacement text stay. */
function withoutTags(content: Uint8Array, depth: number): Uint8Array {
  const pieces: Uint8Array[] = [];
  /** For each open sequence, whether it was cut. */
  const open: boolean[] = [];
  let kept = 0;
  for (const { operator, operands, start, end } of readOperations(content, depth)) {
    const opens = operator === "BMC" || operator === "BDC";
    const cut = opens ? isTag(operands) : operator === "EMC" && (open.pop() ?? true);
    if (opens) open.push(cut);
    if (!cut) continue;
    pieces.push(content.subarray(kept, start), fromLatin1("\n"));
    kept = end;
  }
  return concatBytes([
    ...pieces,
    content.subarray(kept),
    fromLatin1("\nEMC".repeat(open.filter((cut) => !cut).length)),
  ]);
}

function isTag([tag, properties]: readonly PdfValue[]): boolean {
  if (tag instanceof PdfName && tag.value === "OC") return false;
  return !(properties instanceof PdfDict && properties.has("ActualText") && !properties.has("MCID"));
}
