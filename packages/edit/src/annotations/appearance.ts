// Gives an annotation the appearance that its entries describe (ISO 32000-2, 12.5.5).
import { Canvas, transformBounds } from "@platen/canvas";
import {
  dict,
  fromLatin1,
  name,
  type PdfDict,
  type PdfPage,
  PdfRef,
  PdfStream,
  type PdfValue,
  type Rectangle,
  raiseVersion,
  rectangleOf,
} from "@platen/core";
import type { ImageSource } from "@platen/layout";
import { matrixOf } from "../content/geometry.ts";
import { appearanceOf, FLAGS, flagsOf } from "./appearance-of.ts";
import { drawIcon } from "./draw-icons.ts";
import { drawFrame, drawLines, drawMarkup } from "./draw-shapes.ts";
import type { AppearanceOptions } from "./draw-text.ts";
import { quadsOf, readAnnotation } from "./read.ts";
import { type Annotation, KINDS } from "./types.ts";
import { rectangleEntry } from "./write.ts";

/** The name of the opaque look inside a form that fades it. */
const LOOK = "Opaque";

/** The look is drawn as the page is seen, and the form's matrix turns it to the page's own coordinates. */
export async function drawAppearance(
  page: PdfPage,
  entries: PdfDict,
  options: AppearanceOptions,
  image?: ImageSource,
): Promise<void> {
  const { objects } = page.document;
  const annotation = readAnnotation(page, entries);
  const canvas = new Canvas(page.document);
  const area = await draw(canvas, annotation, options, image);
  const form = canvas.toForm(area);
  form.dict.set("Matrix", [...page.matrix]);
  // It is upright already, and a viewer that kept it from turning with the page would lay it on its side.
  const flags = flagsOf(objects, entries) & (page.rotation === 0 ? ~0 : ~FLAGS.noRotate);
  entries.assign({ Rect: rectangleEntry(page, area), F: flags, RD: undefined, AS: undefined });
  setLook(annotation, objects.add(form));
}

/** Applies the annotation's opacity to the look that it has, for looks that cannot be drawn again. */
export function fadeAppearance(page: PdfPage, entries: PdfDict): void {
  const { objects } = page.document;
  const appearance = appearanceOf(page, entries);
  if (!appearance) return;
  const inner = objects.dict(objects.dict(appearance.form.dict.get("Resources"))?.get("XObject"))?.get(LOOK);
  setLook(readAnnotation(page, entries), objects.stream(inner) ? inner! : appearance.entry);
}

async function draw(
  canvas: Canvas,
  annotation: Annotation,
  options: AppearanceOptions,
  image: ImageSource | undefined,
): Promise<Rectangle> {
  const { type, page } = annotation;
  const colored = { ...annotation, color: annotation.color ?? (type === "other" ? undefined : KINDS[type].color) };
  if (type === "note" || type === "attachment") return drawIcon(canvas, colored);
  if (annotation.rectangles) return drawMarkup(canvas, colored, quadsOf(page, annotation.dict));
  // A line with no colour is black, as viewers draw it, unless it is the edge of something filled.
  const outlined = { ...annotation, color: annotation.color ?? (annotation.fill ? undefined : "#000000") };
  if (annotation.points || annotation.strokes) return drawLines(canvas, outlined);
  if (type !== "freeText" && type !== "stamp") return drawFrame(canvas, outlined);
  const { drawFreeText, drawImage, drawLabel } = await import("./draw-text.ts");
  if (type === "freeText") return drawFreeText(canvas, colored, options);
  return image ? drawImage(canvas, colored, image, options) : drawLabel(canvas, colored, options);
}

/** Viewers take opacity and blending from the appearance alone. A look that needs them goes inside another form. */
function setLook({ type, opacity = 1, page, dict: entries }: Annotation, look: PdfValue): void {
  const { objects } = page.document;
  const ref = look instanceof PdfRef ? look : objects.add(look);
  entries.set("AP", dict({ N: ref }));
  if (opacity === 1 && type !== "highlight") return;
  const inner = objects.stream(ref)!.dict.assign({ Type: name("XObject"), Subtype: name("Form") });
  if (opacity < 1 && !inner.has("Group")) inner.set("Group", dict({ S: name("Transparency") }));
  const state = dict({ CA: opacity, ca: opacity, BM: type === "highlight" ? name("Multiply") : undefined });
  const outer = dict({
    Type: name("XObject"),
    Subtype: name("Form"),
    BBox: transformBounds(matrixOf(objects, inner.get("Matrix")), rectangleOf(objects, inner.get("BBox"))!),
    Resources: dict({ ExtGState: dict({ Fade: state }), XObject: dict({ [LOOK]: ref }) }),
  });
  entries.set("AP", dict({ N: objects.add(new PdfStream(outer, fromLatin1(`/Fade gs /${LOOK} Do`))) }));
  raiseVersion(page.document, "1.4");
}
