// The outline, which readers show as bookmarks (ISO 32000-2, 12.3.3).

import { nestedTooDeeply } from "../limits.ts";
import { dict, name, type PdfDict, type PdfRef } from "../objects/values.ts";
import { checkDocument } from "./check-document.ts";
import { readTarget, type Target, targetEntries } from "./destinations.ts";
import type { PdfDocument } from "./document.ts";
import type { PdfPage } from "./page.ts";

/** A bookmark, with those under it. */
export interface OutlineItem<Page = PdfPage | PdfRef> {
  readonly title: string;
  readonly destination?: Target<Page> | undefined;
  /** An action that `destination` cannot express. It takes the place of that. */
  readonly action?: PdfDict | undefined;
  readonly children?: readonly OutlineItem<Page>[];
  /** Whether the children show when the document opens. They do by default. */
  readonly open?: boolean;
  /** Red, green and blue, from 0 to 1. */
  readonly color?: readonly number[] | undefined;
  readonly bold?: boolean;
  readonly italic?: boolean;
}

const ITALIC = 1;
const BOLD = 2;

/** The bookmarks as plain data, which `setOutline` takes back. */
export function getOutline(document: PdfDocument): OutlineItem<PdfPage>[] {
  checkDocument(document);
  return readOutline(document, () => true);
}

/** The children of a bookmark that `keeps` refuses take its place. */
export function readOutline(document: PdfDocument, keeps: (node: PdfDict) => boolean): OutlineItem<PdfPage>[] {
  const { objects, catalog } = document;
  const seen = new Set<PdfDict>();
  const readLevel = (parent: PdfDict | undefined, depth: number): OutlineItem<PdfPage>[] => {
    if (depth > objects.limits.depth) throw nestedTooDeeply("the outline", depth - 1);
    const items: OutlineItem<PdfPage>[] = [];
    for (
      let node = objects.dict(parent?.get("First"));
      node && !seen.has(node);
      node = objects.dict(node.get("Next"))
    ) {
      seen.add(node);
      const children = readLevel(node, depth + 1);
      for (const item of keeps(node) ? [{ ...readItem(document, node), children }] : children) items.push(item);
    }
    return items;
  };
  return readLevel(objects.dict(catalog.get("Outlines")), 0);
}

function readItem(document: PdfDocument, node: PdfDict): OutlineItem<PdfPage> {
  const { objects } = document;
  const destination = readTarget(document, node);
  const action = objects.dict(node.get("A"));
  const color = objects.numbers(node.get("C"));
  const flags = objects.number(node.get("F")) ?? 0;
  return {
    title: (objects.text(node.get("Title")) ?? "").replace(/\0+$/, ""),
    ...(destination !== undefined && { destination }),
    ...(action && (destination === undefined || action.has("Next")) && { action }),
    open: !node.has("First") || (objects.number(node.get("Count")) ?? 0) > 0,
    ...(color?.length === 3 && color.some(Boolean) && { color }),
    ...(flags & BOLD && { bold: true }),
    ...(flags & ITALIC && { italic: true }),
  };
}

/** Replaces the document's outline. */
export function setOutline(document: PdfDocument, items: readonly OutlineItem[]): void {
  checkDocument(document);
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
  items.forEach(({ title, destination, action, children = [], open = true, color, bold, italic }, index) => {
    const { First, Last, Count } = writeLevel(document, refs[index]!, children);
    if (open) visible += Count;
    const target = action || destination === undefined ? { A: action } : targetEntries(document, destination);
    const links = { Parent: parent, Prev: refs[index - 1], Next: refs[index + 1], First, Last };
    const look = { C: color && [...color], F: (bold ? BOLD : 0) | (italic ? ITALIC : 0) || undefined };
    const count = First && (open ? Count : -Count);
    document.objects.set(refs[index]!, dict({ Title: title, ...target, ...links, Count: count, ...look }));
  });
  return { First: refs[0], Last: refs.at(-1), Count: visible };
}
