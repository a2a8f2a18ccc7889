import type { PdfDocument } from "@platen/core";
import type { Font as FontFile } from "fontkit";
import { CompositeFont } from "./composite-font.ts";
import type { EmbeddedFont, Font, FontMetrics, GlyphRun, ShapeOptions } from "./font.ts";
import type { ShapingFont } from "./harfbuzz.ts";
import { WordShaper } from "./word-shaper.ts";

/** A font with TrueType or CFF outlines. HarfBuzz shapes it, and fontkit reads and subsets it. */
export class OpenTypeFont implements Font {
  readonly name: string;
  readonly metrics: FontMetrics;
  readonly weight: number;
  readonly italic: boolean;
  readonly #file: FontFile;
  readonly #shaping: ShapingFont;
  readonly #shapers = new Map<string, WordShaper>();

  constructor(file: FontFile, shaping: ShapingFont) {
    this.#file = file;
    this.#shaping = shaping;
    this.name = file.postscriptName?.replace(/[^!-~]/g, "") || "Unnamed";
    this.metrics = metricsOf(file);
    this.weight = file["OS/2"]?.usWeightClass ?? 400;
    this.italic = file["OS/2"]?.fsSelection.italic ?? false;
  }

  shape(text: string, options?: ShapeOptions): GlyphRun {
    const features = options?.features ?? "";
    let shaper = this.#shapers.get(features);
    if (!shaper) {
      shaper = new WordShaper((word) => this.#shaping.shape(word, features));
      this.#shapers.set(features, shaper);
    }
    return shaper.shape(text);
  }

  embed(document: PdfDocument): EmbeddedFont {
    return new CompositeFont(document, this, this.#file, this.#shaping);
  }
}

function metricsOf(file: FontFile): FontMetrics {
  const scale = 1000 / file.unitsPerEm;
  const thickness = file.underlineThickness * scale || 50;
  return {
    ascent: file.ascent * scale,
    descent: -file.descent * scale,
    capHeight: file.capHeight * scale || 700,
    underlinePosition: (file.underlinePosition * scale || -75) - thickness / 2,
    underlineThickness: thickness,
    strikePosition: (file.xHeight * scale || 500) * 0.55,
  };
}
