import type { Canvas, Color, GlyphStyle } from "@platen/canvas";
import type { Surface } from "../paint/painter.ts";
import type { Stop, TextStyle } from "../style/text-style.ts";
import { SOFT_HYPHEN } from "./breaking/hyphens.ts";
import { advanceOf, type Setting } from "./items.ts";
import type { SetLine } from "./set-line.ts";

/** Paints one piece: its highlight, its glyphs, then the lines under and through it. */
export function paintPiece(surface: Surface, line: SetLine, index: number): void {
  const { item, from, to, leader } = line.pieces[index]!;
  const { span, setting, run } = item;
  const { style, highlight } = span;
  const { metrics } = setting;
  const left = line.lefts[index]!;
  const width = line.widths[index]!;
  const y = line.baseline + style.rise + style.shift;
  const unit = setting.size / 1000;
  if (highlight) band(surface, highlight, left, y + (metrics.capHeight / 2) * unit, width, 1200 * unit);

  const canvas = surface.text().fillColor(style.color);
  if (setting.stroke) startOutline(canvas, setting.stroke, style.color);
  const hangsLeft = width === 0 && item.level % 2 === 1 && from < to;
  canvas.glyphs(run, hangsLeft ? left - advanceOf(item, from) : left, y, glyphStyleOf(line, index), from, to);
  if (setting.stroke) canvas.textMode("fill").lineJoin("miter");

  if (leader) paintLeader(surface, leader, style, left, left + width, y);
  const thickness = metrics.underlineThickness * unit;
  if (style.underline) band(surface, style.color, left, y + metrics.underlinePosition * unit, width, thickness);
  if (style.strike) band(surface, style.color, left, y + metrics.strikePosition * unit, width, thickness);
}

function startOutline(canvas: Canvas, { width, color }: NonNullable<Setting["stroke"]>, fill: Color): void {
  canvas.strokeColor(color).lineWidth(width).lineJoin("round").dash([]);
  canvas.textMode(fill.alpha === 0 ? "stroke" : "fillAndStroke");
}

function glyphStyleOf({ pieces, gaps, stretch, spread, squeeze }: SetLine, index: number): GlyphStyle {
  const { setting, span, run } = pieces[index]!.item;
  // A hyphen that layout has added is no part of the word (ISO 32000-2, 14.8.2.3).
  if (span.text === SOFT_HYPHEN && run.text === "-") return { ...setting, actualText: SOFT_HYPHEN };
  if (stretch === 0 && spread === 0 && squeeze === 1) return setting;
  const { wordSpacing, letterSpacing, horizontalScale } = setting;
  return {
    ...setting,
    wordSpacing: wordSpacing + stretch / horizontalScale,
    letterSpacing: letterSpacing + (gaps?.[index]?.letters ? spread / horizontalScale : 0),
    horizontalScale: horizontalScale * squeeze,
  };
}

/** Leaders are drawn rather than typed, so they stay out of extracted text. Those of all lines share one grid. */
function paintLeader(
  surface: Surface,
  leader: Stop["leader"],
  { color, fontSize }: TextStyle,
  left: number,
  right: number,
  y: number,
): void {
  const pitch = fontSize * 0.4;
  const from = Math.ceil(left / pitch + 0.6) * pitch;
  const to = right - pitch * 0.8;
  if (to <= from) return;
  surface.decoration().scoped((canvas) => {
    canvas.strokeColor(color);
    if (leader === "dotted")
      canvas
        .lineWidth(fontSize * 0.09)
        .lineCap("round")
        .dash([0.01, pitch - 0.01]);
    else canvas.lineWidth(fontSize * 0.05).dash(leader === "dashed" ? [pitch * 0.6, pitch * 0.4] : []);
    canvas.line(from, y + fontSize * 0.04, to, y + fontSize * 0.04).stroke();
  });
}

function band(surface: Surface, color: Color, left: number, middle: number, width: number, height: number): void {
  if (width > 0)
    surface
      .decoration()
      .fillColor(color)
      .rectangle(left, middle - height / 2, width, height)
      .fill();
}
