// Date patterns in the notation of strftime, which Liquid uses.
import { PlatenError } from "@platen/core";
import { DAY } from "../values/written-date.ts";
import { dateFormat } from "./intl.ts";

export interface Shown {
  readonly time: number;
  readonly locale: string;
  readonly timeZone: string;
}

const CLOCK: Intl.DateTimeFormatOptions = {
  ...{ year: "numeric", month: "numeric", day: "numeric" },
  ...{ hour: "numeric", minute: "numeric", second: "numeric", hourCycle: "h23" },
};

/** A date whose UTC fields are what a clock in the zone shows. */
export function clockTime({ time, timeZone }: Shown): Date {
  if (timeZone === "UTC") return new Date(time);
  const parts = dateFormat("en", { ...CLOCK, timeZone }).formatToParts(time);
  const field = (name: string): number => Number(parts.find(({ type }) => type === name)!.value);
  const day = Date.UTC(field("year"), field("month") - 1, field("day"));
  return new Date(day + ((field("hour") * 60 + field("minute")) * 60 + field("second")) * 1000);
}

const SHORTHANDS: Readonly<Record<string, string>> = { F: "%Y-%m-%d", T: "%H:%M:%S", R: "%H:%M", D: "%m/%d/%y" };

type Numeric = readonly [width: number, read: (clock: Date) => number];

const NUMBERS: Readonly<Record<string, Numeric>> = {
  Y: [4, (clock) => clock.getUTCFullYear()],
  y: [2, (clock) => clock.getUTCFullYear() % 100],
  q: [1, (clock) => Math.floor(clock.getUTCMonth() / 3) + 1],
  m: [2, (clock) => clock.getUTCMonth() + 1],
  V: [2, isoWeek],
  j: [3, dayOfYear],
  d: [2, (clock) => clock.getUTCDate()],
  e: [1, (clock) => clock.getUTCDate()],
  u: [1, (clock) => clock.getUTCDay() || 7],
  H: [2, (clock) => clock.getUTCHours()],
  I: [2, (clock) => clock.getUTCHours() % 12 || 12],
  l: [1, (clock) => clock.getUTCHours() % 12 || 12],
  M: [2, (clock) => clock.getUTCMinutes()],
  S: [2, (clock) => clock.getUTCSeconds()],
};

const WORDS: Readonly<Record<string, readonly [part: string, options: Intl.DateTimeFormatOptions]>> = {
  B: ["month", { month: "long" }],
  b: ["month", { month: "short" }],
  A: ["weekday", { weekday: "long" }],
  a: ["weekday", { weekday: "short" }],
  p: ["dayPeriod", { hour: "numeric", hour12: true }],
  Z: ["timeZoneName", { timeZoneName: "short" }],
};

const LONGEST_PATTERN = 1000;

export function strftime(pattern: string, shown: Shown): string {
  if (pattern.length > LONGEST_PATTERN) {
    throw new PlatenError("limit-exceeded", `the date pattern has more than ${LONGEST_PATTERN} characters.`, {
      remedy: "Put other text outside the expression.",
    });
  }
  const clock = clockTime(shown);
  // Many languages inflect the name of a month that stands beside a day.
  const day = /%-?[de]/.test(pattern) ? "numeric" : undefined;
  return pattern.replace(/%(-?)(.?)/gs, (written, unpadded: string, letter: string) => {
    if (letter === "%") return "%";
    if (letter === "z") return offsetOf(clock.getTime() - shown.time);
    if (SHORTHANDS[letter]) return strftime(SHORTHANDS[letter], shown);
    if (NUMBERS[letter]) return String(NUMBERS[letter][1](clock)).padStart(unpadded ? 1 : NUMBERS[letter][0], "0");
    if (!WORDS[letter]) throw unknownLetter(written);
    const [part, options] = WORDS[letter];
    const format = dateFormat(shown.locale, { ...options, day, calendar: "gregory", timeZone: shown.timeZone });
    return format.formatToParts(shown.time).find(({ type }) => type === part)?.value ?? "";
  });
}

function dayOfYear(clock: Date): number {
  return Math.floor((clock.getTime() - Date.UTC(clock.getUTCFullYear(), 0)) / DAY) + 1;
}

/** A week belongs to the year of its Thursday (ISO 8601). */
function isoWeek(clock: Date): number {
  return Math.ceil(dayOfYear(new Date(clock.getTime() + (4 - (clock.getUTCDay() || 7)) * DAY)) / 7);
}

function offsetOf(milliseconds: number): string {
  const minutes = Math.round(milliseconds / 60_000);
  const digits = Math.floor(Math.abs(minutes) / 60) * 100 + (Math.abs(minutes) % 60);
  return `${minutes < 0 ? "-" : "+"}${String(digits).padStart(4, "0")}`;
}

function unknownLetter(written: string): PlatenError {
  const letters = Object.keys({ ...NUMBERS, ...WORDS, ...SHORTHANDS }).map((letter) => `%${letter}`);
  return new PlatenError("invalid-value", `"${written}" is not part of a date pattern.`, {
    remedy: `Use ${letters.join(" ")} %z, or %% for the sign itself.`,
  });
}
