import { dict, name, type PdfRef } from "../objects/values.ts";
import type { PdfDocument } from "./document.ts";
import { type Destination, destinationArray } from "./navigation.ts";

export interface OutlineItem {
  readonly title: string;
  readonly destination: Destination;
  readonly children?: readonly OutlineItem[];
  /** Whether the children show when the document opens. They do by default. */
  readonly open?: boolean;
}

/** Replaces the document's outline, which readers show as bookmarks (ISO 32000-2, 12.3.3). */
export function setOutline(document: PdfDocument, items: readonly OutlineItem[]): void {
  if (items.length === 0) {
    document.catalog.delete("Outlines");
    return;
  }
  const root = document.objects.reserve();
  document.objects.set(root, dict({ Type: name("Outlines"), ...writeLevel(document, root, items) }));
  document.catalog.set("Outlines", root);
}

type Level = { First: PdfRef | undefined; Last: PdfRef | undefined; Count: number };

function writeLevel(document: PdfDocument, parent: PdfRef, items: readonly OutlineItem[]): Level {
  const refs = items.map(() => document.objects.reserve());
  let visible = items.length;
  items.forEach(({ title, destination, children = [], open = true }, index) => {
    const { First, Last, Count } = writeLevel(document, refs[index]!, children);
    if (open) visible += Count;
    const links = { Parent: parent, Prev: refs[index - 1], Next: refs[index + 1], First, Last };
    const count = First && (open ? Count : -Count);
    document.objects.set(
      refs[index]!,
      dict({ Title: title, Dest: destinationArray(destination), ...links, Count: count }),
    );
  });
  return { First: refs[0], Last: refs.at(-1), Count: visible };
}
