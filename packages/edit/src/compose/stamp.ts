import type { PdfDocument } from "@platen/core";
import type { Content, Extension, LengthInput } from "@platen/layout";
import type { PageSelection } from "../pages/page-range.ts";
import type { TypesetOptions } from "./typesetter.ts";

export const STAMP_POSITIONS = [
  "top-left",
  "top",
  "top-right",
  "left",
  "center",
  "right",
  "bottom-left",
  "bottom",
  "bottom-right",
  "diagonal",
] as const;

/** Where on the page a stamp stands. */
export type StampPosition = (typeof STAMP_POSITIONS)[number];

/** The page that a stamp is made for. Its size is in points, as the page is seen. */
export interface StampedPage {
  /** From 1. */
  readonly page: number;
  readonly pages: number;
  readonly width: number;
  readonly height: number;
}

/** Nodes, or a function that gives those for each page. */
export type StampContent = Content | ((page: StampedPage) => Content | Promise<Content>);

/** Where a stamp goes, and the fonts and styles that it is set with. */
export interface StampOptions extends TypesetOptions {
  /** All by default. */
  readonly pages?: PageSelection | undefined;
  /** By default the content fills the width between the margins, from the top. `"diagonal"` makes a watermark. */
  readonly position?: StampPosition | undefined;
  /** From the visible edges of the page; 36 by default. Absolute nodes are placed from the edges themselves. */
  readonly margin?: LengthInput | undefined;
  /** From 0 to 1. */
  readonly opacity?: number | undefined;
  /** Draws beneath what the pages hold, as for a letterhead. */
  readonly under?: boolean | undefined;
}

/** Layout is loaded by the first stamp, so that work on files which needs none starts quickly. */
export async function stampWith(
  document: PdfDocument,
  content: StampContent,
  options: StampOptions,
  extensions: readonly Extension[],
): Promise<void> {
  const { stampPages } = await import("./stamp-pages.ts");
  await stampPages(document, content, options, extensions);
}
