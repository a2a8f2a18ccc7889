const BLOCK_SIZE = 512;

/** A list in blocks. Inserting or removing shifts one block, where a long array would shift all that follows. */
export class BlockList<Item> {
  #blocks: Item[][] = [];
  #length = 0;
  /** The block that was used last, and the index of its first item. The next use is seldom far from it. */
  #block = 0;
  #start = 0;

  constructor(items: readonly Item[]) {
    this.assign(items);
  }

  get length(): number {
    return this.#length;
  }

  assign(items: readonly Item[]): void {
    const count = Math.max(1, Math.ceil(items.length / BLOCK_SIZE));
    this.#blocks = Array.from({ length: count }, (_, at) => items.slice(at * BLOCK_SIZE, (at + 1) * BLOCK_SIZE));
    this.#length = items.length;
    this.#block = 0;
    this.#start = 0;
  }

  /** `undefined` outside the list. */
  get(index: number): Item | undefined {
    return index >= 0 && index < this.#length ? this.#seek(index)[index - this.#start] : undefined;
  }

  insert(index: number, item: Item): void {
    const block = this.#seek(index);
    block.splice(index - this.#start, 0, item);
    this.#length++;
    if (block.length >= 2 * BLOCK_SIZE) this.#blocks.splice(this.#block + 1, 0, block.splice(BLOCK_SIZE));
  }

  remove(index: number): void {
    this.#seek(index).splice(index - this.#start, 1);
    this.#length--;
  }

  toArray(): Item[] {
    return this.#blocks.flat(1) as Item[];
  }

  /** The block that holds `index`, or the last one. */
  #seek(index: number): Item[] {
    const blocks = this.#blocks;
    while (index < this.#start) this.#start -= blocks[--this.#block]!.length;
    while (this.#block < blocks.length - 1 && index >= this.#start + blocks[this.#block]!.length)
      this.#start += blocks[this.#block++]!.length;
    return blocks[this.#block]!;
  }
}
