import { PlatenError } from "@platen/core";
import type { Sequence } from "../definition/schema.ts";
import { andThen, type Eventually } from "./eventually.ts";

/** How many items are read ahead. For a table it is also the sample that `auto` columns are measured on. */
const READ_AHEAD = 200;

/** A feed lets the event loop turn at most once in so many items, so a short one never waits for that. */
const ITEMS_PER_BREATH = 8;

/** Items by index, some of which may not have arrived yet. */
export interface Items<Item> {
  /** A promise if item `index` has to be waited for. Ask again when it settles. */
  wait(index: number): Promise<void> | undefined;
  /** `undefined` past the end. */
  at(index: number): Item | undefined;
}

export function itemsOf<Item>(items: readonly Item[]): Items<Item> {
  return { wait: () => undefined, at: (index) => items[index] };
}

/** Keeps track of the unfinished feeds of one document. */
export class Intake {
  readonly open: Set<Pick<Feed<unknown>, "close" | "sized" | "wait">> = new Set();
  /** Items read, and items known to exist. */
  read: number = 0;
  expected: number = 0;
  /** Lets the event loop turn during long work, and stops that on an abort. The press supplies it. */
  breathe: () => Eventually<void> = () => undefined;
  readonly #iterators = new WeakSet<object>();

  get fraction(): number | undefined {
    for (const feed of this.open) if (!feed.sized) return undefined;
    return this.expected === 0 ? undefined : this.read / this.expected;
  }

  /** An iterator that is read a second time gives nothing, and its content would be missing without a word. */
  claim(source: Sequence<unknown>, path: string): void {
    if (!("next" in source)) return;
    if (this.#iterators.has(source)) {
      throw new PlatenError("invalid-value", "this content is needed more than once, and can be read only once.", {
        path,
        remedy: "Give an array, or a new iterator for each use.",
      });
    }
    this.#iterators.add(source);
  }

  /** Reads all feeds to their end, but for `others`. That includes those that reading opens. */
  drain(others: ReadonlySet<object>): Eventually<void> {
    for (const feed of this.open) {
      const loading = others.has(feed) ? undefined : feed.wait(Infinity);
      if (loading) return loading.then(() => this.drain(others));
    }
  }

  /** After a failure, or if content was cut off: lets generators and database cursors clean up. */
  closeAll(): void {
    for (const feed of this.open) feed.close();
  }
}

export interface Converter<Item> {
  /** A value may stand for no item, or for several. */
  convert(value: unknown, index: number): Eventually<Item | Item[] | undefined>;
  /** May add a last item. */
  end?(): Eventually<Item | undefined>;
}

/** A window onto an iterable: items are converted as layout nears them, and dropped once their page is done. */
export class Feed<Item> implements Items<Item> {
  readonly sized: boolean;
  readonly #iterator: Iterator<unknown> | AsyncIterator<unknown>;
  readonly #async: boolean;
  readonly #converter: Converter<Item>;
  readonly #intake: Intake;
  #items: Item[] = [];
  /** The index of the first item still held. */
  #base = 0;
  #taken = 0;
  #done = false;
  #loading: Promise<void> | undefined;

  constructor(source: Sequence<unknown>, converter: Converter<Item>, intake: Intake) {
    this.#async = Symbol.asyncIterator in source;
    this.#iterator = Symbol.asyncIterator in source ? source[Symbol.asyncIterator]() : source[Symbol.iterator]();
    this.#converter = converter;
    this.#intake = intake;
    this.sized = Array.isArray(source);
    intake.expected += Array.isArray(source) ? source.length : 0;
    intake.open.add(this);
  }

  /** A feed with its first items loaded. */
  static open<Item>(source: Sequence<unknown>, converter: Converter<Item>, intake: Intake): Eventually<Feed<Item>> {
    const feed = new Feed(source, converter, intake);
    return andThen(feed.wait(0), () => feed);
  }

  /** The items that are in memory now. */
  get held(): readonly Item[] {
    return this.#items;
  }

  get done(): boolean {
    return this.#done;
  }

  /** How many values have been read from the source. */
  get taken(): number {
    return this.#taken;
  }

  at(index: number): Item | undefined {
    return this.#items[index - this.#base];
  }

  wait(index: number): Promise<void> | undefined {
    if (index < this.#base + this.#items.length) return undefined;
    if (this.#loading || this.#done) return this.#loading;
    const loading = this.#load(index + READ_AHEAD);
    if (loading) {
      this.#loading = loading.then(() => {
        this.#loading = undefined;
      });
      // Whoever waits gets the error; a fit that is given up must not leave it unhandled.
      this.#loading.catch(() => undefined);
    }
    return this.#loading;
  }

  release(index: number): void {
    if (index <= this.#base) return;
    this.#items = this.#items.slice(index - this.#base);
    this.#base = index;
  }

  close(): void {
    this.#done = true;
    this.#intake.open.delete(this);
    // The failure that led here is the one to report, not one from the clean-up.
    new Promise((resolve) => resolve(this.#iterator.return?.())).catch(() => undefined);
  }

  #load(until: number): Promise<void> | undefined {
    const unfinished = this.#intake.open.size;
    for (;;) {
      const step = this.#step();
      if (step instanceof Promise) return this.#loadAsync(step, until, unfinished);
      if (this.#enough(until, unfinished)) return undefined;
    }
  }

  async #loadAsync(first: Promise<void>, until: number, unfinished: number): Promise<void> {
    await first;
    while (!this.#enough(until, unfinished)) await this.#step();
  }

  /** Reading stops after an item with an unfinished feed of its own, so that content is built in document order. */
  #enough(until: number, unfinished: number): boolean {
    const wanted = this.#intake.open.size > unfinished ? until - READ_AHEAD + 1 : until;
    return this.#done || this.#base + this.#items.length >= wanted;
  }

  #step(): Eventually<void> {
    const breath = this.#taken % ITEMS_PER_BREATH === ITEMS_PER_BREATH - 1 ? this.#intake.breathe() : undefined;
    return breath instanceof Promise ? breath.then(() => this.#read()) : this.#read();
  }

  #read(): Eventually<void> {
    if (this.#done) return undefined;
    const next = this.#iterator.next();
    return this.#async ? Promise.resolve(next).then(this.#accept) : this.#accept(next as IteratorResult<unknown>);
  }

  readonly #accept = (result: IteratorResult<unknown>): Eventually<void> => {
    if (this.#done) return undefined;
    if (result.done) {
      this.#done = true;
      this.#intake.open.delete(this);
      return andThen(this.#converter.end?.(), this.#keep);
    }
    if (this.sized) this.#intake.read++;
    return andThen(this.#converter.convert(result.value, this.#taken++), this.#keep);
  };

  readonly #keep = (item: Item | Item[] | undefined): void => {
    if (Array.isArray(item)) for (const part of item) this.#items.push(part);
    else if (item !== undefined) this.#items.push(item);
  };
}
