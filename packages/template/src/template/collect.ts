// Gathers the items of a list: into an array if they are few, and as they are asked for if not.
import type { Context } from "../values/context.ts";
import { lazyList, readOnce } from "../values/lists.ts";
import type { Slot } from "./slots.ts";
import { Wait } from "./turns.ts";

/**
 * Layout can read an array twice, to measure `auto` columns and to find headings for a contents list. So a list
 * stays one up to this many items, or until a loop has bound this many values at any depth.
 */
const MOST_ITEMS = 10_000;
const MOST_VALUES = 500_000;

/** `produce` gives the items, and a `Wait` where a stream has to be waited for. */
export function collect(produce: () => Generator<unknown>, slot: Slot, hasLoop: boolean, context: Context): unknown {
  const mayBeLazy = slot === "content" || slot === "data";
  const rest = produce();
  const head: unknown[] = [];
  const before = context.bound;
  for (let next = rest.next(); !next.done; next = rest.next()) {
    head.push(next.value);
    const isLong = head.length > MOST_ITEMS || (hasLoop && context.bound - before > MOST_VALUES);
    if (!(next.value instanceof Wait) && !(mayBeLazy && isLong)) continue;
    const resume = resumed(head, rest, produce);
    if (slot === "content") return { [Symbol.asyncIterator]: () => waiting(resume()) };
    const list = lazyList(() => neverWaiting(resume()));
    return mayBeLazy ? list : [...list];
  }
  return head;
}

/** The first reading goes on from what is bound already. Any later one starts again. */
function resumed(
  head: unknown[],
  rest: Generator<unknown>,
  produce: () => Generator<unknown>,
): () => Generator<unknown> {
  function* first(): Generator<unknown> {
    try {
      for (head.reverse(); head.length > 0; ) yield head.pop();
      yield* rest;
    } finally {
      rest.return(undefined);
    }
  }
  let readings = 0;
  return () => (readings++ === 0 ? first() : produce());
}

async function* waiting(items: Generator<unknown>): AsyncGenerator<unknown> {
  for (const item of items) {
    if (item instanceof Wait) await item.start();
    else yield item;
  }
}

function* neverWaiting(items: Generator<unknown>): Generator<unknown> {
  for (const item of items) {
    if (item instanceof Wait) throw readOnce("an asynchronous stream can fill only `content`, `rows` and `items`.");
    yield item;
  }
}
