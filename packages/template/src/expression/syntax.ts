import type { Filter } from "../filters/filter.ts";

export type Expression = Literal | Variable | Range | Filtered | Comparison | Logic | Negation;

interface Literal {
  readonly kind: "literal";
  readonly value: unknown;
}

/** `order.lines[0]["unit price"]` */
export interface Variable {
  readonly kind: "variable";
  readonly keys: readonly Expression[];
  /** For each key, the text that comes before it. */
  readonly holders: readonly string[];
}

/** `(1..count)` */
interface Range {
  readonly kind: "range";
  readonly from: Expression;
  readonly to: Expression;
}

export interface Filtered {
  readonly kind: "filtered";
  readonly input: Expression;
  readonly name: string;
  readonly filter: Filter;
  readonly values: readonly Expression[];
  readonly named: readonly (readonly [string, Expression])[];
}

export const COMPARATORS = ["==", "!=", "<=", ">=", "<", ">", "contains"] as const;

export interface Comparison {
  readonly kind: "comparison";
  readonly operator: (typeof COMPARATORS)[number];
  readonly left: Expression;
  readonly right: Expression;
}

interface Logic {
  readonly kind: "and" | "or";
  readonly operands: readonly Expression[];
}

interface Negation {
  readonly kind: "not";
  readonly operand: Expression;
}
