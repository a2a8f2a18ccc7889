import { PlatenError } from "@platen/core";
import type { Label } from "../sketch/label.ts";
import { type Axes, drawAxes, type LabelledScale, labelDepthAt } from "./axes.ts";
import type { LegendEntry } from "./legend.ts";
import { dotOf, drawMarks } from "./marks.ts";
import { faded } from "./palette.ts";
import type { Plot, PlotInput } from "./plot.ts";
import { type Series, seriesOf } from "./series.ts";
import { drawValueLabels, valueLabelsOf } from "./value-labels.ts";
import { scalesFor } from "./value-scale.ts";

/** Up to this many bars of one series show their values unless told otherwise. */
const FEW_BARS = 16;

/** Bars, lines and areas between two axes. */
export async function axisPlot(input: PlotInput, kind: Series["mark"]): Promise<Plot> {
  const { node, path, names, labeller } = input;
  const { horizontal = false, valueAxis, labelAxis } = node;
  checkOptions(input, kind);
  const { fontSize: em, color: ink } = labeller.style;
  const series = seriesOf(node, kind, path);
  const showValues =
    node.showValues ?? (kind === "bar" && series.length === 1 && !node.stacked && names.length <= FEW_BARS);
  const values = showValues ? await valueLabelsOf(series, input) : [];
  const muted = labeller.with({ color: faded(ink, 0.72), textAlign: "center" });
  const titled = async (title: string | undefined, key: string): Promise<Label | undefined> =>
    title ? muted.make(title, key) : undefined;
  const axes: Axes = {
    horizontal,
    banded: kind === "bar" || names.length < 2,
    ordered:
      kind !== "bar" || labelAxis?.dateFormat !== undefined || node.labels.every((label) => typeof label !== "string"),
    labels: await labeller.with({ textAlign: horizontal ? "right" : "center" }).makeAll(names, "labels"),
    scales: await labelledScales(series, { ...input, labeller: muted }),
    labelTitle: await titled(labelAxis?.title, "labelAxis.title"),
    valueTitle: await titled(valueAxis?.title, "valueAxis.title"),
    outside: values
      .filter(({ inside }) => !inside)
      .map(({ label, series: { data }, index }) => ({ label, value: data[index]!.to })),
    em,
    ink,
  };
  const rowHeight =
    Math.max(2.1, 0.7 + 1.2 * series.filter(({ mark, stacked }) => mark === "bar" && !stacked).length) * em;
  return {
    entries: await entriesOf(series, input),
    legend: series.length > 1 ? "top" : "none",
    heightFor(width, taken): number {
      if (horizontal) return Math.max(3, names.length) * rowHeight + 2 * em;
      // It gives up what the title and legend take, so that charts side by side end on one line.
      const whole = Math.max(19 * em, Math.min(0.45 * width, 28 * em));
      return Math.max(whole - taken, 12 * em + labelDepthAt(axes, width, whole));
    },
    widthIn: ({ width }) => width,
    draw(sketch, area): void {
      const grid = drawAxes(sketch, axes, area, (within) => drawMarks(sketch, series, within, em));
      drawValueLabels(sketch, values, series, grid, area, em);
    },
  };
}

function checkOptions({ node: { horizontal, stacked, valueAxis }, path }: PlotInput, kind: Series["mark"]): void {
  const wrong = (key: string, reason: string, remedy: string): PlatenError =>
    new PlatenError("invalid-value", reason, { path: `${path}.${key}`, remedy });
  const { min = -Infinity, max = Infinity } = valueAxis ?? {};
  if (min >= max) throw wrong("valueAxis.max", `${max} is not above the \`min\` of ${min}.`, "Raise it.");
  if (horizontal && kind !== "bar") throw wrong("horizontal", "only bars can lie on their side.", "Leave it out.");
  if (stacked && kind === "line") throw wrong("stacked", "lines do not stack.", 'Use `kind: "area"`.');
}

async function labelledScales(
  series: readonly Series[],
  { node, formats, labeller }: PlotInput,
): Promise<LabelledScale[]> {
  const scales: LabelledScale[] = [];
  for (const scale of scalesFor(series, node.valueAxis ?? {})) {
    const format = formats.ticks(scale.step, Math.max(-scale.min, scale.max));
    const ticks = node.valueAxis?.visible === false ? [] : scale.ticks;
    scales.push({ ...scale, ticks, labels: await labeller.makeAll(ticks.map(format), "format") });
  }
  return scales;
}

async function entriesOf(all: readonly Series[], { labeller }: PlotInput): Promise<LegendEntry[]> {
  const entries: LegendEntry[] = [];
  for (const [index, series] of all.entries()) {
    const { name, color, mark, dashed } = series;
    const line = mark === "line" ? { dashed, dot: dotOf(series, all) } : undefined;
    if (name) entries.push({ name: await labeller.make(name, `series[${index}].name`), color, line });
  }
  return entries;
}
