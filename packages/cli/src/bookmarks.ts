// Bookmarks as the JSON that `platen outline` prints and reads.
import {
  getOutline,
  nestedTooDeeply,
  type OutlineItem,
  resolveDestination,
  type Target,
  type View,
} from "@platen/core";
import { s } from "@platen/layout";
import type { PdfDocument, PdfPage } from "@platen/platen";

export { setOutline } from "@platen/core";

/** It leads to a `page`, counted from 1; to a page or a `name` in another `file`; or to a `uri`. */
export interface Bookmark extends View, Pick<OutlineItem, "title" | "open" | "color" | "bold" | "italic"> {
  readonly page?: number | undefined;
  readonly uri?: string;
  readonly file?: string;
  readonly name?: string;
  readonly children?: readonly Bookmark[];
}

export function readBookmarks(
  document: PdfDocument,
  items: readonly OutlineItem<PdfPage>[] = getOutline(document),
): Bookmark[] {
  return items.map(({ title, destination, action, children = [], open, ...look }) => ({
    title,
    ...placeOf(typeof destination === "string" ? resolveDestination(document, destination) : destination),
    ...look,
    ...(children.length > 0 && { open, children: readBookmarks(document, children) }),
  }));
}

function placeOf(target: Exclude<Target, string> | undefined): Partial<Bookmark> {
  if (!target || "uri" in target) return { ...target };
  if (!("file" in target)) return { ...target, page: target.page.index + 1 };
  const { newWindow, ...place } = target;
  return place;
}

const coordinate = s.optional(s.number(-1e9, 1e9));
const flag = s.optional(s.boolean);
const text = s.optional(s.string);
const bookmarkSchema = s.record({
  title: s.string,
  page: s.optional(s.integer(1)),
  uri: text,
  file: text,
  name: text,
  fit: s.optional(s.oneOf("XYZ", "Fit", "FitH", "FitV", "FitR", "FitB", "FitBH", "FitBV")),
  left: coordinate,
  bottom: coordinate,
  right: coordinate,
  top: coordinate,
  zoom: coordinate,
  open: flag,
  color: s.optional(s.array(s.number(0, 1), 3, 3)),
  bold: flag,
  italic: flag,
  children: s.optional(s.unchecked("bookmarks")),
} satisfies s.KeysOf<Bookmark>);

export function parseBookmarks(document: PdfDocument, value: unknown, path: string, depth: number = 0): OutlineItem[] {
  if (depth > document.objects.limits.depth) throw nestedTooDeeply("the outline", depth - 1, path.slice(0, 80));
  const parse = (bookmark: ReturnType<typeof bookmarkSchema.parse>, place: string): OutlineItem => {
    const { title, page, uri, file, name, open, color, bold, italic, children = [], ...view } = bookmark;
    const item = {
      title,
      open,
      color,
      bold,
      italic,
      children: parseBookmarks(document, children, `${place}.children`, depth + 1),
    };
    if (uri !== undefined) return { ...item, destination: { uri } };
    if (file !== undefined) return { ...item, destination: { ...view, file, name, page } };
    if (page === undefined) return item;
    const target = document.pages.at(s.integer(1, document.pages.length).parse(page, `${place}.page`) - 1);
    const top = view.top ?? (view.fit ? undefined : target.cropBox[3]);
    return { ...item, destination: { ...view, top, page: target } };
  };
  return s.array(s.mapped(bookmarkSchema, parse)).parse(value, path);
}
