import { type Mapping, mappingAt, type Place, type Tree } from "../source/tree.ts";
import { directiveOf } from "./keywords.ts";

/** How many levels of each key are merged. Below that, and under any other key, the upper value replaces the lower. */
const MERGED_LEVELS: ReadonlyMap<string, number> = new Map([
  ...["styles", "pageStyles"].map((key) => [key, 2] as const),
  ...["info", "page", "fonts", "stamps", "format", "let", "partials"].map((key) => [key, 1] as const),
]);

/** A template, or another theme, laid over a theme. */
export function layOver(lower: Mapping, upper: Mapping): Mapping {
  return merged(lower, upper, (key) => MERGED_LEVELS.get(key) ?? 0);
}

/** What a file of markup starts from: running text wants shorter lines than the default page gives. */
export function proseTheme(place: Place): Mapping {
  const margin: Tree = { kind: "scalar", place, value: "24mm 28mm" };
  return mappingAt(place, { page: mappingAt(place, { margin }) });
}

function merged(lower: Mapping, upper: Mapping, levelsOf: (key: string) => number): Mapping {
  // The upper keys come last, since a later shorthand of a style overrules what it stands for.
  const entries = new Map([...lower.entries].filter(([key]) => !upper.entries.has(key)));
  for (const [key, value] of upper.entries) {
    const [below, levels] = [lower.entries.get(key), levelsOf(key)];
    entries.set(key, levels > 0 && isPlain(below) && isPlain(value) ? merged(below, value, () => levels - 1) : value);
  }
  return { ...upper, entries };
}

function isPlain(tree: Tree | undefined): tree is Mapping {
  return tree?.kind === "mapping" && !directiveOf(tree);
}
