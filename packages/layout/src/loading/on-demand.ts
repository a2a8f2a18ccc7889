import type { Pending } from "../box.ts";
import type { Eventually } from "./eventually.ts";

interface Store<Key, Value> {
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
}

/**
 * Content that only fitting can ask for, such as a row of carried totals. It is built once for each key. If that has
 * to wait for a font, the fit is pending.
 */
export function onDemand<Key, Value extends object>(
  store: Store<Key, Value | Pending>,
  key: Key,
  build: () => Eventually<Value>,
): Value | Pending {
  const known = store.get(key);
  if (known) return known;
  const built = build();
  const entry: Value | Pending =
    built instanceof Promise ? { kind: "pending", ready: built.then((value) => void store.set(key, value)) } : built;
  // Whoever waits gets the error; a fit that is given up must not leave it unhandled.
  if (isPending(entry)) entry.ready.catch(() => undefined);
  store.set(key, entry);
  return entry;
}

export function isPending(value: object): value is Pending {
  return "kind" in value && value.kind === "pending";
}
