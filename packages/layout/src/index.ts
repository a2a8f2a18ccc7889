export type { BarcodeKind, SepaPayment } from "./barcode/barcode-options.ts";
export * from "./box.ts";
export type { BoxContext, BoxType } from "./boxes/custom.ts";
export { ImageBox } from "./boxes/image.ts";
export { buildLayer } from "./boxes/layer.ts";
export { Builder } from "./builder.ts";
export { BUILT_IN_TYPES } from "./built-in-types.ts";
export type { ChartLabelAxis, ChartSeries, ChartValueAxis } from "./chart/chart-options.ts";
export { Composer, type ComposerOptions } from "./compose/composer.ts";
export { watermarkLayer } from "./compose/page-layers.ts";
export type { Paginator } from "./compose/paginator.ts";
export type { Definition, DocumentSetup, Info } from "./definition/definition.ts";
export { parseSetup, SETUP_KEYS } from "./definition/definition.ts";
export type { FontEntry, FontFace, FontFamily } from "./definition/fonts.ts";
export type { ImageOptions, ImageSource, PixelsInput } from "./definition/images.ts";
export type * from "./definition/nodes.ts";
export type { LoadedResource, Progress, RenderOptions, ResourceOptions } from "./definition/options.ts";
export { OPTION_KEYS } from "./definition/options.ts";
export type {
  FrameArea,
  PageFrame,
  PageLook,
  PageNumbers,
  PagePlace,
  PageSetup,
  SectionSetup,
} from "./definition/pages.ts";
export type { Sequence } from "./definition/schema.ts";
export * as s from "./definition/schema.ts";
export type { Source } from "./definition/values.ts";
export * as values from "./definition/values.ts";
export * from "./extension.ts";
export type { Interval, Shape } from "./flow/shape.ts";
export * from "./flow/whole.ts";
export * from "./loading/eventually.ts";
export { loadFont } from "./loading/load.ts";
export { LOAD_OPTION_TYPES, type LoadFontOptions } from "./loading/load-face.ts";
export { type LoadImageOptions, loadImage } from "./loading/read-image.ts";
export * from "./loading/resources.ts";
export * from "./node-type.ts";
export { Painter } from "./paint/painter.ts";
export type { NumberFormat } from "./references/number-format.ts";
export { Numbering } from "./references/page-ledger.ts";
export type { LengthInput, SidesInput } from "./style/length.ts";
export * as lengths from "./style/length.ts";
export * from "./style/properties.ts";
export type { BorderInput, BorderStyle, BreakRule, NamedStyle, Style, StyleInput, TabStop } from "./style/style.ts";
export type { ComputedStyle } from "./style/style-sheet.ts";
export type { TextStyle } from "./style/text-style.ts";
export { alignShare } from "./style/text-style.ts";
export type { NumericVariant } from "./style/typography.ts";
export { TABLE_SCHEMAS } from "./table/row-reader.ts";
export { INLINE_SCHEMAS } from "./text/inline.ts";
