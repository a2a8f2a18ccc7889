// In the conformance run, each document that a test reads is also put before qpdf, poppler and PDFium.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { OPS } from "pdfjs-dist/legacy/build/pdf.mjs";
import { expect } from "vitest";
import { drawPage, Picture, withPdfium } from "./raster.ts";

const SCALE = 1.5;

/** Runs a tool, and fails on an exit code or a complaint. */
export function tool(command: string, ...args: string[]): Buffer {
  const { status, stdout, stderr, error } = spawnSync(command, args, { maxBuffer: 2 ** 30 });
  if (error) throw error;
  expect({ status, complaint: stderr.toString() }, `${command} ${args.join(" ")}`).toEqual({
    status: 0,
    complaint: "",
  });
  return stdout;
}

/** Gives `use` the bytes as a file. */
export async function asFile<Result>(bytes: Uint8Array, use: (file: string) => Result): Promise<Awaited<Result>> {
  const folder = mkdtempSync(join(tmpdir(), "platen-"));
  try {
    writeFileSync(join(folder, "test.pdf"), bytes);
    return await use(join(folder, "test.pdf"));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export function drawWithPoppler(file: string, page: number, scale: number, ...flags: string[]): Picture {
  const ppm = tool(
    "pdftoppm",
    "-cropbox",
    "-r",
    `${72 * scale}`,
    "-f",
    `${page + 1}`,
    "-l",
    `${page + 1}`,
    ...flags,
    file,
  );
  const [header, width, height] = /^P6\s(\d+)\s(\d+)\s255\s/.exec(ppm.toString("latin1", 0, 32))!;
  return new Picture(ppm.subarray(header.length), Number(width), Number(height), scale, 3);
}

async function drawWithPdfJs(doc, index: number): Promise<Picture> {
  const page = await doc.getPage(index + 1);
  const viewport = page.getViewport({ scale: SCALE });
  const { canvas, context } = doc.canvasFactory.create(Math.ceil(viewport.width), Math.ceil(viewport.height));
  await page.render({ canvas, viewport }).promise;
  return new Picture(context.getImageData(0, 0, canvas.width, canvas.height).data, canvas.width, canvas.height, SCALE);
}

async function widgetIds(doc, index: number): Promise<string[]> {
  const annotations = await (await doc.getPage(index + 1)).getAnnotations();
  return annotations.filter(({ subtype }) => subtype === "Widget").map(({ id }) => id);
}

/** The text in the appearances of a page's fields, which poppler counts as part of the page. */
async function fieldText(doc, index: number): Promise<string> {
  const page = await doc.getPage(index + 1);
  const widgets = await widgetIds(doc, index);
  if (widgets.length === 0) return "";
  const { fnArray, argsArray } = await page.getOperatorList();
  let [text, inField] = ["", false];
  for (const [at, operator] of fnArray.entries()) {
    if (operator === OPS.beginAnnotation) inField = widgets.includes(argsArray[at][0]);
    if (operator === OPS.showText && inField) text += argsArray[at][0].map((glyph) => glyph.unicode ?? "").join("");
  }
  return text;
}

/** Readers order and space text in their own ways, so the characters are compared as a collection. */
const characters = (text: string) => [...text.normalize("NFKD").replace(/[\s\p{Cf}]/gu, "")].sort().join("");

export function crossCheck(bytes: Uint8Array, pdfJs, pages: { text: string }[], password?: string) {
  const unlock = password ? ["-upw", password] : [];
  return asFile(bytes, (file) =>
    withPdfium(bytes, password, async (pdfium) => {
      tool("qpdf", "--check", ...(password ? [`--password=${password}`] : []), file);
      const poppler = tool("pdftotext", "-raw", ...unlock, file, "-")
        .toString()
        // poppler gives the ActualText of a hyphen that layout has added, and pdf.js gives its glyph.
        .replaceAll("\u00ad", "-")
        .split("\f");
      expect([poppler.length - 1, pdfium.getPageCount()]).toEqual([pages.length, pages.length]);
      for (const [index, { text }] of pages.entries()) {
        expect(characters(poppler[index]), `poppler's text of page ${index + 1}`).toBe(
          characters(text + (await fieldText(pdfJs, index))),
        );
        // PDFium reports a hyphen at the end of a line as U+0002 or U+FFFE.
        const extracted = pdfium
          .getPage(index)
          .getText()
          .replaceAll("\x02", "-")
          .replace(/[\u00ad\ufffe]/g, "-");
        expect(characters(extracted), `PDFium's text of page ${index + 1}`).toBe(characters(text));
      }
      for (const index of new Set([0, pages.length - 1])) {
        const pictures = [
          await drawPage(pdfium, index, SCALE, (await widgetIds(pdfJs, index)).length > 0),
          drawWithPoppler(file, index, SCALE, ...unlock),
          await drawWithPdfJs(pdfJs, index),
        ];
        const inks = pictures.map((picture) => picture.ink());
        if (pages[index].text) expect(Math.min(...inks), `ink on page ${index + 1}`).toBeGreaterThan(0);
        // The renderers differ in how they smooth edges and thin lines, but not by half.
        expect(Math.max(...inks), `ink on page ${index + 1}: ${inks}`).toBeLessThan(2 * Math.min(...inks) + 20);
      }
    }),
  );
}
