export { PDF_NODES, type PdfNode, type PdfPageNode } from "./compose/node-types.ts";
export {
  type StampContent,
  type StampedPage,
  type StampOptions,
  type StampPosition,
  stampWith,
} from "./compose/stamp.ts";
export {
  type ContentOptions,
  type ContentSetup,
  TYPESET_KEYS,
  type TypesetOptions,
  Typesetter,
} from "./compose/typesetter.ts";
export { Assembly, survey } from "./merge/assembly.ts";
export type { PdfSource } from "./merge/inputs.ts";
export { type MergeInput, type MergeOptions, merge, type SelectOptions, selectPages } from "./merge/merge.ts";
export type { Rename } from "./merge/names.ts";
export { type SplitOptions, type SplitPart, split } from "./merge/split.ts";
export type { SizeBreakdown } from "./optimize/inventory.ts";
export { type OptimizeOptions, type OptimizeReport, optimize } from "./optimize/optimize.ts";
export { type FromImagesOptions, fromImages } from "./pages/from-images.ts";
export { type NUpOptions, nUp } from "./pages/n-up.ts";
export { type PageRange, type PageSelection, pagesOf, parsePageRange } from "./pages/page-range.ts";
