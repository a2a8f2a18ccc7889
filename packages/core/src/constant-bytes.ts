const constants = new WeakSet<Uint8Array>();

/** Promises that these bytes never change, so that what is made from them can serve one document after another. */
export function markConstant(bytes: Uint8Array): void {
  constants.add(bytes);
}

export function isConstant(bytes: Uint8Array): boolean {
  return constants.has(bytes);
}

/** Like `derive`, but it runs only once for bytes that are marked constant. */
export function oncePerConstant<Result>(derive: (bytes: Uint8Array) => Result): (bytes: Uint8Array) => Result {
  const results = new WeakMap<Uint8Array, Result>();
  return (bytes) => {
    if (!constants.has(bytes)) return derive(bytes);
    if (!results.has(bytes)) results.set(bytes, derive(bytes));
    return results.get(bytes)!;
  };
}
