// The places that a canvas can draw on.
import {
  checkDocument,
  checkPage,
  cloneValue,
  copierFor,
  dict,
  isolateContent,
  name,
  type PdfDocument,
  type PdfPage,
  PdfStream,
} from "@platen/core";
import { Canvas, type Form } from "./canvas.ts";
import { IDENTITY, invert } from "./matrix.ts";

/**
 * A canvas over whatever the page holds so far. Its coordinates are those of the page as it is seen: points from the
 * bottom left corner, up to `page.width` and `page.height`, however the page is cropped or turned.
 */
export function overlay(page: PdfPage): Canvas {
  checkPage(page);
  isolateContent(page);
  const canvas = visibleCanvas(page);
  page.appendContent(() => canvas.stream.snapshot());
  return canvas;
}

/** Like `overlay`, beneath what the page holds. */
export function underlay(page: PdfPage): Canvas {
  checkPage(page);
  const canvas = visibleCanvas(page);
  page.prependContent(() => canvas.stream.snapshot());
  return canvas;
}

function visibleCanvas(page: PdfPage): Canvas {
  const canvas = new Canvas(page.document, page.ownResources());
  // Readers join a page's streams as they are, and the one before may end in the middle of a line.
  canvas.stream.out.byte(0x0a);
  canvas.save();
  const { matrix } = page;
  return matrix.every((value, index) => value === IDENTITY[index]) ? canvas : canvas.transform(matrix);
}

/** Draws once, for `canvas.form` to show many times. */
export function createForm(document: PdfDocument, width: number, height: number, draw: (canvas: Canvas) => void): Form {
  checkDocument(document);
  const canvas = new Canvas(document);
  draw(canvas);
  return { ref: document.objects.add(canvas.toForm([0, 0, width, height])), width, height };
}

/** The page as it is seen now, without its annotations, for `canvas.form` to show in `target`. */
export function pageAsForm(page: PdfPage, target: PdfDocument = page.document): Form {
  checkPage(page);
  const { document, width, height } = page;
  const { objects } = document;
  const entries = dict({
    Type: name("XObject"),
    Subtype: name("Form"),
    BBox: [...page.cropBox],
    Matrix: [...invert(page.matrix)!],
    // Copied two levels deep, as the form may be added to the very resources that it came from.
    Resources: cloneValue(
      dict(Object.fromEntries(Array.from(page.resources, ([kind, value]) => [kind, objects.dict(value) ?? value]))),
    ),
    Group: page.dict.get("Group"),
  });
  const form = new PdfStream(entries, page.contents);
  return {
    ref: target.objects.add(target === document ? form : copierFor(document, target).copy(form)),
    width,
    height,
  };
}
