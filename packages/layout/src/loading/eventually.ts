/** A value, or a promise of it. Building boxes rarely waits, and a promise for every cell would double its cost. */
export type Eventually<Value> = Value | Promise<Value>;

export function andThen<From, To>(value: Eventually<From>, next: (value: From) => Eventually<To>): Eventually<To> {
  return value instanceof Promise ? value.then(next) : next(value);
}

/** Converts one item after the other, so that side effects and errors come in document order. */
export function inOrder<From, To>(
  items: readonly From[],
  convert: (item: From, index: number) => Eventually<To>,
  results: To[] = [],
): Eventually<To[]> {
  while (results.length < items.length) {
    const result = convert(items[results.length]!, results.length);
    if (result instanceof Promise) {
      return result.then((value) => {
        results.push(value);
        return inOrder(items, convert, results);
      });
    }
    results.push(result);
  }
  return results;
}
