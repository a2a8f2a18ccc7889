import { nearest, PlatenError, suggest } from "@platen/core";
import { s } from "@platen/layout";
import { areEqual, isTrue, orderOf } from "../values/compare.ts";
import type { Context } from "../values/context.ts";
import { toInteger } from "../values/convert.ts";
import { isDecimal } from "../values/decimal.ts";
import { itemsOf, NumberRange } from "../values/lists.ts";
import { keysOf, lookUp, noSuchKey } from "../values/lookup.ts";
import { hasKeys, isBlank, toText } from "../values/text.ts";
import type { Scope } from "./scope.ts";
import type { Comparison, Expression, Filtered, Variable } from "./syntax.ts";

/** `where` places warnings. Errors have no place yet. */
export function evaluate(expression: Expression, scope: Scope, where: string): unknown {
  switch (expression.kind) {
    case "literal":
      return expression.value;
    case "variable":
      return resolve(expression, scope, where, false);
    case "range":
      return range(evaluate(expression.from, scope, where), evaluate(expression.to, scope, where), scope.context);
    case "filtered":
      return applyFilter(expression, scope, where);
    case "comparison":
      return compare(expression, scope, where);
    case "and":
      return expression.operands.every((operand) => holds(operand, scope, where));
    case "or":
      return expression.operands.some((operand) => holds(operand, scope, where));
    case "not":
      return !holds(expression.operand, scope, where);
  }
}

export function holds(condition: Expression, scope: Scope, where: string): boolean {
  return isTrue(optionally(condition, scope, where), scope.context);
}

/** For the places that ask whether a value is there, where its absence is an answer rather than an error. */
function optionally(expression: Expression, scope: Scope, where: string): unknown {
  return expression.kind === "variable" ? resolve(expression, scope, where, true) : evaluate(expression, scope, where);
}

function resolve(variable: Variable, scope: Scope, where: string, mayLack: boolean): unknown {
  let holder: unknown;
  for (let index = 0; index < variable.keys.length; index++) {
    const key = keyOf(evaluate(variable.keys[index]!, scope, where));
    const value = index === 0 ? scope.get(String(key)) : lookUp(holder, key, scope.context);
    if (value !== undefined) holder = value;
    else if (!mayLack)
      throw index === 0 ? unknown(String(key), scope) : noSuchKey(holder, key, variable.holders[index]!);
    else {
      scope.context.warnOnce(variable, () => misspelt(String(key), index === 0 ? scope.names : keysOf(holder), where));
      return null;
    }
  }
  return holder;
}

function keyOf(value: unknown): string | number {
  if (typeof value === "string" || typeof value === "number") return value;
  return isDecimal(value) ? value.toNumber() : toText(value);
}

function unknown(name: string, { names }: Scope): PlatenError {
  const isAboutLoop = names.includes("forloop") && ["loop", "index", "first", "last"].includes(name);
  const remedy = isAboutLoop
    ? "A loop has `forloop.index`, `forloop.first` and `forloop.last`."
    : names.length > 0
      ? suggest(name, names)
      : "No data was given. Pass some with --data FILE, or keep the braces as text with --literal.";
  return new PlatenError("unknown-variable", `there is no variable "${name}".`, { remedy });
}

function misspelt(name: string, names: readonly string[], path: string): PlatenError | undefined {
  const alike = names.filter((other) => Math.abs(other.length - name.length) <= 1);
  const meant = name.length > 3 ? nearest(name, alike) : undefined;
  if (meant === undefined) return undefined;
  const remedy = `Did you mean "${meant}"?`;
  return new PlatenError("unknown-variable", `there is no "${name}", so it counts as empty.`, { path, remedy });
}

function range(from: unknown, to: unknown, context: Context): Iterable<unknown> {
  const [first, last] = [toInteger(from, context), toInteger(to, context)];
  context.checkSteps(last - first + 1);
  return new NumberRange(first, last);
}

function applyFilter({ input, name, filter, values, named }: Filtered, scope: Scope, where: string): unknown {
  const subject = (name === "default" ? optionally : evaluate)(input, scope, where);
  const result = filter.apply(subject, {
    values: values.map((value) => evaluate(value, scope, where)),
    named: Object.fromEntries(named.map(([key, value]) => [key, evaluate(value, scope, where)])),
    context: scope.context,
  });
  if (result !== subject) scope.context.stepThrough(subject, result);
  return result;
}

const asksForAbsence = (side: Expression): boolean => side.kind === "literal" && isBlank(side.value);

function compare({ operator, left, right }: Comparison, scope: Scope, where: string): boolean {
  const { context } = scope;
  const read = asksForAbsence(left) || asksForAbsence(right) ? optionally : evaluate;
  const [first, second] = [read(left, scope, where), read(right, scope, where)];
  context.stepThrough(first, second);
  if (operator === "contains") return contains(first, second, context);
  if (operator === "==" || operator === "!=") return areEqual(first, second, context) === (operator === "==");
  if (isBlank(first) || isBlank(second)) return false;
  const order = orderOf([first, second], context)(0, 1);
  return order === 0 ? operator.endsWith("=") : order < 0 === operator.startsWith("<");
}

function contains(holder: unknown, wanted: unknown, context: Context): boolean {
  if (hasKeys(holder)) return lookUp(holder, toText(wanted), context) !== undefined;
  if (!s.isSequence(holder)) return toText(holder).includes(toText(wanted));
  for (const item of itemsOf(holder, context)) if (areEqual(item, wanted, context)) return true;
  return false;
}
