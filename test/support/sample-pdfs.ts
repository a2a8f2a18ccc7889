// Small files to merge, stamp and shrink.
import { PDFDocument, StandardFonts } from "pdf-lib";
import { PdfDocument, render } from "platen";
import { openWithPdfJs } from "./read.ts";

export const open = async (bytes) => PdfDocument.open(await bytes);

/** A page for each text. */
export const pagesWith = (texts, setup = {}) =>
  render({ ...setup, content: texts.flatMap((text) => [text, { type: "pageBreak" }]) });

/** Three pages with nested headings. The first links to the last, whose id every such file shares. */
export const linked = (label, setup = {}) =>
  render({
    ...setup,
    content: [
      { type: "heading", level: 1, text: `${label} start` },
      { type: "text", text: [{ text: "jump", link: "#target" }, " ", { text: "web", link: "https://example.com/" }] },
      { type: "heading", level: 2, text: `${label} middle`, style: { breakBefore: "page" } },
      { type: "heading", level: 1, text: `${label} end`, id: "target", style: { breakBefore: "page" } },
    ],
  });

/** A form from another producer: `customer.name` on the first page, and `agreed` on the second. */
export async function filledForm(value) {
  const doc = await PDFDocument.create();
  const [first, second] = [doc.addPage([300, 200]), doc.addPage([300, 200])];
  const field = doc.getForm().createTextField("customer.name");
  field.setText(value);
  field.addToPage(first, { x: 20, y: 140, width: 200, height: 30, font: await doc.embedFont(StandardFonts.Helvetica) });
  const box = doc.getForm().createCheckBox("agreed");
  box.addToPage(second, { x: 20, y: 140, width: 20, height: 20 });
  box.check();
  return doc.save();
}

/** Asks pdf.js something that `read` does not report. */
export async function askPdfJs(bytes, ask) {
  const doc = await openWithPdfJs(bytes);
  try {
    return await ask(doc);
  } finally {
    await doc.destroy();
  }
}

/** The whole file as text, with its streams decoded. */
export const plainText = async (doc) => Buffer.from(await doc.save({ readable: true })).toString("latin1");

export const occurrences = (text, phrase) => text.split(phrase).length - 1;
