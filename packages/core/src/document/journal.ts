// Objects are plain arrays and maps that anyone may change, so changes are found by comparing, not by being told.

import { visitValue } from "../objects/structure.ts";
import { PdfDict, PdfStream, type PdfValue } from "../objects/values.ts";
import type { PdfDocument } from "./document.ts";
import type { Leaf } from "./page-tree.ts";

/** Takes the document back to before some work, and forward again. Objects keep their identity. */
export interface Change {
  undo(): void;
  redo(): void;
}

/** Something that can change, seen as a flat list of its parts. */
interface Cell {
  read(): unknown[];
  write(parts: readonly unknown[]): void;
}

/** Starts watching a document. The function that is returned stops, and tells what has changed. */
export function record(document: PdfDocument): () => Change {
  const { objects, trailer, pages } = document;
  const before = new Map<object, [Cell, unknown[]]>();
  const watch = (key: object, cell: Cell): void => {
    if (!before.has(key)) before.set(key, [cell, cell.read()]);
  };
  const watchValue = (value: PdfValue | undefined): void =>
    visitValue(value ?? null, (part) => {
      if (part instanceof PdfDict) watch(part, mapCell(part));
      else if (Array.isArray(part)) watch(part, arrayCell(part));
      else if (part instanceof PdfStream) watch(part, fieldsCell(part, ["content"]));
    });
  for (const value of [trailer, ...objects.loaded.values(), ...objects.assigned.values()]) watchValue(value);
  watch(pages, { read: () => pages.leaves.toArray(), write: (parts) => pages.leaves.assign(parts as Leaf[]) });
  watch(document, fieldsCell(document, ["version", "security", "xmpLink"]));
  const assigned = new Map(objects.assigned);
  objects.loadListeners.add(watchValue);

  return () => {
    objects.loadListeners.delete(watchValue);
    const changes = [...before.values()].flatMap(([cell, old]) => {
      const now = cell.read();
      return now.length === old.length && now.every((part, at) => part === old[at]) ? [] : [{ cell, old, now }];
    });
    // New objects stay: nothing leads to them after an undo, and a font or image that was added can be used again.
    for (const id of new Set([...assigned.keys(), ...objects.assigned.keys()])) {
      const existed = assigned.has(id) || objects.source?.refOf(id) !== undefined;
      const [old, now] = [slotOf(assigned, id), slotOf(objects.assigned, id)];
      if (existed && (old.length !== now.length || old[0] !== now[0]))
        changes.push({ cell: slotCell(objects.assigned, id), old, now });
    }
    const apply = (side: "old" | "now"): void => {
      for (const change of changes) change.cell.write(change[side]);
    };
    return { undo: () => apply("old"), redo: () => apply("now") };
  };
}

function arrayCell(items: unknown[]): Cell {
  return {
    read: () => [...items],
    write(parts): void {
      items.length = 0;
      for (const part of parts) items.push(part);
    },
  };
}

function mapCell(entries: PdfDict): Cell {
  return {
    read: () => [...entries.keys(), ...entries.values()],
    write(parts): void {
      const count = parts.length / 2;
      entries.clear();
      for (let at = 0; at < count; at++) entries.set(parts[at] as string, parts[count + at] as PdfValue);
    },
  };
}

function fieldsCell<Owner extends object>(owner: Owner, keys: readonly (keyof Owner)[]): Cell {
  return {
    read: () => keys.map((key) => owner[key]),
    write: (parts) => Object.assign(owner, Object.fromEntries(keys.map((key, at) => [key, parts[at]]))),
  };
}

function slotOf(slots: Map<number, unknown>, id: number): unknown[] {
  return slots.has(id) ? [slots.get(id)] : [];
}

function slotCell(slots: Map<number, unknown>, id: number): Cell {
  return {
    read: () => slotOf(slots, id),
    write: (parts) => (parts.length > 0 ? slots.set(id, parts[0]) : slots.delete(id)),
  };
}
