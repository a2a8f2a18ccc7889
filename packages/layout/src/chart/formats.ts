import { PlatenError } from "@platen/core";
import { date } from "../definition/values.ts";
import type { ParsedChart } from "./chart-schema.ts";

export type Format = (value: number) => string;

/** From here on, ticks are written as "2M" rather than "2,000,000". */
const COMPACT_FROM = 1e6;

/** Writes the numbers and dates of one chart. The host's locale and time zone play no part. */
export class Formats {
  readonly value: Format;
  readonly share: Format;
  readonly #node: ParsedChart;
  readonly #locales: readonly string[];
  readonly #path: string;

  constructor(node: ParsedChart, locales: readonly string[], path: string) {
    this.#node = node;
    this.#locales = locales;
    this.#path = path;
    // Without this, values below a thousandth would all be written as 0.
    const digits = {
      maximumFractionDigits: 3,
      maximumSignificantDigits: 3,
      roundingPriority: "morePrecision",
    } as const;
    this.value = this.#numbers(node.format ?? digits, "format");
    this.share = this.#numbers({ style: "percent" }, "format");
  }

  /** For ticks that are `step` apart and reach to `largest` in size. */
  ticks(step: number, largest: number): Format {
    const { valueAxis, format = {}, stacked } = this.#node;
    if (valueAxis?.format) return this.#numbers(valueAxis.format, "valueAxis.format");
    const options: Intl.NumberFormatOptions = stacked === "percent" ? { style: "percent" } : format;
    const digits = Math.max(0, -Math.floor(Math.log10(step * (options.style === "percent" ? 100 : 1)) + 1e-9));
    const notation = options.notation ?? (largest >= COMPACT_FROM && step >= largest / 100 ? "compact" : "standard");
    const decimals = Math.min(20, digits);
    const precision =
      notation === "standard"
        ? { minimumFractionDigits: decimals, maximumFractionDigits: decimals, maximumSignificantDigits: undefined }
        : { maximumSignificantDigits: 6 };
    const reset = { minimumSignificantDigits: undefined, roundingIncrement: undefined, roundingPriority: undefined };
    return this.#numbers({ ...options, ...reset, notation, ...precision }, "format");
  }

  /** Numbers are not grouped, as they are mostly years. */
  labels(): string[] {
    const { labels, labelAxis } = this.#node;
    const options = labelAxis?.dateFormat;
    const numbers = this.#numbers({ useGrouping: false }, "labels");
    const settings = { timeZone: "UTC", ...(options ?? { dateStyle: "medium" }) } as const;
    let dates: Intl.DateTimeFormat | undefined;
    return labels.map((label, index) => {
      if (!options && !(label instanceof Date)) return typeof label === "number" ? numbers(label) : label;
      dates ??= this.#checked(() => new Intl.DateTimeFormat(this.#locales, settings), "labelAxis.dateFormat");
      const whole = typeof label === "string" && /^\d{4}-\d\d$/.test(label) ? `${label}-01` : label;
      return dates.format(date.parse(whole, `${this.#path}.labels[${index}]`));
    });
  }

  #numbers(options: Intl.NumberFormatOptions, key: string): Format {
    const format = this.#checked(() => new Intl.NumberFormat(this.#locales, options), key);
    // Adding 0 turns -0 into 0.
    return (value) => format.format(value + 0);
  }

  #checked<Value>(create: () => Value, key: string): Value {
    try {
      return create();
    } catch (cause) {
      throw new PlatenError(
        "invalid-value",
        `this format cannot be used: ${(cause as Error).message.replace(/\.$/, "")}.`,
        {
          path: `${this.#path}.${key}`,
          remedy: 'Give options as for `Intl`, such as `{ style: "currency", currency: "EUR" }`.',
          cause,
        },
      );
    }
  }
}
