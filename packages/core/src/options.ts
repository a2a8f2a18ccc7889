import { PlatenError } from "./error.ts";
import { suggest } from "./suggest.ts";

/** Refuses a key that is not in `types`, and a value whose `typeof` is not among those that its key lists. */
export function checkOptions(options: object, path: string, types: Readonly<Record<string, string>>): void {
  if (typeof options !== "object" || options === null) {
    throw new PlatenError("invalid-value", "this is not an object.", {
      path,
      remedy: `Give an object with ${Object.keys(types).join(", ")}.`,
    });
  }
  for (const [key, value] of Object.entries(options)) {
    if (value === undefined || value === null) continue;
    const place = `${path}.${key}`;
    if (!Object.hasOwn(types, key)) {
      throw new PlatenError("unknown-key", `"${key}" is not a key here.`, {
        path: place,
        remedy: suggest(key, Object.keys(types)),
      });
    }
    if (!types[key]!.includes(typeof value)) {
      const remedy = `Give a value of type ${types[key]}.`;
      throw new PlatenError("invalid-value", `a value of type ${typeof value} is not allowed here.`, {
        path: place,
        remedy,
      });
    }
  }
}
