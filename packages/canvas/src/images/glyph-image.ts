import { loadFlate } from "@platen/core";
import type { EmbedPng } from "@platen/fonts";
import { readPng } from "./png.ts";
import { storeBitmap } from "./store-bitmap.ts";

/** For colour fonts whose glyphs are PNG files. Those are met while drawing, which cannot wait for Flate to load. */
export async function loadPngEmbedder(): Promise<EmbedPng> {
  await loadFlate();
  return (document, png) => storeBitmap(document, readPng(png));
}
