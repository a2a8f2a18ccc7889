import { PlatenError } from "@platen/core";
import { s } from "@platen/layout";
import { areEqual, isTrue, orderOf } from "../values/compare.ts";
import type { Context } from "../values/context.ts";
import { toDecimal, toInteger } from "../values/convert.ts";
import { Decimal } from "../values/decimal.ts";
import { itemAt, itemsOf, lazyList, sizeOf } from "../values/lists.ts";
import { keysOf, noSuchKey, pick } from "../values/lookup.ts";
import { hasKeys, isBlank, toText } from "../values/text.ts";
import type { Call, Filter, Filters } from "./filter.ts";
import { charactersOf } from "./text.ts";

type Items = Iterable<unknown>;

/** A filter that makes a list item by item. Rows that stay in their file go through it without being held. */
function streaming(takes: Filter["takes"], produce: (items: Items, call: Call) => Generator<unknown>): Filter {
  return {
    takes,
    apply(input, call): Items {
      const run = (): Generator<unknown> => produce(itemsOf(input, call.context), call);
      return Array.isArray(input) ? [...run()] : lazyList(run);
    },
  };
}

function whole(takes: Filter["takes"], reduce: (items: Items, call: Call) => unknown): Filter {
  return { takes, apply: (input, call) => reduce(itemsOf(input, call.context), call) };
}

/** The item itself, or its value under the key that the first argument names. */
function keyOf(item: unknown, { values, context }: Call): unknown {
  return values.length === 0 ? item : pick(item, toText(values[0]), context);
}

/** Some items may lack the key. If all do, it is misspelt, unless it is only tested for being there. */
function* matching(items: Items, { values, context }: Call, wanted: boolean): Generator<unknown> {
  const key = toText(values[0]);
  let sample: unknown;
  let found = false;
  for (const item of items) {
    const value = pick(item, key, context, true);
    sample ??= item;
    found ||= value !== undefined;
    if ((values.length > 1 ? areEqual(value, values[1], context) : isTrue(value, context)) === wanted) yield item;
  }
  if (!found && sample !== undefined && values.length > 1) throw noSuchKey(sample, key, "an item");
}

function find(items: Items, call: Call): unknown {
  const [first = null] = matching(items, call, true);
  return first;
}

function* mapped(items: Items, call: Call): Generator<unknown> {
  for (const item of items) yield keyOf(item, call);
}

function* compact(items: Items, call: Call): Generator<unknown> {
  for (const item of items) if (!isBlank(keyOf(item, call))) yield item;
}

function* unique(items: Items, call: Call): Generator<unknown> {
  const seen = new Set<string>();
  for (const item of items) {
    const key = toText(keyOf(item, call));
    if (!seen.has(key)) yield item;
    seen.add(key);
  }
}

function* concat(items: Items, { values, context }: Call): Generator<unknown> {
  // Empty lists can be joined to themselves too, again and again.
  context.step();
  yield* items;
  yield* itemsOf(values[0], context);
}

function* batches(items: Items, { values, context }: Call): Generator<unknown[]> {
  const size = toInteger(values[0], context);
  if (size < 1) throw new PlatenError("invalid-data", "a batch cannot be empty.", { remedy: "Give 1 or more." });
  let batch: unknown[] = [];
  for (const item of items) {
    if (batch.push(item) < size) continue;
    yield batch;
    batch = [];
  }
  if (batch.length > 0) yield batch;
}

function add(total: Decimal, value: unknown, context: Context): Decimal {
  return isBlank(value) ? total : total.plus(toDecimal(value, context));
}

function sum(items: Items, call: Call): Decimal {
  let total = new Decimal(0);
  for (const item of items) total = add(total, keyOf(item, call), call.context);
  return total;
}

function average(items: Items, call: Call): Decimal | null {
  let total = new Decimal(0);
  let count = 0;
  for (const value of mapped(items, call)) {
    total = add(total, value, call.context);
    if (!isBlank(value)) count++;
  }
  return count === 0 ? null : total.div(count);
}

function* runningSum(items: Items, call: Call): Generator<unknown> {
  const { start = 0, as = "running_sum" } = call.named;
  let total = toDecimal(start, call.context);
  for (const item of items) {
    total = add(total, keyOf(item, call), call.context);
    yield hasKeys(item) ? { ...item, [toText(as)]: total } : total;
  }
}

/** Items with an empty key come last. */
function sort(items: Items, call: Call): unknown[] {
  const keyed = Array.from(items, (item) => ({ item, key: keyOf(item, call) }));
  const filled = keyed.filter(({ key }) => !isBlank(key));
  const keys = filled.map(({ key }) => key);
  const sorted = [...filled.keys()].sort(orderOf(keys, call.context)).map((index) => filled[index]!);
  return [...sorted, ...keyed.filter(({ key }) => isBlank(key))].map(({ item }) => item);
}

function extreme(index: 0 | -1): Filter {
  return whole([0, 1], (items, call) => {
    const filled = [...mapped(items, call)].filter((value) => !isBlank(value));
    return sort(filled, { ...call, values: [] }).at(index) ?? null;
  });
}

function groupBy(items: Items, call: Call): unknown[] {
  const groups = new Map<string, { name: unknown; items: unknown[]; size: number }>();
  for (const item of items) {
    const name = keyOf(item, call);
    const group = groups.get(toText(name)) ?? { name, items: [], size: 0 };
    group.size = group.items.push(item);
    groups.set(toText(name), group);
  }
  return [...groups.values()];
}

function join(input: unknown, { values: [separator = " "], context }: Call): string {
  if (!s.isSequence(input)) return toText(input);
  const texts = Array.from(itemsOf(input, context), toText);
  const between = toText(separator);
  context.checkLength(texts.reduce((length, text) => length + text.length + between.length, 0));
  return texts.join(between);
}

function slice(input: unknown, { values: [offset, length = 1], context }: Call): unknown {
  const isList = s.isSequence(input);
  const items = isList ? input : charactersOf(toText(input), context);
  const from = toInteger(offset, context);
  const start = from < 0 ? Math.max(0, sizeOf(items, context) + from) : from;
  const end = start + toInteger(length, context);
  const taken: unknown[] = [];
  let index = 0;
  for (const item of itemsOf(items, context)) {
    if (index >= end) break;
    if (index++ >= start) taken.push(item);
  }
  return isList ? taken : taken.join("");
}

function size(input: unknown, { context }: Call): number {
  if (s.isSequence(input)) return sizeOf(input, context);
  return hasKeys(input) ? keysOf(input).length : charactersOf(toText(input), context).length;
}

function end(index: 0 | -1): Filter {
  return {
    takes: [0, 0],
    apply: (input, { context }) =>
      itemAt(s.isSequence(input) ? input : charactersOf(toText(input), context), index, context) ?? null,
  };
}

export const LISTS: Filters = {
  size: { takes: [0, 0], apply: size },
  first: end(0),
  last: end(-1),
  slice: { takes: [1, 2], apply: slice },
  join: { takes: [0, 1], apply: join },
  map: streaming([1, 1], mapped),
  where: streaming([1, 2], (items, call) => matching(items, call, true)),
  reject: streaming([1, 2], (items, call) => matching(items, call, false)),
  find: whole([1, 2], find),
  compact: streaming([0, 1], compact),
  uniq: streaming([0, 1], unique),
  concat: streaming([1, 1], concat),
  batch: streaming([1, 1], batches),
  reverse: whole([0, 0], (items) => [...items].reverse()),
  sort: whole([0, 1], sort),
  sort_natural: whole([0, 1], sort),
  group_by: whole([1, 1], groupBy),
  sum: whole([0, 1], sum),
  running_sum: { ...streaming([0, 1], runningSum), names: ["start", "as"] },
  average: whole([0, 1], average),
  min: extreme(0),
  max: extreme(-1),
};
