import type { PageLabelRange } from "@platen/core";

/** A page of the result: the labels of its source, and its index there. */
export interface Labelled {
  readonly ranges: readonly Required<PageLabelRange>[];
  readonly index: number;
}

/** Each page keeps its label. One that has none shows its place in the result. */
export function mergeLabels(pages: readonly Labelled[]): PageLabelRange[] {
  if (pages.every(({ ranges }) => ranges.length === 0)) return [];
  const merged: Required<PageLabelRange>[] = [];
  for (const [place, { ranges, index }] of pages.entries()) {
    const [from, original] = [place + 1, index + 1];
    const range = ranges.findLast((candidate) => candidate.from <= original);
    const { format = "decimal", prefix = "" } = range ?? {};
    const start = range ? range.start + original - range.from : from;
    const last = merged.at(-1);
    const continues = last?.format === format && last.prefix === prefix && last.start + from - last.from === start;
    if (!continues) merged.push({ from, format, prefix, start });
  }
  return merged;
}
