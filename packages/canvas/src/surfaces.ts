// The places that a canvas can draw on.
import { concatBytes, type PdfDocument, type PdfPage, type PdfStream } from "@platen/core";
import { Canvas, type Form } from "./canvas.ts";

/** A canvas over whatever the page holds so far. What is drawn on it is in the document when that is saved. */
export function overlay(page: PdfPage): Canvas {
  const { document } = page;
  const canvas = new Canvas(document, page.resources);
  const stream = document.objects.get(page.appendContent(new Uint8Array())) as PdfStream;
  canvas.save();
  document.beforeSave(() => {
    stream.data = concatBytes([stream.data, canvas.finish()]);
    canvas.save();
  });
  return canvas;
}

/** Draws once, for `canvas.form` to show many times. */
export function createForm(document: PdfDocument, width: number, height: number, draw: (canvas: Canvas) => void): Form {
  const canvas = new Canvas(document);
  draw(canvas);
  return { ref: document.objects.add(canvas.toForm([0, 0, width, height])), width, height };
}
