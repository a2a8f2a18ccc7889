import type { Context } from "../values/context.ts";

export interface Call {
  readonly values: readonly unknown[];
  readonly named: Readonly<Record<string, unknown>>;
  readonly context: Context;
}

export interface Filter {
  /** The fewest and the most arguments without a name. */
  readonly takes: readonly [least: number, most: number];
  /** The arguments with a name, as in `digits: 2`. */
  readonly names?: readonly string[];
  /** Called when an expression is parsed that names the filter. */
  announce?(): void;
  apply(input: unknown, call: Call): unknown;
}

export type Filters = Readonly<Record<string, Filter>>;
