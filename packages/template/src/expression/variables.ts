import type { Expression } from "./syntax.ts";

/** The names that a variable or a range depends on. `undefined` for an expression that cannot be told so simply. */
export function namesIn(expression: Expression): string[] | undefined {
  if (expression.kind === "literal") return [];
  if (expression.kind === "range") return namesInAll([expression.from, expression.to]);
  if (expression.kind !== "variable") return undefined;
  const [first, ...others] = expression.keys;
  const names = namesInAll(others);
  return names && first?.kind === "literal" ? [String(first.value), ...names] : undefined;
}

function namesInAll(expressions: readonly Expression[]): string[] | undefined {
  const each = expressions.map(namesIn);
  return each.every((names) => names !== undefined) ? each.flat() : undefined;
}
