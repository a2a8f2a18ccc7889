import type { Series } from "./series.ts";

/** A range of values, with round ticks in it. */
export interface ValueScale {
  readonly min: number;
  readonly max: number;
  readonly step: number;
  readonly ticks: readonly number[];
}

export interface FixedEnds {
  readonly min?: number | undefined;
  readonly max?: number | undefined;
}

/** Lines leave 0 out only if all their values are at least this share of the largest. */
const NEAR_ZERO = 0.4;
const ROUNDING = 1e-9;

/** Scales for these series, from the one with the most ticks to the one with the fewest. */
export function scalesFor(series: readonly Series[], fixed: FixedEnds): ValueScale[] {
  const [low, high] = extentOf(series, fixed);
  const whole = series.every(({ data }) => data.every((datum) => Number.isInteger(datum?.to ?? 0)));
  // Counts have no halves.
  const steps = [7, 5, 3, 2, 1].map((count) =>
    Math.max(roundStep((high - low) / count), whole && high - low >= 1 ? 1 : 0),
  );
  return Array.from(new Set(steps), (step) => {
    const min = fixed.min ?? step * Math.floor(low / step + ROUNDING);
    const max = fixed.max ?? step * Math.ceil(high / step - ROUNDING);
    const [first, last] = [Math.ceil(min / step - ROUNDING), Math.floor(max / step + ROUNDING)];
    return { min, max, step, ticks: Array.from({ length: last - first + 1 }, (_, index) => (first + index) * step) };
  });
}

/** Bars and areas show size by length, so they always start at 0. */
function extentOf(series: readonly Series[], fixed: FixedEnds): [low: number, high: number] {
  let [low, high] = [Infinity, -Infinity];
  for (const datum of series.flatMap(({ data }) => data)) {
    if (datum) [low, high] = [Math.min(low, datum.to), Math.max(high, datum.to)];
  }
  const [nearest, farthest] = high < 0 ? [-high, -low] : [low, high];
  const varies = high - low > 1e-9 * farthest;
  if (!varies || nearest < NEAR_ZERO * farthest || series.some(({ mark }) => mark !== "line")) {
    [low, high] = [Math.min(low, 0), Math.max(high, 0)];
  }
  [low, high] = [fixed.min ?? low, fixed.max ?? high];
  if (high - low > 1e-100) return [low, high];
  return fixed.max === undefined ? [low, low + (Math.abs(low) || 1)] : [high - (Math.abs(high) || 1), high];
}

/** The least of 1, 2 and 5 times a power of ten that is not below `size`. */
function roundStep(size: number): number {
  const power = 10 ** Math.floor(Math.log10(size));
  return power * ([1, 2, 5].find((factor) => factor * power >= size * (1 - ROUNDING)) ?? 10);
}
