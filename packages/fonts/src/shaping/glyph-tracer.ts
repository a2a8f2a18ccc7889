import type { Pointer, Wasm } from "./wasm.ts";

/** The x and y of its control points, if any, then of its end: a line, a quadratic curve or a cubic one. */
export type Segment = readonly number[];

/** A closed path. Its first segment is only the point where it starts. */
export type Contour = readonly Segment[];

/** In thousandths of the font size. */
export type Outline = readonly Contour[];

type Step = "move" | "line" | "quadratic" | "cubic";

type Exports = Record<`hb_draw_funcs_set_${Step}_to_func`, (...pointers: Pointer[]) => void> & {
  hb_draw_funcs_create(): Pointer;
  hb_font_draw_glyph_or_fail(font: Pointer, glyph: number, functions: Pointer, data: Pointer): number;
};

const POINTS: Readonly<Record<Step, number>> = { move: 1, line: 1, quadratic: 2, cubic: 3 };

/** Gets outlines from HarfBuzz, which reads every kind, and applies a variable font's axes. */
export class GlyphTracer {
  readonly #hb: Exports;
  readonly #functions: Pointer;
  #contours: Segment[][] = [];

  constructor(wasm: Wasm) {
    this.#hb = wasm.exports as unknown as Exports;
    this.#functions = this.#hb.hb_draw_funcs_create();
    for (const [step, points] of Object.entries(POINTS)) {
      // Three pointers come before the coordinates, and one after.
      const callback = wasm.callback(`iii${"ff".repeat(points)}i`, (...values) => {
        if (step === "move") this.#contours.push([]);
        this.#contours.at(-1)?.push(values.slice(3, -1));
      });
      this.#hb[`hb_draw_funcs_set_${step as Step}_to_func`](this.#functions, callback, 0, 0);
    }
  }

  /** `undefined` for a glyph that cannot be read. */
  trace(font: Pointer, glyph: number): Outline | undefined {
    this.#contours = [];
    return this.#hb.hb_font_draw_glyph_or_fail(font, glyph, this.#functions, 0) ? this.#contours : undefined;
  }
}
