import type { Color } from "@platen/canvas";
import type { Surface } from "../paint/painter.ts";
import type { Stop, TextStyle } from "../style/text-style.ts";
import type { SetLine } from "./set-line.ts";

/** The stroke that stands in for a missing bold, as a share of the font size. */
const EMBOLDEN = 0.03;

/** Paints one piece: its highlight, its glyphs, then the lines under and through it. */
export function paintPiece(
  surface: Surface,
  { pieces, edges, baseline, stretch, squeeze }: SetLine,
  index: number,
): void {
  const { item, from, to, leader } = pieces[index]!;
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

  if (leader) paintLeader(surface, leader, style, left, left + width, y);
  const thickness = metrics.underlineThickness * unit;
  if (style.underline) band(surface, style.color, left, y + metrics.underlinePosition * unit, width, thickness);
  if (style.strike) band(surface, style.color, left, y + metrics.strikePosition * unit, width, thickness);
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
