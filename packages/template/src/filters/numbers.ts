import { PlatenError, suggest } from "@platen/core";
import { toDecimal, toInteger } from "../values/convert.ts";
import { isBlank, toText } from "../values/text.ts";
import type { Call, Filters } from "./filter.ts";
import { numberFormat } from "./intl.ts";

const NAMES = ["locale", "digits", "sign", "grouping"];
const SIGNS = { auto: "negative", always: "exceptZero", never: "never", accounting: "negative" } as const;
const DISPLAYS = { symbol: "symbol", narrow: "narrowSymbol", code: "code", name: "name" } as const;

function choice<Value>(choices: Readonly<Record<string, Value>>, given: unknown, name: string): Value {
  const key = toText(given);
  if (Object.hasOwn(choices, key)) return choices[key]!;
  throw new PlatenError("invalid-value", `"${key}" is not a choice for ${name}.`, {
    remedy: suggest(key, Object.keys(choices)),
  });
}

/** The digits go to Intl as text, which it rounds exactly, halves away from zero. */
function show(input: unknown, { named, context }: Call, options: Intl.NumberFormatOptions): string {
  if (isBlank(input)) return "";
  const { locale = context.format.locale, digits, sign = "auto", grouping } = named;
  const exactly = digits === undefined ? undefined : toInteger(digits, context);
  const format = numberFormat(toText(locale), {
    signDisplay: choice(SIGNS, sign, "sign"),
    ...options,
    ...(exactly !== undefined && { minimumFractionDigits: exactly, maximumFractionDigits: exactly }),
    ...(sign === "accounting" && { currencySign: "accounting" }),
    ...(grouping === false && { useGrouping: false }),
  });
  return format.format(toDecimal(input, context).toFixed() as Intl.StringNumericLiteral);
}

function money(input: unknown, call: Call): string {
  const [currency = call.context.format.currency, locale] = call.values;
  if (isBlank(currency)) {
    throw new PlatenError("invalid-value", "money needs a currency.", {
      remedy: "Write `money: 'EUR'`, or give the template `format: { currency: EUR }`.",
    });
  }
  const currencyDisplay = choice(DISPLAYS, call.named.display ?? "symbol", "display");
  const options = { style: "currency", currency: toText(currency), currencyDisplay } as const;
  return show(input, { ...call, named: { locale, ...call.named } }, options);
}

function withDigits(call: Call): Call {
  const [digits, locale] = call.values;
  return { ...call, named: { digits, locale, ...call.named } };
}

export const NUMBERS: Filters = {
  money: { takes: [0, 2], names: [...NAMES, "display"], apply: money },
  number: {
    takes: [0, 2],
    names: NAMES,
    apply: (input, call) => show(input, withDigits(call), { maximumFractionDigits: 20 }),
  },
  percent: {
    takes: [0, 2],
    names: NAMES,
    apply: (input, call) => show(input, withDigits(call), { style: "percent", maximumFractionDigits: 2 }),
  },
};
