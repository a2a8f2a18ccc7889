import { PlatenError } from "../error.ts";
import type { ObjectStore } from "../objects/object-store.ts";
import type { PdfDict } from "../objects/values.ts";

const VERSION = /^\d\.\d$/;

/** Versions have one digit on each side of the point, so they sort as text. */
export function raiseVersion(document: { version: string }, least: string): void {
  if (document.version < least) document.version = least;
}

/** The version that a file gives itself: its header's, unless the catalog's is later (ISO 32000-2, 7.5.2). */
export function statedVersion(header: string, objects: ObjectStore, catalog: PdfDict): string {
  const own = objects.name(catalog.get("Version")) ?? "";
  return VERSION.test(own) && own > header ? own : header;
}

export function checkVersion(version: string): void {
  if (VERSION.test(version)) return;
  throw new PlatenError("invalid-value", `${JSON.stringify(version)} is not a version of PDF.`, {
    path: "version",
    remedy: 'Give one such as "1.7" or "2.0".',
  });
}
