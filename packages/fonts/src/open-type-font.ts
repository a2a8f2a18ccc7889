import { BoundedCache, type PdfDocument, viewOf } from "@platen/core";
import type { Font as FontFile } from "fontkit";
import { CompositeFont } from "./embedding/composite-font.ts";
import { embedFont } from "./embedding/document-fonts.ts";
import { drawnProgram } from "./embedding/drawn-program.ts";
import { subsetProgram } from "./embedding/subset-program.ts";
import { type FaceInfo, weightsOf } from "./files/face-info.ts";
import type { Tables } from "./files/sfnt.ts";
import {
  type ClusterEncoder,
  type EmbeddedFont,
  type Font,
  type FontMetrics,
  type GlyphRun,
  REGULAR,
  type ShapeOptions,
  type Variation,
} from "./font.ts";
import type { ShapingFace, ShapingFont } from "./shaping/harfbuzz.ts";
import { TextShaper } from "./shaping/text-shaper.ts";

/** One face of a file, which all the instances of a variable font share. */
export interface Typeface {
  readonly info: FaceInfo;
  readonly tables: Tables;
  readonly file: FontFile;
  readonly shaping: ShapingFace;
  readonly colorEncoder: ((document: PdfDocument, font: Font, shaping: ShapingFont) => ClusterEncoder) | undefined;
}

type Coordinates = ReadonlyMap<string, number>;

const NO_OPTIONS: ShapeOptions = {};
const MOST_INSTANCES = 16;
/** What CSS takes for the slant of italics, in the degrees of the `slnt` axis. */
const OBLIQUE = -14;

/** A font with TrueType or CFF outlines, or colour glyphs. HarfBuzz shapes it, and fontkit reads and subsets it. */
export class OpenTypeFont implements Font {
  readonly name: string;
  readonly metrics: FontMetrics;
  readonly weight: number;
  readonly weights: readonly [number, number];
  readonly italic: boolean;
  readonly color: boolean;
  readonly #typeface: Typeface;
  readonly #instances: BoundedCache<string, Font>;
  readonly #shaping: ShapingFont;
  readonly #shaper: TextShaper;

  /** The face itself, or the regular instance of a variable one. */
  static regular(typeface: Typeface): Font {
    const base = new OpenTypeFont(typeface, new Map(), new BoundedCache(MOST_INSTANCES));
    return base.vary(REGULAR);
  }

  private constructor(typeface: Typeface, coordinates: Coordinates, instances: BoundedCache<string, Font>) {
    const { info } = typeface;
    const moved = [...coordinates].filter(([tag, value]) => value !== info.axes.get(tag)!.initial);
    this.name = info.postScriptName + moved.map(([tag, value]) => `_${value}${tag.replace(/\W/g, "")}`).join("");
    this.metrics = metricsOf(typeface);
    this.weight = coordinates.get("wght") ?? info.weight;
    this.weights = weightsOf(info);
    this.italic = info.italic || Boolean(coordinates.get("ital") || coordinates.get("slnt"));
    this.color = typeface.colorEncoder !== undefined;
    this.#typeface = typeface;
    this.#instances = instances;
    this.#shaping = typeface.shaping.createFont(notation(coordinates));
    this.#shaper = new TextShaper(this.#shaping, typeface.tables);
  }

  shape(text: string, options: ShapeOptions = NO_OPTIONS): GlyphRun {
    const run = this.#shaper.shape(text, options);
    return this.color ? { ...run, complex: true } : run;
  }

  vary(style: Variation): Font {
    const { info } = this.#typeface;
    if (info.axes.size === 0) return this;
    const coordinates = coordinatesOf(info, style);
    const key = notation(coordinates);
    const instances = this.#instances;
    return instances.get(key) ?? instances.set(key, new OpenTypeFont(this.#typeface, coordinates, instances));
  }

  embed(document: PdfDocument): EmbeddedFont {
    const { file, tables } = this.#typeface;
    return this.#canSubset
      ? new CompositeFont(document, this, file, this.#shaping, (signs) => subsetProgram(file, tables, signs))
      : this.#embedDrawn(document);
  }

  embedClusters(document: PdfDocument): ClusterEncoder {
    const { colorEncoder } = this.#typeface;
    if (colorEncoder) return colorEncoder(document, this, this.#shaping);
    return this.#canSubset ? this.#embedDrawn(document) : (embedFont(document, this) as CompositeFont);
  }

  /** A PDF cannot hold a variable font, so an instance is drawn anew. */
  get #canSubset(): boolean {
    const { info, tables } = this.#typeface;
    return info.axes.size === 0 && (tables.has("glyf") || tables.has("CFF "));
  }

  #embedDrawn(document: PdfDocument): CompositeFont {
    const shaping = this.#shaping;
    return new CompositeFont(document, this, this.#typeface.file, shaping, (signs) =>
      drawnProgram(signs, shaping.outlineOf, this.metrics),
    );
  }
}

function coordinatesOf(
  { axes, italic: slanted }: FaceInfo,
  { weight, italic, axes: settings }: Variation,
): Coordinates {
  const wanted = new Map([["wght", weight]]);
  if (!slanted) wanted.set("ital", Number(italic)).set("slnt", italic && !axes.has("ital") ? OBLIQUE : 0);
  for (const setting of settings ? settings.split(",") : []) wanted.set(setting.slice(0, 4), Number(setting.slice(5)));
  const within = [...axes].map(
    ([tag, { least, initial, most }]) => [tag, Math.min(most, Math.max(least, wanted.get(tag) ?? initial))] as const,
  );
  return new Map(within);
}

function notation(coordinates: Coordinates): string {
  return [...coordinates].map(([tag, value]) => `${tag}=${value}`).join();
}

function metricsOf({ file, tables }: Typeface): FontMetrics {
  const scale = 1000 / file.unitsPerEm;
  if (!Number.isFinite(scale * (file.ascent - file.descent))) throw new RangeError("the font has no height");
  // Fonts cut down for the web or taken from a PDF may have no `post` table. fontkit would read all its glyph names.
  const post = tables.get("post")?.read();
  const postValue = (at: number): number => (post && post.length >= 12 ? viewOf(post).getInt16(at) * scale : 0);
  const thickness = postValue(10) || 50;
  return {
    ascent: file.ascent * scale,
    descent: -file.descent * scale,
    capHeight: file.capHeight * scale || 700,
    underlinePosition: (postValue(8) || -75) - thickness / 2,
    underlineThickness: thickness,
    strikePosition: (file.xHeight * scale || 500) * 0.55,
  };
}
