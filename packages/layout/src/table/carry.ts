import type { Pending } from "../box.ts";
import type { CarriedTotals } from "../definition/nodes.ts";
import * as s from "../definition/schema.ts";
import { language } from "../definition/values.ts";
import type { Eventually } from "../loading/eventually.ts";
import { onDemand } from "../loading/on-demand.ts";
import type { NodeContext } from "../node-type.ts";
import type { Row, Totals } from "./model.ts";
import type { ColumnCount } from "./row-reader.ts";
import { RunningTotals } from "./totals.ts";

const columnList = s.optional(s.array(s.integer(0)));
const label = s.optional(s.string);

export const carrySchema = s.record({
  sum: columnList,
  last: columnList,
  forward: label,
  brought: label,
  total: label,
  locale: s.optional(language),
  currency: s.optional(
    s.schema('a currency code such as "EUR"', s.isString, (code) => (/^[a-z]{3}$/i.test(code) ? code : undefined)),
  ),
  decimals: s.optional(s.integer(0, 20)),
  style: s.optional(s.unchecked("a style")),
} satisfies s.KeysOf<CarriedTotals>);

export type CarrySetup = ReturnType<typeof carrySchema.parse>;
export type CarryKind = "forward" | "brought";

/** The rows that close one page of a table and open the next. */
export interface CarryRows {
  rowOf(kind: CarryKind, totals: Totals): Row | Pending;
}

const LABELS = { forward: "Carried forward", brought: "Brought forward", total: "" };

export class Carry implements CarryRows {
  readonly totals: RunningTotals;
  readonly #setup: CarrySetup;
  readonly #count: ColumnCount;
  readonly #path: string;
  readonly #buildRow: (kind: CarryKind | "total", cells: unknown[]) => Eventually<Row>;
  readonly #rows = { forward: new WeakMap<Totals, Row | Pending>(), brought: new WeakMap<Totals, Row | Pending>() };

  constructor(
    setup: CarrySetup,
    count: ColumnCount,
    buildRow: (kind: CarryKind | "total", cells: unknown[]) => Eventually<Row>,
    { path, style, builder }: NodeContext,
  ) {
    const {
      sum = [],
      last = [],
      currency,
      decimals,
      locale = style.text.lang ?? builder.document.lang ?? "en",
    } = setup;
    this.totals = new RunningTotals({ sum, last, locale, currency, decimals });
    if (this.totals.columns.length === 0)
      throw s.wrongValue(undefined, `${path}.carry.sum`, "the columns to add up, counted from 0");
    const twice = this.totals.columns.find((column, index, all) => all.indexOf(column) < index);
    if (twice !== undefined) throw s.wrongValue(twice, `${path}.carry`, "each column once, in `sum` or in `last`");
    this.#setup = setup;
    this.#count = count;
    this.#path = `${path}.carry`;
    this.#buildRow = buildRow;
  }

  rowOf(kind: CarryKind, totals: Totals): Row | Pending {
    return onDemand(this.#rows[kind], totals, () => this.#build(kind, totals));
  }

  /** The row after the last, if it has a label. */
  closingRow(): Eventually<Row | undefined> {
    return this.#setup.total === undefined ? undefined : this.#build("total", this.totals.current);
  }

  /** A row to measure the columns by. If more rows are to come, it leaves room for sums a hundred times as large. */
  sample(growing: boolean): Eventually<Row> {
    const grown = (total: Totals[number]): Totals[number] =>
      typeof total === "string" || !growing ? total : { ...total, units: total.units * 100n };
    return this.#build("forward", this.totals.current.map(grown));
  }

  /** The label takes the first stretch of columns that carry nothing. If there is none, the amounts stand alone. */
  #build(kind: CarryKind | "total", totals: Totals): Eventually<Row> {
    const { columns } = this.totals;
    const { value: count = Infinity } = this.#count;
    const last = Math.max(...columns);
    if (last >= count) throw s.wrongValue(last, this.#path, `columns from 0 to ${count - 1}: they are counted from 0`);
    const cells: unknown[] = new Array(last + 1).fill("");
    for (const [index, text] of this.totals.texts(totals).entries()) cells[columns[index]!] = text;
    let start = 0;
    while (columns.includes(start)) start++;
    if (start >= count) return this.#buildRow(kind, cells);
    const end = Math.min(...columns.filter((column) => column > start));
    const colSpan = end === Infinity ? 1 : end - start;
    const content = this.#setup[kind] ?? LABELS[kind];
    cells.splice(start, colSpan, { type: "cell", colSpan, content, header: true, style: { textAlign: "start" } });
    return this.#buildRow(kind, cells);
  }
}
