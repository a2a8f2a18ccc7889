import type { ColorInput } from "@platen/canvas";
import type { LengthInput } from "../style/length.ts";

export interface ChartOptions {
  /** `"bar"` by default. */
  readonly kind?: "bar" | "line" | "area" | "pie" | "donut";
  /** One for each value of a series: the categories along the axis, or the slices. */
  readonly labels: readonly (string | number | Date)[];
  readonly series: readonly ChartSeries[];
  readonly title?: string;
  /** Puts bars or areas on top of each other; with `"percent"`, as shares of their sum. */
  readonly stacked?: boolean | "percent";
  /** Lays bars on their side, which suits long labels. */
  readonly horizontal?: boolean;
  /** By default above a chart of several series, and to the right of a pie. */
  readonly legend?: "top" | "bottom" | "right" | "none";
  /** Prints each value that there is room for. By default, on pies and on up to 16 bars of one series. */
  readonly showValues?: boolean;
  /** How values are written, in the language of the node. */
  readonly format?: Intl.NumberFormatOptions;
  readonly valueAxis?: ChartValueAxis;
  readonly labelAxis?: ChartLabelAxis;
  /** What series, or slices, take in turn. */
  readonly colors?: readonly ColorInput[];
  readonly width?: LengthInput;
  readonly height?: LengthInput;
  /** What a screen reader says. By default, the title and the data. */
  readonly alt?: string;
}

/** One row of a chart's data. */
export interface ChartSeries {
  readonly name?: string;
  /** Numbers, also as plain strings such as `"12.5"`. `null` and `""` are gaps. */
  readonly values: readonly (number | bigint | string | null | undefined)[];
  /** A colour, or for bars one for each value in turn. */
  readonly color?: ColorInput | readonly ColorInput[];
  /** Draws this series as a line over the bars or areas of the others. */
  readonly kind?: "line";
  /** For a line, such as a target or a forecast. */
  readonly dashed?: boolean;
}

/** The axis of a chart that has the numbers. */
export interface ChartValueAxis {
  readonly title?: string;
  /** What lies beyond these is cut off. */
  readonly min?: number;
  readonly max?: number;
  /** By default the chart's `format`, with no more digits than the ticks need. */
  readonly format?: Intl.NumberFormatOptions;
  /** `false` leaves out the ticks and the grid. */
  readonly visible?: boolean;
}

/** The axis of a chart that has the labels. */
export interface ChartLabelAxis {
  readonly title?: string;
  /** With it, all labels are dates: `Date` objects or ISO strings. The time zone is UTC unless it names one. */
  readonly dateFormat?: Intl.DateTimeFormatOptions;
}
