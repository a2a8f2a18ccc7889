export { intersection, padded } from "./bounds.ts";
export { Canvas, type CanvasImageOptions, type CanvasTextOptions, type Form } from "./canvas.ts";
export { type BlendMode, RENDERING_INTENTS, type RenderingIntent } from "./choice.ts";
export type { ColorSpace, DeviceColor } from "./color/color.ts";
export { BLACK, type Color, cmyk, type DeviceSpace, gray, rgb, sameColor, toRgb } from "./color/color.ts";
export { type ColorInput, type IccColor, type InkMix, type SpotColor, toColor } from "./color/color-input.ts";
export { splitOutside } from "./css-syntax.ts";
export type { LineCap, LineJoin } from "./graphics-state.ts";
export { graphicsUsage } from "./graphics-usage.ts";
export type { ColorKey } from "./images/adjust.ts";
export type { Bitmap } from "./images/bitmap.ts";
export type { BitmapOptions } from "./images/bitmap-image.ts";
export { parseDataUrl } from "./images/data-url.ts";
export { loadPngEmbedder } from "./images/glyph-image.ts";
export { drawingImage, type Image } from "./images/image.ts";
export { parseImage } from "./images/parse-image.ts";
export type { Pixels } from "./images/pixels.ts";
export { readBitmap } from "./images/read-bitmap.ts";
export { createLayer, type Layer, type LayerOptions } from "./layer.ts";
export type { Point } from "./matrix.ts";
export { applyMatrix, IDENTITY, invert, type Matrix, multiply, transformBounds } from "./matrix.ts";
export type { GradientStop } from "./paint/color-ramp.ts";
export { type BoxGradient, isCssGradient, parseCssGradient, parsePosition } from "./paint/css-gradient.ts";
export {
  type Gradient,
  type LinearGradientOptions,
  linearGradient,
  type RadialGradientOptions,
  radialGradient,
} from "./paint/gradient.ts";
export type { Pattern } from "./paint/pattern.ts";
export { type TilingOptions, tilingPattern } from "./paint/tiling.ts";
export type { CornerRadii } from "./path-builder.ts";
export type { FillRule, GroupOptions, MaskOptions } from "./path-painter.ts";
export type { ResourceKind } from "./resources.ts";
export { PageMarker } from "./structure/page-marker.ts";
export { StructureElement, StructureTree, type StructureWatcher, type Tag } from "./structure/structure-tree.ts";
export { createForm, overlay, pageAsForm, underlay } from "./surfaces.ts";
export type { ShapedRun, SvgEnvironment, SvgFont } from "./svg/environment.ts";
export type { GlyphStyle } from "./text-writer.ts";
