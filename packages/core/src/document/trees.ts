// Name trees and number trees, ISO 32000-2, 7.9.6 and 7.9.7.
import { latin1 } from "../bytes.ts";
import type { ObjectStore } from "../objects/object-store.ts";
import { encodeText } from "../objects/text-string.ts";
import { dict, type PdfRef, type PdfValue } from "../objects/values.ts";

const NODE_SIZE = 128;

export function writeNameTree(objects: ObjectStore, entries: Iterable<readonly [string, PdfValue]>): PdfRef {
  // Keys are ordered by their bytes, which differs from the order of their text.
  const keyed = Array.from(entries, (entry) => ({ entry, order: latin1(encodeText(entry[0])) }));
  keyed.sort((a, b) => (a.order < b.order ? -1 : 1));
  const sorted = keyed.map(({ entry }) => entry);
  return writeNode(objects, "Names", sorted, true);
}

export function writeNumberTree(objects: ObjectStore, entries: Iterable<readonly [number, PdfValue]>): PdfRef {
  const sorted = [...entries].sort((a, b) => a[0] - b[0]);
  return writeNode(objects, "Nums", sorted, true);
}

type Entry = readonly [string | number, PdfValue];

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
