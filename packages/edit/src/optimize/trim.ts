// Drops what is in a file and changes nothing of what it shows.
import { equalValues, PdfDict, type PdfDocument, PdfRef, type PdfValue, type ResourceUsage } from "@platen/core";

/**
 * Gives each page and form resources that hold only what is used, and returns how many entries went. The old
 * dictionaries are not changed, because something else, such as the interactive form, may share them.
 */
export function dropUnusedResources(document: PdfDocument, usage: ResourceUsage): number {
  const { objects } = document;
  const replacements = new Map<PdfDict, PdfValue>();
  let count = 0;
  /** What was an object of its own stays one, and so stays shared. */
  const replace = (entry: PdfValue, make: (original: PdfDict) => PdfDict): PdfValue => {
    const original = objects.dict(entry)!;
    if (!replacements.has(original)) {
      const trimmed = make(original);
      const stored = (): PdfValue => (entry instanceof PdfRef ? objects.add(trimmed) : trimmed);
      replacements.set(original, equalValues(trimmed, original) ? entry : stored());
    }
    return replacements.get(original)!;
  };
  const sizeOf = (resources: PdfDict): number =>
    [...resources.values()].reduce<number>((sum, table) => sum + (objects.dict(table)?.size ?? 0), 0);
  const trim = (original: PdfDict): PdfDict => {
    const trimmed = usage.trim(original, (table, entry) => replace(entry, () => table));
    count += sizeOf(original) - sizeOf(trimmed);
    return trimmed;
  };
  for (const owner of [...pageNodes(document), ...usage.owners]) {
    const entry = owner.get("Resources");
    if (objects.dict(entry)) owner.set("Resources", replace(entry!, trim));
  }
  return count;
}

/** The pages, and the nodes that they inherit from. */
function pageNodes({ objects, pages }: PdfDocument): Set<PdfDict> {
  const nodes = new Set(Array.from(pages, (page) => page.dict));
  for (const node of nodes) {
    const parent = objects.dict(node.get("Parent"));
    if (parent instanceof PdfDict) nodes.add(parent);
  }
  return nodes;
}

/** XMP is padded with spaces so that it can be edited in place (XMP, part 1, 7.3.2). */
export function withoutPadding(packet: Uint8Array): Uint8Array {
  const isSpace = (at: number): boolean => [0x20, 0x09, 0x0a, 0x0d].includes(packet[at]!);
  const trailer = packet.lastIndexOf(0x3c);
  if (trailer < 0 || packet[trailer + 1] !== 0x3f) return packet;
  let end = trailer;
  while (isSpace(end - 1)) end--;
  if (trailer - end < 2) return packet;
  const trimmed = new Uint8Array(end + 1 + packet.length - trailer);
  trimmed.set(packet.subarray(0, end + 1));
  trimmed.set(packet.subarray(trailer), end + 1);
  return trimmed;
}
