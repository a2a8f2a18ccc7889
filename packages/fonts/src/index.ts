export { BUILT_IN_FAMILIES, DEFAULT_FAMILY } from "./built-in-families.ts";
export { clusterEncoder, embedFont, type Origin, setOrigin } from "./embedding/document-fonts.ts";
export { isWordSeparator, placeSigns, type Spacing, WIDE_SPACING } from "./embedding/place-signs.ts";
export { Face, type Family, family } from "./family.ts";
export type { FontFolders } from "./files/font-folders.ts";
export { openFontFolders } from "./files/open-folders.ts";
export { parseFont } from "./files/parse-font.ts";
export type {
  ClusterEncoder,
  EmbeddedFont,
  EmbedPng,
  Font,
  FontMetrics,
  FontResource,
  GlyphRun,
  ShapeOptions,
  Sign,
} from "./font.ts";
export { type FontRun, FontStack } from "./font-stack.ts";
export { graphemesOf } from "./graphemes.ts";
export { clusterAt, missingGlyph, standInFor } from "./missing-glyph.ts";
export { hasRightToLeft, type Levels, levelRuns, loadBidi, resolveLevels, visualOrder } from "./shaping/bidi.ts";
export { preloadShaper } from "./shaping/harfbuzz.ts";
export { isLatin } from "./shaping/scripts.ts";
export { prepareForLines, shapeLine } from "./shaping/shape-line.ts";
