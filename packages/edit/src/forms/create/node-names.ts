import type { Builder } from "@platen/layout";

const known = new WeakMap<Builder, Map<string, string>>();

/** The names of the field nodes that have been built so far, each with a path. Fields from elsewhere need others. */
export function fieldNodeNames(builder: Builder): Map<string, string> {
  if (!known.has(builder)) known.set(builder, new Map());
  return known.get(builder)!;
}
