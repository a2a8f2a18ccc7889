import { loadFlate } from "@platen/core";
import type { EmbedPng } from "@platen/fonts";

/** For colour fonts whose glyphs are PNG files. Those are met while drawing, which cannot wait for a reader to load. */
export async function loadPngEmbedder(): Promise<EmbedPng> {
  const [{ readPng }, { storeBitmap }] = await Promise.all([
    import("./png.ts"),
    import("./store-bitmap.ts"),
    loadFlate(),
  ]);
  return (document, png) => storeBitmap(document, readPng(png));
}
