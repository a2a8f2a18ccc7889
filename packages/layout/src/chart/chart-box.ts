import { type Box, EPSILON, type Fit, type Region, type Widths } from "../box.ts";
import type { NodeContext } from "../node-type.ts";
import type { Meaning } from "../paint/figure.ts";
import type { Label } from "../sketch/label.ts";
import { Sketch } from "../sketch/sketch.ts";
import { isMirrored } from "../style/text-style.ts";
import { legendInColumn, legendInRows, type PlacedLegend } from "./legend.ts";
import type { Plot } from "./plot.ts";

export interface Chart {
  readonly plot: Plot;
  readonly title: Label | undefined;
  readonly legend: Plot["legend"];
  readonly meaning: Meaning;
}

// In sizes of the chart's font.
const LEAST_WIDTH = 10;
const NATURAL_WIDTH = 36;
const LEAST_PLOT_HEIGHT = 4;
const GAP = 0.9;
const SIDE_GAP = 2.2;

/** The title, the legend and the plot. A chart is as wide as its place, and is never split. */
export class ChartBox implements Box<0> {
  readonly start = 0;
  readonly #chart: Chart;
  readonly #context: NodeContext;
  readonly #em: number;

  constructor(chart: Chart, context: NodeContext) {
    this.#chart = chart;
    this.#context = context;
    this.#em = context.style.text.fontSize;
  }

  widths(): Widths {
    return { least: LEAST_WIDTH * this.#em, natural: NATURAL_WIDTH * this.#em };
  }

  /** A height that the style gives arrives as the region's. Any other shrinks to that of an empty page. */
  fit(_cursor: 0, region: Region): Fit<0> {
    const { plot, title, meaning } = this.#chart;
    const { path, style, builder } = this.#context;
    const [em, { width }] = [this.#em, region];
    if (width < (LEAST_WIDTH * em) / 2) {
      builder.diagnostics.misfit(
        path,
        "width",
        (LEAST_WIDTH * em) / 2,
        width,
        "Give the chart more room, or a smaller font.",
      );
    }
    const heading = title?.set(width);
    const { place, legend } = this.#legendIn(width);
    const top = heading ? heading.height + (place === "top" ? 0.6 : 1) * GAP * em : 0;
    const [above = 0, below = 0] = ["top", "bottom"].map((side) => (place === side ? legend.height + GAP * em : 0));
    const beside = place === "right" ? legend.width + SIDE_GAP * em : 0;

    const least = top + above + below + Math.max(LEAST_PLOT_HEIGHT * em, beside > 0 ? legend.height : 0);
    const natural = top + above + below + plot.heightFor(width, top + above + below);
    const most = region.fresh ? region.height : region.fullHeight;
    const height = Math.max(
      least,
      style.box.height !== undefined && region.height < Infinity ? region.height : Math.min(natural, most),
    );
    if (height > region.height + EPSILON && !region.force) return { kind: "none", needs: { width, height } };

    const sketch = new Sketch();
    const room = { width: Math.max(1, width - beside), height: height - top - above - below };
    const plotWidth = plot.widthIn(room);
    const area = { x: (room.width - plotWidth) / 2, y: top + above, width: plotWidth, height: room.height };
    if (heading) sketch.text(heading, isMirrored(style.text) ? width - heading.width : 0, 0);
    if (place === "top") legend.draw(sketch, 0, top);
    plot.draw(sketch, area);
    if (place === "bottom") legend.draw(sketch, 0, height - legend.height);
    if (place === "right")
      legend.draw(sketch, area.x + area.width + SIDE_GAP * em, area.y + (area.height - legend.height) / 2);
    return { kind: "complete", fragment: sketch.toFragment(width, height, meaning) };
  }

  /** A legend that has no room at the side goes below. */
  #legendIn(width: number): { place: Plot["legend"]; legend: PlacedLegend } {
    const { plot, legend: wanted } = this.#chart;
    const em = this.#em;
    if (wanted === "none" || plot.entries.length === 0) return { place: "none", legend: legendInRows([], width, em) };
    if (wanted !== "right") return { place: wanted, legend: legendInRows(plot.entries, width, em) };
    const column = legendInColumn(plot.entries, Math.max(0.5 * width - SIDE_GAP * em, 12 * em), em);
    const fits =
      width - column.width - SIDE_GAP * em >= LEAST_WIDTH * em && column.height <= 1.5 * plot.heightFor(width, 0);
    return fits
      ? { place: "right", legend: column }
      : { place: "bottom", legend: legendInRows(plot.entries, width, em) };
  }
}
