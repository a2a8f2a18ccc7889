import { name, type PdfDict, type PdfDocument, type PdfName, PdfRef, type PdfValue, PlatenError } from "@platen/core";
import { clusterAt, type GlyphRun, missingGlyph, shapeLine } from "@platen/fonts";
import { padded } from "./bounds.ts";
import { graphicsUsage } from "./graphics-usage.ts";
import type { Image } from "./images/image.ts";
import type { Layer } from "./layer.ts";
import { IDENTITY, invert, type Matrix, multiply, transformBounds } from "./matrix.ts";
import { checkOperator, DEVICE_OPERATORS, writeOperator } from "./operators.ts";
import { PathPainter } from "./path-painter.ts";
import type { ResourceKind } from "./resources.ts";
import { type GlyphStyle, runWidth, TextWriter } from "./text-writer.ts";

/** How `canvas.text` sets a line. */
export interface CanvasTextOptions extends GlyphStyle {
  /** Which part of the text is at `x`. */
  readonly align?: "left" | "center" | "right";
}

/** The size at which `canvas.image` draws, in points. */
export interface CanvasImageOptions {
  readonly width?: number;
  readonly height?: number;
  /** Writes a small image into the content stream itself, rather than as an object of its own. */
  readonly inline?: boolean;
}

/** A drawing stored once and shown any number of times: a form XObject. */
export interface Form {
  readonly ref: PdfRef;
  readonly width: number;
  readonly height: number;
}

const UNIT_SQUARE = [0, 0, 1, 1] as const;

const MISSING_REMEDY = "Draw it in a font that has it, or as a text node, which has fallback.";

/** Draws in PDF's own coordinates: points, from the bottom left, with y upwards. Calls can be chained. */
export class Canvas extends PathPainter {
  readonly #text: TextWriter;

  /** @internal With a page's `resources` it draws that page's content; without, a form's. */
  constructor(document: PdfDocument, resources?: PdfDict) {
    super(document, resources);
    this.#text = new TextWriter(document, this.stream, this.resources);
  }

  /** One line of text in one font, with its baseline at `y`. */
  text(text: string, x: number, y: number, options: CanvasTextOptions): this {
    if (!options?.font?.shape) throw notLoaded("options.font", "a font", 'await loadFont("sans-serif")');
    const { font, align } = options;
    const runs = shapeLine(font, text);
    const share = align === "right" ? 1 : align === "center" ? 0.5 : 0;
    let left = x;
    for (const run of runs) {
      const missing = run.glyphs.indexOf(0);
      if (missing >= 0) throw missingGlyph(clusterAt(run, missing), [font.name], MISSING_REMEDY);
      left -= share * runWidth(run, options);
    }
    for (const run of runs) {
      this.glyphs(run, left, y, options);
      left += runWidth(run, options);
    }
    return this;
  }

  /** Shaped text, or the glyphs of it from index `from` up to `to`. */
  glyphs(
    run: GlyphRun,
    x: number,
    y: number,
    style: GlyphStyle,
    from: number = 0,
    to: number = run.glyphs.length,
  ): this {
    if (from >= to) return this;
    if (!this.needsArea) {
      this.#text.show(run, from, to, x, y, style);
      return this;
    }
    // Generous, because the outlines are not known here.
    const { size, letterSpacing = 0, wordSpacing = 0, horizontalScale = 1 } = style;
    const spacing = (to - from) * (Math.abs(letterSpacing) + Math.abs(wordSpacing));
    const width = horizontalScale * ((run.width * size) / 1000 + spacing);
    const area = padded([x, y, x + width, y], 2 * size + (this.stream.state.lineWidth ?? 0));
    return this.paintArea(area, true, true, (canvas) => canvas.#text.show(run, from, to, x, y, style));
  }

  /** `x` and `y` are the bottom left corner. A size that is left out follows from the image's proportions. */
  image(image: Image, x: number, y: number, options: CanvasImageOptions = {}): this {
    if (!image?.embed) throw notLoaded("image", "an image", "await loadImage(file)");
    const scale = options.height === undefined ? 1 : options.height / image.height;
    const { width = scale * image.width, height = (width * image.height) / image.width } = options;
    const matrix = multiply(image.orientation, [width, 0, 0, height, x, y]);
    if (options.inline || image.kind === "stencil") return this.#paintImage(image, matrix, options.inline ?? false);
    const bounds = transformBounds(invert(image.orientation) ?? IDENTITY, UNIT_SQUARE);
    const show = (canvas: this): this => canvas.invoke(image.embed(this.document), matrix, bounds);
    // The parts of a drawing must not show through each other, nor its own masks replace the current one.
    const { opacity, blended, masked } = this.stream.state;
    return image.kind === "drawing" && (opacity < 1 || blended || masked) ? this.group(show) : show(this);
  }

  /** Shows a form with its bottom left corner at `x` and `y`. */
  form(form: Pick<Form, "ref">, x: number = 0, y: number = 0): this {
    return this.invoke(form.ref, [1, 0, 0, 1, x, y], undefined);
  }

  /** What `draw` paints shows and hides with `layer`. */
  layer(layer: Layer, draw: (canvas: this) => void): this {
    const { depth } = this.stream;
    this.stream.beginMark("OC", this.resource("Properties", layer.ref), false);
    draw(this);
    this.stream.unwind(depth);
    return this;
  }

  beginMarkedContent(tag: string, properties?: PdfDict): this {
    this.stream.beginMark(tag, properties, false);
    return this;
  }

  endMarkedContent(): this {
    this.stream.endMark();
    return this;
  }

  /** Any operator of ISO 32000, for what has no method. Its operands are checked, and nesting stays balanced. */
  operator(operator: string, ...operands: readonly PdfValue[]): this {
    const kind = checkOperator(operator, operands);
    if (kind === "painting") return this.paintPath(operator);
    if (kind === "path") this.segment(operator, operands as readonly number[]);
    else writeOperator(this.stream, kind, operator, operands);
    if (kind === "text" || kind === "graphics") this.cover(undefined);
    const device = DEVICE_OPERATORS.get(operator.toLowerCase());
    if (device) graphicsUsage(this.document).noteDeviceSpace(device);
    return this;
  }

  /** The name by which `operator` can refer to an object, such as a mesh shading or a graphics state dictionary. */
  resource(kind: ResourceKind, object: PdfValue): PdfName {
    return name(this.resources.nameOf(kind, object instanceof PdfRef ? object : this.document.objects.add(object)));
  }

  /** @internal */
  protected blank(): this {
    return new Canvas(this.document) as this;
  }

  /** A stencil is painted like a shape, in the fill colour or pattern. */
  #paintImage(image: Image, matrix: Matrix, inline: boolean): this {
    const operators = inline ? image.inline?.(this.document) : undefined;
    if (inline && !operators) {
      throw new PlatenError("invalid-value", "this image cannot be inline.", {
        remedy: "Leave `inline` out. It takes up to 4 KB of pixels, with no mask, alpha or colour profile.",
      });
    }
    const stencil = image.kind === "stencil";
    return this.paintArea(transformBounds(matrix, UNIT_SQUARE), stencil, false, (canvas) => {
      canvas.save().transform(matrix);
      if (!stencil) canvas.resetAlpha();
      if (operators) canvas.stream.out.bytes(operators);
      else canvas.stream.values("Do", canvas.resource("XObject", image.embed(this.document)));
      canvas.restore();
    });
  }
}

function notLoaded(path: string, what: string, call: string): PlatenError {
  return new PlatenError("invalid-value", `this is not ${what} that has been loaded.`, {
    path,
    remedy: `Drawing cannot wait for a file. Pass what \`${call}\` gives.`,
  });
}
