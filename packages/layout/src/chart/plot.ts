import type { Color } from "@platen/canvas";
import type { Size } from "@platen/core";
import type { Labeller } from "../sketch/label.ts";
import type { Rect, Sketch } from "../sketch/sketch.ts";
import type { ParsedChart } from "./chart-schema.ts";
import type { Formats } from "./formats.ts";
import type { LegendEntry } from "./legend.ts";
import { isDark, NEAR_BLACK, WHITE } from "./palette.ts";

/** The part of a chart that shows the data, with all its text shaped and ready for any size. */
export interface Plot {
  readonly entries: readonly LegendEntry[];
  /** Where the legend stands unless the node says otherwise. */
  readonly legend: NonNullable<ParsedChart["legend"]>;
  /** The height that suits it at this width, when the title and legend take `taken`. */
  heightFor(width: number, taken: number): number;
  /** How much of an area's width it fills. A legend at its side stands next to that. */
  widthIn(area: Size): number;
  draw(sketch: Sketch, area: Rect): void;
}

/** What a plot is built from. */
export interface PlotInput {
  readonly node: ParsedChart;
  readonly path: string;
  readonly formats: Formats;
  /** The node's labels, as they are written. */
  readonly names: readonly string[];
  /** In the chart's own style. */
  readonly labeller: Labeller;
}

/** Gives the labeller whose text can be read on a colour. */
export function contrasting(labeller: Labeller): (background: Color) => Labeller {
  const [light, dark] = [labeller.with({ color: WHITE }), labeller.with({ color: NEAR_BLACK })];
  return (background) => (isDark(background) ? light : dark);
}
