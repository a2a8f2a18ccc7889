import { checkPage, dict, located, ObjectCopier, PdfDocument, PdfPage } from "@platen/core";
import { OPTION_KEYS as RENDER_KEYS, s } from "@platen/layout";

/** The size and content of a page's picture. */
export interface RasterOptions {
  /** Pixels to the inch. The default is 150. */
  readonly dpi?: number | undefined;
  /** In pixels, in place of `dpi`. With both, the page fits inside them and keeps its proportions. */
  readonly width?: number | undefined;
  readonly height?: number | undefined;
  /** Leaves the paper clear rather than white. */
  readonly transparent?: boolean | undefined;
  /** Whether annotations and form fields are drawn. The default is `true`. */
  readonly annotations?: boolean | undefined;
  /** In a browser, where `@hyzyla/pdfium/pdfium.wasm` is served. */
  readonly wasmUrl?: string | undefined;
  /** An abort rejects with the signal's reason, unless PDFium has begun to draw. */
  readonly signal?: AbortSignal | undefined;
}

const OPTION_KEYS = {
  dpi: s.optional(s.number(1, 10_000)),
  width: s.optional(s.integer(1)),
  height: s.optional(s.integer(1)),
  transparent: s.optional(s.boolean),
  annotations: s.optional(s.boolean),
  wasmUrl: s.optional(s.string),
  signal: RENDER_KEYS.signal,
} satisfies s.KeysOf<RasterOptions>;

const USUAL_DPI = 150;

/** The page as it is now, with unsaved changes, as a PNG file. It needs the package `@hyzyla/pdfium`. */
export async function rasterize(page: PdfPage, options: RasterOptions = {}): Promise<Uint8Array<ArrayBuffer>> {
  checkPage(page);
  const {
    dpi,
    width,
    height,
    transparent = false,
    annotations = true,
    wasmUrl,
  } = s.record(OPTION_KEYS).parse(options, "options");
  const fitted = Math.min((width ?? Infinity) / page.width, (height ?? Infinity) / page.height);
  if (dpi !== undefined && fitted < Infinity) {
    throw s.wrongValue(dpi, "options.dpi", "", "Give either a resolution, or a width or height in pixels.");
  }
  const scale = fitted < Infinity ? fitted : (dpi ?? USUAL_DPI) / 72;
  const pixels = (points: number): number => Math.max(1, Math.round(points * scale));
  const size = { width: pixels(page.width), height: pixels(page.height) };
  const { drawWithPdfium } = await import("./pdfium.ts");
  options.signal?.throwIfAborted();
  try {
    return await drawWithPdfium(pageAlone(page, annotations), { ...size, transparent, dpi: 72 * scale, wasmUrl });
  } catch (error) {
    throw located(error, `page ${page.index + 1}`);
  }
}

/** PDFium gets only what the page needs, repaired and decrypted, so the size of the document does not matter. */
function pageAlone(page: PdfPage, annotations: boolean): PdfDocument {
  const { objects, catalog } = page.document;
  const alone = new PdfDocument();
  const copier = new ObjectCopier(page.document, alone);
  const entries = dict(Object.fromEntries(page.dict)).assign(annotations ? {} : { Annots: undefined });
  alone.pages.add(copier.copyPage(new PdfPage(page.document, page.ref, entries)));
  const form = objects.dict(catalog.get("AcroForm"));
  const defaults = form && Object.fromEntries(["DA", "DR", "Q", "NeedAppearances"].map((key) => [key, form.get(key)]));
  const shared = dict({
    OCProperties: catalog.get("OCProperties"),
    AcroForm: defaults && dict({ ...defaults, Fields: [] }),
  });
  alone.catalog.assign(Object.fromEntries(copier.copy(shared)));
  return alone;
}
