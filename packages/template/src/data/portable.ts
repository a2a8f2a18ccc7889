// Records know their file and line, and how their columns write numbers and dates. JSON would lose that on the way
// to another thread or machine.
import { type Limits, limitsOf, PlatenError } from "@platen/core";
import { s } from "@platen/layout";
import { checkDepth } from "../check-depth.ts";
import { type ColumnConventions, ORIGIN, originOf, type Sheet } from "../values/cell.ts";
import { hasKeys, toText } from "../values/text.ts";

type Path = readonly (string | number)[];

export interface PortableData {
  readonly value: unknown;
  readonly sheets: readonly { file: string; columns: readonly string[]; conventions: readonly ColumnConventions[] }[];
  readonly origins: readonly (readonly [path: Path, sheet: number, line: number, row: number])[];
}

/** Data as plain JSON, but for bytes. Lists that stay in their file are read whole. */
export function toPortable(data: unknown, given?: Limits): PortableData {
  const limits = limitsOf(given);
  const sheets: Sheet[] = [];
  const origins: [Path, number, number, number][] = [];

  function copy(value: unknown, path: Path): unknown {
    checkDepth(path.length, limits, () => "data");
    if (value instanceof Uint8Array) return value;
    if (value instanceof Map) return copy(Object.fromEntries(value), path);
    if (s.isSequence(value) && !(Symbol.iterator in value)) {
      throw new PlatenError("invalid-data", "an async iterable cannot be sent to a worker.", {
        path: ["data", ...path].join("."),
        remedy: "Collect it into an array, or render the template on this thread.",
      });
    }
    if (s.isSequence(value))
      return Array.from(value as Iterable<unknown>, (item, index) => copy(item, [...path, index]));
    if (!hasKeys(value))
      return typeof value === "bigint" || (value && typeof value === "object") ? toText(value) : value;
    const origin = originOf(value);
    if (origin && !sheets.includes(origin.sheet)) sheets.push(origin.sheet);
    if (origin) origins.push([path, sheets.indexOf(origin.sheet), origin.line, origin.row]);
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copy(item, [...path, key])]));
  }

  const value = copy(data, []);
  const described = sheets.map((sheet) => ({ ...sheet, conventions: sheet.conventions() }));
  return { value, sheets: described, origins };
}

/** The data again. It takes over `value` rather than copy it. */
export function fromPortable({ value, sheets, origins }: PortableData): unknown {
  const restored = sheets.map((sheet): Sheet => ({ ...sheet, conventions: () => sheet.conventions }));
  for (const [path, index, line, row] of origins) {
    const record = path.reduce(ownValue, value);
    if (hasKeys(record) && restored[index]) Object.assign(record, { [ORIGIN]: { sheet: restored[index], line, row } });
  }
  return value;
}

function ownValue(holder: unknown, key: string | number): unknown {
  return Object.getOwnPropertyDescriptor(holder ?? {}, key)?.value;
}

/** The file and line of a record from `readData`, such as `lines.csv:7`. */
export function placeOfRecord(record: unknown): string | undefined {
  const origin = originOf(record);
  return origin && `${origin.sheet.file}:${origin.line}`;
}
