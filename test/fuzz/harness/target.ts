import { PlatenError } from "platen";
import type { Random } from "./random.ts";

export interface Target<Input = unknown> {
  /** A damaged input. */
  make(random: Random): Input | Promise<Input>;
  /** Hands it to Platen. This has to return, or to throw a `PlatenError`. */
  use(input: Input, random: Random): unknown;
}

/** Far below the defaults, so that input which is merely large is refused rather than taken for a runaway. */
export const LIMITS = {
  decodedBytes: 2 ** 22,
  imagePixels: 2 ** 20,
  svgElements: 20_000,
  steps: 20_000,
  textLength: 50_000,
  pages: 200,
};

/** An unknown option is the fault of the target, and would hide all others. */
export const isRefusal = (error: unknown) =>
  error instanceof PlatenError && !(error.code === "unknown-key" && error.path?.startsWith("options"));

/** For one of several uses of an input: a refusal ends only this one. */
export async function attempt<Result>(work: () => Result): Promise<Awaited<Result> | undefined> {
  try {
    return await work();
  } catch (error) {
    if (isRefusal(error)) return undefined;
    throw error;
  }
}
