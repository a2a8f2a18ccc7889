import type { GlyphRun } from "@platen/fonts";
import { unicodeBreaks } from "./unicode-breaks.ts";

const SPACE = 0x20;

/** The glyphs of one line, with the space that hangs past its end. */
export interface SimpleLine {
  readonly from: number;
  readonly to: number;
  readonly width: number;
  readonly y: number;
}

/**
 * First fit in one pass over the glyphs, for a run of Latin text with no spacing, tabs, hyphens or line ends. It gives
 * up if a word is too wide. Advances are added up as `MeasuredText` does it, so both give the very same numbers.
 */
export function simpleLines(run: GlyphRun, size: number, room: number, lineHeight: number): SimpleLine[] | undefined {
  const { text, clusters, advances } = run;
  const breaks = unicodeBreaks(text);
  const lines: SimpleLine[] = [];
  let glyph = 0;
  let position = 0;
  // The line being filled starts here...
  let from = 0;
  let left = 0;
  let y = 0;
  // ...and could end after the word before this one.
  let to = 0;
  let width = 0;
  for (let index = 0, start = 0; index < breaks.length; start = breaks[index++]!) {
    const next = breaks[index]!;
    let end = next;
    while (end > start && text.charCodeAt(end - 1) === SPACE) end--;
    const wordFrom = glyph;
    const wordLeft = position;
    while (glyph < clusters.length && clusters[glyph]! < end) position += (advances[glyph++]! * size) / 1000;
    if (end === start || position - wordLeft > room) return undefined;
    if (position - left > room) {
      lines.push({ from, to, width, y });
      from = wordFrom;
      left = wordLeft;
      y += lineHeight;
    }
    width = position - left;
    to = end < next && clusters[glyph] === end ? glyph + 1 : glyph;
    while (glyph < clusters.length && clusters[glyph]! < next) position += (advances[glyph++]! * size) / 1000;
  }
  lines.push({ from, to, width, y });
  return lines;
}
