import { PlatenError } from "@platen/core";
import { s } from "@platen/layout";
import type { Context } from "./context.ts";
import { describe, isBlank } from "./text.ts";

/** A list that is worked out anew each time it is read, so that a long one takes no memory. */
export function lazyList(produce: () => Iterator<unknown>): Iterable<unknown> {
  return { [Symbol.iterator]: produce };
}

/** The whole numbers from one to another. */
export class NumberRange implements Iterable<number> {
  readonly #first: number;
  readonly size: number;

  constructor(first: number, last: number) {
    this.#first = first;
    this.size = Math.max(0, last - first + 1);
  }

  *[Symbol.iterator](): Iterator<number> {
    for (let index = 0; index < this.size; index++) yield this.#first + index;
  }
}

/** `undefined` for a list that would have to be read to tell. */
export function knownSize(list: unknown): number | undefined {
  if (Array.isArray(list)) return list.length;
  return list instanceof NumberRange ? list.size : undefined;
}

/** Whether a list can be read only once: a generator, a database cursor, a stream. */
export function isStream(value: unknown): value is s.Sequence<unknown> {
  return s.isSequence(value) && (!(Symbol.iterator in value) || "next" in value);
}

/** Notes that a stream is being read. A second reading would find it empty and say nothing. */
export function spend(value: unknown, context: Context): void {
  if (!isStream(value)) return;
  if (context.spent.has(value)) throw readOnce("this list is a stream, which has been read already.");
  context.spent.add(value);
}

/** The items of a list. An empty value has none. */
export function* itemsOf(value: unknown, context: Context): Generator<unknown> {
  if (isBlank(value)) return;
  if (!s.isSequence(value)) {
    throw new PlatenError("invalid-data", `${describe(value)} is not a list.`, { remedy: "Name a list in the data." });
  }
  if (!(Symbol.iterator in value)) throw readOnce("this list is an asynchronous stream, which only `each` can read.");
  spend(value, context);
  for (const item of value) {
    context.step();
    yield item;
  }
}

const sizes = new WeakMap<Context, WeakMap<object, number>>();

export function sizeOf(list: s.Sequence<unknown>, context: Context): number {
  if (Array.isArray(list)) return list.length;
  const known = sizes.get(context) ?? new WeakMap<object, number>();
  if (!known.has(list)) {
    let size = 0;
    for (const _ of itemsOf(list, context)) size++;
    sizes.set(context, known.set(list, size));
  }
  return known.get(list)!;
}

/** Counted from the end if `index` is negative. `undefined` if there is no such item. */
export function itemAt(list: s.Sequence<unknown>, index: number, context: Context): unknown {
  if (Array.isArray(list)) return list.at(index);
  let remaining = index < 0 ? sizeOf(list, context) + index : index;
  for (const item of itemsOf(list, context)) if (remaining-- === 0) return item;
  return undefined;
}

export function readOnce(reason: string): PlatenError {
  return new PlatenError("invalid-data", reason, {
    remedy: "Pass an array, or rows from `readData`, which can be read again; or pass the total beside the stream.",
  });
}
