// Dates, ISO 32000-2, 7.9.4.

/** Always in UTC, so the host's time zone never shows in a file. */
export function formatDate(date: Date): string {
  return `D:${date.toISOString().slice(0, 19).replace(/\D/g, "")}Z`;
}

const DATE = /^(?:D:)?(\d{4})(\d\d)?(\d\d)?(\d\d)?(\d\d)?(\d\d)?(?:([+-])(\d\d)'?(\d\d)?)?/;

/** The time that a PDF date such as `D:20260331120000Z` stands for, or `undefined` if the text is none. */
export function parseDate(text: string): Date | undefined {
  const match = DATE.exec(text.trim());
  if (!match) return undefined;
  const [, year, month = "01", day = "01", hour = "00", minute = "00", second = "00", sign, hours, minutes] = match;
  const zone = sign ? `${sign}${hours}:${minutes ?? "00"}` : "Z";
  const date = new Date(`${year}-${month}-${day}T${hour}:${minute}:${second}${zone}`);
  return Number.isNaN(date.getTime()) ? undefined : date;
}
