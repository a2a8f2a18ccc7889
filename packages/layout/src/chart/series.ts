import type { Color } from "@platen/canvas";
import { PlatenError } from "@platen/core";
import type { ParsedChart } from "./chart-schema.ts";
import { paletteColor } from "./palette.ts";

/** One value, and the stretch of the value axis that it covers. */
export interface Datum {
  readonly value: number;
  readonly from: number;
  readonly to: number;
  readonly color: Color;
}

export interface Series {
  readonly name: string | undefined;
  readonly mark: "bar" | "line" | "area";
  readonly color: Color;
  readonly dashed: boolean;
  readonly stacked: boolean;
  /** One for each label; `undefined` is a gap. */
  readonly data: readonly (Datum | undefined)[];
}

export function colorAt({ colors }: ParsedChart, index: number, path: string): Color {
  return colors?.[index % colors.length] ?? paletteColor(index, path);
}

export function checkLengths({ series, labels }: ParsedChart, path: string): void {
  const index = series.findIndex(({ values }) => values.length !== labels.length);
  if (index < 0) return;
  throw new PlatenError(
    "invalid-value",
    `there are ${series[index]!.values.length} values for ${labels.length} labels.`,
    {
      path: `${path}.series[${index}].values`,
      remedy: "Give one value for each label, with `null` for a gap.",
    },
  );
}

/** Positive values stack upwards from 0 and negative ones downwards. Lines never stack. */
export function seriesOf(node: ParsedChart, kind: Series["mark"], path: string): Series[] {
  const stacks = (series: ParsedChart["series"][number]): boolean =>
    Boolean(node.stacked) && (series.kind ?? kind) !== "line";
  const sizes = node.labels.map((_, at) =>
    node.series.filter(stacks).reduce((sum, { values }) => sum + Math.abs(values[at] ?? 0), 0),
  );
  const [above, below] = [sizes.map(() => 0), sizes.map(() => 0)];
  return node.series.map((series, index) => {
    const colors = series.color ?? [colorAt(node, index, path)];
    const [stacked, mark] = [stacks(series), series.kind ?? kind];
    const data = series.values.map((given, at): Datum | undefined => {
      // A hole in a stacked area would leave the areas above it in the air.
      const value = given ?? (stacked && mark === "area" ? 0 : undefined);
      if (value === undefined) return undefined;
      const color = colors[at % colors.length]!;
      if (!stacked) return { value, from: 0, to: value, color };
      const ends = value < 0 ? below : above;
      const from = ends[at]!;
      ends[at] = from + (node.stacked === "percent" ? value / (sizes[at] || 1) : value);
      return { value, from, to: ends[at], color };
    });
    return { name: series.name, mark, color: colors[0]!, dashed: series.dashed ?? false, stacked, data };
  });
}
