import {
  concatBytes,
  fromLatin1,
  type Operation,
  PdfDocument,
  PdfPage,
  PdfRef,
  type PdfStream,
  PlatenError,
  readOperations,
  setStreamData,
} from "@platen/core";
import { type ContentHolder, holdersOf, isImage } from "../../content/holders.ts";
import { resourceOf } from "../../content/state.ts";

/**
 * Removes the images of all pages, forms, patterns and appearances, and gives their number. Glyphs that are images
 * stay. The data is gone from the file after a full save.
 */
export function removeImages(document: PdfDocument): number {
  if (!(document instanceof PdfDocument)) {
    const remedy = "Give the whole document: its pages share images and forms.";
    throw new PlatenError("invalid-value", "this is not a document.", { remedy });
  }
  document.flush();
  const seen = new Set<object>();
  const holders = [...document.pages].flatMap((page) => [...holdersOf(page, seen)]);
  const kept = glyphObjects(document, holders);
  const removed = new Set<PdfStream>();
  // All is read before anything is changed, so that a failure leaves the document as it was.
  const changes = holders
    .filter(({ owner, isGlyph }) => !isGlyph && (owner instanceof PdfPage || !kept.has(owner)))
    .map((holder) => ({ owner: holder.owner, content: withoutImages(document, holder, removed) }));
  for (const { owner, content } of changes) {
    if (content && owner instanceof PdfPage) owner.contents = content;
    else if (content) setStreamData(owner as PdfStream, content);
  }
  for (const holder of holders) dropResources(document, holder, kept);
  for (const page of document.pages) page.dict.delete("Thumb");
  return removed.size;
}

/** The images and forms that glyphs draw. A font may share its resources with pages, so its content has to tell. */
function glyphObjects(document: PdfDocument, holders: readonly ContentHolder[]): Set<PdfStream> {
  const { objects } = document;
  const drawn = new Set<PdfStream>();
  const waiting = holders.filter((holder) => holder.isGlyph);
  for (const holder of waiting) {
    for (const operation of readOperations(contentOf(document, holder), objects.limits.depth)) {
      const owner = objectOf(document, holder, operation);
      if (!owner || drawn.has(owner)) continue;
      drawn.add(owner);
      const resources = objects.dict(owner.dict.get("Resources")) ?? holder.resources;
      if (objects.name(owner.dict.get("Subtype")) === "Form") waiting.push({ owner, resources, isGlyph: true });
    }
  }
  return drawn;
}

/** `undefined` if it draws none. */
function withoutImages(document: PdfDocument, holder: ContentHolder, removed: Set<PdfStream>): Uint8Array | undefined {
  const content = contentOf(document, holder);
  const parts: Uint8Array[] = [];
  let from = 0;
  for (const operation of readOperations(content, document.objects.limits.depth)) {
    const object = objectOf(document, holder, operation);
    if (operation.operator !== "BI" && !isImage(document.objects, object)) continue;
    removed.add(object!);
    parts.push(content.subarray(from, operation.start), fromLatin1("\n"));
    from = operation.end;
  }
  return parts.length > 0 ? concatBytes([...parts, content.subarray(from)]) : undefined;
}

function dropResources({ objects }: PdfDocument, { resources }: ContentHolder, kept: ReadonlySet<PdfStream>): void {
  const entries = objects.dict(resources.get("XObject"));
  for (const [key, value] of entries ?? []) {
    const object = objects.stream(value);
    // One that is missing has been deleted under another name.
    if (object && (!isImage(objects, object) || kept.has(object))) continue;
    entries!.delete(key);
    // A tag, or the resources of the page tree or the form, may lead to it as well.
    if (object && value instanceof PdfRef) objects.delete(value);
  }
}

function contentOf({ objects }: PdfDocument, { owner }: ContentHolder): Uint8Array {
  return owner instanceof PdfPage ? owner.contents : objects.decode(owner);
}

function objectOf(
  { objects }: PdfDocument,
  { resources }: ContentHolder,
  { operator, operands }: Operation,
): PdfStream | undefined {
  if (operator === "BI") return objects.stream(operands[0]);
  return operator === "Do" ? objects.stream(resourceOf(objects, resources, "XObject", operands.at(-1))) : undefined;
}
