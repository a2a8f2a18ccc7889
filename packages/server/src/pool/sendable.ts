import { nestedTooDeeply, PlatenError } from "@platen/core";
import { s } from "@platen/layout";

/** A copy of a definition that can leave this thread whole. Iterables are read to their end. */
export function sendable(value: unknown, deepest: number, path: string = "", depth: number = 0): unknown {
  if (typeof value === "function" || typeof value === "symbol") throw staysHere(`a ${typeof value}`, path);
  if (typeof value !== "object" || value === null || value instanceof Date || ArrayBuffer.isView(value)) return value;
  if (value instanceof URL) return value.href;
  if (value instanceof ArrayBuffer) return value;
  if (depth > deepest) throw nestedTooDeeply("the definition", deepest);
  const inner = (item: unknown, place: string): unknown => sendable(item, deepest, place, depth + 1);
  if (Symbol.iterator in value) {
    return Array.from(value as Iterable<unknown>, (item, index) => inner(item, `${path}[${index}]`));
  }
  if (Symbol.asyncIterator in value) throw staysHere("an async iterable", path);
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype && Object.getPrototypeOf(prototype)) throw staysHere("an instance of a class", path);
  const entries = Object.entries(value).map(([key, item]) => [key, inner(item, s.keyPath(path, key))]);
  return Object.fromEntries(entries);
}

function staysHere(what: string, path: string): PlatenError {
  return new PlatenError("invalid-value", `${what} cannot be sent to a worker.`, {
    path,
    remedy: "Give plain data, paths or bytes, or call `render` on this thread.",
  });
}
