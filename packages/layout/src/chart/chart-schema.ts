import * as s from "../definition/schema.ts";
import { color } from "../definition/values.ts";
import type { NodeKeys } from "../node-type.ts";
import { positiveLength } from "../style/length.ts";
import type { ChartLabelAxis, ChartOptions, ChartSeries, ChartValueAxis } from "./chart-options.ts";

const PLAIN_NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
/** Sums and steps of anything larger could overflow. */
const LARGEST = 1e100;

const finite = s.schema("a finite number", s.isNumber, (number) => (Math.abs(number) < LARGEST ? number : undefined));

/** `null` is a gap. */
const value: s.Schema<number | null> = s.schema(
  'a number, one written plainly such as "1234.5", or null for a gap',
  (given): given is unknown => given === null || ["undefined", "number", "bigint", "string"].includes(typeof given),
  (given) => {
    const text = String(given ?? "").trim();
    if (text === "") return null;
    return PLAIN_NUMBER.test(text) && Math.abs(Number(text)) < LARGEST ? Number(text) : undefined;
  },
);

const label = s.schema(
  "a string, a number or a Date",
  (given): given is string | number | Date => s.isString(given) || s.isNumber(given) || given instanceof Date,
  (given) => given,
);

const text = s.optional(s.schema("a string", (given) => s.isString(given) || s.isNumber(given), String));

/** `Intl` ignores a key that it does not know, so a misspelt one is caught here. */
function intlOptions<Options>(keys: string): s.Schema<Options | undefined> {
  const anything = s.optional(s.unchecked("an option of Intl"));
  const options = s.record(Object.fromEntries(keys.split(/\s+/).map((key) => [key, anything])));
  return s.optional(
    s.mapped(
      options,
      (given) => Object.fromEntries(Object.entries(given).filter(([, setting]) => setting !== undefined)) as Options,
    ),
  );
}

const numberFormat = intlOptions<Intl.NumberFormatOptions>(
  `style currency currencyDisplay currencySign unit unitDisplay notation compactDisplay signDisplay useGrouping
  numberingSystem minimumIntegerDigits minimumFractionDigits maximumFractionDigits minimumSignificantDigits
  maximumSignificantDigits roundingMode roundingPriority roundingIncrement trailingZeroDisplay localeMatcher`,
);

const dateFormat = intlOptions<Intl.DateTimeFormatOptions>(
  `dateStyle timeStyle era year month day weekday hour minute second fractionalSecondDigits dayPeriod hour12 hourCycle
  timeZone timeZoneName calendar numberingSystem localeMatcher formatMatcher`,
);

const series = s.record({
  name: text,
  values: s.array(value),
  color: s.optional(
    s.either(
      s.mapped(color, (one) => [one]),
      s.array(color, 1),
    ),
  ),
  kind: s.optional(s.oneOf("line")),
  dashed: s.optional(s.boolean),
} satisfies s.KeysOf<ChartSeries>);

export const CHART_KEYS = {
  kind: s.optional(s.oneOf("bar", "line", "area", "pie", "donut")),
  labels: s.array(label),
  series: s.array(series),
  title: text,
  stacked: s.optional(s.either(s.boolean, s.oneOf("percent"))),
  horizontal: s.optional(s.boolean),
  legend: s.optional(s.oneOf("top", "bottom", "right", "none")),
  showValues: s.optional(s.boolean),
  format: numberFormat,
  valueAxis: s.optional(
    s.record({
      title: text,
      min: s.optional(finite),
      max: s.optional(finite),
      format: numberFormat,
      visible: s.optional(s.boolean),
    } satisfies s.KeysOf<ChartValueAxis>),
  ),
  labelAxis: s.optional(s.record({ title: text, dateFormat } satisfies s.KeysOf<ChartLabelAxis>)),
  colors: s.optional(s.array(color, 1)),
  width: s.optional(positiveLength),
  height: s.optional(positiveLength),
  alt: s.optional(s.string),
} satisfies NodeKeys<ChartOptions>;

export type ParsedChart = s.Parsed<typeof CHART_KEYS>;
