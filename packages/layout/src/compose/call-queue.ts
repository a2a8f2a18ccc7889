import { overflowAsLimit } from "@platen/core";

/** Runs calls strictly one after the other. The first failure, or an abort, fails every call from then on. */
export class CallQueue {
  readonly #failure = new AbortController();
  readonly #waiting = new Set<(reason: unknown) => void>();
  readonly #stopListening: () => void;
  #tail: Promise<unknown> = Promise.resolve();

  constructor(signal: AbortSignal | undefined) {
    const abort = (): void => this.fail(signal?.reason);
    signal?.addEventListener("abort", abort);
    this.#stopListening = () => signal?.removeEventListener("abort", abort);
    if (signal?.aborted) abort();
  }

  /** Aborts with the first failure, so that long work can stop. */
  get signal(): AbortSignal {
    return this.#failure.signal;
  }

  get busy(): boolean {
    return this.#waiting.size > 0;
  }

  /** The promise may be ignored: a failure is not reported as unhandled, because the next call reports it. */
  run<Result>(task: () => Result | Promise<Result>): Promise<Result> {
    const result = new Promise<Result>((resolve, reject) => {
      this.signal.throwIfAborted();
      this.#waiting.add(reject);
      this.#tail = this.#tail.then(async () => {
        if (this.signal.aborted) return;
        try {
          const value = await task();
          this.#waiting.delete(reject);
          resolve(value);
        } catch (error) {
          this.fail(overflowAsLimit(error));
        }
      });
    });
    result.catch(() => undefined);
    return result;
  }

  /** Rejects at once, even while a task waits for input that never comes. */
  fail(reason: unknown): void {
    this.#failure.abort(reason);
    for (const reject of this.#waiting) reject(this.signal.reason);
    this.#waiting.clear();
    this.close();
  }

  close(): void {
    this.#stopListening();
  }
}
