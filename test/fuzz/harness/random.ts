import { seeded } from "../../support/random-document.ts";

/** Every choice of one case follows from its seed. */
export class Random {
  readonly seed: number;
  readonly #next: () => number;

  constructor(seed: number) {
    this.seed = seed;
    this.#next = seeded(Math.imul(seed, 0x9e3779b1));
  }

  below(count: number): number {
    return Math.floor(this.#next() * count);
  }

  chance(share: number): boolean {
    return this.#next() < share;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)];
  }

  /** From 1 to `most`, with each order of magnitude equally likely. */
  few(most: number): number {
    return Math.floor((most + 1) ** this.#next());
  }

  several<Item>(most: number, make: () => Item): Item[] {
    return Array.from({ length: this.few(most) }, make);
  }
}
