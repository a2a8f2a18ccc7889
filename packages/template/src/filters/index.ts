import { ARITHMETIC } from "./arithmetic.ts";
import { DATES } from "./dates.ts";
import type { Filter } from "./filter.ts";
import { LATE_FILTERS } from "./late-filters.ts";
import { LISTS } from "./lists.ts";
import { NUMBERS } from "./numbers.ts";
import { TEXT } from "./text.ts";

/** Stored templates rely on these: a filter may be added, and never changed or taken away. */
export const FILTERS: ReadonlyMap<string, Filter> = new Map(
  Object.entries({ ...NUMBERS, ...DATES, ...ARITHMETIC, ...LISTS, ...TEXT, ...LATE_FILTERS }),
);
