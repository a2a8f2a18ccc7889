// From records to the data of each document.
import { PlatenError } from "@platen/core";
import { s } from "@platen/layout";
import { compileText, laidOver, placeOfRecord, placesOfItems } from "@platen/template";
import type { BatchFailure, BatchSettings } from "./options.ts";

export interface Entry {
  /** Of its first record, from 0. */
  readonly index: number;
  readonly place: string;
  readonly data: object;
}

export interface Entries {
  readonly total: number | undefined;
  readonly items: AsyncIterable<Entry | BatchFailure>;
}

type Records = BatchSettings["records"];

export async function entriesOf(settings: BatchSettings): Promise<Entries> {
  const { records, groupBy, shared } = settings;
  if (groupBy !== undefined) return groupsOf(groupBy, settings);
  let total: number | undefined;
  if (isRereadable(records)) {
    total = 0;
    for (const _ of records) total++;
  }
  return { total, items: singles(records, shared) };
}

function isRereadable(records: Records): records is Iterable<unknown> {
  if (Array.isArray(records) || records instanceof Set) return true;
  // A long data file gives a list that opens the file for each reading. A generator is its own iterator.
  return Symbol.iterator in records && !("next" in records);
}

async function* singles(records: Records, shared: object | undefined): AsyncIterable<Entry | BatchFailure> {
  const placeOfItem = placesOfItems(records);
  // All of a JSON file may be one line, so the number is told too.
  const numbered = (line: string | undefined, name: string): string => (line ? `${line} (${name})` : name);
  let index = -1;
  for await (const record of records) {
    index++;
    const place = placeOfRecord(record) ?? numbered(placeOfItem(record, index), `record ${index + 1}`);
    if (s.isRecord(record)) yield { index, place, data: laidOver(shared, record) };
    else yield { place, error: s.wrongValue(record, "the record", "an object") };
  }
}

/** The rows of a group may lie anywhere. They are counted first, so that each group can leave with its last row. */
async function groupsOf(groupBy: string, settings: BatchSettings): Promise<Entries> {
  const keyOf = keyReader(groupBy, settings);
  const records = isRereadable(settings.records) ? settings.records : await collect(settings.records);
  const sizes = new Map<string, number>();
  const faults: PlatenError[] = [];
  for (const record of records) {
    const key = keyOf(record);
    if (key instanceof PlatenError) faults.push(key);
    else sizes.set(key, (sizes.get(key) ?? 0) + 1);
  }
  // A key that no record has is a fault in the key.
  if (sizes.size === 0 && faults[0]) throw faults[0];

  async function* groups(): AsyncIterable<Entry | BatchFailure> {
    const open = new Map<string, { readonly first: Entry; readonly rows: object[] }>();
    for await (const row of singles(records, undefined)) {
      const key = "error" in row ? row.error : keyOf(row.data);
      if (key instanceof PlatenError) yield { place: row.place, error: key };
      else if ("data" in row) {
        const { first, rows } = open.get(key) ?? { first: row, rows: [] };
        open.set(key, { first, rows });
        if (rows.push(row.data) !== sizes.get(key)) continue;
        open.delete(key);
        yield { ...first, data: { ...laidOver(settings.shared, first.data), rows } };
      }
    }
    for (const { first } of open.values()) yield { place: first.place, error: changedMeanwhile() };
  }

  return { total: sizes.size + faults.length, items: groups() };
}

function keyReader(
  groupBy: string,
  { decimal, dateOrder, now }: BatchSettings,
): (record: unknown) => string | PlatenError {
  const isPath = /^[\p{L}_][\p{L}\p{N}_]*(\.[\p{L}_][\p{L}\p{N}_]*)+$/u.test(groupBy);
  const column = groupBy.includes("'") ? `["${groupBy}"]` : `['${groupBy}']`;
  const byName = compileText(groupBy.includes("{{") ? groupBy : `{{ ${column} }}`, "groupBy");
  const byPath = isPath ? compileText(`{{ ${groupBy} }}`, "groupBy") : byName;
  return (record) => {
    if (!s.isRecord(record)) return s.wrongValue(record, "the record", "an object");
    try {
      const key = (Object.hasOwn(record, groupBy) ? byName : byPath)(record, { decimal, dateOrder, now }).trim();
      if (key !== "") return key.normalize();
      return new PlatenError("invalid-data", `"${groupBy}" is empty, so this row belongs to no document.`, {
        remedy: "Fill it in, or remove the row.",
      });
    } catch (error) {
      if (error instanceof PlatenError) return error;
      throw error;
    }
  };
}

function changedMeanwhile(): PlatenError {
  return new PlatenError("invalid-data", "the rows of this group changed while they were read.", {
    remedy: "Run the batch again when the data is complete.",
  });
}

async function collect<Item>(items: Iterable<Item> | AsyncIterable<Item>): Promise<Item[]> {
  const all: Item[] = [];
  for await (const item of items) all.push(item);
  return all;
}
