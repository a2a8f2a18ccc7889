/**
 * Makes a value when it is first asked for. It is for what would slow every start, such as a regular expression with a
 * Unicode property, which takes up to a millisecond to build.
 */
export function once<Value extends object>(make: () => Value): () => Value {
  let value: Value | undefined;
  return () => {
    value ??= make();
    return value;
  };
}
