import { BoundedCache, type PdfDocument } from "@platen/core";
import { CompositeFont } from "./embedding/composite-font.ts";
import { embedFont } from "./embedding/document-fonts.ts";
import { drawnProgram } from "./embedding/drawn-program.ts";
import type { Subsetter } from "./embedding/subset-program.ts";
import { type FaceInfo, weightsOf } from "./files/face-info.ts";
import type { FaceMeasures } from "./files/face-measures.ts";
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
import { LivingValues } from "./living-values.ts";
import type { ShapingFace, ShapingFont } from "./shaping/harfbuzz.ts";
import { TextShaper } from "./shaping/text-shaper.ts";

/** One face of a file, which all the instances of a variable font share. */
export interface Typeface {
  readonly info: FaceInfo;
  readonly measures: FaceMeasures;
  readonly tables: Tables;
  readonly shaping: ShapingFace;
  /** Without one, glyphs are drawn anew from their outlines. */
  readonly subset: Subsetter | undefined;
  readonly colorEncoder: ((document: PdfDocument, font: Font, shaping: ShapingFont) => ClusterEncoder) | undefined;
}

type Coordinates = ReadonlyMap<string, number>;

/** Of one face, by their coordinates: those used lately, with their shaped words, and all that are still in use. */
interface Instances {
  readonly recent: BoundedCache<string, Font>;
  readonly living: LivingValues<Font>;
}

const NO_OPTIONS: ShapeOptions = {};
const MOST_INSTANCES = 16;
/** What CSS takes for the slant of italics, in the degrees of the `slnt` axis. */
const OBLIQUE = -14;

/** A font with TrueType or CFF outlines, or colour glyphs. HarfBuzz shapes it. */
export class OpenTypeFont implements Font {
  readonly name: string;
  readonly metrics: FontMetrics;
  readonly weight: number;
  readonly weights: readonly [number, number];
  readonly italic: boolean;
  readonly color: boolean;
  readonly #typeface: Typeface;
  readonly #instances: Instances;
  readonly #shaping: ShapingFont;
  readonly #shaper: TextShaper;

  /** The face itself, or the regular instance of a variable one. */
  static regular(typeface: Typeface): Font {
    const instances: Instances = { recent: new BoundedCache(MOST_INSTANCES), living: new LivingValues() };
    return new OpenTypeFont(typeface, new Map(), instances).vary(REGULAR);
  }

  private constructor(typeface: Typeface, coordinates: Coordinates, instances: Instances) {
    const { info } = typeface;
    const moved = [...coordinates].filter(([tag, value]) => value !== info.axes.get(tag)!.initial);
    this.name = info.postScriptName + moved.map(([tag, value]) => `_${value}${tag.replace(/\W/g, "")}`).join("");
    this.metrics = typeface.measures.metrics;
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
    const { recent, living } = this.#instances;
    const make = (): Font => new OpenTypeFont(this.#typeface, coordinates, this.#instances);
    return recent.get(key) ?? recent.set(key, living.obtain(key, make));
  }

  embed(document: PdfDocument): EmbeddedFont {
    const { measures, subset } = this.#typeface;
    if (!subset) return this.#embedDrawn(document);
    return new CompositeFont(document, this, measures, this.#shaping, subset);
  }

  embedClusters(document: PdfDocument): ClusterEncoder {
    const { colorEncoder, subset } = this.#typeface;
    if (colorEncoder) return colorEncoder(document, this, this.#shaping);
    return subset ? this.#embedDrawn(document) : (embedFont(document, this) as CompositeFont);
  }

  #embedDrawn(document: PdfDocument): CompositeFont {
    const shaping = this.#shaping;
    return new CompositeFont(document, this, this.#typeface.measures, shaping, (signs) =>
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
