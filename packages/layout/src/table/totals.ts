import { once, PlatenError } from "@platen/core";
import { decimalSignOf, localeOf, splitAmount } from "../definition/amounts.ts";
import { isRecord, isSequence } from "../definition/schema.ts";
import { isPlainText, titleOf } from "../text/plain-text.ts";
import type { Decimal, Totals } from "./model.ts";

export interface TotalsSetup {
  readonly sum: readonly number[];
  readonly last: readonly number[];
  readonly locale: string;
  readonly currency: string | undefined;
  readonly decimals: number | undefined;
}

/** A cell as the totals see it. */
export interface Entry {
  readonly path: string;
  readonly content: unknown;
  readonly value: unknown;
}

const MINUS = /[-\u2212\u2013(]/;
const SIGNS = /[-\u2212\u2013+()\u200e\u200f\u061c]/g;
/** A currency, or nothing. "CR" and "DR" are signs whose sense depends on the account, so they are refused. */
const UNIT = once(() => /^\s*(?!\s|[CD]R\b)\p{L}{0,3}[\p{Sc}.%]?\s*$/iu);
const GROUPED = /^(\d*|\d{1,3}([^\d]\d{2,3})*[^\d]\d{3})$/;
const REMEDY = 'Give the cell its `value`, such as "1234.50", or leave the row out with `carry: false`.';
/** Cells are read before they are checked, so this stops one that holds itself. */
const MOST_DEPTH = 16;

/** Adds up columns in exact decimals, row by row, and writes the sums the way the cells are written. */
export class RunningTotals {
  current: Totals;
  /** The columns, in the order of `current`. */
  readonly columns: readonly number[];
  readonly #setup: TotalsSetup;
  /** For each summed column: the most decimals so far, and what stands around the digits of its first amount. */
  readonly #looks: { scale: number; prefix: string; suffix: string }[] = [];
  readonly #formats = new Map<number | undefined, Intl.NumberFormat>();

  constructor(setup: TotalsSetup) {
    this.#setup = setup;
    this.columns = [...setup.sum, ...setup.last];
    this.current = [...setup.sum.map(() => ({ units: 0n, scale: 0 })), ...setup.last.map(() => "")];
  }

  add(entryAt: (column: number) => Entry | undefined): void {
    this.current = this.current.map((total, index) => {
      const entry = entryAt(this.columns[index]!);
      if (!entry) return total;
      if (typeof total === "string") return (textOf(entry.content) ?? statedValue(entry)) || total;
      const amount = this.#read(entry, index);
      return amount ? plus(total, amount) : total;
    });
  }

  texts(totals: Totals): string[] {
    return totals.map((total, index) => (typeof total === "string" ? total : this.#write(total, index)));
  }

  #read(entry: Entry, index: number): Decimal | undefined {
    const { path, content, value } = entry;
    const given = value ?? content;
    const plain = value !== undefined || (isPlainText(given) && typeof given !== "string");
    const text = typeof given === "number" ? digitsOf(given) : (textOf(given) ?? statedValue(entry)).trim();
    if (/^[-\u2013\u2014]?$/.test(text)) return undefined;
    const written = splitAmount(text, plain ? "." : decimalSignOf(this.#setup.locale));
    const [prefix = "", suffix = ""] = [written?.prefix, written?.suffix].map((affix) => affix?.replace(SIGNS, ""));
    if (
      !written ||
      text.includes("\n") ||
      !GROUPED.test(written.whole) ||
      !UNIT().test(prefix) ||
      !UNIT().test(suffix)
    ) {
      throw new PlatenError("invalid-value", `${JSON.stringify(text)} is not an amount, and its column is added up.`, {
        path,
        remedy: REMEDY,
      });
    }
    const scale = written.fraction.length;
    this.#looks[index] ??= { scale, prefix: prefix.trimStart(), suffix: suffix.trimEnd() };
    this.#looks[index].scale = Math.max(this.#looks[index].scale, scale);
    const units = BigInt(written.whole.replace(/\D/g, "") + written.fraction);
    return { units: MINUS.test(written.prefix + written.suffix) ? -units : units, scale };
  }

  #write({ units, scale }: Decimal, index: number): string {
    const { currency, decimals } = this.#setup;
    const { scale: most = 0, prefix = "", suffix = "" } = this.#looks[index] ?? {};
    // `Intl` formats a string digit for digit, where a number would be rounded to 53 bits.
    const exact = (value: bigint): Intl.StringNumericLiteral => `${value}e-${scale}` as Intl.StringNumericLiteral;
    if (currency) return this.#format(decimals).format(exact(units));
    const digits = this.#format(decimals ?? Math.min(most, 20)).format(exact(units < 0n ? -units : units));
    return `${units < 0n ? "-" : ""}${prefix}${digits}${suffix}`;
  }

  #format(decimals: number | undefined): Intl.NumberFormat {
    const { locale, currency } = this.#setup;
    const options = {
      minimumFractionDigits: decimals,
      maximumFractionDigits: decimals,
      numberingSystem: "latn",
      currency,
    };
    const format =
      this.#formats.get(decimals) ??
      new Intl.NumberFormat(localeOf(locale), { ...options, style: currency ? "currency" : "decimal" });
    this.#formats.set(decimals, format);
    return format;
  }
}

/** What a cell says, with a line for each paragraph; `undefined` if it holds more than text. */
function textOf(content: unknown, depth: number = 0): string | undefined {
  if (depth > MOST_DEPTH) return undefined;
  if (Array.isArray(content)) {
    const paragraphs = content.map((part) => textOf(part, depth + 1));
    return paragraphs.includes(undefined) ? undefined : paragraphs.filter(Boolean).join("\n");
  }
  if (isSequence(content)) return undefined;
  if (!isRecord(content) || content.type === "text" || content.type === "heading") return titleOf(content);
  if (content.type === "stack" || content.type === "row") return textOf(content.content, depth + 1);
  return content.type === "rule" || content.type === "spacer" ? "" : undefined;
}

/** For a cell whose text cannot be read. To take it for empty would give a wrong total. */
function statedValue({ path, value }: Entry): string {
  if (value !== undefined) return String(value);
  throw new PlatenError("invalid-value", "this cell holds more than text, and its column is carried.", {
    path,
    remedy: REMEDY,
  });
}

/** A number as it is printed, but never with an exponent. */
function digitsOf(number: number): string {
  const text = String(number);
  return text.includes("e") ? number.toLocaleString("en", { useGrouping: false, maximumFractionDigits: 20 }) : text;
}

function plus(a: Decimal, b: Decimal): Decimal {
  const scale = Math.max(a.scale, b.scale);
  const widened = ({ units, scale: own }: Decimal): bigint => units * 10n ** BigInt(scale - own);
  return { units: widened(a) + widened(b), scale };
}
