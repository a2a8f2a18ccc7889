import { PlatenError, suggest } from "@platen/core";
import { s } from "@platen/layout";
import { Cell, columnNamed, originOf } from "./cell.ts";
import type { Context } from "./context.ts";
import { itemAt, sizeOf } from "./lists.ts";
import { describe, hasKeys, textOf } from "./text.ts";

/** The value under a key, or `undefined` if there is none. Only own keys count, so no prototype can be reached. */
export function lookUp(holder: unknown, key: string | number, context: Context): unknown {
  if (holder instanceof Map) return holder.get(key) ?? (key === "size" ? holder.size : undefined);
  if (s.isSequence(holder)) return inList(holder, key, context);
  if (!hasKeys(holder)) return key === "size" ? textOf(holder)?.length : undefined;
  const origin = originOf(holder);
  const name = Object.hasOwn(holder, key) ? String(key) : origin && columnNamed(origin.sheet, String(key));
  if (name === undefined || !Object.hasOwn(holder, name)) return undefined;
  const value = holder[name] ?? null;
  return origin && typeof value === "string" ? new Cell(value, origin, name) : value;
}

function inList(list: s.Sequence<unknown>, key: string | number, context: Context): unknown {
  if (key === "size") return sizeOf(list, context);
  const index = key === "first" ? 0 : key === "last" ? -1 : key;
  return typeof index === "number" ? itemAt(list, index, context) : undefined;
}

export function keysOf(holder: unknown): string[] {
  if (holder instanceof Map) return Array.from(holder.keys(), String);
  return hasKeys(holder) ? Object.keys(holder) : [];
}

/** `name` is what the template calls `holder`. */
export function noSuchKey(holder: unknown, key: string | number, name: string): PlatenError {
  const origin = originOf(holder);
  const isTable = origin !== undefined && origin.sheet.columns.length > 0;
  const from = origin ? ` (${origin.sheet.file}:${origin.line})` : "";
  if (hasKeys(holder) || holder instanceof Map) {
    const advice = isTable ? " If the header is another row, name it with --header-row." : "";
    return new PlatenError("unknown-variable", `${name}${from} has no ${isTable ? "column" : "key"} "${key}".`, {
      remedy: `${suggest(String(key), keysOf(holder))}${advice}`,
    });
  }
  const remedy = s.isSequence(holder)
    ? "A list has `size`, `first`, `last` and numbered items; `each` goes through it."
    : "Correct the data, or test for it with `if`.";
  return new PlatenError("unknown-variable", `${name} is ${describe(holder)}, which has no "${key}".`, { remedy });
}

/** The value under a key such as `customer.name`, in an item that a filter goes through. */
export function pick(item: unknown, path: string, context: Context, mayLack: boolean = false): unknown {
  const direct = lookUp(item, path, context);
  if (direct !== undefined) return direct;
  let value = item;
  for (const key of path.split(".")) {
    const inner = lookUp(value, key, context);
    if (inner === undefined && mayLack) return undefined;
    if (inner === undefined) throw noSuchKey(value, key, "an item");
    value = inner;
  }
  return value;
}
