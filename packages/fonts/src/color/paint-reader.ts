import type { ShapingFont } from "../shaping/harfbuzz.ts";
import type { Pointer, Wasm } from "../shaping/wasm.ts";
import { corners, type Gradient, type Paint, type Rgba, type Stop } from "./paint.ts";

type Exports = Record<`hb_paint_funcs_set_${string}_func`, (...pointers: Pointer[]) => void> & {
  hb_paint_funcs_create(): Pointer;
  hb_font_paint_glyph(font: Pointer, glyph: number, functions: Pointer, data: 0, palette: 0, color: number): void;
  hb_color_line_get_color_stops(line: Pointer, start: number, count: Pointer, stops: Pointer): number;
  hb_color_line_get_extend(line: Pointer): number;
};

type Parent = Extract<Paint, { children: Paint[] }>;

const OPAQUE_BLACK = 0xff;
const STOP_BYTES = 12;
const EXTENDS = ["pad", "repeat", "reflect"] as const;

const readers = new WeakMap<Wasm, PaintReader>();

export function paintOf(font: ShapingFont, glyph: number): Paint[] {
  if (!readers.has(font.wasm)) readers.set(font.wasm, new PaintReader(font.wasm));
  return readers.get(font.wasm)!.read(font, glyph);
}

/** Records what HarfBuzz paints. It follows the font's references, bounds their depth, and applies variations. */
class PaintReader {
  readonly #wasm: Wasm;
  readonly #hb: Exports;
  readonly #functions: Pointer;
  #font: ShapingFont | undefined;
  #open: Parent[] = [];

  constructor(wasm: Wasm) {
    this.#wasm = wasm;
    this.#hb = wasm.exports as unknown as Exports;
    this.#functions = this.#hb.hb_paint_funcs_create();
    this.#on("push_transform", "ffffff", (...matrix) => this.#push({ kind: "transform", matrix, children: [] }));
    this.#on("push_clip_glyph", "ii", (glyph) =>
      this.#push({ kind: "clip", outline: this.#font!.outlineOf(glyph) ?? [], children: [] }),
    );
    this.#on("push_clip_rectangle", "ffff", (...bounds) =>
      this.#push({ kind: "clip", outline: [corners(bounds)], children: [] }),
    );
    this.#on("push_group", "", () => this.#push({ kind: "group", mode: 0, children: [] }));
    this.#on("pop_transform", "", () => this.#open.pop());
    this.#on("pop_clip", "", () => this.#open.pop());
    this.#on("pop_group", "i", (mode) => Object.assign(this.#open.pop()!, { mode }));
    this.#on("color", "ii", (ofText, color) => this.#add({ kind: "solid", color: rgba(color), ofText: ofText !== 0 }));
    this.#on("linear_gradient", "iffffff", (line, ...geometry) => this.#gradient("linear", line, geometry));
    this.#on("radial_gradient", "iffffff", (line, ...geometry) => this.#gradient("radial", line, geometry));
    this.#on("sweep_gradient", "iffff", (line, ...geometry) => this.#gradient("sweep", line, geometry));
  }

  read(font: ShapingFont, glyph: number): Paint[] {
    const root: Parent = { kind: "group", mode: 0, children: [] };
    this.#font = font;
    this.#open = [root];
    this.#hb.hb_font_paint_glyph(font.pointer, glyph, this.#functions, 0, 0, OPAQUE_BLACK);
    this.#font = undefined;
    this.#open = [];
    return root.children;
  }

  /** Each callback has two pointers before its own parameters, and one after. */
  #on(step: string, parameters: string, run: (...values: number[]) => unknown): void {
    const callback = this.#wasm.callback(`ii${parameters}i`, (...values) => run(...values.slice(2, -1)));
    this.#hb[`hb_paint_funcs_set_${step}_func`]!(this.#functions, callback, 0, 0);
  }

  #add(paint: Paint): void {
    this.#open.at(-1)?.children.push(paint);
  }

  #push(parent: Parent): void {
    this.#add(parent);
    this.#open.push(parent);
  }

  #gradient(kind: Gradient["kind"], line: Pointer, geometry: readonly number[]): void {
    const { malloc, free } = this.#wasm.exports;
    const count = this.#hb.hb_color_line_get_color_stops(line, 0, 0, 0);
    const buffer = malloc(4 + STOP_BYTES * count) >>> 0;
    this.#wasm.view.setUint32(buffer, count, true);
    this.#hb.hb_color_line_get_color_stops(line, 0, buffer, buffer + 4);
    const { view } = this.#wasm;
    const stops = Array.from({ length: count }, (_, index): Stop => {
      const at = buffer + 4 + STOP_BYTES * index;
      return { offset: view.getFloat32(at, true), color: rgba(view.getUint32(at + 8, true)) };
    });
    free(buffer);
    const extend = EXTENDS[this.#hb.hb_color_line_get_extend(line)] ?? "pad";
    if (count > 0) this.#add({ kind, geometry, stops: stops.sort((a, b) => a.offset - b.offset), extend });
  }
}

/** HarfBuzz packs blue, green, red and alpha, from the highest byte down. */
function rgba(color: number): Rgba {
  const channel = (shift: number): number => ((color >>> shift) & 255) / 255;
  return [channel(8), channel(16), channel(24), channel(0)];
}
