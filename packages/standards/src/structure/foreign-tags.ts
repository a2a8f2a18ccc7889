// Tags that came with pages of another file. They were sound there, but an excerpt can cut a table short.
import type { ObjectStore, PdfDict, PdfDocument, PdfValue } from "@platen/core";

export interface ForeignElement {
  /** The standard role that it stands for. */
  readonly role: string;
  readonly entries: PdfDict;
  readonly children: readonly ForeignElement[];
}

/** Reads the copies of `source`'s elements. */
export function readElements(kids: readonly PdfValue[], objects: ObjectStore, source: PdfDocument): ForeignElement[] {
  const roleMap = source.objects.dict(source.objects.dict(source.catalog.get("StructTreeRoot"))?.get("RoleMap"));
  const read = (items: readonly PdfValue[], depth: number): ForeignElement[] =>
    items.flatMap((item) => {
      const entries = objects.dict(item);
      const role = entries?.nameOf("S");
      if (!entries || !role || depth > objects.limits.depth) return [];
      const children = read(objects.items(entries.get("K")), depth + 1);
      return { role: source.objects.name(roleMap?.get(role)) ?? role, entries, children };
    });
  return read(kids, 0);
}

/** Whether its cells fill a rectangle, and a head or foot has a body beside it. */
export function isWholeTable({ children }: ForeignElement, objects: ObjectStore): boolean {
  const has = (...roles: string[]): boolean => children.some(({ role }) => roles.includes(role));
  if (has("THead", "TFoot") && !has("TBody")) return false;
  const rows = children.flatMap((child) => (child.role === "TR" ? child : child.children)).filter(isRow);
  const widths: number[] = rows.map(() => 0);
  for (const [index, row] of rows.entries()) {
    for (const { entries } of row.children) {
      const attributes = objects.items(entries.get("A")).map((item) => objects.dict(item));
      const span = (key: string): number => attributes.map((each) => objects.number(each?.get(key))).find(Boolean) ?? 1;
      const end = index + span("RowSpan");
      if (end > rows.length) return false;
      for (let at = index; at < end; at++) widths[at]! += span("ColSpan");
    }
  }
  return widths.every((width) => width === widths[0]);
}

function isRow({ role }: ForeignElement): boolean {
  return role === "TR";
}
