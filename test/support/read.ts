// Reads a PDF back with pdf.js, which Platen did not write and shares no code with.
import { fileURLToPath } from "node:url";
import { getDocument } from "pdfjs-dist/legacy/build/pdf.mjs";
import { crossCheck } from "./cross-check.ts";
import { rasterize } from "./raster.ts";

const standardFontDataUrl = fileURLToPath(new URL("../../node_modules/pdfjs-dist/standard_fonts/", import.meta.url));

/** A stretch of text on one baseline. Positions are points from the top left; `y` is the baseline. */
export interface TextItem {
  text: string;
  page: number;
  x: number;
  y: number;
  right: number;
  size: number;
  artifact: boolean;
}

export interface Element {
  role: string;
  alt?: string;
  lang?: string;
  text: string;
  children: Element[];
}

export function openWithPdfJs(bytes: Uint8Array, password?: string) {
  return getDocument({ data: new Uint8Array(bytes), password, standardFontDataUrl, verbosity: 0, stopAtErrors: true })
    .promise;
}

export async function read(source: Uint8Array | Promise<Uint8Array> | ReadableStream<Uint8Array>, password?: string) {
  const bytes =
    source instanceof ReadableStream ? new Uint8Array(await new Response(source).arrayBuffer()) : await source;
  const doc = await openWithPdfJs(bytes, password);
  const pages: Awaited<ReturnType<typeof readPage>>[] = [];
  for (let number = 1; number <= doc.numPages; number++) pages.push(await readPage(doc, number));
  const { info, metadata } = await doc.getMetadata();
  const outline = await readOutline(doc, (await doc.getOutline()) ?? []);
  const labels = await doc.getPageLabels();
  if (process.env.ALL_READERS) await crossCheck(bytes, doc, pages, password);
  await doc.destroy();

  const items = pages.flatMap((page) => page.items);
  const text = pages.map((page) => page.text).join("\n");
  return {
    bytes,
    pages,
    items,
    text,
    info,
    metadata,
    outline,
    labels,
    /** The lines of all pages in drawing order, or those that match. */
    lines: (pattern = /./) => text.split("\n").filter((line) => pattern.test(line)),
    /** How often a whole word or phrase appears. */
    count: (phrase: string) =>
      text
        .replace(/\s+/g, "  ")
        .replace(/^|$/g, " ")
        .split(` ${phrase.replace(/\s+/g, "  ")} `).length - 1,
    /** The first item that holds `phrase`. */
    find(phrase: string): TextItem {
      const item =
        items.find((candidate) => candidate.text === phrase) ??
        items.find((candidate) => candidate.text.includes(phrase));
      if (!item) throw new Error(`"${phrase}" is not in the PDF`);
      return item;
    },
    /** A page as PDFium draws it. */
    picture: (page = 0, scale = 2) => rasterize(bytes, page, scale, password),
  };
}

async function readPage(doc, number: number) {
  const page = await doc.getPage(number);
  const [left, bottom, right, top] = page.view;
  const content = await page.getTextContent({ includeMarkedContent: true, disableNormalization: true });
  const items: TextItem[] = [];
  const marked = new Map<string, string>();
  const marks: { tag: string; id?: string }[] = [];
  for (const item of content.items) {
    if (item.type === "endMarkedContent") marks.pop();
    else if (item.type) marks.push(item);
    else if (item.str.trim()) {
      const [, , slant, size, x, y] = item.transform;
      const artifact = marks.some((mark) => mark.tag === "Artifact");
      items.push({
        text: item.str.trim(),
        page: number - 1,
        x: x - left,
        y: top - y,
        right: x - left + item.width,
        size: size || Math.abs(slant),
        artifact,
      });
    }
    const id = marks.findLast((mark) => mark.id)?.id;
    if (id && !item.type) marked.set(id, (marked.get(id) ?? "") + item.str + (item.hasEOL ? " " : ""));
  }
  const links = [];
  for (const { subtype, rect, unsafeUrl, dest } of await page.getAnnotations()) {
    if (subtype !== "Link") continue;
    const area = { x: rect[0] - left, y: top - rect[3], right: rect[2] - left, bottom: top - rect[1] };
    links.push({ ...area, url: unsafeUrl, target: dest ? await readDestination(doc, dest) : undefined });
  }
  const structure = toElement((await page.getStructTree()) ?? { role: "Root" }, marked).children[0];
  return { width: right - left, height: top - bottom, items, text: joinLines(items), links, structure };
}

function joinLines(items: TextItem[]): string {
  const separator = (item: TextItem, previous?: TextItem) => {
    if (!previous) return "";
    if (Math.abs(item.y - previous.y) > 0.5 * Math.max(item.size, previous.size)) return "\n";
    return Math.abs(item.x - previous.right) > 0.12 * item.size ? " " : "";
  };
  return items.map((item, index) => separator(item, items[index - 1]) + item.text).join("");
}

function toElement({ role, alt, lang, children = [] }, marked: Map<string, string>): Element {
  const parts = children.map((child) => (child.role ? toElement(child, marked) : { text: marked.get(child.id) ?? "" }));
  const text = parts
    .map((part) => part.text)
    .join(" ")
    .replace(/\s+/g, " ")
    .trim();
  return { role, alt, lang, text, children: parts.filter((part) => part.role) };
}

async function readDestination(doc, destination) {
  const [ref, , , top] = typeof destination === "string" ? await doc.getDestination(destination) : destination;
  const page = await doc.getPageIndex(ref);
  return { page, y: (await doc.getPage(page + 1)).view[3] - top };
}

function readOutline(doc, entries) {
  return Promise.all(
    entries.map(async ({ title, dest, items }) => ({
      title,
      page: dest ? (await readDestination(doc, dest)).page : undefined,
      children: await readOutline(doc, items),
    })),
  );
}

/** The elements with this role, at any depth. */
export function elements(root: Element | undefined, role: string): Element[] {
  return (root?.children ?? []).flatMap((child) => [...(child.role === role ? [child] : []), ...elements(child, role)]);
}

/** The roles of a tree, as `Table(TBody(TR(TD TD)))`. */
export function shape({ role, children }: Element): string {
  return children.length === 0 ? role : `${role}(${children.map(shape).join(" ")})`;
}

/** The pairs of items on a page whose letters run into each other. */
export function overlaps(items: TextItem[]): [TextItem, TextItem][] {
  const top = ({ y, size }: TextItem) => y - 0.7 * size;
  const collide = (a: TextItem, b: TextItem) =>
    a.x < b.right - 0.5 && b.x < a.right - 0.5 && top(a) < b.y && top(b) < a.y;
  return items.flatMap((a, index) =>
    items
      .slice(index + 1)
      .filter((b) => collide(a, b))
      .map((b) => [a, b]),
  );
}
