// Where the text of a field goes in its widget, and how large it is. Text that is too long shrinks: none is cut off.
import { type Canvas, rgb } from "@platen/canvas";
import { graphemesOf } from "@platen/fonts";
import { insetOf, takeBorderPen } from "./frame.ts";
import { type Lettering, LINE_HEIGHT, type Line } from "./lettering.ts";
import { ALIGNMENTS, type Look } from "./look.ts";

export interface Arrangement {
  readonly fontSize: number;
  draw(canvas: Canvas): void;
}

/** Between the border and the text. */
export const PADDING = 2;
/** Where automatic sizes start for text of several lines. */
const USUAL_SIZE = 12;
const LEAST_SIZE = 0.5;
const SHRINK_STEP = 0.92;
const HIGHLIGHT = rgb(0.76, 0.85, 0.96);

export async function singleLine(lettering: Lettering, look: Look, text: string): Promise<Arrangement> {
  const line = await lettering.line(text);
  const fontSize = sizeFor(look, [line], textWidth(look));
  return { fontSize, draw: (canvas) => line.draw(canvas, fontSize, leftOf(look, line, fontSize), look.height / 2) };
}

export async function multiline(lettering: Lettering, look: Look, text: string): Promise<Arrangement> {
  const inset = insetOf(look);
  const width = textWidth(look);
  const room = look.height - 2 * inset;
  // No letter is twice as wide as its font size, so each line has room for one.
  let fontSize = Math.min(look.fontSize || USUAL_SIZE, width / 2);
  let fragment = await lettering.paragraph(text, fontSize, width, look.align);
  while (fragment.height > room && fontSize > LEAST_SIZE) {
    fontSize *= Math.min(SHRINK_STEP, Math.sqrt(Math.max(room, 1) / fragment.height));
    fragment = await lettering.paragraph(text, fontSize, width, look.align);
  }
  const top = look.height - inset - Math.min(PADDING, Math.max(0, room - fragment.height) / 2);
  return { fontSize, draw: (canvas) => lettering.draw(canvas, fragment, (look.width - width) / 2, top) };
}

export async function comb(lettering: Lettering, look: Look, text: string, cells: number): Promise<Arrangement> {
  const lines: Line[] = [];
  for (const { segment } of graphemesOf(text)) lines.push(await lettering.line(segment));
  if (lines.length > cells) return singleLine(lettering, look, text);
  const cell = look.width / cells;
  const fontSize = sizeFor(look, lines, cell);
  const first = Math.floor(((cells - lines.length) * ALIGNMENTS.indexOf(look.align)) / 2);
  const draw = (canvas: Canvas): void => {
    for (const [index, line] of lines.entries()) {
      line.draw(canvas, fontSize, (first + index + 0.5) * cell - (line.width * fontSize) / 2, look.height / 2);
    }
  };
  return { fontSize, draw };
}

export function drawCombCells(canvas: Canvas, look: Look, cells: number): void {
  const cell = look.width / cells;
  // Cells narrower than their walls would only blacken the field.
  if (cell <= Math.max(1, look.border.width)) return;
  canvas.scoped(() => {
    if (cells < 2 || !takeBorderPen(canvas, look)) return;
    for (let index = 1; index < cells; index++) canvas.line(index * cell, 0, index * cell, look.height);
    canvas.stroke();
  });
}

export interface ListState {
  readonly labels: readonly string[];
  readonly chosen: readonly number[];
  /** The option that the list was scrolled to. */
  readonly top: number;
}

/** As many options as there is room for, scrolled so that the first chosen one shows. */
export async function list(lettering: Lettering, look: Look, { labels, chosen, top }: ListState): Promise<Arrangement> {
  const inset = insetOf(look);
  const room = Math.max(1, look.height - 2 * inset);
  const fontSize = Math.min(look.fontSize || USUAL_SIZE, room / LINE_HEIGHT);
  const row = fontSize * LINE_HEIGHT;
  const rows = Math.floor(room / row + 0.01);
  const [wanted = top] = chosen;
  const first = Math.max(0, Math.min(wanted >= top && wanted < top + rows ? top : wanted, labels.length - rows));
  const lines: Line[] = [];
  for (const label of labels.slice(first, first + rows)) lines.push(await lettering.line(label));
  const draw = (canvas: Canvas): void => {
    for (const [index, line] of lines.entries()) {
      const bottom = look.height - inset - (index + 1) * row;
      if (chosen.includes(first + index)) {
        canvas.scoped(() =>
          canvas
            .fillColor(HIGHLIGHT)
            .rectangle(inset, bottom, look.width - 2 * inset, row)
            .fill(),
        );
      }
      const size = Math.min(fontSize, textWidth(look) / line.width);
      line.draw(canvas, size, leftOf(look, line, size), bottom + row / 2);
    }
  };
  return { fontSize, draw };
}

function textWidth(look: Look): number {
  return Math.max(look.width / 2, look.width - 2 * (insetOf(look) + PADDING));
}

function sizeFor(look: Look, lines: readonly Line[], width: number): number {
  const room = Math.max(look.height / 2, look.height - 2 * insetOf(look));
  const tallest = look.fontSize > 0 ? Math.min(look.fontSize, look.height) : room / LINE_HEIGHT;
  return lines.reduce((size, line) => Math.min(size, width / line.width), tallest);
}

function leftOf(look: Look, line: Line, size: number): number {
  const width = textWidth(look);
  return (look.width - width) / 2 + ((width - line.width * size) * ALIGNMENTS.indexOf(look.align)) / 2;
}
