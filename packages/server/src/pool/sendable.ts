import { PlatenError } from "@platen/core";
import { s } from "@platen/layout";

/** Deeper than any definition that layout takes, and a bound for one that holds itself. */
const DEEPEST = 1000;

/** A copy of a definition that can leave this thread whole. Iterables are read to their end. */
export function sendable(value: unknown, path: string = "", depth: number = 0): unknown {
  if (typeof value === "function" || typeof value === "symbol") throw staysHere(`a ${typeof value}`, path);
  if (typeof value !== "object" || value === null || value instanceof Date || ArrayBuffer.isView(value)) return value;
  if (value instanceof URL) return value.href;
  if (value instanceof ArrayBuffer) return value;
  if (depth > DEEPEST) {
    throw new PlatenError("limit-exceeded", `the definition is nested more than ${DEEPEST} levels deep.`, {
      remedy: "Check that it does not hold itself.",
    });
  }
  if (Symbol.iterator in value) {
    return Array.from(value as Iterable<unknown>, (item, index) => sendable(item, `${path}[${index}]`, depth + 1));
  }
  if (Symbol.asyncIterator in value) throw staysHere("an async iterable", path);
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype && Object.getPrototypeOf(prototype)) throw staysHere("an instance of a class", path);
  const entries = Object.entries(value).map(([key, item]) => [key, sendable(item, s.keyPath(path, key), depth + 1)]);
  return Object.fromEntries(entries);
}

function staysHere(what: string, path: string): PlatenError {
  return new PlatenError("invalid-value", `${what} cannot be sent to a worker.`, {
    path,
    remedy: "Give plain data, paths or bytes, or call `render` on this thread.",
  });
}
