import { dict, fromLatin1, name, ObjectCopier, type PdfDict, PdfDocument, PdfStream, type Size } from "@platen/core";
import { drawWithPdfium } from "./pdfium.ts";

/** An image that only PDFium can decode, drawn pixel for pixel as a PNG file. */
export function rasterizeImage(
  source: PdfDocument,
  image: PdfStream,
  resources: PdfDict | undefined,
  { width, height }: Size,
): Promise<Uint8Array> {
  const sheet = new PdfDocument();
  const copier = new ObjectCopier(source, sheet);
  const entries = dict(Object.fromEntries(image.dict)).assign({ Subtype: name("Image"), OC: undefined });
  const named = source.objects.dict(resources?.get("ColorSpace"))?.get(entries.nameOf("ColorSpace") ?? "");
  const copy = copier.copy(new PdfStream(entries.assign(named ? { ColorSpace: named } : {}), image.data));
  const page = sheet.pages.add([width, height]);
  page.resources.set("XObject", dict({ Image: sheet.objects.add(copy) }));
  page.contents = fromLatin1(`${width} 0 0 ${height} 0 0 cm /Image Do`);
  const transparent = ["SMask", "Mask", "SMaskInData"].some((key) => entries.has(key));
  return drawWithPdfium(sheet, { width, height, transparent });
}
