import { type Box, EPSILON, type Fit, type Region, type Widths } from "../box.ts";
import type { NodeContext } from "../node-type.ts";
import type { Meaning } from "../paint/figure.ts";
import type { Label } from "../sketch/label.ts";
import { Sketch } from "../sketch/sketch.ts";
import type { Encoded } from "./encode.ts";
import type { Symbology } from "./symbologies.ts";

/** In points: three dots of a 600 dpi printer. Nothing narrower scans. */
const LEAST_MODULE = 0.36;
/** A table narrows a code no further than to this share of its usual size. */
const LEAST_SHARE = 0.6;
/** How far the guard bars of a retail code reach below the others, in modules. */
const GUARD = 5;
const LEAST_BAR_HEIGHT = 4;

export interface Barcode {
  readonly symbology: Symbology;
  readonly encoded: Encoded;
  readonly quietZone: number;
  /** For a retail code, one for each group of digits, at the size for modules of one point. */
  readonly labels: readonly Label[];
  readonly meaning: Meaning;
}

export class BarcodeBox implements Box<0> {
  readonly start = 0;
  readonly #code: Barcode;
  readonly #context: NodeContext;
  /** In modules, the quiet zone included. `#down` is 0 for a one-dimensional code, whose height is free. */
  readonly #across: number;
  readonly #down: number;

  constructor(code: Barcode, context: NodeContext) {
    const { encoded, quietZone } = code;
    this.#code = code;
    this.#context = context;
    this.#across = encoded.columns + 2 * quietZone;
    this.#down = encoded.rows > 0 ? encoded.rows + 2 * quietZone : 0;
  }

  widths(): Widths {
    const { height } = this.#context.style.box;
    if (this.#down > 0 && typeof height === "number") {
      return { least: (height * this.#across) / this.#down, natural: (height * this.#across) / this.#down };
    }
    const natural = this.#across * this.#code.symbology.module;
    return { least: LEAST_SHARE * natural, natural };
  }

  /** A size that the style gives arrives as the region's. */
  fit(_cursor: 0, region: Region): Fit<0> {
    const { path, style, builder } = this.#context;
    const [wide, tall] = [style.box.width !== undefined, style.box.height !== undefined];
    const byHeight = tall && this.#down > 0 ? region.height / this.#down : undefined;
    const module = Math.min(region.width / this.#across, byHeight ?? (wide ? Infinity : this.#code.symbology.module));
    if (module < LEAST_MODULE) {
      const remedy = "The bars would be too fine to scan: give the code more room, or a shorter value.";
      builder.diagnostics.misfit(path, "width", LEAST_MODULE * this.#across, module * this.#across, remedy);
    }
    const width = wide ? region.width : module * this.#across;
    const least = this.#down > 0 ? module * this.#down : this.#captionHeight(module) + LEAST_BAR_HEIGHT;
    const natural = this.#down > 0 ? least : this.#captionHeight(module) + this.#barHeight(module);
    const height = tall && region.height < Infinity ? Math.max(least, region.height) : natural;
    if (height > region.height + EPSILON && !region.force) return { kind: "none", needs: { width, height } };
    const sketch = this.#sketch(Math.max(module, EPSILON), width, height);
    return { kind: "complete", fragment: sketch.toFragment(width, height, this.#code.meaning) };
  }

  /** The standards of the general codes ask for at least 15% of the length. */
  #barHeight(module: number): number {
    const { symbology, encoded } = this.#code;
    const usual = symbology.barHeight! * (symbology.groups ? module : Math.min(module, symbology.module));
    return Math.max(usual, 0.15 * encoded.columns * module);
  }

  #captionHeight(module: number): number {
    const [label] = this.#code.labels;
    return label ? label.height * this.#captionScale(label, module) : 0;
  }

  #captionScale(label: Label, module: number): number {
    return this.#code.symbology.groups ? module : Math.min(1, (module * this.#across) / label.width);
  }

  /** All marks are one path, so that no reader shows seams between them. */
  #sketch(module: number, width: number, height: number): Sketch {
    const { symbology, encoded, labels } = this.#code;
    const left = (width - module * encoded.columns) / 2;
    const top = this.#down > 0 ? (height - module * encoded.rows) / 2 : 0;
    const bottom = height - this.#captionHeight(module);
    const sketch = new Sketch();
    sketch.shape((canvas) => {
      canvas.fillColor(this.#context.style.text.color).transform([module, 0, 0, module, left, top]);
      for (const mark of encoded.marks) {
        const barHeight = bottom / module + (mark.guard && labels.length > 0 ? GUARD : 0);
        canvas.rectangle(mark.x, mark.y, mark.width, mark.height || barHeight);
      }
      canvas.fill();
    });
    for (const [index, label] of labels.entries()) {
      const middle = symbology.groups?.[index]?.[2] ?? encoded.columns / 2;
      sketch.text(label.set(), left + middle * module, bottom, {
        at: [0.5, 0],
        scale: this.#captionScale(label, module),
      });
    }
    return sketch;
  }
}
