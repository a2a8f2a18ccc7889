// The sums of EN 16931. Each line, allowance and charge is rounded, and VAT is rounded once for each rate.
import { s } from "@platen/layout";
import type Big from "big.js";
import type { Adjustment, Figures, Line, Rate, Tax, Totals } from "./invoice.ts";
import type { ParsedAdjustment, ParsedInvoice, ParsedLine } from "./parse-invoice.ts";
import { broken, Exact, gather } from "./values.ts";
import { CATEGORIES, type ParsedVat, vatKey } from "./vat.ts";

/** The standard gives every amount two places, whatever the currency (BR-CO-17). */
const PLACES = 2;

/** The rules that demand an amount, a reason, and no more than two places. */
const RULES = {
  line: { allowances: ["BR-41", "BR-42", "BR-DEC-24"], charges: ["BR-43", "BR-44", "BR-DEC-27"] },
  invoice: { allowances: ["BR-31", "BR-33", "BR-DEC-01"], charges: ["BR-36", "BR-38", "BR-DEC-05"] },
} as const;

type Kind = "allowances" | "charges";
type Rules = readonly [amount: string, reason: string, places: string];

/** All that is taxed at one rate of one category. */
interface Group {
  readonly vat: ParsedVat;
  lines: Big;
  adjustments: Big;
}

export function calculate(data: ParsedInvoice, path: string): Figures {
  const { vat: _, prepaid: _prepaid, rounding: _rounding, type = "invoice", ...stated } = data;
  const sums = new Calculation(data, path);
  const lines = gather(data.lines, (line, index) => sums.line(line, index));
  const [allowances = [], charges = []] = gather(["allowances", "charges"] as const, (kind) => sums.overall(kind));
  const parts = { lines, allowances, charges, taxes: sums.taxes() };
  return { ...stated, type, ...parts, totals: sums.totals(parts) };
}

class Calculation {
  readonly #data: ParsedInvoice;
  readonly #path: string;
  readonly #groups = new Map<string, Group>();

  constructor(data: ParsedInvoice, path: string) {
    this.#data = data;
    this.#path = path;
  }

  line({ id, quantity = new Exact(1), unit, price, per, vat, ...line }: ParsedLine, index: number): Line {
    const path = s.keyPath(this.#path, `lines[${index}]`);
    const given = vat ?? this.#data.vat;
    if (!given) {
      const remedy = "Give a rate such as 19, here or once for the whole invoice.";
      throw broken("BR-CO-04", `${path}.vat`, "the VAT of this line is missing", remedy);
    }
    const amount = money(quantity.times(price).div(per ?? 1));
    const adjust = (kind: Kind): Adjustment[] =>
      gather(line[kind], (item, at) => this.#adjustment(item, amount, RULES.line[kind], `${path}.${kind}[${at}]`));
    const [allowances, charges] = [adjust("allowances"), adjust("charges")];
    const net = new Exact(amount).minus(sum(allowances)).plus(sum(charges));
    const group = this.#groupOf(given);
    group.lines = group.lines.plus(net);
    return {
      id: id ?? String(index + 1),
      ...line,
      quantity: quantity.toFixed(),
      unit: unit?.word,
      unitCode: unit?.code ?? "C62",
      price: isMoney(price) ? money(price) : price.toFixed(),
      per: per?.toFixed(),
      vat: rateOf(given),
      allowances,
      charges,
      amount,
      net: money(net),
    };
  }

  /** A percentage that names no VAT is taken of the lines at each rate in turn, and so may become several. */
  overall(kind: Kind): (Adjustment & { readonly vat: Rate })[] {
    const ofLines = [...new Set(this.#data.lines.map(({ vat }) => this.#groupOf((vat ?? this.#data.vat)!)))];
    return gather(this.#data[kind], ({ vat, ...item }, index) => {
      const path = s.keyPath(this.#path, `${kind}[${index}]`);
      const spreads = ofLines.length === 1 || (item.percent && !item.base && !item.amount);
      const given = vat ?? (spreads ? undefined : this.#data.vat);
      if (!given && !spreads) {
        const rule = kind === "allowances" ? "BR-32" : "BR-37";
        throw broken(rule, `${path}.vat`, "the VAT is missing, and the lines have several rates", "Give one of them.");
      }
      return (given ? [this.#groupOf(given)] : ofLines).map((group) => {
        const adjustment = this.#adjustment(item, money(group.lines), RULES.invoice[kind], path);
        group.adjustments = group.adjustments[kind === "charges" ? "plus" : "minus"](adjustment.amount);
        return { ...adjustment, vat: rateOf(group.vat) };
      });
    }).flat();
  }

  taxes(): Tax[] {
    return Array.from(this.#groups.values(), ({ vat, lines, adjustments }) => {
      const base = lines.plus(adjustments);
      const amount = money(base.times(vat.rate).div(100));
      return { ...rateOf(vat), base: money(base), amount, reason: vat.reason, reasonCode: vat.reasonCode };
    });
  }

  totals(parts: Pick<Figures, "lines" | "allowances" | "charges" | "taxes">): Totals {
    const stated = (key: "prepaid" | "rounding", rule: string): string =>
      statedMoney(this.#data[key] ?? new Exact(0), rule, s.keyPath(this.#path, key));
    const lines = parts.lines.reduce((total, { net }) => total.plus(net), new Exact(0));
    const [allowances, charges, tax] = [sum(parts.allowances), sum(parts.charges), sum(parts.taxes)];
    const [prepaid, rounding] = [stated("prepaid", "BR-DEC-16"), stated("rounding", "BR-DEC-17")];
    const net = lines.minus(allowances).plus(charges);
    const gross = net.plus(tax);
    return {
      lines: money(lines),
      allowances: money(allowances),
      charges: money(charges),
      net: money(net),
      tax: money(tax),
      gross: money(gross),
      prepaid,
      rounding,
      due: money(gross.minus(prepaid).plus(rounding)),
    };
  }

  #adjustment(item: ParsedAdjustment, usualBase: string, rules: Rules, path: string): Adjustment {
    const { amount, percent, reason, reasonCode } = item;
    if (!reason && !reasonCode)
      throw broken(rules[1], `${path}.reason`, "the reason is missing", "Say what it is for.");
    if (!percent) {
      if (amount) return { amount: statedMoney(amount, rules[2], `${path}.amount`), reason, reasonCode };
      throw broken(rules[0], `${path}.amount`, "the amount is missing", "Give an `amount` or a `percent`.");
    }
    const base = item.base ? statedMoney(item.base, rules[2], `${path}.base`) : usualBase;
    const share = money(percent.times(base).div(100));
    if (amount && !amount.eq(share)) {
      const disagreement = `${percent.toFixed()} % of ${base} is ${share}, not ${amount.toFixed()}`;
      throw broken(rules[0], `${path}.amount`, disagreement, "Give only one of `amount` and `percent`.");
    }
    return { amount: share, percent: percent.toFixed(), base, reason, reasonCode };
  }

  #groupOf(vat: ParsedVat): Group {
    const group = this.#groups.get(vatKey(vat)) ?? { vat, lines: new Exact(0), adjustments: new Exact(0) };
    this.#groups.set(vatKey(vat), group);
    if (group.vat.reason === vat.reason && group.vat.reasonCode === vat.reasonCode) return group;
    const reason = `an invoice has room for one reason in each category, and ${group.vat.path} gives another`;
    throw broken(`BR-${CATEGORIES[vat.category].rules}-01`, vat.path, reason, "Give both the same reason.");
  }
}

/** An amount that the data states is never rounded in silence. */
function statedMoney(amount: Big, rule: string, path: string): string {
  if (isMoney(amount)) return money(amount);
  throw broken(rule, path, `${amount.toFixed()} has more than ${PLACES} decimal places`, "Round it.");
}

function isMoney(amount: Big): boolean {
  return amount.round(PLACES).eq(amount);
}

/** Halves go away from zero, so a credit cancels its invoice to the cent. */
function money(amount: Big): string {
  return amount.round(PLACES, Exact.roundHalfUp).toFixed(PLACES);
}

function sum(items: readonly { readonly amount: string }[]): Big {
  return items.reduce((total, { amount }) => total.plus(amount), new Exact(0));
}

function rateOf({ category, rate }: ParsedVat): Rate {
  return { category, rate: rate.toFixed() };
}
