// Dates in Acrobat's patterns. They have no time zone; a `Date` stands for them in UTC.

const MONTHS: readonly string[] =
  "January February March April May June July August September October November December".split(" ");
const DAYS: readonly string[] = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");

const PART = /\\.|m{1,4}|d{1,4}|yyyy|yy|HH?|hh?|MM?|ss?|tt?/gs;
const ISO = /^(\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d)(?:\.\d+)?)?(?:Z|[+-]\d\d:?\d\d)?)?$/;
/** Years of two digits below this are in the 2000s. */
const CENTURY_TURN = 50;

export function writeDate(date: Date, pattern: string): string {
  const hour = date.getUTCHours();
  const numbers: Readonly<Record<string, number>> = {
    y: date.getUTCFullYear(),
    m: date.getUTCMonth() + 1,
    d: date.getUTCDate(),
    H: hour,
    h: hour % 12 || 12,
    M: date.getUTCMinutes(),
    s: date.getUTCSeconds(),
  };
  return pattern.replace(PART, (part) => {
    const letter = part[0]!;
    if (letter === "\\") return part.slice(1);
    if (letter === "t") return (hour < 12 ? "am" : "pm").slice(0, part.length);
    if (part.length > 2 && letter !== "y") {
      const word = letter === "m" ? MONTHS[date.getUTCMonth()]! : DAYS[date.getUTCDay()]!;
      return part.length === 3 ? word.slice(0, 3) : word;
    }
    return String(part === "yy" ? numbers.y! % 100 : numbers[letter]).padStart(part.length, "0");
  });
}

/** Reads an ISO date, or one whose parts stand in the order of `pattern`. */
export function readDate(text: string, pattern: string): Date | undefined {
  const iso = ISO.exec(text.trim());
  if (iso) return dateOf(new Map([..."ymdHMs"].map((letter, index) => [letter, Number(iso[index + 1] ?? 0)])));
  const parts = new Map<string, number>();
  let afternoon: boolean | undefined;
  for (const word of text.toLowerCase().match(/\p{L}+/gu) ?? []) {
    const starts = (name: string): boolean => word.length >= 3 && name.toLowerCase().startsWith(word);
    if (/^[ap]m?$/.test(word)) afternoon = word.startsWith("p");
    else if (MONTHS.some(starts)) parts.set("m", MONTHS.findIndex(starts) + 1);
    else if (!DAYS.some(starts)) return undefined;
  }
  const wanted = (pattern.match(PART) ?? []).filter((part) => !/^(?:\\|t|ddd)/.test(part) && !parts.has(part[0]!));
  const numbers = numbersIn(text, wanted);
  // Only the time of day, or its seconds, may be left out.
  const missing = wanted.slice(numbers.length);
  if (numbers.length === 0 || numbers.length > wanted.length || missing.some((part) => /[ymd]/.test(part)))
    return undefined;
  for (const [index, digits] of numbers.entries()) {
    const letter = wanted[index]![0]!.replace("h", "H");
    const century = letter === "y" && digits.length <= 2 ? (Number(digits) < CENTURY_TURN ? 2000 : 1900) : 0;
    parts.set(letter, century + Number(digits));
  }
  const hour = parts.get("H") ?? 0;
  if (afternoon !== undefined && hour <= 12) parts.set("H", (hour % 12) + (afternoon ? 12 : 0));
  return dateOf(parts);
}

/** Digits with nothing between them, as in `20260331`, are cut to the lengths of the parts. */
function numbersIn(text: string, wanted: readonly string[]): string[] {
  if (!/^\d+$/.test(text) || text.length !== wanted.join("").length) return text.match(/\d+/g) ?? [];
  const digits = [...text];
  return wanted.map((part) => digits.splice(0, part.length).join(""));
}

/** `undefined` for a day or time that does not exist. The default year is a leap year, so that any day has a place. */
function dateOf(parts: ReadonlyMap<string, number>): Date | undefined {
  const [year = 2000, month = 1, day = 1, hour = 0, minute = 0, second = 0] = [..."ymdHMs"].map((key) =>
    parts.get(key),
  );
  const date = new Date(Date.UTC(year, month - 1, day, hour, minute, second));
  return writeDate(date, "m d H M s") === [month, day, hour, minute, second].join(" ") ? date : undefined;
}
