import type { PlotInput } from "./plot.ts";

/** Nobody can follow more values than this when they are read aloud. */
const MOST_VALUES = 60;

/**
 * What a screen reader says of a chart that has no `alt`: its title and data. Only the kind of chart needs words of
 * ours, so other languages than English go without it. A long series gives its first, lowest, highest and last value.
 */
export function describeChart({ node, names, formats }: PlotInput, english: boolean): string {
  const { kind = "bar", stacked, title, series } = node;
  const what = english || series.length === 0 ? `${stacked ? "Stacked " : ""}${kind} chart` : "";
  const short = series.length * names.length > MOST_VALUES;
  const parts = series.slice(0, MOST_VALUES).map(({ name, values }) => {
    const all = [...values.keys()].filter((index) => values[index] !== null);
    const bySize = all.toSorted((a, b) => values[a]! - values[b]!);
    const landmarks = new Set([all[0], bySize[0], bySize.at(-1), all.at(-1)]);
    const told = all.filter((index) => !short || landmarks.has(index));
    const list = told.map((index) => `${names[index]}: ${formats.value(values[index]!)}`).join(short ? "; … " : "; ");
    return [name, list].filter(Boolean).join(". ");
  });
  return `${[what.replace(/^./, (first) => first.toUpperCase()), title, ...parts].filter(Boolean).join(". ")}.`;
}
