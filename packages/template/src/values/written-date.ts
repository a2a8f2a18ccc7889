// Dates as people and spreadsheets write them: "2026-03-31", "31.03.2026", "3/31/26 2:30 PM", "31 March 2026".

/** The order of day, month and year in a date of numbers. */
export type DateOrder = "dmy" | "mdy" | "ymd";

/** A point in time, or a day and clock time that belong to no zone. The latter is held as if it were UTC. */
export class Moment {
  readonly time: number;
  readonly kind: "day" | "clock" | "instant";

  constructor(time: number, kind: Moment["kind"]) {
    this.time = time;
    this.kind = kind;
  }

  /** In ISO 8601. */
  toString(): string {
    const text = new Date(this.time).toISOString().replace(".000", "");
    return this.kind === "day" ? text.slice(0, 10) : this.kind === "clock" ? text.slice(0, -1) : text;
  }
}

/** The date under each order that the text can be read in. */
export type DateReadings = { readonly [Order in DateOrder]?: Moment | undefined };

export const DAY = 86_400_000;

const CLOCK =
  /(?:^|T|,? (?:at |um )?)(\d\d?):(\d\d)(?::(\d\d(?:[.,]\d+)?))? ?(?:([ap])\.?m\.?)? ?(Z|UTC|GMT|(?:UTC|GMT)?[-+]\d\d(?::?\d\d)?)?$/i;
const LANGUAGES = ["en", "de", "fr", "es", "it", "nl", "pt", "sv", "da", "pl", "cs"];
const LONGEST = 80;

type Day = readonly [year: string, month: string | number, day: string];

/** `undefined` if the text is no date. */
export function readDate(text: string): DateReadings | undefined {
  if (text.length > LONGEST) return undefined;
  const clean = text.normalize("NFKC").replace(/\s+/g, " ").trim();
  const clock = CLOCK.exec(clean) ?? undefined;
  const { dmy, mdy, ymd } = daysOf(clean.slice(0, clock?.index));
  const readings = { dmy: momentOf(dmy, clock), mdy: momentOf(mdy, clock), ymd: momentOf(ymd, clock) };
  return readings.dmy || readings.mdy || readings.ymd ? readings : undefined;
}

function daysOf(text: string): { readonly [Order in DateOrder]?: Day } {
  const yearFirst = /^(\d{4})(?:[-/.年] ?(\d\d?)[-/.月] ?(\d\d?)[.日]?|(\d\d)(\d\d))$/.exec(text);
  if (yearFirst) return { ymd: [yearFirst[1]!, yearFirst[2] ?? yearFirst[4]!, yearFirst[3] ?? yearFirst[5]!] };
  const [, first, mark, second = "", year = ""] = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d\d|\d{4})$/.exec(text) ?? [];
  if (first === undefined) return { dmy: namedDay(text) };
  // No country puts the month first between points.
  const mdy: Day | undefined = mark === "." ? undefined : [year, first, second];
  return { dmy: [year, second, first], mdy, ymd: year.length === 2 ? [first, second, year] : undefined };
}

/** A day whose month is a word, in any order and perhaps after its weekday. */
function namedDay(text: string): Day | undefined {
  const plain = text.toLowerCase().replace(/(?<=\d)(?:st|nd|rd|th|er)\b|\b(?:de|of)\b/g, "");
  const words = plain.match(/\p{L}+/gu) ?? [];
  const [first = "", second = "", extra] = plain.match(/\d+/g) ?? [];
  const month = monthNames().get(words.at(-1) ?? "");
  if (!month || words.length > 2 || extra !== undefined) return undefined;
  if (first.length === 4) return [first, month, second];
  return second.length === 2 || second.length === 4 ? [second, month, first] : undefined;
}

let months: ReadonlyMap<string, number> | undefined;

function monthNames(): ReadonlyMap<string, number> {
  if (months) return months;
  const names = new Map([...Object.entries({ sep: 9, sept: 9, mrz: 3, mär: 3, jänner: 1 })]);
  for (const language of LANGUAGES) {
    for (const month of ["long", "short"] as const) {
      const format = new Intl.DateTimeFormat(language, { day: "numeric", month, timeZone: "UTC" });
      for (let index = 0; index < 12; index++) {
        const name = format.formatToParts(Date.UTC(2001, index)).find(({ type }) => type === "month")!;
        names.set(name.value.toLowerCase().replace(".", ""), index + 1);
      }
    }
  }
  months = names;
  return names;
}

function momentOf(written: Day | undefined, clock: RegExpExecArray | undefined): Moment | undefined {
  if (!written) return undefined;
  const [year = 0, month = 0, day = 0] = written.map(Number);
  // Two digits are read as spreadsheets read them now.
  const century = written[0].length > 2 ? 0 : year < 50 ? 2000 : 1900;
  const date = new Date(Date.UTC(century + year, month - 1, day));
  if (century + year < 1000 || date.getUTCMonth() !== month - 1 || date.getUTCDate() !== day) return undefined;
  if (!clock) return new Moment(date.getTime(), "day");
  const [, hours, minutes, seconds = "0", half, zone] = clock;
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
  if (hour > 24 || Number(minutes) > 59 || Number.parseInt(seconds, 10) > 60) return undefined;
  const minute = hour * 60 + Number(minutes) - offsetOf(zone);
  const time = date.getTime() + Math.round((minute * 60 + Number(seconds.replace(",", "."))) * 1000);
  return new Moment(time, zone ? "instant" : "clock");
}

function offsetOf(zone: string = ""): number {
  const [, sign, hours = 0, minutes = 0] = /([-+])(\d\d):?(\d\d)?/.exec(zone) ?? [];
  return (sign === "-" ? -1 : 1) * (Number(hours) * 60 + Number(minutes));
}

/** A spreadsheet counts days from 30 December 1899. */
export function fromSerial(serial: number): Moment {
  const time = Date.UTC(1899, 11, 30) + Math.round((serial * DAY) / 1000) * 1000;
  return new Moment(time, time % DAY === 0 ? "day" : "clock");
}
