// The turns of a loop, over a list or a stream.
import { s } from "@platen/layout";
import type { Context } from "../values/context.ts";
import { itemsOf, sizeOf, spend } from "../values/lists.ts";
import { keysOf, lookUp } from "../values/lookup.ts";
import { hasKeys } from "../values/text.ts";

/** Asks whoever drives a generator to wait for a stream, and only then to go on. */
export class Wait {
  readonly start: () => Promise<unknown>;

  constructor(start: () => Promise<unknown>) {
    this.start = start;
  }
}

/** The item of the innermost loop, which `forloop` holds for messages. */
export const ITEM: unique symbol = Symbol("item");

export interface Turn {
  readonly item: unknown;
  /** Most turns never ask for it. */
  readonly forloop: () => object;
}

/** One item is read ahead, to know which is the last. */
export function* turnsOf(source: unknown, outerLoop: unknown, context: Context): Generator<Turn | Wait> {
  const list = hasKeys(source) || source instanceof Map ? pairsOf(source, context) : source;
  const turn = (item: unknown, index0: number, last: boolean): Turn => ({
    item,
    forloop: () => {
      const place = { index: index0 + 1, index0, first: index0 === 0, last, parentloop: outerLoop, [ITEM]: item };
      if (Array.isArray(list)) return Object.assign(place, { length: list.length, rindex: list.length - index0 });
      // Any other list has to be read to be counted.
      const length = (): number => sizeOf(list as s.Sequence<unknown>, context);
      return Object.defineProperties(place, {
        length: { enumerable: true, get: length },
        rindex: { enumerable: true, get: () => length() - index0 },
      });
    },
  });
  const isAsync = s.isSequence(list) && !(Symbol.iterator in list);
  let held: unknown;
  let count = 0;
  for (const item of isAsync ? awaited(list as AsyncIterable<unknown>, context) : itemsOf(list, context)) {
    if (item instanceof Wait) {
      yield item;
      continue;
    }
    if (count > 0) yield turn(held, count - 1, false);
    held = item;
    count++;
  }
  if (count > 0) yield turn(held, count - 1, true);
}

function pairsOf(source: unknown, context: Context): unknown[] {
  return keysOf(source).map((key) => ({ key, value: lookUp(source, key, context) }));
}

function* awaited(stream: AsyncIterable<unknown>, context: Context): Generator<unknown> {
  spend(stream, context);
  const iterator = stream[Symbol.asyncIterator]();
  let result: IteratorResult<unknown> | undefined;
  const wait = new Wait(async () => {
    result = await iterator.next();
  });
  try {
    for (yield wait; !result!.done; yield wait) {
      context.step();
      yield result!.value;
    }
  } finally {
    // The failure that led here is the one to report, not one from the clean-up.
    if (!result?.done) new Promise((resolve) => resolve(iterator.return?.())).catch(() => undefined);
  }
}
