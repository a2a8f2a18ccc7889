import type { GlyphStyle } from "@platen/canvas";
import { isWordSeparator } from "@platen/canvas";
import type { Font, GlyphRun } from "@platen/fonts";
import type { TextStyle } from "../style/text-style.ts";
import type { Span } from "./inline.ts";

/** A font as one style uses it. All items with that pair share it. */
export interface Setting extends GlyphStyle {
  readonly letterSpacing: number;
  readonly wordSpacing: number;
  /** Strokes the glyphs, for a family that has no bold. */
  readonly emboldened: boolean;
  /** What a line needs above and below its baseline for this text, the leading included. */
  readonly above: number;
  readonly below: number;
}

/** Shaped text of one span in one font, with no line end inside. */
export interface Item {
  /** Where it starts in the paragraph's text. */
  readonly start: number;
  readonly span: Span;
  readonly setting: Setting;
  readonly run: GlyphRun;
  readonly tab?: boolean;
}

const settings = new WeakMap<TextStyle, WeakMap<Font, Setting>>();

/** `lineFont` decides the line's height and baseline, so that a fallback font does not make one line taller. */
export function settingOf(style: TextStyle, font: Font, lineFont: Font): Setting {
  const known = settings.get(style)?.get(font);
  if (known) return known;
  const { fontSize: size, lineHeight, letterSpacing, wordSpacing } = style;
  const height = typeof lineHeight === "number" ? lineHeight : lineHeight.factor * size;
  const { ascent, descent } = lineFont.metrics;
  const above = height / 2 + ((ascent - descent) * size) / 2000;
  // Superscripts and subscripts leave the spacing of lines alone.
  const share = style.rise === 0 ? 1 : 0;
  const setting: Setting = {
    font,
    size,
    letterSpacing,
    wordSpacing,
    slanted: style.italic && !font.italic,
    emboldened: style.fontWeight >= 600 && font.weight < 500,
    above: above * share,
    below: (height - above) * share,
  };
  settings.set(style, (settings.get(style) ?? new WeakMap<Font, Setting>()).set(font, setting));
  return setting;
}

/** How far glyph `index` moves the pen, in points, spacing included. */
export function advanceOf({ run, setting }: Pick<Item, "run" | "setting">, index: number): number {
  const advance = (run.advances[index]! * setting.size) / 1000;
  const cluster = run.clusters[index]!;
  if (run.clusters[index + 1] === cluster) return advance;
  return advance + setting.letterSpacing + (isWordSeparator(run.text.charCodeAt(cluster)) ? setting.wordSpacing : 0);
}

export function widthOf(item: Pick<Item, "run" | "setting">): number {
  const { run, setting } = item;
  if (setting.letterSpacing === 0 && setting.wordSpacing === 0) return (run.width * setting.size) / 1000;
  return run.glyphs.reduce((width, _, index) => width + advanceOf(item, index), 0);
}
