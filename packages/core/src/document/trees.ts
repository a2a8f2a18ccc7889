// Name trees and number trees, ISO 32000-2, 7.9.6 and 7.9.7.
import { latin1 } from "../bytes.ts";
import type { ObjectStore } from "../objects/object-store.ts";
import { bytesOf } from "../objects/structure.ts";
import { dict, type PdfDict, type PdfRef, PdfString, type PdfValue, textOf } from "../objects/values.ts";

const NODE_SIZE = 128;

/** Of two entries with the same key, the later one is kept. */
export function writeNameTree(
  objects: ObjectStore,
  entries: Iterable<readonly [string | PdfString, PdfValue]>,
): PdfRef {
  // Keys are ordered by their bytes, which differs from the order of their text.
  const keyed = [...new Map(Array.from(entries, (entry) => [orderOf(entry[0])!, entry]))];
  const sorted = keyed.sort((a, b) => (a[0] < b[0] ? -1 : 1)).map(([, entry]) => entry);
  return writeNode(objects, "Names", sorted, true);
}

/** Like `writeNameTree`, for a number tree. */
export function writeNumberTree(objects: ObjectStore, entries: Iterable<readonly [number, PdfValue]>): PdfRef {
  const sorted = [...entries].sort((a, b) => a[0] - b[0]);
  return writeNode(objects, "Nums", sorted, true);
}

/** The entries in the order of the tree, read as they are asked for. Keys keep their bytes; values are not resolved. */
export function* readNameTree(objects: ObjectStore, root: PdfValue | undefined): Generator<[PdfString, PdfValue]> {
  for (const [key, value] of entriesOf(objects, root, "Names")) {
    const text = objects.name(key) ?? key;
    if (typeof text === "string") yield [PdfString.fromText(text), value];
    else if (text instanceof PdfString) yield [text, value];
  }
}

/** Like `readNameTree`, for a number tree. */
export function* readNumberTree(objects: ObjectStore, root: PdfValue | undefined): Generator<[number, PdfValue]> {
  for (const [key, value] of entriesOf(objects, root, "Nums")) if (typeof key === "number") yield [key, value];
}

/** Reads only the nodes on the way to the key. If it is not there, the rest is searched, as many trees are unsorted. */
export function findInNameTree(
  objects: ObjectStore,
  root: PdfValue | undefined,
  key: string | PdfString,
): PdfValue | undefined {
  return findNameEntry(objects, root, key)?.[1];
}

/** The value, after its key as the tree spells it. */
export function findNameEntry(
  objects: ObjectStore,
  root: PdfValue | undefined,
  key: string | PdfString,
): [PdfValue, PdfValue] | undefined {
  const wanted = orderOf(key)!;
  const mayHold = (low: PdfValue, high: PdfValue): boolean =>
    (orderOf(low) ?? "") <= wanted && wanted <= (orderOf(high) ?? wanted);
  const bytes = bytesOf(key)!;
  for (const [found, value] of entriesOf(objects, root, "Names", mayHold)) {
    const candidate = bytesOf(found);
    if (candidate?.length === bytes.length && candidate.every((byte, at) => byte === bytes[at])) return [found, value];
  }
  const text = textOf(key);
  for (const [found, value] of readNameTree(objects, root)) if (found.text === text) return [found, value];
  return undefined;
}

/** Like `findInNameTree`, for a number tree. */
export function findInNumberTree(objects: ObjectStore, root: PdfValue | undefined, key: number): PdfValue | undefined {
  const mayHold = (low: PdfValue, high: PdfValue): boolean => !(Number(low) > key || Number(high) < key);
  for (const [found, value] of entriesOf(objects, root, "Nums", mayHold)) if (found === key) return value;
  for (const [found, value] of readNumberTree(objects, root)) if (found === key) return value;
  return undefined;
}

function orderOf(key: PdfValue): string | undefined {
  const bytes = bytesOf(key);
  return bytes && latin1(bytes);
}

function* entriesOf(
  objects: ObjectStore,
  root: PdfValue | undefined,
  kind: "Names" | "Nums",
  mayHold?: (low: PdfValue, high: PdfValue) => boolean,
): Generator<[PdfValue, PdfValue]> {
  const seen = new Set<PdfDict>();
  const waiting: (PdfValue | undefined)[] = [root];
  while (waiting.length > 0) {
    const node = objects.dict(waiting.pop());
    if (!node || seen.has(node)) continue;
    seen.add(node);
    const [low, high] = objects.items(node.get("Limits")).map((limit) => objects.resolve(limit));
    if (mayHold && low !== undefined && high !== undefined && !mayHold(low, high)) continue;
    const items = objects.items(node.get(kind));
    for (let at = 0; at + 1 < items.length; at += 2) yield [objects.resolve(items[at]) ?? null, items[at + 1]!];
    for (const kid of objects.items(node.get("Kids")).toReversed()) waiting.push(kid);
  }
}

type Entry = readonly [string | PdfString | number, PdfValue];

function writeNode(objects: ObjectStore, key: string, entries: readonly Entry[], root: boolean): PdfRef {
  const node = dict({ Limits: root ? undefined : [entries[0]![0], entries.at(-1)![0]] });
  if (entries.length <= NODE_SIZE) return objects.add(node.set(key, entries.flat()));
  const share = Math.max(NODE_SIZE, Math.ceil(entries.length / NODE_SIZE));
  const kids: PdfRef[] = [];
  for (let start = 0; start < entries.length; start += share) {
    kids.push(writeNode(objects, key, entries.slice(start, start + share), false));
  }
  return objects.add(node.set("Kids", kids));
}
