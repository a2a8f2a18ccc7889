// PDFium, Chrome's renderer, as WebAssembly. It is an optional peer, loaded when the first page is drawn.
import type { PDFiumLibrary } from "@hyzyla/pdfium";
import { type PdfDocument, PlatenError, type Size } from "@platen/core";
import { type PngPicture, pngFile } from "../extract/images/png-file.ts";

export interface Drawing extends Size {
  readonly transparent: boolean;
  readonly dpi?: number;
  readonly wasmUrl?: string | undefined;
}

/** At four bytes each, in a memory of at most 2 GB that the page's images need too. */
const MOST_PIXELS = 2 ** 28;

let library: Promise<PDFiumLibrary> | undefined;

/** The first page of a document as a PNG file. */
export async function drawWithPdfium(document: PdfDocument, drawing: Drawing): Promise<Uint8Array<ArrayBuffer>> {
  const { width, height, transparent, dpi } = drawing;
  if (!(width * height <= MOST_PIXELS)) {
    throw new PlatenError("limit-exceeded", `a picture of ${width} × ${height} pixels is more than PDFium can draw.`, {
      remedy: "Ask for a lower resolution.",
    });
  }
  const bytes = await document.save({ compress: false });
  const pdfium = await loadPdfium(drawing.wasmUrl);
  const data = await draw(pdfium, bytes, drawing).catch((cause: unknown) => {
    // WebAssembly that has trapped may have left its memory in any state.
    library = undefined;
    throw new PlatenError("invalid-pdf", "PDFium could not draw this page.", {
      remedy: "Try a lower resolution, and check the file with `platen validate`.",
      cause,
    });
  });
  const pixels: Pick<PngPicture, "channels" | "data"> = transparent ? { channels: 4, data } : withoutAlpha(data);
  return pngFile({ width, height, bits: 8, dpi, ...pixels });
}

async function loadPdfium(wasmUrl: string | undefined): Promise<PDFiumLibrary> {
  let peer: typeof import("@hyzyla/pdfium");
  // Bundlers let an import fail only inside `try`.
  try {
    peer = await import("@hyzyla/pdfium");
  } catch (cause) {
    throw new PlatenError("unsupported", "drawing pages needs PDFium, which is not installed.", {
      remedy: "Run `npm install @hyzyla/pdfium`.",
      cause,
    });
  }
  library ??= peer.PDFiumLibrary.init({ wasmUrl });
  return library.catch((cause: unknown) => {
    library = undefined;
    throw new PlatenError("unsupported", "PDFium could not be started.", {
      remedy: "In a browser, serve `@hyzyla/pdfium/pdfium.wasm` and give its address as `wasmUrl`.",
      cause,
    });
  });
}

async function draw(pdfium: PDFiumLibrary, bytes: Uint8Array, drawing: Drawing): Promise<Uint8Array> {
  const { width, height, transparent } = drawing;
  // PDFium leaves widgets out of a page, and draws them in a pass of their own.
  const options = { render: "bitmap", scale: 1, width, height, transparent, renderFormFields: true } as const;
  const opened = await pdfium.loadDocument(bytes);
  try {
    return (await opened.getPage(0).render(options)).data;
  } finally {
    opened.destroy();
  }
}

/** Packs the pixels where they are. */
function withoutAlpha(data: Uint8Array): Pick<PngPicture, "channels" | "data"> {
  let to = 0;
  for (let from = 0; from < data.length; from += 4) {
    data[to++] = data[from]!;
    data[to++] = data[from + 1]!;
    data[to++] = data[from + 2]!;
  }
  return { channels: 3, data: data.subarray(0, to) };
}
