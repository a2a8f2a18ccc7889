import { s } from "@platen/layout";
import { checkDepth } from "../check-depth.ts";
import type { Context } from "./context.ts";
import { isDecimal } from "./decimal.ts";
import { itemsOf } from "./lists.ts";
import { lookUp } from "./lookup.ts";
import { hasKeys, toText } from "./text.ts";

/**
 * A value in the form that a definition holds. Objects are refused unless `withObjects` is set, which is what keeps
 * data from ever becoming a node.
 */
export function toPlain(value: unknown, context: Context, withObjects: boolean, depth: number = 0): unknown {
  if (typeof value === "string" || typeof value === "boolean" || Number.isFinite(value)) return value;
  if (value === null || value === undefined) return null;
  if (value instanceof Uint8Array) return value;
  if (isDecimal(value) && Number.isFinite(value.toNumber()) && value.eq(value.toNumber())) return value.toNumber() + 0;
  checkDepth(depth, context.limits);
  const inner = (item: unknown): unknown => toPlain(item, context, withObjects, depth + 1);
  if (s.isSequence(value)) return Array.from(itemsOf(value, context), inner);
  if (!withObjects || !hasKeys(value)) return toText(value);
  return Object.fromEntries(Object.keys(value).map((key) => [key, inner(lookUp(value, key, context))]));
}
