// Bars, areas and lines.

import type { Canvas, CornerRadii, Point } from "@platen/canvas";
import type { Rect, Sketch } from "../sketch/sketch.ts";
import type { Grid } from "./grid.ts";
import { faded } from "./palette.ts";
import type { Datum, Series } from "./series.ts";
import { dot, linePen } from "./symbols.ts";

/** The share of a band that its bars take. */
const BAR_SHARE = 0.7;
/** In sizes of the font. */
const THICKEST_BAR = 5.5;
/** More dots than this on a line only blur it. */
const MOST_DOTS = 24;

/** Which dot a series has, if any. */
export function dotOf(series: Series, all: readonly Series[]): number | undefined {
  if (series.mark !== "line" || series.dashed || series.data.length > MOST_DOTS) return undefined;
  return all.filter(({ mark, dashed }) => mark === "line" && !dashed).indexOf(series);
}

/** Where the bar of a datum lies. */
export function barOf(series: Series, all: readonly Series[], index: number, grid: Grid, em: number): Rect {
  const { from, to } = series.data[index]!;
  const group = series.stacked ? [series] : all.filter(({ mark }) => mark === "bar");
  const pitch = Math.min((BAR_SHARE * grid.step) / group.length, THICKEST_BAR * em);
  const half = (pitch - (group.length > 1 ? Math.min(1.5, 0.1 * pitch) : 0)) / 2;
  const middle = (group.indexOf(series) - (group.length - 1) / 2) * pitch;
  const [[x1, y1], [x2, y2]] = [
    grid.point(index, grid.clamp(from), middle - half),
    grid.point(index, grid.clamp(to), middle + half),
  ];
  return { x: Math.min(x1, x2), y: Math.min(y1, y2), width: Math.abs(x2 - x1), height: Math.abs(y2 - y1) };
}

export function drawMarks(sketch: Sketch, all: readonly Series[], grid: Grid, em: number): void {
  const having = (mark: Series["mark"]): Series[] => all.filter((series) => series.mark === mark);
  sketch.shape((canvas) => {
    for (const series of having("bar")) drawBars(canvas, series, all, grid, em);
    const cut = all.some(({ data }) =>
      data.some((datum) => datum && Math.abs(grid.clamp(datum.to) - datum.to) > 1e-6 * grid.scale.step),
    );
    const { x, y, width, height } = grid.area;
    canvas.save();
    if (cut) canvas.rectangle(x - em, y, width + 2 * em, height).clip();
    for (const series of having("area")) drawArea(canvas, series, grid, having("area").length);
    const lines = all.filter(({ mark, stacked }) => mark !== "bar" && !stacked);
    // The first series matters most, so it lies on top.
    for (const series of lines.reverse()) drawLine(canvas, series, dotOf(series, all), grid, em);
    canvas.restore();
  });
}

function drawBars(canvas: Canvas, series: Series, all: readonly Series[], grid: Grid, em: number): void {
  for (const [index, datum] of series.data.entries()) {
    if (!datum) continue;
    const { x, y, width, height } = barOf(series, all, index, grid, em);
    if (width === 0 || height === 0) continue;
    const covered = series.stacked && all.some(({ stacked, data }) => stacked && liesOn(data[index], datum));
    const radius = covered ? 0 : Math.min(0.22 * em, 0.2 * (grid.horizontal ? height : width));
    canvas
      .fillColor(datum.color)
      .rectangle(x, y, width, height, roundEnd(radius, grid.horizontal, datum.value < 0))
      .fill();
  }
}

function liesOn(upper: Datum | undefined, lower: Datum): boolean {
  return upper !== undefined && upper.from === lower.to && upper.value * lower.value > 0;
}

/** The canvas names corners with y upwards, so here its bottom is the top. */
function roundEnd(radius: number, horizontal: boolean, negative: boolean): CornerRadii {
  if (horizontal) return negative ? [radius, 0, 0, radius] : [0, radius, radius, 0];
  return negative ? [radius, radius, 0, 0] : [0, 0, radius, radius];
}

/** Areas that overlap are faint, so that each shows through the others. */
function drawArea(canvas: Canvas, series: Series, grid: Grid, count: number): void {
  canvas.fillColor(faded(series.color, series.stacked ? 0.9 : count > 1 ? 0.16 : 0.22));
  for (const run of runsOf(series)) {
    const edge = (end: "from" | "to"): Point[] =>
      run.map(([index, datum]) => grid.point(index, grid.clamp(datum[end])));
    canvas.polygon([...run.map(([index, { to }]) => grid.point(index, to)), ...edge("from").reverse()]).fill();
  }
}

/** A value between two gaps has no line, so it always gets a dot. */
function drawLine(canvas: Canvas, series: Series, shape: number | undefined, grid: Grid, em: number): void {
  linePen(canvas, series.color, series.dashed, em).fillColor(series.color);
  for (const run of runsOf(series)) {
    const points = run.map(([index, { to }]) => grid.point(index, to));
    if (points.length > 1) canvas.polyline(points).stroke();
    if (shape === undefined && points.length > 1) continue;
    for (const [x, y] of points) dot(canvas, shape ?? 0, x, y, em);
    canvas.fill();
  }
}

/** The stretches between gaps. */
function runsOf({ data }: Series): [index: number, datum: Datum][][] {
  const runs: [number, Datum][][] = [];
  for (const [index, datum] of data.entries()) {
    if (datum && !data[index - 1]) runs.push([]);
    if (datum) runs.at(-1)!.push([index, datum]);
  }
  return runs;
}
