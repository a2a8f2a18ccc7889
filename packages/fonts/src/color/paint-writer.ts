import {
  ByteBuffer,
  type DictEntries,
  dict,
  name,
  type PdfDict,
  type PdfDocument,
  type PdfRef,
  PdfStream,
  type PdfValue,
} from "@platen/core";
import type { EmbedPng } from "../font.ts";
import type { Outline } from "../shaping/glyph-tracer.ts";
import { type Channels, colorAt, shadingOf } from "./gradients.ts";
import { boundsOf, corners, type Gradient, type Paint } from "./paint.ts";

type Group = Extract<Paint, { kind: "group" }>;

const SWEEP_STEPS = 120;

/** OpenType's composite modes, up to those that blend. */
const MODE = {
  source: 1,
  backdrop: 2,
  sourceOver: 3,
  backdropOver: 4,
  sourceIn: 5,
  backdropIn: 6,
  sourceOut: 7,
  backdropOut: 8,
  sourceAtop: 9,
  backdropAtop: 10,
  xor: 11,
} as const;
const FIRST_BLEND = 12;
/** The first is OpenType's "plus", which PDF lacks; "Screen" comes nearest. */
const BLENDS: readonly string[] = [
  ...["Screen", "Screen", "Overlay", "Darken", "Lighten", "ColorDodge", "ColorBurn", "HardLight", "SoftLight"],
  ...["Difference", "Exclusion", "Multiply", "Hue", "Saturation", "Color", "Luminosity"],
];

const COLOR: Channels = (color) => color.slice(0, 3);
const ALPHA: Channels = (color) => [color[3]];

/** Turns paints into the operators of one content stream. */
export class PaintWriter {
  readonly out: ByteBuffer = new ByteBuffer();
  readonly #document: PdfDocument;
  readonly #resources: PdfDict;
  readonly #embedPng: EmbedPng | undefined;
  /** Left, bottom, right and top of all that can show, in the current coordinates. */
  #bounds: readonly number[];

  constructor(document: PdfDocument, resources: PdfDict, embedPng: EmbedPng | undefined, bounds: readonly number[]) {
    this.#bounds = bounds;
    this.#document = document;
    this.#resources = resources;
    this.#embedPng = embedPng;
  }

  /** Paints them in turn. A group that does more than lie on top takes all before it as its backdrop. */
  paint(paints: readonly Paint[]): void {
    const index = paints.findLastIndex((paint) => paint.kind === "group" && isPorterDuff(paint.mode));
    if (index >= 0) this.#combine(paints.slice(0, index), paints[index] as Group);
    for (const paint of paints.slice(index + 1)) this.#scoped(() => this.#paintOne(paint));
  }

  /** All that has been painted, as a transparency group. */
  #toGroup(group: DictEntries): PdfRef {
    const entries = dict({
      Type: name("XObject"),
      Subtype: name("Form"),
      BBox: [...this.#bounds],
      Resources: this.#resources,
      Group: dict({ S: name("Transparency"), ...group }),
    });
    return this.#document.objects.add(new PdfStream(entries, this.out.take()));
  }

  #use(kind: "XObject" | "Shading" | "ExtGState", value: PdfValue, operator: string): void {
    const entries = this.#document.objects.ensureDict(this.#resources, kind);
    const key = `${kind[0]}${entries.size + 1}`;
    entries.set(key, value);
    this.out.ascii(`/${key} ${operator}\n`);
  }

  #paintOne(paint: Paint): void {
    switch (paint.kind) {
      case "solid":
        this.#fill(paint, () => this.#path([corners(this.#bounds)]));
        break;
      case "png":
        this.#operator("cm", paint.matrix);
        this.#use("XObject", this.#embedPng!(this.#document, paint.bytes), "Do");
        break;
      case "transform":
        this.#transform(paint.matrix, paint.children);
        break;
      case "clip":
        this.#clip(paint.outline, paint.children);
        break;
      case "group":
        if (paint.mode >= FIRST_BLEND) this.#state({ BM: name(BLENDS[paint.mode - FIRST_BLEND] ?? "Normal") });
        this.#use("XObject", this.#group(paint.children), "Do");
        break;
      default:
        this.#gradient(paint);
    }
  }

  #transform(matrix: readonly number[], children: readonly Paint[]): void {
    const [a = 1, b = 0, c = 0, d = 1, e = 0, f = 0] = matrix;
    const area = a * d - b * c;
    if (Math.abs(area) < 1e-8) return;
    const inverse = ([x = 0, y = 0]: readonly number[]): number[] => [
      (d * (x - e) - c * (y - f)) / area,
      (a * (y - f) - b * (x - e)) / area,
    ];
    this.#bounds = boundsOf(corners(this.#bounds).map(inverse));
    this.#operator("cm", matrix, 5);
    this.paint(children);
  }

  /** Most layers are one colour in one outline. That is a plain fill, which has smoother edges than a clip. */
  #clip(outline: Outline, children: readonly Paint[]): void {
    if (outline.length === 0) return;
    let inner = children;
    while (inner.length === 1 && inner[0]!.kind === "transform") inner = inner[0]!.children;
    const only = inner.length === 1 ? inner[0] : undefined;
    if (only?.kind === "solid") {
      this.#fill(only, () => this.#path(outline));
      return;
    }
    this.#path(outline);
    this.#operator("W n");
    this.#bounds = boundsOf(outline.flat());
    this.paint(children);
  }

  #fill({ color, ofText }: Extract<Paint, { kind: "solid" }>, path: () => void): void {
    if (color[3] < 1) this.#state({ ca: color[3] });
    if (!ofText) this.#operator("rg", COLOR(color), 3);
    path();
    this.#operator("f");
  }

  #gradient(gradient: Gradient): void {
    const alphas = new Set(gradient.stops.map((stop) => stop.color[3]));
    if (alphas.size > 1) {
      const mask = this.#nested();
      mask.#shade(gradient, ALPHA);
      const form = mask.#toGroup({ CS: name("DeviceGray") });
      this.#state({ SMask: dict({ S: name("Luminosity"), G: form }) });
    } else if (!alphas.has(1)) this.#state({ ca: [...alphas][0] });
    this.#shade(gradient, COLOR);
  }

  #shade(gradient: Gradient, channels: Channels): void {
    if (gradient.kind === "sweep") this.#sweep(gradient, channels);
    else this.#use("Shading", this.#document.objects.add(shadingOf(gradient, channels, corners(this.#bounds))), "sh");
  }

  /** PDF has no such shading, so it is a fan of wedges. Each reaches under the next, which leaves no seams. */
  #sweep(gradient: Gradient, channels: Channels): void {
    const [x = 0, y = 0, from = 0, to = 0] = gradient.geometry;
    const step = (2 * Math.PI) / SWEEP_STEPS;
    const far = 1.1 * Math.max(...corners(this.#bounds).map(([across, up]) => Math.hypot(across! - x, up! - y)));
    const rim = (turn: number): number[] => [x + far * Math.cos(turn * step), y + far * Math.sin(turn * step)];
    for (let turn = 0; turn < SWEEP_STEPS; turn++) {
      const color = channels(colorAt(gradient, ((turn + 0.5) * step - from) / (to - from || 1e-6)));
      this.#operator(color.length === 1 ? "g" : "rg", color, 3);
      this.#path([[[x, y], rim(turn), rim(Math.min(SWEEP_STEPS, turn + 2))]]);
      this.#operator("f");
    }
  }

  /** The Porter-Duff modes, as masks: each of the two is shown whole, or inside or outside the other. */
  #combine(backdrop: readonly Paint[], { mode, children: source }: Group): void {
    const masked = (paints: readonly Paint[], mask: readonly Paint[], outside: boolean): void =>
      this.#scoped(() => {
        const invert = dict({ FunctionType: 2, Domain: [0, 1], N: 1, C0: [1], C1: [0] });
        this.#state({ SMask: dict({ S: name("Alpha"), G: this.#group(mask), TR: outside ? invert : undefined }) });
        this.#use("XObject", this.#group(paints), "Do");
      });
    const is = (...modes: readonly number[]): boolean => modes.includes(mode);
    if (is(MODE.source, MODE.backdropOver, MODE.backdropAtop)) this.paint(source);
    if (is(MODE.backdrop, MODE.backdropOver, MODE.sourceAtop)) this.paint(backdrop);
    if (is(MODE.sourceIn, MODE.sourceAtop)) masked(source, backdrop, false);
    if (is(MODE.backdropIn, MODE.backdropAtop)) masked(backdrop, source, false);
    if (is(MODE.sourceOut, MODE.xor)) masked(source, backdrop, true);
    if (is(MODE.backdropOut, MODE.xor)) masked(backdrop, source, true);
  }

  #group(paints: readonly Paint[]): PdfRef {
    const writer = this.#nested();
    writer.paint(paints);
    return writer.#toGroup({ I: true });
  }

  #nested(): PaintWriter {
    return new PaintWriter(this.#document, dict(), this.#embedPng, this.#bounds);
  }

  #path(outline: Outline): void {
    for (const contour of outline) {
      for (const [index, segment] of contour.entries()) {
        if (segment.length === 2) this.#operator(index === 0 ? "m" : "l", segment);
        else this.#operator("c", segment.length === 6 ? segment : raised(contour[index - 1]!.slice(-2), segment));
      }
    }
  }

  #state(entries: DictEntries): void {
    this.#use("ExtGState", dict(entries), "gs");
  }

  #scoped(draw: () => void): void {
    const bounds = this.#bounds;
    this.#operator("q");
    draw();
    this.#bounds = bounds;
    this.#operator("Q");
  }

  #operator(operator: string, operands: readonly number[] = [], decimals: number = 1): void {
    for (const operand of operands) this.out.number(operand, decimals).byte(0x20);
    this.out.ascii(operator).byte(0x0a);
  }
}

function isPorterDuff(mode: number): boolean {
  return mode !== MODE.sourceOver && mode < FIRST_BLEND;
}

/** A quadratic curve as the cubic one that it equals. */
function raised([x0 = 0, y0 = 0]: readonly number[], [x1 = 0, y1 = 0, x2 = 0, y2 = 0]: readonly number[]): number[] {
  return [(x0 + 2 * x1) / 3, (y0 + 2 * y1) / 3, (x2 + 2 * x1) / 3, (y2 + 2 * y1) / 3, x2, y2];
}
