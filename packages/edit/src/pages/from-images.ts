import { type Image, overlay } from "@platen/canvas";
import { checkOptions, LARGEST_SIDE, loadFlate, PdfDocument, PlatenError, type Size } from "@platen/core";
import {
  type ImageSource,
  type LengthInput,
  LOAD_OPTION_TYPES,
  type LoadImageOptions,
  type ResourceOptions,
} from "@platen/layout";
import { distanceOf, type Paper, scaleToFit, sizeOfPaper, turnsOf } from "./paper.ts";

/** The pages that `fromImages` puts images on. */
export interface FromImagesOptions extends ResourceOptions, Pick<LoadImageOptions, "onWarning" | "limits"> {
  /** The paper that each image is scaled to, and centred on. By default each page is as large as its image. */
  readonly size?: Paper | undefined;
  /** By default the paper turns to suit each image. */
  readonly orientation?: "portrait" | "landscape" | undefined;
  /** Around each image; 0 by default. */
  readonly margin?: LengthInput | undefined;
  /** An abort rejects with the signal's reason. */
  readonly signal?: AbortSignal | undefined;
}

const OPTION_TYPES = {
  size: "string or object",
  orientation: "string",
  margin: "number or string",
  onWarning: "function",
  signal: "object",
  ...LOAD_OPTION_TYPES,
};

/** A document with a page for each image. JPEG data, and most PNG data, is stored as it is. */
export async function fromImages(images: Iterable<ImageSource>, options: FromImagesOptions = {}): Promise<PdfDocument> {
  checkOptions(options, "options", OPTION_TYPES);
  const { size, orientation, margin: givenMargin, signal, ...loading } = options;
  const margin = distanceOf(givenMargin, "options.margin");
  const papers = size === undefined ? undefined : turnsOf(sizeOfPaper(size, "options.size"), orientation);
  const sources = typeof images === "string" || ArrayBuffer.isView(images) ? [] : [...(images ?? [])];
  if (sources.length === 0) {
    throw new PlatenError("invalid-value", "there are no images.", {
      path: "images",
      remedy: "Give an array of paths or bytes.",
    });
  }
  const { loadImage } = await import("@platen/layout");
  await loadFlate();
  const document = new PdfDocument();
  for (const [index, source] of sources.entries()) {
    signal?.throwIfAborted();
    const image = await loadImage(source, loading).catch((error: unknown) => {
      throw error instanceof PlatenError ? error.at(`images[${index}]`) : error;
    });
    const paper = papers?.at(image.width > image.height ? -1 : 0) ?? paperAround(image, margin);
    const scale = scaleToFit(image, { width: paper.width - 2 * margin, height: paper.height - 2 * margin });
    const [width, height] = [image.width * scale, image.height * scale];
    const page = document.pages.add([paper.width, paper.height]);
    overlay(page).image(image, (paper.width - width) / 2, (paper.height - height) / 2, { width, height });
  }
  return document;
}

function paperAround({ width, height }: Image, margin: number): Size {
  const scale = Math.min(1, (LARGEST_SIDE - 2 * margin) / Math.max(width, height));
  return { width: Math.max(3, width * scale + 2 * margin), height: Math.max(3, height * scale + 2 * margin) };
}
