// The values that are printed at bars and dots.
import type { Label } from "../sketch/label.ts";
import type { Rect, Sketch } from "../sketch/sketch.ts";
import type { Grid } from "./grid.ts";
import { barOf } from "./marks.ts";
import { contrasting, type PlotInput } from "./plot.ts";
import type { Series } from "./series.ts";

export interface ValueLabel {
  readonly label: Label;
  readonly series: Series;
  readonly index: number;
  /** In a part of a stacked bar; or else beyond the end of a bar or a stack, or at a dot. */
  readonly inside: boolean;
}

/** No page has room for more. */
const MOST_LABELS = 400;
const GAP = 0.3;

export async function valueLabelsOf(
  all: readonly Series[],
  { node, formats, labeller }: PlotInput,
): Promise<ValueLabel[]> {
  const onColor = contrasting(labeller);
  const labels: ValueLabel[] = [];
  const every = Math.max(1, Math.ceil((all.length * node.labels.length) / MOST_LABELS));
  for (let index = 0; index < node.labels.length; index += every) {
    for (const series of all) {
      const datum = series.data[index];
      if (!datum || series.dashed) continue;
      const text =
        series.stacked && node.stacked === "percent"
          ? formats.share(datum.to - datum.from)
          : formats.value(datum.value);
      const inside = series.stacked && series.mark === "bar";
      labels.push({
        label: await (inside ? onColor(datum.color) : labeller).make(text, "format"),
        series,
        index,
        inside,
      });
    }
    const stack = all.filter(({ stacked, mark, data }) => stacked && mark === "bar" && data[index]);
    // A sum says nothing about a stack that goes both ways, or about shares.
    if (node.stacked !== true || stack.length === 0 || stack.some(({ data }) => data[index]!.value < 0)) continue;
    const series = stack.at(-1)!;
    labels.push({
      label: await labeller.make(formats.value(series.data[index]!.to), "format"),
      series,
      index,
      inside: false,
    });
  }
  return labels;
}

/** Leaves out those that do not fit their bar or `whole`, or would touch an earlier one. */
export function drawValueLabels(
  sketch: Sketch,
  labels: readonly ValueLabel[],
  all: readonly Series[],
  grid: Grid,
  whole: Rect,
  em: number,
): void {
  const taken: Rect[] = [];
  const isFree = (place: Rect): boolean =>
    place.x >= whole.x &&
    place.x + place.width <= whole.x + whole.width &&
    !taken.some((other) => overlap(place, other, em));
  for (const entry of labels) {
    const place = placesFor(entry, all, grid, em).find(isFree);
    if (!place) continue;
    taken.push(place);
    sketch.text(entry.label.set(), place.x, place.y);
  }
}

function placesFor(
  { label, series, index, inside }: ValueLabel,
  all: readonly Series[],
  grid: Grid,
  em: number,
): Rect[] {
  const { width, height } = label;
  const { to } = series.data[index]!;
  const centred = (x: number, y: number): Rect => ({ x: x - width / 2, y: y - height / 2, width, height });
  if (series.mark !== "bar") {
    if (grid.clamp(to) !== to) return [];
    const [x, y] = grid.point(index, to);
    const within = grid.horizontal
      ? x
      : Math.max(grid.area.x + width / 2, Math.min(x, grid.area.x + grid.area.width - width / 2));
    const inValley = [index - 1, index + 1].every((at) => (series.data[at]?.to ?? Infinity) > to);
    const places = (inValley ? [1, -1] : [-1, 1]).map((side) => centred(within, y + side * (height / 2 + GAP * em)));
    return places.filter((place) => place.y + height <= grid.area.y + grid.area.height);
  }
  const bar = barOf(series, all, index, grid, em);
  const [x, y] = [bar.x + bar.width / 2, bar.y + bar.height / 2];
  if (inside) return width + 2 <= bar.width && 0.85 * height <= bar.height ? [centred(x, y)] : [];
  const side = to < 0 ? -1 : 1;
  if (grid.horizontal) return [centred(x + side * ((bar.width + width) / 2 + 1.5 * GAP * em), y)];
  const alone = series.stacked || all.filter(({ mark }) => mark === "bar").length === 1;
  return width <= (alone ? grid.step : bar.width + 2)
    ? [centred(x, y - side * ((bar.height + height) / 2 + 0.5 * GAP * em))]
    : [];
}

/** The boxes of lines are taller than their digits. */
function overlap(a: Rect, b: Rect, em: number): boolean {
  return a.x < b.x + b.width + 0.1 * em && b.x < a.x + a.width + 0.1 * em && Math.abs(a.y - b.y) < 0.75 * a.height;
}
