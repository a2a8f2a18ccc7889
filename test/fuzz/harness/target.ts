import { PlatenError } from "platen";
import type { Random } from "./random.ts";

export interface Target<Input = unknown> {
  /** A damaged input. */
  make(random: Random): Input | Promise<Input>;
  /** Hands it to Platen. This has to return, or to throw a `PlatenError`. */
  use(input: Input, random: Random): unknown;
}

/** Far below the defaults, so that input which is merely large is refused rather than taken for a runaway. */
export const PDF_LIMITS = { decodedBytes: 2 ** 22 };
export const RENDER_LIMITS = { imagePixels: 2 ** 20, fontBytes: 2 ** 22, svgElements: 20_000 };
export const TEMPLATE_LIMITS = { steps: 20_000, textLength: 50_000 };

/** For one of several uses of an input: a refusal ends only this one. */
export async function attempt<Result>(work: () => Result): Promise<Awaited<Result> | undefined> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof PlatenError) return undefined;
    throw error;
  }
}
