// Formatters are slow to make and quick to use, so they are kept.
import { BoundedCache, PlatenError } from "@platen/core";

const numberFormats = new BoundedCache<string, Intl.NumberFormat>(200);
const dateFormats = new BoundedCache<string, Intl.DateTimeFormat>(200);

export function numberFormat(locale: string, options: Intl.NumberFormatOptions): Intl.NumberFormat {
  return kept(numberFormats, Intl.NumberFormat, locale, options);
}

export function dateFormat(locale: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  return kept(dateFormats, Intl.DateTimeFormat, locale, options);
}

function kept<Options, Formatter>(
  cache: BoundedCache<string, Formatter>,
  Make: new (locales: string[], options: Options) => Formatter,
  locale: string,
  options: Options,
): Formatter {
  const key = locale + JSON.stringify(options);
  try {
    // A locale that Intl does not know falls back to English, never to the host's.
    return cache.get(key) ?? cache.set(key, new Make([locale, "en"], options));
  } catch (cause) {
    throw new PlatenError("invalid-value", `this format is not known: ${(cause as Error).message}.`, {
      remedy: "A locale looks like 'de-CH', a currency like 'EUR', and a time zone like 'Europe/Berlin'.",
      cause,
    });
  }
}
