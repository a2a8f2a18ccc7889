import { untilAborted } from "../jobs/until-aborted.ts";

/** Lets a fixed number of callers in at once, and the others in the order they came. */
export class Turnstile {
  readonly #places: number;
  readonly #line = new Set<() => void>();
  #inside = 0;
  #emptied: (() => void)[] = [];

  constructor(places: number) {
    this.#places = places;
  }

  get inside(): number {
    return this.#inside;
  }

  get waiting(): number {
    return this.#line.size;
  }

  /** Each entry that succeeds needs its `leave`. */
  async enter(signal?: AbortSignal): Promise<void> {
    signal?.throwIfAborted();
    if (this.#inside < this.#places) {
      this.#inside++;
      return;
    }
    let admit!: () => void;
    const admitted = new Promise<void>((resolve) => {
      admit = resolve;
    });
    this.#line.add(admit);
    await untilAborted(admitted, signal).catch((reason: unknown) => {
      // One who was let in at the moment of the abort passes the place on.
      if (!this.#line.delete(admit)) this.leave();
      throw reason;
    });
  }

  leave(): void {
    const [next] = this.#line;
    if (next) {
      this.#line.delete(next);
      next();
    } else if (--this.#inside === 0) {
      for (const resolve of this.#emptied.splice(0)) resolve();
    }
  }

  async empty(): Promise<void> {
    if (this.#inside > 0) await new Promise<void>((resolve) => this.#emptied.push(resolve));
  }
}
