interface Range<Value> {
  readonly first: number;
  readonly last: number;
  readonly value: Value;
}

/** Values for ranges of codes. No range is spelled out, so one of four billion codes costs no more than any other. */
export class RangeMap<Value> {
  /** Most ranges stay within one value of all but the last byte, and are filed under that. */
  readonly #narrow = new Map<number, Range<Value>[]>();
  readonly #wide: Range<Value>[] = [];

  set(first: number, last: number, value: Value): void {
    const row = first >>> 8;
    const range = { first, last, value };
    if (row !== last >>> 8) this.#wide.push(range);
    else if (!this.#narrow.get(row)?.push(range)) this.#narrow.set(row, [range]);
  }

  /** The latest range that holds `code`. */
  find(code: number): Range<Value> | undefined {
    const holds = (range: Range<Value>): boolean => range.first <= code && code <= range.last;
    return this.#narrow.get(code >>> 8)?.findLast(holds) ?? this.#wide.findLast(holds);
  }
}
