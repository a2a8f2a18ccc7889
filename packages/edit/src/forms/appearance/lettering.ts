// The text of one widget, set by the layout engine.
import type { Canvas, Color } from "@platen/canvas";
import type { Size } from "@platen/core";
import { type Box, type Builder, type Fragment, fitWhole, Painter, type TextStyle } from "@platen/layout";
import type { Look } from "./look.ts";

export type Typeface = Pick<TextStyle, "fontFamily" | "fontWeight" | "italic">;

export const LINE_HEIGHT = 1.2;
/** How far the middle of a capital is above the baseline, as a share of the font size. */
const MIDDLE = 0.35;
/** Text is measured once at this size, as its width grows in step with it. */
const SAMPLE_SIZE = 10;
/** Keeps rounding from breaking a line that fits exactly. */
const SLACK = 1;

/** One line, at no particular size yet. */
export interface Line {
  /** As a share of the font size. */
  readonly width: number;
  /** `middle` is the height of the middle of its capitals. */
  draw(canvas: Canvas, size: number, left: number, middle: number): void;
}

export class Lettering {
  readonly #builder: Builder;
  readonly #face: Typeface;
  readonly #color: Color;
  readonly #path: string;

  constructor(builder: Builder, face: Typeface, color: Color, path: string) {
    this.#builder = builder;
    this.#face = face;
    this.#color = color;
    this.#path = path;
  }

  async line(text: string): Promise<Line> {
    const box = await this.#box(text.replace(/\r\n|[\t-\r\u0085\u2028\u2029]/g, " "), SAMPLE_SIZE, "left");
    const { natural } = box.widths();
    const fragment = fitWhole(box, natural + SLACK, Infinity, this.#path);
    return {
      width: natural / SAMPLE_SIZE,
      draw: (canvas, size, left, middle) =>
        canvas.scoped(() => {
          canvas.translate(left, middle - MIDDLE * size).scale(size / SAMPLE_SIZE);
          this.draw(canvas, fragment, 0, fragment.baseline ?? 0);
        }),
    };
  }

  async paragraph(text: string, size: number, width: number, align: Look["align"]): Promise<Fragment> {
    const box = await this.#box(text.replace(/\r\n?/g, "\n"), size, align);
    return fitWhole(box, width, Infinity, this.#path);
  }

  /** Puts the top left corner of `fragment` at `left` and `top` of the canvas. */
  draw(canvas: Canvas, fragment: Fragment, left: number, top: number): void {
    const size: Size = { width: fragment.width, height: top };
    fragment.draw(new Painter({ canvas, size, references: this.#builder.references }), left, 0);
  }

  /** Every property is stated, so that a document's own paragraph style does not reach into its fields. */
  async #box(text: string, fontSize: number, textAlign: Look["align"]): Promise<Box> {
    const { fontFamily, fontWeight, italic } = this.#face;
    const style = {
      ...(fontFamily.length > 0 && { fontFamily }),
      fontWeight,
      fontStyle: italic ? "italic" : "normal",
      fontSize,
      color: this.#color,
      lineHeight: LINE_HEIGHT,
      textAlign,
      textIndent: 0,
      margin: 0,
      padding: 0,
    };
    return (await this.#builder.node({ type: "text", text, style }, this.#path, this.#builder.rootStyle))!;
  }
}
