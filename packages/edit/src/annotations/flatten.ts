import { type Attachment, checkOptions, getAttachments, located, type PdfDocument, type PdfPage } from "@platen/core";
import { type Pages, pagesIn } from "../content/source.ts";
import { getAnnotations } from "./annotations.ts";
import { drawAppearance } from "./appearance.ts";
import { APPEARANCE_OPTION_TYPES } from "./check.ts";
import { ICON_SIZE } from "./draw-icons.ts";
import type { AppearanceOptions } from "./draw-text.ts";
import { paintIntoPage } from "./paint-into-page.ts";
import type { Annotation } from "./types.ts";
import { rectangleEntry } from "./write.ts";

/** Which annotations are flattened, and how those without an appearance are drawn. */
export interface FlattenAnnotationsOptions extends AppearanceOptions {
  /** Chooses the annotations. By default: all that show, but for links and those of the type `"other"`. */
  readonly filter?: ((annotation: Annotation) => boolean) | undefined;
}

/** Makes annotations part of their pages, so that they look the same and can no longer be changed. Gives their number. */
export async function flattenAnnotations(source: Pages, options: FlattenAnnotationsOptions = {}): Promise<number> {
  checkOptions(options, "options", { ...APPEARANCE_OPTION_TYPES, filter: "function" });
  const { filter = isMarkup, ...appearanceOptions } = options;
  const chosen = new Map(
    pagesIn(source).map((page) => [
      page,
      getAnnotations(page)
        .list()
        .filter((one) => filter(one)),
    ]),
  );
  // All appearances come first, so that a failure leaves every annotation on its page.
  for (const { page, dict, type, rectangle } of [...chosen.values()].flat()) {
    if (type === "other" || dict.has("AP")) continue;
    const [left, , , top] = rectangle;
    // A viewer shows its own icon at one size, whatever the rectangle.
    if (type === "note") dict.set("Rect", rectangleEntry(page, [left, top - ICON_SIZE, left + ICON_SIZE, top]));
    await drawAppearance(page, dict, appearanceOptions).catch((error: unknown) => {
      throw located(error, `page ${page.index + 1}`);
    });
  }
  for (const [page, annotations] of chosen) flattenPage(page, annotations);
  return [...chosen.values()].flat().length;
}

function isMarkup({ type, hidden }: Annotation): boolean {
  return type !== "link" && type !== "other" && !hidden;
}

function flattenPage(page: PdfPage, annotations: readonly Annotation[]): void {
  const all = new Set(annotations.map(({ dict }) => dict));
  // Viewers show a reply in the window of what it answers, and it goes when that does.
  const drawn = annotations.filter(({ replyTo, dict }) => !replyTo || replyTo.dict === dict || !all.has(replyTo.dict));
  paintIntoPage(
    page,
    drawn.map(({ dict }) => dict),
  );
  for (const { file } of annotations) if (file) keepFile(page.document, file);
}

/** Its icon is only a picture now, so the file joins the document's own list. */
function keepFile(document: PdfDocument, file: Attachment): void {
  const attachments = getAttachments(document);
  if (attachments.list().some(({ dict }) => dict === file.dict)) return;
  const { description, mimeType, created, modified } = file;
  let name = file.name || "attachment";
  for (let count = 2; attachments.get(name); count++) name = file.name.replace(/(\.\w+)?$/, `-${count}$1`);
  attachments.add({ name, data: file.read(), description, mimeType, created, modified });
}
