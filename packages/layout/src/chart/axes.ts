import type { Canvas, Color } from "@platen/canvas";
import type { Label } from "../sketch/label.ts";
import type { Rect, Sketch } from "../sketch/sketch.ts";
import { Grid } from "./grid.ts";
import { axisBelow, axisBeside, type LabelAxis, tallest, widest } from "./label-axis.ts";
import { faded } from "./palette.ts";
import { hairlinePen } from "./symbols.ts";
import type { ValueScale } from "./value-scale.ts";

export interface LabelledScale extends ValueScale {
  readonly labels: readonly Label[];
}

export interface Axes {
  readonly horizontal: boolean;
  readonly banded: boolean;
  /** Whether a reader can tell the labels that are left out from those that are shown. */
  readonly ordered: boolean;
  readonly labels: readonly Label[];
  /** From the finest to the coarsest. */
  readonly scales: readonly LabelledScale[];
  readonly labelTitle: Label | undefined;
  readonly valueTitle: Label | undefined;
  /** The values that are printed beyond the ends of their marks, and may need room beyond the scale. */
  readonly outside: readonly { readonly label: Label; readonly value: number }[];
  readonly em: number;
  readonly ink: Color;
}

/** Between the ticks' labels and the plotting area, in sizes of the font. */
const GAP = 0.55;

/** Draws titles, ticks and labels inside `whole`. `drawData` paints over the grid and under the baseline. */
export function drawAxes(sketch: Sketch, axes: Axes, whole: Rect, drawData: (grid: Grid) => void): Grid {
  const { horizontal, em, ink } = axes;
  const [side, below] = horizontal ? [axes.labelTitle, axes.valueTitle] : [axes.valueTitle, axes.labelTitle];
  const [sideTitle, lowerTitle] = [side?.set(whole.height), below?.set(whole.width)];
  const [left = 0, bottom = 0] = [sideTitle, lowerTitle].map((title) => (title ? title.height + GAP * em : 0));
  const room = { x: whole.x + left, y: whole.y, width: whole.width - left, height: whole.height - bottom };
  const { area, scale, labelAxis } = horizontal ? lying(axes, room) : standing(axes, room);
  const inner = { ...area, width: Math.max(1, area.width), height: Math.max(1, area.height) };
  const grid = new Grid(inner, withRoomForValues(scale, axes, horizontal ? inner.width : inner.height), {
    ...axes,
    count: axes.labels.length,
  });

  sketch.shape((canvas) => {
    for (const tick of scale.ticks) canvas.polyline(grid.lineAt(tick));
    hairlinePen(canvas, faded(ink, 0.13), 0.5).stroke();
  });
  drawData(grid);
  sketch.shape((canvas) =>
    hairlinePen(canvas, faded(ink, 0.55), 0.6)
      .polyline(grid.lineAt(grid.clamp(0)))
      .stroke(),
  );

  if (sideTitle) sketch.text(sideTitle, whole.x, area.y + area.height / 2, { at: [0.5, 0], turn: 90 });
  for (const [index, label] of scale.labels.entries()) {
    const [[x, y], [, end]] = grid.lineAt(scale.ticks[index]!);
    if (horizontal) sketch.text(label.set(), x, end + GAP * em, { at: [0.5, 0] });
    else sketch.text(label.set(), x - GAP * em, y, { at: [1, 0.5] });
  }
  labelAxis.draw(sketch, grid);
  if (!axes.banded)
    sketch.shape((canvas) => drawNotches(hairlinePen(canvas, faded(ink, 0.55), 0.6), grid, labelAxis, em));
  if (lowerTitle) sketch.text(lowerTitle, area.x + area.width / 2, whole.y + whole.height, { at: [0.5, 1] });
  return grid;
}

/** Shows which point each label belongs to, where there are no bars to do so. */
function drawNotches(canvas: Canvas, grid: Grid, { every }: LabelAxis, em: number): void {
  const bottom = grid.area.y + grid.area.height;
  for (let index = 0; index < grid.count; index += every) {
    const [x] = grid.point(index, 0);
    canvas.line(x, bottom, x, bottom + 0.3 * em);
  }
  canvas.stroke();
}

/** How much the labels under a chart of this size take. */
export function labelDepthAt(axes: Axes, width: number, height: number): number {
  return standing(axes, { x: 0, y: 0, width, height }).labelAxis.depth;
}

interface Arrangement {
  readonly area: Rect;
  readonly scale: LabelledScale;
  readonly labelAxis: LabelAxis;
}

function standing({ labels, scales, banded, ordered, em }: Axes, room: Rect): Arrangement {
  const scale = scales.find((candidate) => intervalsOf(candidate) * 2.4 * em <= room.height - 3 * em) ?? scales.at(-1)!;
  const ticks = scale.labels.length > 0 ? widest(scale.labels) + GAP * em : 0;
  const stepIn = (width: number): number =>
    Math.max(width, 1) / Math.max(1, banded ? labels.length : labels.length - 1);
  const arrange = (width: number): { labelAxis: LabelAxis; left: number; right: number } => {
    const labelAxis = axisBelow(labels, ordered, { step: stepIn(width), depth: 0.45 * room.height, em });
    const [before = 0, after = 0] = labelAxis.overhang.map((reach) => reach - (banded ? stepIn(width) / 2 : 0));
    return { labelAxis, left: Math.max(ticks, before), right: Math.max(banded ? 0 : 0.5 * em, after) };
  };
  // Labels that reach over the ends narrow the area, which may change how they have to be arranged.
  const first = arrange(room.width - ticks);
  const { labelAxis, left, right } = arrange(room.width - first.left - first.right);
  const top = 0.6 * em;
  const area = {
    x: room.x + left,
    y: room.y + top,
    width: room.width - left - right,
    height: room.height - top - labelAxis.depth,
  };
  return { area, scale, labelAxis };
}

function lying({ labels, scales, em }: Axes, room: Rect): Arrangement {
  const ticks = tallest(scales[0]!.labels);
  const height = room.height - (ticks > 0 ? ticks + GAP * em : 0);
  const labelAxis = axisBeside(labels, {
    step: Math.max(1, height) / Math.max(1, labels.length),
    depth: 0.4 * room.width,
    em,
  });
  const fits = (scale: LabelledScale): boolean =>
    intervalsOf(scale) * (widest(scale.labels) + 2 * em) <= room.width - labelAxis.depth;
  const scale = scales.find(fits) ?? scales.at(-1)!;
  const left = Math.max(labelAxis.depth, (scale.labels[0]?.width ?? 0) / 2);
  const right = (scale.labels.at(-1)?.width ?? 0) / 2;
  return { area: { x: room.x + left, y: room.y, width: room.width - left - right, height }, scale, labelAxis };
}

function intervalsOf({ min, max, step }: ValueScale): number {
  return (max - min) / step;
}

/** Stretches the scale beyond its last ticks, just enough for the values printed at the ends of the marks. */
function withRoomForValues(scale: ValueScale, { outside, horizontal, em }: Axes, length: number): ValueScale {
  let { min, max } = scale;
  for (const { label, value } of outside) {
    if (value < scale.min || value > scale.max) continue;
    const share = Math.min(0.4, (horizontal ? label.width + GAP * em : label.height) / length);
    if (value < 0) min = Math.min(min, (value - share * max) / (1 - share));
    else max = Math.max(max, (value - share * min) / (1 - share));
  }
  return { ...scale, min, max };
}
