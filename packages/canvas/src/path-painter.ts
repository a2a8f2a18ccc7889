import { dict, name, type PdfDict, type PdfRef, PdfStream, type Rectangle } from "@platen/core";
import { boundsOfPoints, intersection, padded, union } from "./bounds.ts";
import type { BlendMode } from "./choice.ts";
import { useSpace } from "./color/use-space.ts";
import { IDENTITY, invert, type Matrix, transformBounds } from "./matrix.ts";
import type { Gradient } from "./paint/gradient.ts";
import type { Pattern } from "./paint/pattern.ts";
import { Pen } from "./pen.ts";

/** Which parts of a path that crosses itself are inside it. */
export type FillRule = "nonzero" | "evenodd";

/** How a transparency group mixes with the page. */
export interface GroupOptions {
  /** Of the group as a whole, so that its parts do not show through each other. */
  readonly opacity?: number;
  readonly blendMode?: BlendMode;
  /** Blend modes inside the group see only the group, not the page under it. */
  readonly isolated?: boolean;
  /** Each thing in the group replaces the earlier ones, rather than lying over them. */
  readonly knockout?: boolean;
}

/** How a soft mask is read. */
export interface MaskOptions {
  /** What lets the drawing through: the mask's lightness, which is the default, or its opacity. */
  readonly type?: "luminosity" | "alpha";
}

type Segment = readonly [operator: string, operands: readonly number[]];

/** The part of a canvas that paints paths, and composes what is painted (ISO 32000-2, 8.5 and 11). */
export abstract class PathPainter extends Pen {
  /** A path waits here for its painting operator, so colours may be set after it is built. */
  #path: Segment[] = [];
  /** Kept for groups only. Readers give a group a buffer of its size, so a tight one is drawn much faster. */
  #extent: { bounds: Rectangle | undefined } | undefined;

  /** @internal An empty canvas for a form. */
  protected abstract blank(): this;

  /** Fills the path, and ends it. */
  fill(rule: FillRule = "nonzero"): this {
    return this.paintPath(rule === "evenodd" ? "f*" : "f");
  }

  /** Draws a line along the path, and ends it. */
  stroke(): this {
    return this.paintPath("S");
  }

  fillAndStroke(rule: FillRule = "nonzero"): this {
    return this.paintPath(rule === "evenodd" ? "B*" : "B");
  }

  /** Confines drawing to the path, until the state is restored. */
  clip(rule: FillRule = "nonzero"): this {
    return this.paintPath(rule === "evenodd" ? "W* n" : "W n");
  }

  /** Paints everything inside the current clip with a gradient. */
  shade(gradient: Gradient): this {
    const area = this.everywhere();
    this.cover(area);
    return this.#through(gradient.coverage, area, (canvas) => {
      const shading = canvas.resources.nameOf("Shading", gradient.shading(this.document, area));
      canvas.save().transform(gradient.matrix).resetAlpha().stream.values("sh", name(shading));
      canvas.restore();
    });
  }

  /** Draws as one object: a transparency group. `draw` gets a canvas with the same coordinates, colours and lines. */
  group(draw: (canvas: this) => void, { opacity = 1, blendMode, isolated, knockout }: GroupOptions = {}): this {
    const { state } = this.stream;
    const attributes = dict({ I: isolated || undefined, K: knockout || undefined });
    const { ref, bounds } = this.#record((canvas) => draw(canvas.adopt(state)), attributes);
    this.save().opacity(state.opacity * opacity);
    if (blendMode) this.blendMode(blendMode);
    return this.invoke(ref, IDENTITY, bounds).restore();
  }

  /** From here until the state is restored, drawing shows only as far as what `draw` paints lets it: a soft mask. */
  mask(draw: (canvas: this) => void, { type = "luminosity" }: MaskOptions = {}): this {
    return this.#mask(draw, type === "alpha" ? undefined : "rgb");
  }

  /** @internal The operators so far. States and marked content that are still open get closed. */
  finish(): Uint8Array {
    return this.stream.finish();
  }

  /** @internal What has been drawn, as a form XObject that shows the part inside `bounds`. */
  toForm(bounds: Rectangle): PdfStream {
    const entries = { Type: name("XObject"), Subtype: name("Form"), BBox: [...bounds], Resources: this.resources.dict };
    return new PdfStream(dict(entries), this.finish());
  }

  /** @internal */
  protected segment(operator: string, operands: readonly number[]): void {
    this.#path.push([operator, operands]);
  }

  /** @internal */
  protected paintPath(operator: string): this {
    const path = this.#path;
    if (path.length === 0) return this;
    this.#path = [];
    if (operator.startsWith("W")) {
      const { state } = this.stream;
      state.visible = intersection(
        state.visible,
        transformBounds(state.matrix, boundsOfPoints(path.flatMap(pointsOf))),
      );
    }
    if (!this.needsArea || operator.endsWith("n")) return this.#write(path, operator);
    const [fills, strokes] = [!/s/i.test(operator), !/f/i.test(operator)];
    const area = padded(boundsOfPoints(path.flatMap(pointsOf)), strokes ? this.#reachOfStroke() : 0);
    const { fillPattern, strokePattern } = this.stream.state;
    if (!fills || !strokes || !(fillPattern?.coverage ?? strokePattern?.coverage)) {
      return this.paintArea(area, fills, strokes, (canvas) => canvas.#write(path, operator));
    }
    // There is one mask at a time, and the two may need different ones.
    this.paintArea(area, true, false, (canvas) => canvas.#write(path, operator.endsWith("*") ? "f*" : "f"));
    return this.paintArea(area, false, true, (canvas) => canvas.#write(path, operator[0] === "b" ? "s" : "S"));
  }

  /** @internal Whether it matters where the next thing is painted. Mostly it does not, and nothing is measured. */
  protected get needsArea(): boolean {
    const { fillPattern, strokePattern } = this.stream.state;
    return (this.#extent ?? fillPattern ?? strokePattern) !== undefined;
  }

  /** @internal Runs `paint` with the current patterns fitted to `area`. */
  protected paintArea(area: Rectangle, fills: boolean, strokes: boolean, paint: (canvas: this) => void): this {
    const { state } = this.stream;
    const [fill, stroke] = [fills ? state.fillPattern : undefined, strokes ? state.strokePattern : undefined];
    this.cover(area);
    return this.#through((fill ?? stroke)?.coverage, area, (canvas) => {
      if (fill) canvas.#usePattern(fill, area, "cs", "scn");
      if (stroke) canvas.#usePattern(stroke, area, "CS", "SCN");
      paint(canvas);
    });
  }

  /** @internal Shows an XObject, whose content lies within `bounds` before `matrix`. */
  protected invoke(ref: PdfRef, matrix: Matrix, bounds: Rectangle | undefined): this {
    this.save();
    if (matrix !== IDENTITY) this.transform(matrix);
    this.resetAlpha().cover(bounds);
    this.stream.values("Do", name(this.resources.nameOf("XObject", ref)));
    return this.restore();
  }

  /** @internal Images, forms and shadings take the fill alpha, so the alpha of the last colour must not reach them. */
  protected resetAlpha(): this {
    return this.setAlpha(this.stream.state.opacity, this.stream.state.opacity);
  }

  /** @internal Notes that something is painted in `area`, or who knows where. */
  protected cover(area: Rectangle | undefined): void {
    if (!this.#extent) return;
    this.#extent.bounds = union(this.#extent.bounds, transformBounds(this.matrix, area ?? this.everywhere()));
  }

  /** @internal In the current coordinates, an area that holds all that can show. */
  protected everywhere(): Rectangle {
    return transformBounds(invert(this.matrix) ?? IDENTITY, this.stream.state.visible);
  }

  #write(path: readonly Segment[], operator: string): this {
    for (const [segment, operands] of path) this.stream.graphics(segment, operands);
    this.stream.graphics(operator);
    return this;
  }

  #reachOfStroke(): number {
    const { lineWidth = 10, lineJoin = "miter", miterLimit = 10 } = this.stream.state;
    return (lineWidth / 2) * Math.max(Math.SQRT2, lineJoin === "miter" ? miterLimit : 1);
  }

  #usePattern(pattern: Pattern, area: Rectangle, spaceOperator: string, colorOperator: string): void {
    const ref = pattern.embed(this.document, this.matrix, area);
    this.stream.values(spaceOperator, name("Pattern"));
    this.stream.values(colorOperator, name(this.resources.nameOf("Pattern", ref)));
  }

  /** Paints through the alpha of a gradient. A mask replaces the one before it, unless a group stands between them. */
  #through(coverage: Pattern | undefined, area: Rectangle, paint: (canvas: this) => void): this {
    if (!coverage) {
      paint(this);
      return this;
    }
    const [left, bottom, right, top] = padded(area, 1 / this.stream.scale);
    const masked = (canvas: this): void => {
      canvas.#mask(
        (mask) =>
          mask
            .fillColor(coverage)
            .rectangle(left, bottom, right - left, top - bottom)
            .fill(),
        "gray",
      );
      canvas.cover(area);
      paint(canvas);
    };
    return this.stream.state.masked ? this.group(masked) : this.scoped(masked);
  }

  /** With a `space` the mask is the luminosity of the drawing in it; without, its alpha. */
  #mask(draw: (canvas: this) => void, space: "gray" | "rgb" | undefined): this {
    const start = (canvas: this): void => draw(canvas.fillColor("black"));
    const { ref } = this.#record(start, dict({ CS: space && useSpace(this.document, space) }));
    this.stream.state.masked = true;
    this.stream.endText();
    const mask = dict({ Type: name("Mask"), S: name(space ? "Luminosity" : "Alpha"), G: ref });
    this.stream.values(
      "gs",
      name(this.resources.nameOf("ExtGState", this.document.objects.add(dict({ SMask: mask })))),
    );
    return this;
  }

  #record(draw: (canvas: this) => void, attributes: PdfDict): { ref: PdfRef; bounds: Rectangle } {
    const canvas = this.blank();
    const { scale } = this.stream;
    canvas.stream.magnify(scale);
    canvas.stream.state.visible = this.everywhere();
    canvas.#extent = { bounds: undefined };
    draw(canvas);
    // The margin is for edges that a reader smooths.
    const bounds = padded(canvas.#extent.bounds ?? [0, 0, 0, 0], scale > 0 ? 2 / scale : 0);
    const form = canvas.toForm(bounds);
    form.dict.set("Group", attributes.set("S", name("Transparency")));
    return { ref: this.document.objects.add(form), bounds };
  }
}

/** A curve stays within the hull of its control points. */
function pointsOf([operator, operands]: Segment): readonly number[] {
  const [x = 0, y = 0, width = 0, height = 0] = operands;
  return operator === "re" ? [x, y, x + width, y + height] : operands;
}
