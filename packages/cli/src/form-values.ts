// The values that `platen form fill` takes from data files and flags.
import { PlatenError } from "@platen/core";
import type { FormField, FormValues } from "@platen/edit";
import { s } from "@platen/layout";
import { RecordReader } from "@platen/template";
import { bindOptionsOf, type DataFlags, dataFilesOf, readDataFile } from "./data-flags.ts";
import { printWarning } from "./print.ts";

export interface ValueFlags extends DataFlags {
  readonly record?: number;
  readonly set?: readonly string[];
}

type Values = Readonly<Record<string, unknown>>;
type Fields = ReadonlyMap<string, FormField>;

export async function valuesFor(list: readonly FormField[], flags: ValueFlags): Promise<FormValues> {
  const { data, set = [], record } = flags;
  if (!data && set.length === 0) {
    throw new PlatenError("invalid-value", "there is nothing to fill in.", { remedy: "Give --data or --set." });
  }
  const fields = new Map(list.map((field) => [field.name, field]));
  const entries: [string, unknown][] = [];
  for (const { name, file } of dataFilesOf(flags)) {
    const values = recordIn(await readDataFile(file, flags, { onWarning: printWarning }), record, file);
    // A file that is given a name fills the group of that name.
    for (const entry of entriesOf(values, name ? `${name}.` : "", fields, flags)) entries.push(entry);
  }
  const settings = entriesOf(Object.fromEntries(set.map(setting)), "", fields, flags);
  return Object.fromEntries([...entries, ...settings]) as FormValues;
}

/** By the full names of fields. A header may spell those in its own way, and have empty columns to spare. */
function* entriesOf(values: Values, prefix: string, fields: Fields, flags: DataFlags): Generator<[string, unknown]> {
  const reader = new RecordReader(values, bindOptionsOf(flags));
  const inside = [...fields.keys()].filter((name) => name.startsWith(prefix));
  for (const [key, value] of Object.entries(values)) {
    const isExact = fields.has(prefix + key) || !reader.isRow;
    const alike = isExact ? [] : inside.filter((name) => reader.columnFor(name.slice(prefix.length)) === key);
    const name =
      alike.length === 1 && !Object.hasOwn(values, alike[0]!.slice(prefix.length)) ? alike[0]! : prefix + key;
    const field = fields.get(name);
    if (s.isRecord(value) && inside.some((other) => other.startsWith(`${name}.`))) {
      yield* entriesOf(value, `${name}.`, fields, flags);
    } else if (field) yield [name, inFormat(field, value, { reader, key, flags })];
    else if (!reader.isRow || value !== "") yield [name, value];
  }
}

interface Source {
  readonly reader: RecordReader;
  readonly key: string;
  readonly flags: DataFlags;
}

/** A number or a date is read as its file spells it. What the file leaves in doubt, the field's format settles. */
function inFormat({ format }: FormField, value: unknown, { reader, key, flags }: Source): unknown {
  const text = s.isString(value) || s.isNumber(value) ? String(value) : "";
  try {
    if (format?.type === "number" || format?.type === "percent") {
      const digits = reader.number(key);
      return digits === undefined || Number(digits) === Number(text) ? value : digits;
    }
    if (format?.type !== "date" || /^\d{4}-\d\d-\d\d/.test(text)) return value;
    // Only its pattern tells what "26-03-31" or "31032026" is.
    const needsPattern = /^yy(?!y)/.test(format.pattern) ? !flags.dateOrder : /^\d{6,8}$/.test(text);
    return needsPattern ? value : (reader.date(key) ?? value);
  } catch (error) {
    // To a field, one dot is a decimal point in any format.
    const isSettled = format?.type === "date" || text.includes(",");
    if (isSettled && error instanceof PlatenError && error.code === "ambiguous-data") return value;
    throw error;
  }
}

function recordIn(data: unknown, number: number | undefined, file: string): Values {
  const records = s.isSequence(data) ? [...(data as Iterable<unknown>)] : [data];
  const chosen = number === undefined && records.length > 1 ? undefined : records[(number ?? 1) - 1];
  if (s.isRecord(chosen)) return chosen;
  const isChoice = records.length > 0 && records.every(s.isRecord);
  const reason = isChoice
    ? `the file has ${records.length} records, and a form takes one.`
    : "this holds no values by name.";
  throw new PlatenError("invalid-data", reason, {
    path: file,
    remedy: isChoice
      ? `Choose one with --record, from 1 to ${records.length}.`
      : "Give an object, or a table whose header has the names of fields.",
  });
}

function setting(text: string): [string, string] {
  const at = text.indexOf("=");
  if (at < 1) throw s.wrongValue(text, "--set", "a name and a value, such as city=Köln");
  return [text.slice(0, at), text.slice(at + 1)];
}
