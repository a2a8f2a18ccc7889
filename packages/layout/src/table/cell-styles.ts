import type { Color } from "@platen/canvas";
import type { Declared } from "../style/properties.ts";
import { type ComputedStyle, computeStyle } from "../style/style-sheet.ts";
import type { TextStyle } from "../style/text-style.ts";
import type { DecimalColumn } from "../text/decimal-column.ts";

/** The layers of a cell's style in one section, from the weakest. A row's and a cell's own style come on top. */
export interface CellLayers {
  /** The default styles, then the table's `cellStyle`. */
  readonly table: Declared;
  readonly columns: readonly Declared[];
  /** `headerStyle` or `footerStyle`. */
  readonly section: Declared;
  readonly stripes: readonly (Color | undefined)[];
  readonly inherited: TextStyle;
  /** Left out for the header, whose titles are no numbers. */
  readonly decimalsOf: ((column: number) => DecimalColumn) | undefined;
}

/** Works out cell styles. Cells with none of their own, which is most, share one for each column and stripe. */
export class CellStyles {
  readonly #layers: CellLayers;
  readonly #shared: ComputedStyle[] = [];

  constructor(layers: CellLayers) {
    this.#layers = layers;
  }

  get inherited(): TextStyle {
    return this.#layers.inherited;
  }

  styleOf(row: number, column: number, own: Declared | undefined): ComputedStyle {
    const period = Math.max(1, this.#layers.stripes.length);
    if (own) return this.#compute(row % period, column, own);
    const key = column * period + (row % period);
    this.#shared[key] ??= this.#compute(row % period, column, {});
    return this.#shared[key];
  }

  #compute(stripe: number, column: number, own: Declared): ComputedStyle {
    const { table, columns, section, stripes, inherited, decimalsOf } = this.#layers;
    const fill = stripes[stripe] && { backgroundColor: stripes[stripe] };
    return computeStyle(
      { ...table, ...fill, ...columns[column], ...section, ...own },
      { ...inherited, decimals: decimalsOf?.(column) },
    );
  }
}
