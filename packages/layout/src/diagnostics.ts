import { PlatenError } from "@platen/core";
import { points } from "./style/length.ts";

const MOST_REMEMBERED = 10_000;

/** Decides what a fault that could be drawn around leads to: an error, or in lenient mode a warning. */
export class Diagnostics {
  readonly #lenient: boolean;
  readonly #onWarning: ((warning: PlatenError) => void) | undefined;
  readonly #seen = new Set<string>();

  constructor(lenient: boolean, onWarning: ((warning: PlatenError) => void) | undefined) {
    this.#lenient = lenient;
    this.#onWarning = onWarning;
  }

  /** Returns only in lenient mode. */
  fault(error: PlatenError): void {
    if (!this.#lenient) throw error;
    this.warn(error);
  }

  /** A box may be fitted several times; it is reported once. */
  warn(warning: PlatenError): void {
    if (this.#seen.has(warning.message)) return;
    if (this.#seen.size >= MOST_REMEMBERED) this.#seen.clear();
    this.#seen.add(warning.message);
    this.#onWarning?.(warning);
  }

  /** Returns only in lenient mode. */
  misfit(path: string, dimension: "width" | "height", needs: number, available: number, remedy: string): void {
    const reason = `this needs a ${dimension} of ${points(needs)}, and there is room for ${points(available)}.`;
    this.fault(
      new PlatenError("does-not-fit", reason, {
        path,
        needs: { [dimension]: needs },
        available: { [dimension]: available },
        remedy: `${remedy} With \`lenient: true\` it is drawn anyway.`,
      }),
    );
  }
}
