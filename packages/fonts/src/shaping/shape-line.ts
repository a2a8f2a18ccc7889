import { PlatenError } from "@platen/core";
import type { Font, GlyphRun } from "../font.ts";
import { hasRightToLeft, isBidiLoaded, levelRuns, loadBidi, resolveLevels, visualOrder } from "./bidi.ts";

/** An Arabic letter, a Hebrew one, and one each of Syriac, Thaana, N'Ko and Adlam. */
const RIGHT_TO_LEFT_LETTERS = "\u0627\u05d0\u0710\u0780\u07ca\u{1e900}";

/** Loads what `shapeLine` may need for this font, because drawing cannot wait. */
export async function prepareForLines(font: Font): Promise<Font> {
  if (font.shape(RIGHT_TO_LEFT_LETTERS).glyphs.some((glyph) => glyph !== 0)) await loadBidi();
  return font;
}

/** One line in one font, as runs from left to right. Its first letter gives it its direction. */
export function shapeLine(font: Font, text: string): GlyphRun[] {
  // Direction marks alone have nothing to reorder.
  if (!hasRightToLeft(text) || !hasRightToLeft(text.replace(/\p{Cf}/gu, ""))) return [font.shape(text)];
  if (!isBidiLoaded()) {
    // What the font lacks is for the caller to report.
    const run = font.shape(text);
    if (run.glyphs.includes(0)) return [run];
    throw new PlatenError("invalid-state", "this font is not ready for right-to-left text.", {
      remedy: "Get it from `loadFont`.",
    });
  }
  const parts = levelRuns(resolveLevels(text, "auto").levels, 0, text.length);
  return visualOrder(parts.map((part) => part.level)).map((index) => {
    const { start, end, level } = parts[index]!;
    return font.shape(text.slice(start, end), { rtl: level % 2 === 1 });
  });
}
