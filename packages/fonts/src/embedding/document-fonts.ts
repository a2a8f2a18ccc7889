// What each document knows of the fonts that it uses. The fonts themselves are shared, and know no document.
import { type PdfDocument, PlatenError } from "@platen/core";
import { type ClusterEncoder, type EmbeddedFont, type Font, REGULAR } from "../font.ts";

/** Where a font came from, for errors that only show when its glyphs are embedded. */
export interface Origin {
  readonly path: string;
  readonly file: string | undefined;
}

interface Use {
  embedded?: EmbeddedFont;
  clusters?: ClusterEncoder;
  origin?: Origin;
}

const uses = new WeakMap<PdfDocument, Map<Font, Use>>();

function useOf(document: PdfDocument, font: Font): Use {
  if (!uses.has(document)) uses.set(document, new Map());
  const fonts = uses.get(document)!;
  if (!fonts.has(font)) fonts.set(font, {});
  return fonts.get(font)!;
}

export function embedFont(document: PdfDocument, font: Font): EmbeddedFont {
  const use = useOf(document, font);
  use.embedded ??= font.embed(document);
  return use.embedded;
}

export function clusterEncoder(document: PdfDocument, font: Font): ClusterEncoder {
  const use = useOf(document, font);
  use.clusters ??= font.embedClusters(document);
  return use.clusters;
}

/** It holds for every instance of a variable font. */
export function setOrigin(document: PdfDocument, font: Font, origin: Origin): void {
  useOf(document, font.vary(REGULAR)).origin ??= origin;
}

export function damagedGlyphs(document: PdfDocument, font: Font, cause: unknown): PlatenError {
  const { path, file } = useOf(document, font.vary(REGULAR)).origin ?? {};
  return new PlatenError("invalid-font", `${file ? `"${file}": ` : ""}the glyphs of ${font.name} are damaged.`, {
    path,
    remedy: "Get a fresh copy of the font file.",
    cause,
  });
}
