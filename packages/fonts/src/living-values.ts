/**
 * Finds a value again for as long as anything else holds it. A document tells fonts apart by identity, so a cache that
 * forgot one still in use would have it embedded twice, and the bytes would depend on what else the process renders.
 */
export class LivingValues<Value extends object> {
  readonly #refs = new Map<string, Set<WeakRef<Value>>>();
  readonly #cleanup = new FinalizationRegistry<readonly [string, WeakRef<Value>]>(([key, ref]) => {
    const refs = this.#refs.get(key)!;
    refs.delete(ref);
    if (refs.size === 0) this.#refs.delete(key);
  });

  /** `matches` chooses among the values that have the same key. */
  obtain(key: string, make: () => Value, matches: (value: Value) => boolean = () => true): Value {
    const refs = this.#refs.get(key) ?? new Set();
    for (const ref of refs) {
      const known = ref.deref();
      if (known && matches(known)) return known;
    }
    const value = make();
    const ref = new WeakRef(value);
    this.#refs.set(key, refs.add(ref));
    this.#cleanup.register(value, [key, ref]);
    return value;
  }
}
