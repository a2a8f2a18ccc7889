import type { Color } from "@platen/canvas";
import type { Size } from "@platen/core";
import type { Fragment } from "../box.ts";
import type { Label } from "../sketch/label.ts";
import type { Sketch } from "../sketch/sketch.ts";
import { dot, linePen } from "./symbols.ts";

export interface LegendEntry {
  readonly name: Label;
  /** Stands in a column of its own, in a legend at the side. */
  readonly value?: Label | undefined;
  readonly color: Color;
  /** Set for a line. Anything else gets a swatch. */
  readonly line?: { readonly dashed: boolean; readonly dot: number | undefined } | undefined;
}

export interface PlacedLegend extends Size {
  draw(sketch: Sketch, x: number, y: number): void;
}

interface Spot {
  readonly entry: LegendEntry;
  readonly text: Fragment;
  readonly x: number;
  readonly y: number;
}

/** The entries side by side, on as many lines as they need. */
export function legendInRows(entries: readonly LegendEntry[], width: number, em: number): PlacedLegend {
  const spots: Spot[] = [];
  let [x, y, bottom] = [0, 0, 0];
  for (const entry of entries) {
    const beside = keyWidth(entry, em) + (entry.value ? entry.value.width + 0.5 * em : 0);
    const text = entry.name.set(width - beside);
    if (x > 0 && x + beside + text.width > width) [x, y] = [0, bottom + 0.3 * em];
    spots.push({ entry, text, x, y });
    x += beside + text.width + 1.5 * em;
    bottom = Math.max(bottom, y + text.height);
  }
  const valueEnd = ({ entry, text, x: start }: Spot): number =>
    start + keyWidth(entry, em) + text.width + 0.5 * em + entry.value!.width;
  return placed(spots, { width, height: bottom }, valueEnd, em);
}

/** The entries one above the other, in at most `most` of width. */
export function legendInColumn(entries: readonly LegendEntry[], most: number, em: number): PlacedLegend {
  const values = entries.reduce((widest, { value }) => Math.max(widest, value ? value.width + 1.5 * em : 0), 0);
  const spots: Spot[] = [];
  let [width, y] = [0, 0];
  for (const entry of entries) {
    const text = entry.name.set(most - values - keyWidth(entry, em));
    spots.push({ entry, text, x: 0, y });
    width = Math.max(width, keyWidth(entry, em) + text.width + values);
    y += text.height + 0.5 * em;
  }
  return placed(spots, { width, height: Math.max(0, y - 0.5 * em) }, () => width, em);
}

function placed(spots: readonly Spot[], size: Size, valueEnd: (spot: Spot) => number, em: number): PlacedLegend {
  return {
    ...size,
    draw(sketch, left, top): void {
      for (const spot of spots) {
        const { entry, text, x, y } = spot;
        drawKey(sketch, entry, left + x, top + y + 0.6 * em, em);
        sketch.text(text, left + x + keyWidth(entry, em), top + y);
        if (entry.value) sketch.text(entry.value.set(), left + valueEnd(spot), top + y, { at: [1, 0] });
      }
    },
  };
}

function keyWidth({ line }: LegendEntry, em: number): number {
  return (line ? 2.35 : 1.35) * em;
}

function drawKey(sketch: Sketch, { color, line }: LegendEntry, x: number, middle: number, em: number): void {
  sketch.shape((canvas) => {
    canvas.fillColor(color);
    if (!line) return void canvas.rectangle(x, middle - 0.425 * em, 0.85 * em, 0.85 * em, 0.18 * em).fill();
    linePen(canvas, color, line.dashed, em)
      .line(x + 0.1 * em, middle, x + 1.8 * em, middle)
      .stroke();
    if (line.dot !== undefined) dot(canvas, line.dot, x + 0.95 * em, middle, em).fill();
  });
}
