import type { Color, GlyphStyle } from "@platen/canvas";
import { type Font, type GlyphRun, isWordSeparator, type ShapeOptions } from "@platen/fonts";
import type { Typesetter } from "../loading/font-book.ts";
import type { TextStyle } from "../style/text-style.ts";
import type { Span } from "./inline.ts";

/** A font as one style uses it. All items with that pair share it. */
export interface Setting extends GlyphStyle {
  readonly letterSpacing: number;
  readonly wordSpacing: number;
  readonly horizontalScale: number;
  /** Those of the style's first font, so that underlines and highlights run straight through every fallback. */
  readonly metrics: Font["metrics"];
  /** For text that is shaped later, such as a page number. */
  readonly shaping: ShapeOptions;
  /** The glyphs' outline: the style's own, or one that stands in for a bold that the family lacks. */
  readonly stroke: { readonly width: number; readonly color: Color } | undefined;
  /** What a line needs above and below its baseline for this text, the leading included. */
  readonly above: number;
  readonly below: number;
}

/** Shaped text of one span in one font and one direction, with no line end inside. */
export interface Item {
  /** Where it starts in the paragraph's text. */
  readonly start: number;
  readonly span: Span;
  readonly setting: Setting;
  readonly run: GlyphRun;
  /** Its bidirectional embedding level. Odd levels run from right to left. */
  readonly level: number;
  readonly tab?: boolean;
}

/** The glyphs of one item that stand on one line. */
export interface Piece {
  readonly item: Item;
  readonly from: number;
  readonly to: number;
  /** Without the spaces that hang past the end of the line. */
  readonly width: number;
}

/** The stroke that stands in for a missing bold, as a share of the font size. */
const EMBOLDEN = 0.03;

const settings = new WeakMap<TextStyle, WeakMap<Font, Setting>>();

/** The stack's first font decides the line's height and baseline, so that a fallback does not make one line taller. */
export function settingOf(style: TextStyle, font: Font, { stack, leftToRight }: Typesetter): Setting {
  const known = settings.get(style)?.get(font);
  if (known) return known;
  const { fontSize: size, lineHeight, letterSpacing, wordSpacing, horizontalScale, shift } = style;
  const height = typeof lineHeight === "number" ? lineHeight : lineHeight.factor * size;
  const { metrics } = stack.first.font!;
  const { ascent, descent } = metrics;
  const above = height / 2 + ((ascent - descent) * size) / 2000 + shift;
  // Superscripts and subscripts leave the spacing of lines alone.
  const share = style.rise === 0 ? 1 : 0;
  const setting: Setting = {
    font,
    size,
    letterSpacing,
    wordSpacing,
    horizontalScale,
    metrics,
    shaping: leftToRight,
    slanted: style.italic && !font.italic && !font.color,
    stroke: font.color ? undefined : strokeOf(style, font),
    above: above * share,
    below: (height - above) * share,
  };
  settings.set(style, (settings.get(style) ?? new WeakMap<Font, Setting>()).set(font, setting));
  return setting;
}

function strokeOf({ stroke, color, fontWeight, fontSize }: TextStyle, font: Font): Setting["stroke"] {
  if (stroke) return { width: stroke.width, color: stroke.color ?? color };
  return fontWeight >= 600 && font.weight < 500 ? { width: EMBOLDEN * fontSize, color } : undefined;
}

/** How far glyph `index` moves the pen, in points, spacing included. */
export function advanceOf({ run, setting }: Pick<Item, "run" | "setting">, index: number): number {
  const cluster = run.clusters[index]!;
  let advance = (run.advances[index]! * setting.size) / 1000;
  if (run.clusters[index + 1] !== cluster) {
    advance += setting.letterSpacing + (isWordSeparator(run.text.charCodeAt(cluster)) ? setting.wordSpacing : 0);
  }
  return advance * setting.horizontalScale;
}

export function widthOf(item: Pick<Item, "run" | "setting">): number {
  const { run, setting } = item;
  if (setting.letterSpacing !== 0 || setting.wordSpacing !== 0) {
    return run.glyphs.reduce((width, _, index) => width + advanceOf(item, index), 0);
  }
  return (run.width * setting.size * setting.horizontalScale) / 1000;
}

export function wholePiece(item: Item, width: number = widthOf(item)): Piece {
  return { item, from: 0, to: item.run.glyphs.length, width };
}

export const startOf = (item: Item): number => item.start;

/** The item that holds the character at `at`, or else the last one before it. */
export function itemAt(items: readonly Item[], at: number): Item | undefined {
  return items[firstAbove(items, at, startOf) - 1];
}

/** The index of the first of the sorted `values` whose key is above `limit`. */
export function firstAbove<Value>(values: readonly Value[], limit: number, keyOf: (value: Value) => number): number {
  let [low, high] = [0, values.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (keyOf(values[middle]!) > limit) high = middle;
    else low = middle + 1;
  }
  return low;
}
