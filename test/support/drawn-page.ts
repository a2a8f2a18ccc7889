// One page written by hand, for the tests of content streams.
import { PdfDocument } from "platen";
import { handmade, stream } from "./handmade.ts";

const HELVETICA = "<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica /Encoding /WinAnsiEncoding >>";

interface Parts {
  /** The dictionary of the font `/F`. */
  font?: string;
  resources?: string;
  page?: string;
  catalog?: string;
  /** Numbered from 6. */
  objects?: Record<number, string>;
}

/** A file with one page of 200 points square. */
export function drawnFile(content: string, parts: Parts = {}): Uint8Array {
  const { font = HELVETICA, resources = "", page = "", catalog = "", objects } = parts;
  return handmade({
    1: `<< /Type /Catalog /Pages 2 0 R ${catalog} >>`,
    3: `<< /Type /Page /Parent 2 0 R /Contents 4 0 R /Resources << /Font << /F 5 0 R >> ${resources} >> ${page} >>`,
    4: stream(content),
    5: font,
    ...objects,
  });
}

export async function drawnPage(content: string, parts?: Parts) {
  return (await PdfDocument.open(drawnFile(content, parts))).pages.at(0);
}

/** The operators that show a string, written as in a PDF, in 10 points. */
export const shownAt = (x: number, y: number, string: string) => `BT /F 10 Tf ${x} ${y} Td ${string} Tj ET\n`;

export const form = (content: string, entries = "") =>
  stream(content, `/Type /XObject /Subtype /Form /BBox [0 0 200 200] ${entries}`);

export const image = (width: number, height: number, data: string, entries: string) =>
  stream(data, `/Type /XObject /Subtype /Image /Width ${width} /Height ${height} ${entries}`);
