export { BUILT_IN_FAMILIES, DEFAULT_FAMILY } from "./built-in-families.ts";
export { closestFace, Face, type FaceName, type Family, family } from "./family.ts";
export { type EmbeddedFont, embedFont, type Font, type FontMetrics, type GlyphRun, type ShapeOptions } from "./font.ts";
export { type FontRun, FontStack } from "./font-stack.ts";
export { graphemesOf } from "./graphemes.ts";
export { missingGlyph } from "./missing-glyph.ts";
export { parseFont } from "./parse-font.ts";
