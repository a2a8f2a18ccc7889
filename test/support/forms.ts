import { PDFDocument } from "pdf-lib";
import { PdfDocument, render } from "platen";
import { getForm } from "platen/edit";
import { Picture } from "./raster.ts";
import { openWithPdfJs } from "./read.ts";

const PAGE = { size: [300, 300], margin: 20 };

export const renderForm = (content, setup = {}, options = {}) => render({ page: PAGE, ...setup, content }, options);

/** A file opened for filling, with the warnings that this gives. */
export async function openForm(bytes: Uint8Array | Promise<Uint8Array> | string, options = {}) {
  const warnings = [];
  const doc = await PdfDocument.open(await bytes);
  return { doc, warnings, form: getForm(doc, { onWarning: (warning) => warnings.push(warning), ...options }) };
}

/** A form of another producer: `build` gets pdf-lib's form, page and document. */
export async function foreignForm(build: (form, page, doc) => unknown): Promise<Uint8Array> {
  const doc = await PDFDocument.create();
  await build(doc.getForm(), doc.addPage([300, 300]), doc);
  return doc.save({ updateFieldAppearances: false });
}

/** The widgets of all pages, as pdf.js reads them. */
export async function widgetsOf(bytes: Uint8Array | Promise<Uint8Array>, password?: string) {
  const doc = await openWithPdfJs(await bytes, password);
  const widgets = [];
  for (let page = 0; page < doc.numPages; page++) {
    const annotations = await (await doc.getPage(page + 1)).getAnnotations();
    widgets.push(...annotations.filter(({ subtype }) => subtype === "Widget").map((widget) => ({ ...widget, page })));
  }
  await doc.destroy();
  return widgets;
}

/** The first page with its widgets. pdf.js draws the appearances that are stored, unless the form asks for new ones. */
export async function pictureWithFields(bytes: Uint8Array): Promise<Picture> {
  const doc = await openWithPdfJs(bytes);
  const page = await doc.getPage(1);
  const viewport = page.getViewport({ scale: 2 });
  const { canvas, context } = doc.canvasFactory.create(viewport.width, viewport.height);
  await page.render({ canvas, viewport }).promise;
  const picture = new Picture(
    context.getImageData(0, 0, canvas.width, canvas.height).data,
    canvas.width,
    canvas.height,
    2,
  );
  await doc.destroy();
  return picture;
}

export async function valuesOf(bytes: Uint8Array | Promise<Uint8Array>) {
  return Object.fromEntries((await widgetsOf(bytes)).map(({ fieldName, fieldValue }) => [fieldName, fieldValue]));
}

export async function flattened(bytes: Uint8Array | Promise<Uint8Array>, options = {}): Promise<Uint8Array> {
  const { doc, form } = await openForm(bytes, options);
  await form.flatten();
  return doc.save();
}

/** The inside of a place, measured from the top left as pictures are. */
export function areaOf({ x, y, width, height }, pageHeight = 300, inset = 1.5): [number, number, number, number] {
  return [x + inset, pageHeight - y - height + inset, width - 2 * inset, height - 2 * inset];
}
