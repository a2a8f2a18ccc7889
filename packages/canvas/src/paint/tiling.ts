import { dict, type PdfDict, type PdfDocument, type PdfRef, PdfStream, PlatenError } from "@platen/core";
import { Canvas } from "../canvas.ts";
import { IDENTITY, type Matrix, magnification, multiply } from "../matrix.ts";
import { Pattern } from "./pattern.ts";

/** The size and spacing of the tiles of a pattern. */
export interface TilingOptions {
  /** Of the tile. What is drawn outside it is cut off. */
  readonly width: number;
  readonly height: number;
  /** From one tile to the next, across and up. By default, tiles touch. */
  readonly step?: readonly [x: number, y: number];
  /** Moves, turns or scales the whole tiling. */
  readonly matrix?: Matrix;
}

/** A drawing repeated across whatever it paints (ISO 32000-2, 8.7.3). `draw` runs once for each document. */
export function tilingPattern(options: TilingOptions, draw: (canvas: Canvas) => void): Pattern {
  if ([options.width, options.height, ...(options.step ?? [])].every((size) => size > 0))
    return new Tiling(options, draw);
  throw new PlatenError("invalid-value", "a tile has no size.", { remedy: "Give a width, height and step above 0." });
}

/** Poppler and PDFium round a tile that is exactly as wide as its step to whole pixels, and the tiling then drifts. */
const SHORTFALL = 0.99999;

interface Tile {
  readonly operators: Uint8Array;
  readonly resources: PdfDict;
  /** A pattern is fixed to its stream, so each transform that it is used under needs an object of its own. */
  readonly placements: Map<string, PdfRef>;
}

class Tiling extends Pattern {
  readonly kind: "tiling" = "tiling";
  readonly coverage: undefined;
  readonly #options: TilingOptions;
  readonly #draw: (canvas: Canvas) => void;
  readonly #tiles = new WeakMap<PdfDocument, Tile>();

  constructor(options: TilingOptions, draw: (canvas: Canvas) => void) {
    super();
    this.#options = options;
    this.#draw = draw;
  }

  embed(document: PdfDocument, matrix: Matrix): PdfRef {
    const { width, height, step = [width, height], matrix: own = IDENTITY } = this.#options;
    const placement = multiply(own, matrix);
    const { operators, resources, placements } = this.#tileIn(document, magnification(placement));
    const key = String(placement);
    if (!placements.has(key)) {
      const shape = { BBox: [0, 0, width * SHORTFALL, height], XStep: step[0], YStep: step[1], Matrix: [...placement] };
      const entries = dict({ PatternType: 1, PaintType: 1, TilingType: 1, ...shape, Resources: resources });
      placements.set(key, document.objects.add(new PdfStream(entries, operators)));
    }
    return placements.get(key)!;
  }

  #tileIn(document: PdfDocument, scale: number): Tile {
    const known = this.#tiles.get(document);
    if (known) return known;
    const canvas = new Canvas(document);
    canvas.stream.magnify(10 * scale);
    this.#draw(canvas);
    const tile = { operators: canvas.finish(), resources: canvas.resources.dict, placements: new Map() };
    this.#tiles.set(document, tile);
    return tile;
  }
}
