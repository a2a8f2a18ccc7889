// Numbers as people and spreadsheets write them: "1.234,50 €", "($1,200)", "19 %", "12,-".

export type DecimalSign = "." | ",";

/** The value in plain digits under each decimal sign that the text can be read with. */
export type NumberReadings = { readonly [Sign in DecimalSign]?: string | undefined };

const PLAIN = /^-?\d{1,400}(?:\.(?:\d\d?|\d{4,400}))?$/;
const CURRENCY = String.raw`[A-Z]{0,2}\p{Sc}|[A-Z]{3}|kr\.?|zł|Kč|Fr\.|Ft|lei|円|元`;
const WRITTEN = new RegExp(
  String.raw`^(?<lead>[-+(]? ?)(?<before>${CURRENCY})? ?(?<inner>[-+(]? ?)(?<digits>[.,]?\d[\d.,' ]*?)` +
    String.raw`(?:[.,]-{1,2}|[eE](?<exponent>[-+]?\d{1,3}))?(?<close>[-)]?) ?(?<after>%|${CURRENCY})?(?<tail> ?[-)]?)$`,
  "u",
);
const SIGNS: readonly string[] = ["", "+", "-", "()"];
const WITH_POINT = /^(\d*|[1-9]\d{0,2}(?:([,' ])\d{2,3}(?=\2))*[,' ]\d{3})(?:\.(\d*))?$/;
const WITH_COMMA = /^(\d*|[1-9]\d{0,2}(?:([.' ])\d{3}(?=\2))*[.' ]\d{3})(?:,(\d*))?$/;
const LONGEST = 120;

let currencies: ReadonlySet<string> | undefined;

/** `undefined` if the text is no number. */
export function readNumber(text: string): NumberReadings | undefined {
  if (PLAIN.test(text)) return text.includes(".") ? { ".": text } : { ".": text, ",": text };
  if (text.length > LONGEST) return undefined;
  const clean = text.normalize("NFKC").replace(/[−–]/g, "-").replaceAll("’", "'").replace(/\s+/g, " ").trim();
  const { lead, before, inner, digits, exponent = "0", close, after, tail } = WRITTEN.exec(clean)?.groups ?? {};
  const sign = `${lead}${inner}${close}${tail}`.replaceAll(" ", "");
  if (digits === undefined || !SIGNS.includes(sign) || !isCurrency(before) || !isCurrency(after)) return undefined;
  const power = Number(exponent) - (after === "%" ? 2 : 0);
  const reading = (pattern: RegExp): string | undefined => {
    const [, whole, , fraction] = pattern.exec(digits) ?? [];
    if (whole === undefined) return undefined;
    const amount = `${whole.replace(/\D/g, "") || 0}${fraction ? `.${fraction}` : ""}${power ? `e${power}` : ""}`;
    return sign === "-" || sign === "()" ? `-${amount}` : amount;
  };
  const readings = { ".": reading(WITH_POINT), ",": reading(WITH_COMMA) };
  return (readings["."] ?? readings[","]) === undefined ? undefined : readings;
}

function isCurrency(mark: string = ""): boolean {
  if (!/^[A-Z]{3}$/.test(mark)) return true;
  currencies ??= new Set(Intl.supportedValuesOf("currency"));
  return currencies.has(mark);
}
