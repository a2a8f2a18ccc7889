import { dict, name, type PdfDict, type PdfDocument, type PdfRef, PdfStream, type Rectangle } from "@platen/core";
import { type GlyphRun, missingGlyph } from "@platen/fonts";
import { type Color, type ColorInput, sameColor, toColor } from "./color.ts";
import { ContentStream } from "./content-stream.ts";
import type { Image } from "./images/image.ts";
import { type Matrix, multiply } from "./matrix.ts";
import { PathBuilder } from "./path-builder.ts";
import { Resources } from "./resources.ts";
import { type GlyphStyle, TextWriter } from "./text-writer.ts";

export type FillRule = "nonzero" | "evenodd";

export interface CanvasTextOptions extends GlyphStyle {
  /** Which part of the text is at `x`. */
  readonly align?: "left" | "center" | "right";
}

/** A drawing stored once and shown any number of times: a form XObject. */
export interface Form {
  readonly ref: PdfRef;
  readonly width: number;
  readonly height: number;
}

const COLOR_OPERATORS = { gray: "g", rgb: "rg", cmyk: "k" } as const;
const LINE_CAPS = { butt: 0, round: 1, square: 2 } as const;
const LINE_JOINS = { miter: 0, round: 1, bevel: 2 } as const;
const TEXT_MODES = { fill: 0, stroke: 1, fillAndStroke: 2, invisible: 3 } as const;

/** Draws in PDF's own coordinates: points, from the bottom left, with y upwards. Calls can be chained. */
export class Canvas extends PathBuilder {
  readonly document: PdfDocument;
  /** @internal */
  readonly stream: ContentStream;
  /** @internal */
  readonly resources: Resources;
  readonly #text: TextWriter;
  /** A path waits here for its painting operator, so colours may be set after it is built. */
  #path: [operator: string, operands: readonly number[]][] = [];

  /** With a page's `resources` it draws that page's content; without, a form's. */
  constructor(document: PdfDocument, resources?: PdfDict) {
    super();
    this.document = document;
    this.stream = new ContentStream(resources === undefined);
    this.resources = new Resources(document, resources);
    this.#text = new TextWriter(document, this.stream, this.resources);
  }

  /** From the current coordinates to those the canvas started with. */
  get matrix(): Matrix {
    return this.stream.state.matrix;
  }

  save(): this {
    this.stream.save();
    return this;
  }

  restore(): this {
    this.stream.restore();
    return this;
  }

  /** Runs `draw`, then undoes its changes to the graphics state. */
  scoped(draw: (canvas: this) => void): this {
    const { depth } = this.stream;
    draw(this.save());
    this.stream.unwind(depth);
    return this;
  }

  transform(matrix: Matrix): this {
    const { state } = this.stream;
    this.stream.graphics("cm", matrix, 6);
    state.matrix = multiply(matrix, state.matrix);
    const scale = Math.max(...state.matrix.slice(0, 4).map(Math.abs));
    state.decimals = Math.min(8, 2 + Math.max(0, Math.ceil(Math.log10(scale))));
    return this;
  }

  translate(x: number, y: number): this {
    return this.transform([1, 0, 0, 1, x, y]);
  }

  scale(x: number, y: number = x): this {
    return this.transform([x, 0, 0, y, 0, 0]);
  }

  /** Degrees, anticlockwise. */
  rotate(degrees: number): this {
    const angle = (degrees * Math.PI) / 180;
    return this.transform([Math.cos(angle), Math.sin(angle), -Math.sin(angle), Math.cos(angle), 0, 0]);
  }

  skew(xDegrees: number, yDegrees: number): this {
    return this.transform([1, Math.tan((yDegrees * Math.PI) / 180), Math.tan((xDegrees * Math.PI) / 180), 1, 0, 0]);
  }

  fillColor(color: ColorInput): this {
    return color === this.stream.state.fill ? this : this.#setColor("fill", toColor(color));
  }

  strokeColor(color: ColorInput): this {
    return color === this.stream.state.stroke ? this : this.#setColor("stroke", toColor(color));
  }

  /** From 0 to 1, for all that is drawn next. It multiplies the alpha of colours. */
  opacity(value: number): this {
    this.stream.state.opacity = value;
    return this.#updateAlpha();
  }

  lineWidth(width: number): this {
    const { state } = this.stream;
    if (state.lineWidth !== width) this.stream.operator("w", [width], state.decimals + 1);
    state.lineWidth = width;
    return this;
  }

  lineCap(cap: keyof typeof LINE_CAPS): this {
    this.stream.operator("J", [LINE_CAPS[cap]]);
    return this;
  }

  lineJoin(join: keyof typeof LINE_JOINS): this {
    this.stream.operator("j", [LINE_JOINS[join]]);
    return this;
  }

  miterLimit(limit: number): this {
    this.stream.operator("M", [limit]);
    return this;
  }

  /** Lengths of dashes and gaps in turn. No lengths give a solid line. */
  dash(pattern: readonly number[], phase: number = 0): this {
    const key = pattern.length === 0 ? "" : `${pattern} ${phase}`;
    if (this.stream.state.dash !== key) this.stream.values("d", [...pattern], phase);
    this.stream.state.dash = key;
    return this;
  }

  fill(rule: FillRule = "nonzero"): this {
    return this.#paint(rule === "evenodd" ? "f*" : "f");
  }

  stroke(): this {
    return this.#paint("S");
  }

  fillAndStroke(rule: FillRule = "nonzero"): this {
    return this.#paint(rule === "evenodd" ? "B*" : "B");
  }

  /** Confines drawing to the path, until the state is restored. */
  clip(rule: FillRule = "nonzero"): this {
    return this.#paint(rule === "evenodd" ? "W* n" : "W n");
  }

  /** How glyphs are painted. */
  textMode(mode: keyof typeof TEXT_MODES): this {
    this.stream.operator("Tr", [TEXT_MODES[mode]]);
    return this;
  }

  /** One line of text in one font, with its baseline at `y`. */
  text(text: string, x: number, y: number, options: CanvasTextOptions): this {
    const { font, size, align, letterSpacing = 0, wordSpacing = 0, horizontalScale = 1 } = options;
    const run = font.shape(text);
    const missing = run.glyphs.indexOf(0);
    if (missing >= 0) {
      const character = String.fromCodePoint(text.codePointAt(run.clusters[missing]!)!);
      throw missingGlyph(
        character,
        [font.name],
        "Draw it in a font that has it, or as a text node, which has fallback.",
      );
    }
    const spacing = letterSpacing * new Set(run.clusters).size + wordSpacing * (text.split(/[ \xa0]/).length - 1);
    const share = align === "right" ? 1 : align === "center" ? 0.5 : 0;
    return this.glyphs(run, x - share * horizontalScale * ((run.width * size) / 1000 + spacing), y, options);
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
    if (from < to) this.#text.show(run, from, to, x, y, style);
    return this;
  }

  /** `x` and `y` are the bottom left corner. A size that is left out follows from the image's proportions. */
  image(image: Image, x: number, y: number, size: { readonly width?: number; readonly height?: number } = {}): this {
    const width = size.width ?? (size.height === undefined ? image.width : (size.height * image.width) / image.height);
    const height = size.height ?? (width * image.height) / image.width;
    return this.#invoke(image.embed(this.document), multiply(image.orientation, [width, 0, 0, height, x, y]));
  }

  form(form: Pick<Form, "ref">, x: number = 0, y: number = 0): this {
    return this.#invoke(form.ref, [1, 0, 0, 1, x, y]);
  }

  beginMarkedContent(tag: string, properties?: PdfDict): this {
    this.stream.beginMark(tag, properties, false);
    return this;
  }

  endMarkedContent(): this {
    this.stream.endMark();
    return this;
  }

  /** The operators so far. States and marked content that are still open get closed. */
  finish(): Uint8Array {
    return this.stream.finish();
  }

  /** What has been drawn, as a form XObject that shows the part inside `bounds`. */
  toForm(bounds: Rectangle): PdfStream {
    const entries = { Type: name("XObject"), Subtype: name("Form"), BBox: [...bounds], Resources: this.resources.dict };
    return new PdfStream(dict(entries), this.finish());
  }

  protected segment(operator: string, operands: readonly number[]): void {
    this.#path.push([operator, operands]);
  }

  #paint(operator: string): this {
    if (this.#path.length === 0) return this;
    for (const [segment, operands] of this.#path) this.stream.graphics(segment, operands);
    this.stream.graphics(operator);
    this.#path = [];
    return this;
  }

  /** Images and forms take the fill alpha, so the alpha of the last colour must not reach them. */
  #invoke(ref: PdfRef, matrix: Matrix): this {
    this.save().transform(matrix);
    const { state } = this.stream;
    this.#setAlpha(state.opacity, state.opacity);
    this.stream.values("Do", name(this.resources.nameOf("XObject", ref)));
    return this.restore();
  }

  #setColor(which: "fill" | "stroke", color: Color): this {
    const { state } = this.stream;
    if (!sameColor(color, state[which])) {
      const operator = COLOR_OPERATORS[color.space];
      this.stream.operator(which === "fill" ? operator : operator.toUpperCase(), color.components, 3);
    }
    state[which] = color;
    return this.#updateAlpha();
  }

  #updateAlpha(): this {
    const { opacity, fill, stroke } = this.stream.state;
    return this.#setAlpha(opacity * (fill?.alpha ?? 1), opacity * (stroke?.alpha ?? 1));
  }

  #setAlpha(fill: number, stroke: number): this {
    const { state } = this.stream;
    if (state.fillAlpha === fill && state.strokeAlpha === stroke) return this;
    this.stream.values("gs", name(this.resources.graphicsState(`alpha ${fill} ${stroke}`, { ca: fill, CA: stroke })));
    state.fillAlpha = fill;
    state.strokeAlpha = stroke;
    return this;
  }
}
