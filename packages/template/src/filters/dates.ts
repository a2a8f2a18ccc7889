import { BoundedCache, PlatenError } from "@platen/core";
import { toInteger, toMoment } from "../values/convert.ts";
import { isBlank, toText } from "../values/text.ts";
import { DAY, Moment } from "../values/written-date.ts";
import { clockTime, type Shown, strftime } from "./date-pattern.ts";
import type { Call, Filter, Filters } from "./filter.ts";
import { dateFormat } from "./intl.ts";

const STYLES = ["short", "medium", "long", "full"] as const;
type DateStyle = (typeof STYLES)[number];

/** Only an instant moves with the time zone. A day or a clock time without a zone is shown as it was written. */
function shownOf(moment: Moment, { values, named, context }: Call): Shown {
  const { locale = context.format.locale, timeZone = values[1] ?? context.format.timeZone } = named;
  return { time: moment.time, locale: toText(locale), timeZone: moment.kind === "instant" ? toText(timeZone) : "UTC" };
}

function showing(usual: DateStyle, iso: string, optionsFor: (style: DateStyle) => Intl.DateTimeFormatOptions): Filter {
  // The rows of a table share few dates, and Intl is slow to write one.
  const texts = new BoundedCache<string, string>(1000);
  return {
    takes: [0, 2],
    names: ["locale", "timeZone"],
    apply(input, call): string {
      if (isBlank(input)) return "";
      const shown = shownOf(toMoment(input, call.context), call);
      const style = toText(call.values[0] ?? usual);
      if (style === "iso" || style.includes("%")) return strftime(style === "iso" ? iso : style, shown);
      if (!STYLES.includes(style as DateStyle)) {
        throw new PlatenError("invalid-value", `"${style}" is not a format for dates.`, {
          remedy: `Give ${STYLES.join(", ")} or iso, or a pattern such as '%d.%m.%Y'.`,
        });
      }
      const { time, locale, timeZone } = shown;
      const key = `${time} ${style} ${locale} ${timeZone}`;
      return (
        texts.get(key) ??
        texts.set(key, dateFormat(locale, { ...optionsFor(style as DateStyle), timeZone }).format(time))
      );
    },
  };
}

/** Moves along the calendar of the document's time zone, so a change of the clocks adds no hour. */
function moving(move: (date: Date, count: number) => void): Filter {
  return {
    takes: [1, 1],
    apply(input, call): Moment {
      const moment = toMoment(input, call.context);
      const date = clockTime(shownOf(moment, call));
      move(date, toInteger(call.values[0], call.context));
      if (date.getUTCFullYear() >= 1000 && date.getUTCFullYear() <= 9999) {
        return new Moment(date.getTime(), moment.kind === "day" ? "day" : "clock");
      }
      throw new PlatenError("invalid-data", "this date is outside the years 1000 to 9999.", { remedy: "Add less." });
    },
  };
}

/** A month after 31 January is the last day of February. */
function addMonths(date: Date, count: number): void {
  const day = date.getUTCDate();
  date.setUTCMonth(date.getUTCMonth() + count + 1, 0);
  date.setUTCDate(Math.min(day, date.getUTCDate()));
}

function daysUntil(input: unknown, call: Call): number {
  const dayOf = (value: unknown): number =>
    Math.floor(clockTime(shownOf(toMoment(value, call.context), call)).getTime() / DAY);
  return dayOf(call.values[0]) - dayOf(input);
}

export const DATES: Filters = {
  date: showing("long", "%F", (dateStyle) => ({ dateStyle })),
  time: showing("short", "%T", (timeStyle) => ({ timeStyle })),
  datetime: showing("long", "%FT%T", (dateStyle) => ({ dateStyle, timeStyle: "short" })),
  plus_days: moving((date, count) => date.setUTCDate(date.getUTCDate() + count)),
  plus_months: moving(addMonths),
  days_until: { takes: [1, 1], apply: daysUntil },
};
