import { dict, name, type PdfDict, PlatenError, paperSize } from "@platen/core";
import type { Fragment } from "../box.ts";
import type { Builder } from "../builder.ts";
import type { ParsedPage } from "../definition/definition.ts";
import type { Painter } from "../paint/painter.ts";
import { points, resolve, withFontSize } from "../style/length.ts";

/** A rectangle measured from the top left of the page. */
export interface Bounds {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** What all pages of one kind share: their size, their furniture and the room left for content. */
export interface PageTemplate {
  readonly width: number;
  readonly height: number;
  readonly body: Bounds;
  drawHeader(painter: Painter): void;
  drawFooter(painter: Painter): void;
}

const DEFAULT_MARGIN = 36;
/** Between the body and the header or footer. */
const GAP = 8;
const HEADER: PdfDict = dict({ Type: name("Pagination"), Subtype: name("Header") });
const FOOTER: PdfDict = dict({ Type: name("Pagination"), Subtype: name("Footer") });

/** A header or footer stands in its margin. One that needs more room than that moves the body. */
export async function pageTemplate(page: ParsedPage | undefined, builder: Builder): Promise<PageTemplate> {
  const [width, height] = sizeOf(page);
  const margin = (side: 0 | 1 | 2 | 3): number =>
    resolve(
      withFontSize(page?.margin?.[side] ?? DEFAULT_MARGIN, builder.rootStyle.fontSize),
      side % 2 ? width : height,
    );
  const x = margin(3);
  const bodyWidth = width - x - margin(1);
  if (bodyWidth <= 0) throw noRoom("width", width - bodyWidth, width);
  const header = await furniture(page?.header, "header", bodyWidth, height, builder);
  const footer = await furniture(page?.footer, "footer", bodyWidth, height, builder);
  const top = reach(margin(0), header);
  const bottom = reach(margin(2), footer);
  if (top + bottom >= height) throw noRoom("height", top + bottom, height);
  return {
    width,
    height,
    body: { x, y: top, width: bodyWidth, height: height - top - bottom },
    drawHeader: (painter) =>
      painter.artifact(() => header?.draw(painter, x, top - gapFor(margin(0), header) - header.height), HEADER),
    drawFooter: (painter) =>
      painter.artifact(() => footer?.draw(painter, x, height - bottom + gapFor(margin(2), footer)), FOOTER),
  };
}

function sizeOf(page: ParsedPage | undefined): readonly [number, number] {
  const [width = 0, height = 0] = page?.size ?? paperSize("A4");
  const turned = page?.orientation !== undefined && (page.orientation === "landscape") !== width > height;
  return turned ? [height, width] : [width, height];
}

/** Furniture keeps this far from the paper's edge: a quarter inch, which any printer reaches, or more in a wide margin. */
function edgeDistance(margin: number): number {
  return Math.max(Math.min(margin, 18), margin * 0.4);
}

/** From the edge of the page to the body. */
function reach(margin: number, fragment: Fragment | undefined): number {
  return fragment ? Math.max(margin, edgeDistance(margin) + fragment.height + GAP / 2) : margin;
}

/** Spare room in the margin is shared between both sides of the furniture. */
function gapFor(margin: number, fragment: Fragment): number {
  const spare = reach(margin, fragment) - edgeDistance(margin) - fragment.height;
  return Math.max(Math.min(spare, GAP), spare * 0.6);
}

async function furniture(
  content: unknown,
  kind: "header" | "footer",
  width: number,
  pageHeight: number,
  builder: Builder,
): Promise<Fragment | undefined> {
  if (content === undefined) return undefined;
  const path = `page.${kind}`;
  const style = kind === "header" ? "pageHeader" : "pageFooter";
  const { text } = builder.styles.compute([style], undefined, path, builder.rootStyle);
  const box = await builder.content(content, path, text);
  for (;;) {
    const fit = box.fit(box.start, { width, height: Infinity, fullHeight: pageHeight, fresh: true, force: false });
    if (fit.kind === "complete") return fit.fragment;
    if (fit.kind !== "pending")
      throw new PlatenError("invalid-value", `a ${kind} cannot hold a page break.`, { path, remedy: "Remove it." });
    await fit.ready;
  }
}

function noRoom(dimension: "width" | "height", needs: number, available: number): PlatenError {
  const what = dimension === "width" ? "margins" : "margins, header and footer";
  return new PlatenError(
    "does-not-fit",
    `the ${what} take ${points(needs)} of a page ${dimension} of ${points(available)}.`,
    {
      path: "page",
      needs: { [dimension]: needs },
      available: { [dimension]: available },
      remedy: "Make them smaller, or the page larger.",
    },
  );
}
