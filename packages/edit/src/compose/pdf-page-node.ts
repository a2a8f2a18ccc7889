import { drawingImage, type Image } from "@platen/canvas";
import { type PdfDict, type PdfPage, PlatenError } from "@platen/core";
import {
  alignShare,
  type Builder,
  ImageBox,
  lengths,
  type NodeKeys,
  type NodeType,
  nodeType,
  s,
  values,
} from "@platen/layout";
import { pagesOf } from "../pages/page-range.ts";
import type { PdfPageNode } from "./node-types.ts";
import { pagePicture } from "./page-picture.ts";
import { openSource, pageRange, SOURCE_KEYS } from "./pdf-sources.ts";

const KEYS = {
  ...SOURCE_KEYS,
  page: s.optional(pageRange),
  width: s.optional(lengths.positiveLength),
  height: s.optional(lengths.positiveLength),
  alt: s.optional(s.string),
  link: s.optional(values.link),
} satisfies NodeKeys<PdfPageNode>;

export const pdfPage: NodeType = nodeType({
  keys: KEYS,
  styles: () => ["image"],
  declared: ({ width, height }) => ({ ...(width && { width }), ...(height && { height }) }),
  hug: alignShare,
  async build(node, { path, style, builder }) {
    builder.checkLink(node.link, `${path}.link`);
    const [page, ...others] = pagesOf(await openSource(node, path, builder), node.page ?? 1, `${path}.page`);
    if (others.length === 0) return new ImageBox(imageOf(page!, path, builder), style, node);
    throw new PlatenError(
      "invalid-value",
      `"${node.page}" names ${others.length + 1} pages, and a picture shows one.`,
      {
        path: `${path}.page`,
        remedy: 'Name one page, or insert them all with `{ type: "pdf", pages }`.',
      },
    );
  },
});

const images = new WeakMap<Builder, WeakMap<PdfDict, Image>>();

function imageOf(page: PdfPage, path: string, builder: Builder): Image {
  const known = images.get(builder) ?? new WeakMap<PdfDict, Image>();
  images.set(builder, known);
  if (!known.has(page.dict)) {
    for (const hooks of builder.hooks) hooks.imported?.({ path, source: page, kind: "picture" });
    const { ref, width, height } = pagePicture(page, builder.document);
    known.set(
      page.dict,
      drawingImage(width, height, () => ref),
    );
  }
  return known.get(page.dict)!;
}
