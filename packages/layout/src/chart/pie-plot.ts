import type { Canvas, Color } from "@platen/canvas";
import { PlatenError } from "@platen/core";
import type { Label } from "../sketch/label.ts";
import type { Rect, Sketch } from "../sketch/sketch.ts";
import type { LegendEntry } from "./legend.ts";
import { faded } from "./palette.ts";
import { contrasting, type Plot, type PlotInput } from "./plot.ts";
import { colorAt } from "./series.ts";
import { hairlinePen } from "./symbols.ts";

/** Of a donut, as a share of its radius. */
const HOLE = 0.56;
/** Between slices, in points. */
const GAP = 1.2;

interface Slice {
  /** In degrees. As y points down, they run clockwise from -90 at the top. */
  readonly from: number;
  readonly to: number;
  readonly color: Color;
  readonly label: Label | undefined;
}

interface Ring {
  readonly x: number;
  readonly y: number;
  readonly outer: number;
  readonly inner: number;
}

export async function piePlot(input: PlotInput): Promise<Plot> {
  const { node, path, formats, names, labeller } = input;
  const values = checkedValues(input);
  const total = values.reduce((sum, value) => sum + value, 0);
  const { fontSize: em, color: ink } = labeller.style;
  const onColor = contrasting(labeller.with({ fontWeight: 700 }));
  const muted = labeller.with({ color: faded(ink, 0.72) });
  const showValues = node.showValues ?? true;
  const [slices, entries]: [Slice[], LegendEntry[]] = [[], []];
  const own = node.series[0]?.color;
  for (const [index, value] of values.entries()) {
    const color = own?.[index % own.length] ?? colorAt(node, index, path);
    const amount =
      showValues && node.series[0]!.values[index] !== null
        ? await muted.make(formats.value(value), "format")
        : undefined;
    entries.push({ name: await labeller.make(names[index]!, `labels[${index}]`), value: amount, color });
    if (value === 0) continue;
    const from = slices.at(-1)?.to ?? -90;
    const label = showValues ? await onColor(color).make(formats.share(value / total), "format") : undefined;
    slices.push({ from, to: from + (360 * value) / total, color, label });
  }
  const hole = node.kind === "donut" ? HOLE : 0;
  const sum =
    hole > 0 && showValues
      ? await labeller.with({ fontWeight: 700, fontSize: 1.6 * em }).make(formats.value(total), "format")
      : undefined;
  return {
    entries,
    legend: "right",
    heightFor: (width) => Math.min(17 * em, Math.max(0.5 * width, Math.min(width, 12 * em))),
    widthIn: ({ width, height }) => Math.min(width, height),
    draw(sketch: Sketch, { x, y, width, height }: Rect): void {
      const outer = Math.min(width, height) / 2;
      const ring = { x: x + width / 2, y: y + height / 2, outer, inner: hole * outer };
      if (slices.length === 0)
        sketch.shape((canvas) => hairlinePen(canvas, faded(ink, 0.3), 0.5).circle(ring.x, ring.y, outer).stroke());
      for (const slice of slices) drawSlice(sketch, slice, ring, slices.length > 1 ? GAP : 0);
      if (sum)
        sketch.text(sum.set(), ring.x, ring.y, { at: [0.5, 0.5], scale: Math.min(1, (1.55 * ring.inner) / sum.width) });
    },
  };
}

function checkedValues({ node: { series }, path }: PlotInput): number[] {
  const values = series[0]?.values.map((value) => value ?? 0) ?? [];
  const negative = values.findIndex((value) => value < 0);
  if (series.length <= 1 && negative < 0) return values;
  const [reason, key] =
    series.length > 1 ? ["one series", "series"] : ["no negative values", `series[0].values[${negative}]`];
  throw new PlatenError("invalid-value", `a pie can show ${reason}.`, {
    path: `${path}.${key}`,
    remedy: "Use a bar chart.",
  });
}

function drawSlice(sketch: Sketch, slice: Slice, ring: Ring, gap: number): void {
  const { from, to, color, label } = slice;
  sketch.shape((canvas) => outlineOf(canvas.fillColor(color), slice, ring, gap).fill());
  if (!label) return;
  const distance = ring.inner > 0 ? (ring.inner + ring.outer) / 2 : gap > 0 ? 0.66 * ring.outer : 0;
  const [across, down] = unit((from + to) / 2);
  // How far the label reaches along the circle, and along the radius.
  const [along, outwards] = [Math.abs(down), Math.abs(across)].map(
    (share) => share * label.width + Math.sqrt(1 - share ** 2) * 0.7 * label.height,
  );
  const arc = gap > 0 ? (distance * (to - from) * Math.PI) / 180 : Infinity;
  if (along! + 4 > arc || outwards! + 2 > 2 * (ring.outer - distance)) return;
  sketch.text(label.set(), ring.x + distance * across, ring.y + distance * down, { at: [0.5, 0.5] });
}

/** The gap has parallel sides, so it takes a larger angle the nearer the centre it is. A sliver keeps a third of itself. */
function outlineOf(canvas: Canvas, { from, to }: Slice, { x, y, outer, inner }: Ring, gap: number): Canvas {
  const margin = (radius: number): number => Math.min((to - from) / 3, (90 * gap) / (Math.PI * radius));
  canvas.arc(x, y, outer, from + margin(outer), to - margin(outer));
  if (inner > 0) return canvas.arc(x, y, inner, to - margin(inner), from + margin(inner), gap > 0).closePath();
  if (gap === 0) return canvas.closePath();
  const [across, down] = unit((from + to) / 2);
  const tip = Math.min(outer / 3, gap / 2 / Math.sin((Math.min(to - from, 300) * Math.PI) / 360));
  return canvas.lineTo(x + tip * across, y + tip * down).closePath();
}

function unit(degrees: number): [across: number, down: number] {
  return [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
}
