// Where links and bookmarks lead, ISO 32000-2, 12.3.2 and 12.6.4.

import { latin1 } from "../bytes.ts";
import { PlatenError } from "../error.ts";
import { bytesOf } from "../objects/structure.ts";
import { dict, name, type PdfDict, PdfRef, type PdfString, type PdfValue } from "../objects/values.ts";
import { checkDocument } from "./check-document.ts";
import type { PdfDocument } from "./document.ts";
import { fileNameOf } from "./file-name.ts";
import { asciiUri, destinationArray, VIEW_OPERANDS, type View } from "./navigation.ts";
import type { PdfPage } from "./page.ts";
import { findInNameTree, findNameEntry, readNameTree, writeNameTree } from "./trees.ts";

/** A view of a page of this document. */
export interface PageView<Page = PdfPage> extends View {
  readonly page: Page;
}

/** A place in another PDF: a page, counted from 1, or a destination that has a name there. */
export interface RemoteView extends View {
  readonly file: string;
  readonly page?: number;
  readonly name?: string;
  readonly newWindow?: boolean;
}

/** A string is the name of a destination in this document. */
export type Target<Page = PdfPage> = PageView<Page> | RemoteView | { readonly uri: string } | string;

/** All named destinations that lead to a page. */
export function getDestinations(document: PdfDocument): Map<string, PageView> {
  checkDocument(document);
  const { objects, catalog } = document;
  const inTree = Array.from(readNameTree(objects, treeOf(document)), ([key, value]) => [key.text, value] as const);
  const views = new Map<string, PageView>();
  for (const [key, value] of [...(objects.dict(catalog.get("Dests")) ?? []), ...inTree]) {
    const view = explicitView(document, value);
    if (view) views.set(key, view);
  }
  return views;
}

/** Adds or replaces named destinations, and removes those given as `undefined`. */
export function setDestinations(document: PdfDocument, views: Iterable<readonly [string, PageView | undefined]>): void {
  checkDocument(document);
  const { objects, catalog } = document;
  const changes = new Map(views);
  const old = objects.dict(catalog.get("Dests"));
  const existing = [...readNameTree(objects, treeOf(document))];
  // Links match a key byte for byte, so a key that exists keeps its spelling.
  const keys = new Map(existing.map(([key]) => [key.text, key]));
  const entries: [string | PdfString, PdfValue][] = existing.filter(([key]) => !changes.has(key.text));
  for (const [key, view] of changes) {
    const value = view && viewArray(document, view);
    if (!value) old?.delete(key);
    else if (old?.has(key)) old.set(key, value);
    else entries.push([keys.get(key) ?? key, value]);
  }
  objects
    .ensureDict(catalog, "Names")
    .assign({ Dests: entries.length > 0 ? writeNameTree(objects, entries) : undefined });
}

/** The view that a name, or a `Dest` or `D` entry, stands for; `undefined` if it leads to no page of the document. */
export function resolveDestination(document: PdfDocument, destination: PdfValue | undefined): PageView | undefined {
  checkDocument(document);
  return explicitView(document, lookUpDestination(document, destination));
}

/** What a named destination stands for; any other as it is. */
function lookUpDestination(document: PdfDocument, destination: PdfValue | undefined): PdfValue | undefined {
  const { objects, catalog } = document;
  const key = objects.name(destination) ?? objects.text(destination);
  if (key === undefined) return destination;
  const exact = objects.name(destination) ?? (objects.resolve(destination) as PdfString | string);
  return objects.dict(catalog.get("Dests"))?.get(key) ?? findInNameTree(objects, treeOf(document), exact);
}

/** Where a link annotation or a bookmark leads; `undefined` for an action of any other kind. */
export function readTarget(document: PdfDocument, holder: PdfDict): Target | undefined {
  const { objects } = document;
  const action = holder.has("Dest") ? undefined : objects.dict(holder.get("A"));
  const kind = action ? objects.name(action.get("S")) : "GoTo";
  if (kind === "URI") {
    const bytes = bytesOf(objects.resolve(action!.get("URI")));
    return bytes && { uri: bytes[0] === 0xfe ? objects.text(action!.get("URI"))! : utf8OrLatin1(bytes) };
  }
  const destination = action ? action.get("D") : holder.get("Dest");
  const key = objects.name(destination) ?? objects.text(destination);
  if (kind === "GoTo") return key ?? explicitView(document, destination);
  const file = kind === "GoToR" ? fileNameOf(objects, action!.get("F")) : undefined;
  if (file === undefined) return undefined;
  const items = objects.items(destination);
  const page = Math.max(0, Math.trunc(objects.number(items[0]) ?? 0)) + 1;
  const place = key === undefined ? { page, ...viewOf(document, items) } : { name: key };
  return { file, ...place, ...(objects.resolve(action!.get("NewWindow")) === true && { newWindow: true }) };
}

/** The entries that make a link annotation or a bookmark lead to `target`. */
export function targetEntries(
  document: PdfDocument,
  target: Target<PdfPage | PdfRef>,
): { Dest?: PdfValue; A?: PdfDict } {
  if (typeof target === "string") return { Dest: keyOf(document, target) };
  if ("uri" in target) return { A: dict({ S: name("URI"), URI: asciiUri(target.uri) }) };
  if (!("file" in target)) return { Dest: viewArray(document, target) };
  const file = dict({ Type: name("Filespec"), F: target.file, UF: target.file });
  const destination = target.name ?? remoteArray(target);
  return { A: dict({ S: name("GoToR"), F: file, D: destination, NewWindow: target.newWindow }) };
}

function remoteArray({ page = 1, ...view }: RemoteView): PdfValue[] {
  if (Number.isInteger(page) && page >= 1) return destinationArray({ ...view, page: page - 1 });
  throw new PlatenError("invalid-value", `${view.file} cannot have a page ${page}.`, { remedy: "Pages count from 1." });
}

function viewArray(document: PdfDocument, view: PageView<PdfPage | PdfRef>): PdfValue[] {
  const { page } = view;
  if (page instanceof PdfRef) return destinationArray({ ...view, page });
  if (page?.document === document) return destinationArray({ ...view, page: page.ref });
  throw new PlatenError("invalid-value", "a destination needs a page of the same document.", {
    remedy: "Give `page: document.pages.at(index)`, or name another `file`.",
  });
}

/** A name as the document spells it. */
function keyOf(document: PdfDocument, key: string): PdfValue {
  const { objects, catalog } = document;
  if (objects.dict(catalog.get("Dests"))?.has(key)) return name(key);
  return findNameEntry(objects, treeOf(document), key)?.[0] ?? key;
}

function treeOf({ objects, catalog }: PdfDocument): PdfValue | undefined {
  return objects.dict(catalog.get("Names"))?.get("Dests");
}

function explicitView(document: PdfDocument, destination: PdfValue | undefined): PageView | undefined {
  const { objects, pages } = document;
  const items = objects.array(objects.dict(destination)?.get("D") ?? destination) ?? [];
  const [page] = items;
  // A page number belongs only in a link to another file, and viewers follow it here too.
  const index = page instanceof PdfRef ? pages.indexOf(page) : Number.isInteger(page) ? (page as number) : -1;
  return index >= 0 && index < pages.length ? { page: pages.at(index), ...viewOf(document, items) } : undefined;
}

function viewOf({ objects }: PdfDocument, items: readonly PdfValue[]): View {
  const stated = objects.name(items[1]) ?? "";
  const fit = Object.hasOwn(VIEW_OPERANDS, stated) ? (stated as keyof typeof VIEW_OPERANDS) : "XYZ";
  const operands = VIEW_OPERANDS[fit].map((key, at) => [key, objects.number(items[at + 2])] as const);
  return { fit, ...Object.fromEntries(operands.filter(([, value]) => value !== undefined)) };
}

function utf8OrLatin1(bytes: Uint8Array): string {
  const text = new TextDecoder().decode(bytes);
  return text.includes("\ufffd") ? latin1(bytes) : text;
}
