export { type Annotations, getAnnotations } from "./annotations/annotations.ts";
export type { AppearanceOptions } from "./annotations/draw-text.ts";
export { type FlattenAnnotationsOptions, flattenAnnotations } from "./annotations/flatten.ts";
export type {
  Annotation,
  AnnotationChanges,
  AnnotationKeys,
  AnnotationType,
  LineEnding,
  NewAnnotation,
} from "./annotations/types.ts";
export { PDF_NODES, type PdfNode, type PdfPageNode } from "./compose/node-types.ts";
export {
  type StampContent,
  type StampedPage,
  type StampOptions,
  type StampPosition,
  stampWith,
} from "./compose/stamp.ts";
export { type ContentOptions, type ContentSetup, TYPESET_KEYS, Typesetter } from "./compose/typesetter.ts";
export type { FontStyle } from "./content/fonts/font-dictionary.ts";
export { type InterpretOptions, interpretContent, type ReadContentOptions } from "./content/interpret.ts";
export type { Pages } from "./content/source.ts";
export type {
  ContentColor,
  ContentContext,
  ContentMark,
  ContentState,
  ContentVisitor,
  PaintedImage,
  PaintedPath,
  PathSegment,
  ShownGlyph,
  ShownText,
} from "./content/visitor.ts";
export type { ExtractedFile } from "./extract/file.ts";
export { type ListedFont, listFonts } from "./extract/fonts.ts";
export {
  type ExtractImageOptions,
  type ImagePlacement,
  type ListedImage,
  listImages,
} from "./extract/images/list-images.ts";
export { removeImages } from "./extract/images/remove-images.ts";
export { extractLinks, type PageLink } from "./extract/links.ts";
export { extractPaths, type PagePath } from "./extract/paths.ts";
export { fieldNodeNames } from "./forms/create/node-names.ts";
export { nameTaken } from "./forms/field-tree.ts";
export { getForm } from "./forms/form.ts";
export type * from "./forms/index.ts";
export { loadFieldTypes } from "./forms/index.ts";
export { Assembly, survey } from "./merge/assembly.ts";
export type { PdfSource } from "./merge/inputs.ts";
export { type MergeInput, type MergeOptions, merge, type SelectOptions, selectPages } from "./merge/merge.ts";
export type { Rename } from "./merge/names.ts";
export { type SplitOptions, type SplitPart, split } from "./merge/split.ts";
export type { SizeBreakdown, StreamKind } from "./optimize/inventory.ts";
export { type OptimizeOptions, type OptimizeReport, optimize } from "./optimize/optimize.ts";
export { type FromImagesOptions, fromImages } from "./pages/from-images.ts";
export { type NUpOptions, nUp } from "./pages/n-up.ts";
export { type PageRange, type PageSelection, pagesOf, parsePageRange } from "./pages/page-range.ts";
export type { Paper } from "./pages/paper.ts";
export { type RasterOptions, rasterize } from "./raster/rasterize.ts";
export type { DigestName } from "./signatures/digest.ts";
export type * from "./signatures/index.ts";
export { signWith, verify } from "./signatures/index.ts";
export {
  extractLayout,
  extractText,
  type PageText,
  type PlainTextOptions,
  type TextBlock,
  type TextLine,
  type TextWord,
} from "./text/extract-text.ts";
export { extractHtml } from "./text/html.ts";
export type { TextOptions } from "./text/read-page.ts";
export { type SearchOptions, searchText, type TextMatch } from "./text/search.ts";
