import type { Color } from "@platen/canvas";
import type { Surface } from "../paint/painter.ts";
import type { Piece } from "./paragraph.ts";

/** A line whose pieces have their final places. */
export interface SetLine {
  readonly pieces: readonly Piece[];
  /** Where each piece starts, and where the last one ends. */
  readonly edges: readonly number[];
  readonly baseline: number;
  /** Added to each space. */
  readonly stretch: number;
  /** Below 1 if the line had to be narrowed. */
  readonly squeeze: number;
}

/** The stroke that stands in for a missing bold, as a share of the font size. */
const EMBOLDEN = 0.03;

/** Paints one piece: its highlight, its glyphs, then the lines under and through it. */
export function paintPiece(
  surface: Surface,
  { pieces, edges, baseline, stretch, squeeze }: SetLine,
  index: number,
): void {
  const { item, from, to } = pieces[index]!;
  const { span, setting, run } = item;
  const { style, highlight } = span;
  const { metrics } = setting.font;
  const left = edges[index]!;
  const width = edges[index + 1]! - left;
  const y = baseline + style.rise;
  const unit = setting.size / 1000;
  if (highlight) band(surface, highlight, left, y + (metrics.capHeight / 2) * unit, width, 1200 * unit);

  const canvas = surface.text().fillColor(style.color);
  if (setting.emboldened)
    canvas
      .strokeColor(style.color)
      .lineWidth(EMBOLDEN * setting.size)
      .dash([])
      .textMode("fillAndStroke");
  const plain = stretch === 0 && squeeze === 1;
  canvas.glyphs(
    run,
    left,
    y,
    plain ? setting : { ...setting, wordSpacing: setting.wordSpacing + stretch, horizontalScale: squeeze },
    from,
    to,
  );
  if (setting.emboldened) canvas.textMode("fill");

  const thickness = metrics.underlineThickness * unit;
  if (style.underline) band(surface, style.color, left, y + metrics.underlinePosition * unit, width, thickness);
  if (style.strike) band(surface, style.color, left, y + metrics.strikePosition * unit, width, thickness);
}

function band(surface: Surface, color: Color, left: number, middle: number, width: number, height: number): void {
  if (width > 0)
    surface
      .decoration()
      .fillColor(color)
      .rectangle(left, middle - height / 2, width, height)
      .fill();
}
