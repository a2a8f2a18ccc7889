import { PlatenError } from "../error.ts";
import { checkDocument } from "./check-document.ts";
import type { PdfDocument } from "./document.ts";
import { type Change, record } from "./journal.ts";

interface Step {
  readonly name: string;
  readonly change: Change;
}

/** Named operations on one document, which can be undone and redone. */
export class History {
  readonly #document: PdfDocument;
  readonly #done: Step[] = [];
  readonly #undone: Step[] = [];
  #running = 0;

  /** @internal */
  constructor(document: PdfDocument) {
    this.#document = document;
  }

  /** The names of the operations that `undo` can take back, oldest first. */
  get done(): string[] {
    return this.#done.map(({ name }) => name);
  }

  /** The names of those that `redo` can repeat, the next one first. */
  get undone(): string[] {
    return this.#undone.map(({ name }) => name).reverse();
  }

  /** Runs `work` as one operation. If it fails, the document is as before. One inside another is part of that. */
  run<Result>(name: string, work: () => Result): Result {
    const stop = record(this.#document);
    this.#running++;
    const commit = <Value>(value: Value): Value => {
      const change = stop();
      if (--this.#running > 0) return value;
      this.#done.push({ name, change });
      this.#undone.length = 0;
      return value;
    };
    const rollBack = (error: unknown): never => {
      this.#running--;
      stop().undo();
      throw error;
    };
    let result: Result;
    try {
      result = work();
    } catch (error) {
      return rollBack(error);
    }
    return result instanceof Promise ? (result.then(commit, rollBack) as Result) : commit(result);
  }

  /** Takes back the last operation and gives its name, or `undefined` if there is none. */
  undo(): string | undefined {
    return this.#shift(this.#done, this.#undone, "undo");
  }

  /** Repeats the last operation that was undone and gives its name, or `undefined` if there is none. */
  redo(): string | undefined {
    return this.#shift(this.#undone, this.#done, "redo");
  }

  #shift(from: Step[], to: Step[], direction: keyof Change): string | undefined {
    if (this.#running > 0) {
      throw new PlatenError("invalid-state", "an operation is still running.", { remedy: "Await `run` first." });
    }
    const step = from.pop();
    if (!step) return undefined;
    step.change[direction]();
    to.push(step);
    return step.name;
  }
}

const histories = new WeakMap<PdfDocument, History>();

/** The operations on a document that can be undone. It is the same at each call. */
export function getHistory(document: PdfDocument): History {
  checkDocument(document);
  if (!histories.has(document)) histories.set(document, new History(document));
  return histories.get(document)!;
}
