import { type DictEntries, name, type PdfDict, type PdfDocument } from "@platen/core";
import { BLEND_MODES, type BlendMode, chosen, RENDERING_INTENTS, type RenderingIntent } from "./choice.ts";
import { type Color, sameColor } from "./color/color.ts";
import { type ColorInput, toColor } from "./color/color-input.ts";
import { useSpace } from "./color/use-space.ts";
import { ContentStream } from "./content-stream.ts";
import type { GraphicsState, LineCap, LineJoin } from "./graphics-state.ts";
import { type GraphicsUsage, graphicsUsage } from "./graphics-usage.ts";
import { invert, type Matrix, rotation, skewing } from "./matrix.ts";
import { Pattern } from "./paint/pattern.ts";
import { PathBuilder } from "./path-builder.ts";
import { Resources } from "./resources.ts";

const COLOR_OPERATORS = {
  fill: { gray: "g", rgb: "rg", cmyk: "k", space: "cs", other: "scn" },
  stroke: { gray: "G", rgb: "RG", cmyk: "K", space: "CS", other: "SCN" },
} as const;
const LINE_CAPS = { butt: 0, round: 1, square: 2 } as const;
const LINE_JOINS = { miter: 0, round: 1, bevel: 2 } as const;
const TEXT_MODES = {
  fill: 0,
  stroke: 1,
  fillAndStroke: 2,
  invisible: 3,
  fillAndClip: 4,
  strokeAndClip: 5,
  fillStrokeAndClip: 6,
  clip: 7,
} as const;

/** The part of a canvas that sets the graphics state (ISO 32000-2, 8.4). */
export abstract class Pen extends PathBuilder {
  readonly document: PdfDocument;
  /** @internal */
  readonly stream: ContentStream;
  /** @internal */
  readonly resources: Resources;
  readonly #usage: GraphicsUsage;

  /** @internal */
  constructor(document: PdfDocument, resources: PdfDict | undefined) {
    super();
    this.document = document;
    this.stream = new ContentStream(resources === undefined);
    this.resources = new Resources(document, resources);
    this.#usage = graphicsUsage(document);
  }

  /** From the current coordinates to those the canvas started with. */
  get matrix(): Matrix {
    return this.stream.state.matrix;
  }

  /** Remembers the graphics state, for `restore` to return to. */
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
    this.stream.transform(matrix);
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
    return this.transform(rotation(degrees));
  }

  skew(xDegrees: number, yDegrees: number): this {
    return this.transform(skewing(xDegrees, yDegrees));
  }

  /** A colour, a gradient or a tiling. */
  fillColor(paint: ColorInput | Pattern): this {
    return paint === this.stream.state.fill ? this : this.#setPaint("fill", paint);
  }

  strokeColor(paint: ColorInput | Pattern): this {
    return paint === this.stream.state.stroke ? this : this.#setPaint("stroke", paint);
  }

  /** From 0 to 1, for all that is drawn next. It multiplies the alpha of colours. */
  opacity(value: number): this {
    this.stream.state.opacity = Math.max(0, Math.min(1, value));
    return this.#updateAlpha();
  }

  /** How what is drawn next mixes with what is under it. */
  blendMode(mode: BlendMode): this {
    this.stream.state.blended = mode !== "normal";
    return this.setState(`blend ${mode}`, { BM: name(chosen(BLEND_MODES, mode, "a blend mode")) });
  }

  /** On a press, prints over the inks below rather than knocking them out. */
  overprint(fill: boolean, stroke: boolean = fill): this {
    return this.setState(`overprint ${fill} ${stroke}`, { op: fill, OP: stroke, OPM: 1 });
  }

  renderingIntent(intent: RenderingIntent): this {
    this.stream.values("ri", name(chosen(RENDERING_INTENTS, intent, "a rendering intent")));
    return this;
  }

  /** How far, in device pixels, a drawn curve may stray from the true one. */
  flatness(tolerance: number): this {
    this.stream.operator("i", [tolerance]);
    return this;
  }

  lineWidth(width: number): this {
    const { state } = this.stream;
    if (state.lineWidth !== width) this.stream.operator("w", [width], Math.min(8, state.decimals + 1));
    state.lineWidth = width;
    return this;
  }

  lineCap(cap: LineCap): this {
    if (this.stream.state.lineCap !== cap) this.stream.operator("J", [chosen(LINE_CAPS, cap, "a line cap")]);
    this.stream.state.lineCap = cap;
    return this;
  }

  lineJoin(join: LineJoin): this {
    if (this.stream.state.lineJoin !== join) this.stream.operator("j", [chosen(LINE_JOINS, join, "a line join")]);
    this.stream.state.lineJoin = join;
    return this;
  }

  miterLimit(limit: number): this {
    if (this.stream.state.miterLimit !== limit) this.stream.operator("M", [limit]);
    this.stream.state.miterLimit = limit;
    return this;
  }

  /** Lengths of dashes and gaps in turn. No lengths give a solid line. */
  dash(pattern: readonly number[], phase: number = 0): this {
    const { dash } = this.stream.state;
    const sameLengths = dash?.pattern.length === pattern.length && dash.pattern.every((on, at) => on === pattern[at]);
    if (sameLengths && dash.phase === phase) return this;
    this.stream.values("d", [...pattern], phase);
    this.stream.state.dash = { pattern: [...pattern], phase };
    return this;
  }

  /** How glyphs are painted. The modes that clip do so until the state is restored. */
  textMode(mode: keyof typeof TEXT_MODES): this {
    this.stream.operator("Tr", [chosen(TEXT_MODES, mode, "a text mode")]);
    return this;
  }

  /** @internal Like `transform`, but the current patterns stay where they are on the page. */
  transformUnderPatterns(matrix: Matrix): this {
    const { state } = this.stream;
    const back = invert(matrix) ?? matrix;
    state.fillPattern = state.fillPattern?.transformed(back);
    state.strokePattern = state.strokePattern?.transformed(back);
    return this.transform(matrix);
  }

  /** @internal Takes over the colours and line style of another canvas. */
  adopt(state: GraphicsState): this {
    const [fill, stroke] = [state.fillPattern ?? state.fill, state.strokePattern ?? state.stroke];
    if (fill) this.fillColor(fill);
    if (stroke) this.strokeColor(stroke);
    if (state.lineWidth !== undefined) this.lineWidth(state.lineWidth);
    if (state.lineCap) this.lineCap(state.lineCap);
    if (state.lineJoin) this.lineJoin(state.lineJoin);
    if (state.miterLimit) this.miterLimit(state.miterLimit);
    return state.dash ? this.dash(state.dash.pattern, state.dash.phase) : this;
  }

  /** @internal */
  protected setAlpha(fill: number, stroke: number): this {
    const { state } = this.stream;
    if (state.fillAlpha === fill && state.strokeAlpha === stroke) return this;
    state.fillAlpha = fill;
    state.strokeAlpha = stroke;
    return this.setState(`alpha ${fill} ${stroke}`, { ca: fill, CA: stroke });
  }

  /** @internal Dictionaries with the same `key` are stored once. */
  protected setState(key: string, entries: DictEntries): this {
    this.stream.values("gs", name(this.resources.graphicsState(key, entries)));
    return this;
  }

  #setPaint(which: "fill" | "stroke", paint: ColorInput | Pattern): this {
    const { state } = this.stream;
    const pattern = paint instanceof Pattern ? paint : undefined;
    const color = paint instanceof Pattern ? undefined : toColor(paint);
    if (color && !sameColor(color, state[which])) this.#writeColor(which, color);
    state[which] = color;
    state[which === "fill" ? "fillPattern" : "strokePattern"] = pattern;
    return this.#updateAlpha();
  }

  #writeColor(which: "fill" | "stroke", { space, components, origin }: Color): void {
    const operators = COLOR_OPERATORS[which];
    if (typeof space === "string") {
      this.#usage.noteDeviceSpace(space, origin);
      this.stream.operator(operators[space], components, 3);
      return;
    }
    this.stream.values(
      operators.space,
      name(this.resources.nameOf("ColorSpace", useSpace(this.document, space, origin))),
    );
    this.stream.operator(operators.other, components, 3);
  }

  #updateAlpha(): this {
    const { opacity, fill, stroke } = this.stream.state;
    return this.setAlpha(opacity * (fill?.alpha ?? 1), opacity * (stroke?.alpha ?? 1));
  }
}
