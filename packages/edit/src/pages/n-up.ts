import { applyMatrix, type Matrix, multiply, overlay, transformBounds } from "@platen/canvas";
import {
  checkDocument,
  checkOptions,
  getAttachments,
  getOutline,
  linkAnnotation,
  type OutlineItem,
  PdfDocument,
  type PdfPage,
  PlatenError,
  readTarget,
  rectangleOf,
  resolveDestination,
  type Size,
  setOutline,
  type Target,
  targetEntries,
} from "@platen/core";
import type { LengthInput } from "@platen/layout";
import { annotationsOf } from "../annotations/appearance-of.ts";
import { pagePicture } from "../compose/page-picture.ts";
import { toVisible } from "../content/geometry.ts";
import { describe, warnIfEncrypted } from "../merge/combine.ts";
import { listenerOf, SELECT_OPTION_TYPES, type SelectOptions } from "../merge/merge.ts";
import { type PageSelection, pagesOf } from "./page-range.ts";
import { distanceOf, type Paper, scaleToFit, sizeOfPaper, turnsOf } from "./paper.ts";

/** The sheets that `nUp` puts pages on. */
export interface NUpOptions extends SelectOptions {
  /** All by default. */
  readonly pages?: PageSelection | undefined;
  /** Of the sheets. By default, that of the first page. */
  readonly size?: Paper | undefined;
  /** By default, whichever shows the pages larger. So is the number of `columns` chosen. */
  readonly orientation?: "portrait" | "landscape" | undefined;
  readonly columns?: number | undefined;
  /** Around the pages and between them; 0 by default. */
  readonly margin?: LengthInput | undefined;
  readonly gap?: LengthInput | undefined;
  /** Draws a thin line around each page. */
  readonly border?: boolean | undefined;
}

interface Grid {
  readonly sheet: Size;
  readonly columns: number;
  readonly cell: Size;
}

/** Where a page has gone: its sheet, and the way from its own coordinates to the sheet's. */
interface Place {
  readonly sheet: PdfPage;
  readonly matrix: Matrix;
}

const OPTION_TYPES = {
  ...SELECT_OPTION_TYPES,
  pages: "string, number or object",
  size: "string or object",
  orientation: "string",
  columns: "number",
  margin: "number or string",
  gap: "number or string",
  border: "boolean",
};
const MOST_PER_SHEET = 1024;

/** A new document with `count` pages on each sheet, row by row. Links and bookmarks work; fields and notes are drawn. */
export async function nUp(document: PdfDocument, count: number, options: NUpOptions = {}): Promise<PdfDocument> {
  checkDocument(document);
  checkOptions(options, "options", OPTION_TYPES);
  options.signal?.throwIfAborted();
  const [margin, gap] = [distanceOf(options.margin, "options.margin"), distanceOf(options.gap, "options.gap")];
  const pages = pagesOf(document, options.pages ?? "all", "options.pages");
  const { sheet: paper, columns, cell } = bestGrid(pages[0]!, count, { ...options, margin, gap });
  const target = new PdfDocument();
  target.objects.limits = document.objects.limits;
  describe(target, document, false);
  const placed = pages.map((page, index): [PdfPage, Place] => {
    const slot = index % count;
    const sheet = slot === 0 ? target.pages.add([paper.width, paper.height]) : target.pages.at(-1);
    const scale = scaleToFit(page, cell);
    const [width, height] = [page.width * scale, page.height * scale];
    const x = margin + (slot % columns) * (cell.width + gap) + (cell.width - width) / 2;
    const y = paper.height - margin - Math.floor(slot / columns) * (cell.height + gap) - (cell.height + height) / 2;
    const placing: Matrix = [scale, 0, 0, scale, x, y];
    const canvas = overlay(sheet);
    canvas.scoped(() => canvas.transform(placing).form(pagePicture(page, target)));
    if (options.border) canvas.strokeColor("#999").lineWidth(0.5).rectangle(x, y, width, height).stroke();
    return [page, { sheet, matrix: multiply(toVisible(page), placing) }];
  });
  carryNavigation(document, target, placed);
  const listener = listenerOf(document, options, "document");
  warnIfEncrypted(document, listener);
  if (getAttachments(document).list().length > 0)
    listener.onWarning?.(
      new PlatenError("dropped", "attachments do not carry over to sheets.", { path: listener.path }),
    );
  return target;
}

function bestGrid(first: Size, count: number, options: NUpOptions & { margin: number; gap: number }): Grid {
  const { size, orientation, columns, margin, gap } = options;
  const isCount = (value: number, most: number): boolean => Number.isInteger(value) && value >= 1 && value <= most;
  if (!isCount(count, MOST_PER_SHEET) || !isCount(columns ?? 1, count)) {
    throw new PlatenError(
      "invalid-value",
      `a sheet cannot hold ${count} pages${columns ? ` in ${columns} columns` : ""}.`,
      {
        remedy: `Give a whole number from 1 to ${MOST_PER_SHEET}, and no more columns than pages.`,
      },
    );
  }
  const choices = columns ? [columns] : Array.from({ length: count }, (_, index) => index + 1);
  const sheets = turnsOf(size === undefined ? first : sizeOfPaper(size, "options.size"), orientation);
  const share = (side: number, parts: number): number => (side - 2 * margin - (parts - 1) * gap) / parts;
  const grids = sheets.flatMap((sheet) =>
    choices.map((across) => {
      const cell = { width: share(sheet.width, across), height: share(sheet.height, Math.ceil(count / across)) };
      return { sheet, columns: across, cell, scale: Math.min(cell.width / first.width, cell.height / first.height) };
    }),
  );
  return grids.reduce((best, grid) => (grid.scale > best.scale + 1e-6 ? grid : best));
}

function carryNavigation(source: PdfDocument, target: PdfDocument, placed: readonly [PdfPage, Place][]): void {
  const places = new Map(placed.toReversed().map(([page, place]) => [page.ref.id, place]));
  const moved = (old: Target | undefined): Target | undefined => {
    const view = typeof old === "string" ? resolveDestination(source, old) : old;
    if (!view || "uri" in view || "file" in view) return view;
    const place = places.get(view.page.ref.id);
    if (!place) return undefined;
    const [edge, , , head] = view.page.cropBox;
    const [left, top] = applyMatrix(place.matrix, view.left ?? edge, view.top ?? head);
    return { page: place.sheet, left, top };
  };
  for (const [page, { sheet, matrix }] of placed) {
    for (const annotation of annotationsOf(page)) {
      const area = rectangleOf(source.objects, annotation.get("Rect"));
      const destination = annotation.nameOf("Subtype") === "Link" && moved(readTarget(source, annotation));
      if (!area || !destination) continue;
      const link = linkAnnotation(transformBounds(matrix, area), { destination: "" });
      sheet.addAnnotation(target.objects.add(link.assign({ Dest: undefined, ...targetEntries(target, destination) })));
    }
  }
  const movedItems = (items: readonly OutlineItem<PdfPage>[]): OutlineItem[] =>
    items.flatMap((item) => {
      const destination = moved(item.destination);
      const children = movedItems(item.children ?? []);
      return destination ? { ...item, destination, action: undefined, children } : children;
    });
  setOutline(target, movedItems(getOutline(source)));
}
