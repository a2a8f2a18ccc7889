import { transformBounds } from "@platen/canvas";
import {
  checkPage,
  type PdfDict,
  type PdfPage,
  type Rectangle,
  readTarget,
  rectangleOf,
  resolveDestination,
  type Target,
} from "@platen/core";
import { annotationsOf } from "../annotations/appearance-of.ts";
import { contains, roundedRectangle, toVisible } from "../content/geometry.ts";
import { lettersOf } from "../text/collect.ts";
import { rectangleAround } from "../text/letter.ts";
import { arrange, textOfLine } from "../text/read-page.ts";

/** A link on a page. */
export interface PageLink {
  readonly rectangle: Rectangle;
  /** A named destination is resolved if it leads somewhere. An action of another kind, such as a script, has none. */
  readonly target: Target | undefined;
  /** The text under it. */
  readonly text: string;
  readonly dict: PdfDict;
}

/** The links of a page, with where they lead and the text under them. */
export async function extractLinks(page: PdfPage): Promise<PageLink[]> {
  checkPage(page);
  const areas = linkAreas(page);
  const letters = areas.length > 0 ? await lettersOf(page, {}) : [];
  const boxes = letters.map((letter) => rectangleAround([letter]));
  const links: PageLink[] = [];
  for (const link of areas) {
    const covers = ([left, bottom, right, top]: Rectangle): boolean =>
      contains(link.rectangle, (left + right) / 2, (bottom + top) / 2);
    const blocks = await arrange(letters.filter((_, index) => covers(boxes[index]!)).map((letter) => ({ ...letter })));
    links.push({ ...link, text: blocks.flat().map(textOfLine).join(" ") });
  }
  return links;
}

export function linkAreas(page: PdfPage): Omit<PageLink, "text">[] {
  const { document } = page;
  return annotationsOf(page).flatMap((dict) => {
    const area = rectangleOf(document.objects, dict.get("Rect"));
    if (!area || document.objects.name(dict.get("Subtype")) !== "Link") return [];
    const stated = readTarget(document, dict);
    const target = (typeof stated === "string" && resolveDestination(document, stated)) || stated;
    return [{ rectangle: roundedRectangle(transformBounds(toVisible(page), area)), target, dict }];
  });
}
