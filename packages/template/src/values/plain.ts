import { s } from "@platen/layout";
import { checkDepth } from "../check-depth.ts";
import type { Context } from "./context.ts";
import { isDecimal } from "./decimal.ts";
import { itemsOf } from "./lists.ts";
import { lookUp } from "./lookup.ts";
import { hasKeys, toText } from "./text.ts";

/** An array that comes again is copied once and charged each time, so one that doubles at each level fails at once. */
type Copies = Map<unknown, { readonly copy: unknown; readonly steps: number }>;

/**
 * A value in the form that a definition holds. Objects are refused unless `withObjects` is set, which is what keeps
 * data from ever becoming a node.
 */
export function toPlain(
  value: unknown,
  context: Context,
  withObjects: boolean,
  depth: number = 0,
  copies?: Copies,
): unknown {
  if (typeof value === "string" || typeof value === "boolean" || Number.isFinite(value)) return value;
  if (value === null || value === undefined) return null;
  if (value instanceof Uint8Array) return value;
  if (isDecimal(value) && Number.isFinite(value.toNumber()) && value.eq(value.toNumber())) return value.toNumber() + 0;
  checkDepth(depth, context.limits);
  if (!s.isSequence(value) && !(withObjects && hasKeys(value))) return toText(value);
  const made: Copies = copies ?? new Map();
  const known = made.get(value);
  if (known) {
    context.step(known.steps);
    return known.copy;
  }
  const before = context.steps;
  const inner = (item: unknown): unknown => toPlain(item, context, withObjects, depth + 1, made);
  const copy = s.isSequence(value)
    ? Array.from(itemsOf(value, context), inner)
    : Object.fromEntries(Object.keys(value as object).map((key) => [key, inner(lookUp(value, key, context))]));
  if (Array.isArray(value)) made.set(value, { copy, steps: context.steps - before });
  return copy;
}
