// Where text goes: the text matrix and the line matrix (ISO 32000-2, 9.4).
import { IDENTITY, type Matrix, multiply } from "@platen/canvas";
import { bytesOf, type PdfValue } from "@platen/core";
import type { StoredFont } from "./fonts/stored-font.ts";
import type { ContentState, ShownGlyph, ShownText } from "./visitor.ts";

export class TextCursor {
  #line: Matrix = IDENTITY;
  #matrix: Matrix = IDENTITY;

  set(matrix: Matrix): void {
    this.#line = this.#matrix = matrix;
  }

  nextLine(x: number, y: number): void {
    this.set(multiply([1, 0, 0, 1, x, y], this.#line));
  }

  /** Places the strings among `items`, and moves by the numbers between them. */
  show(items: readonly PdfValue[], font: StoredFont, state: ContentState): ShownText {
    const { fontSize, characterSpacing, wordSpacing, rise } = state;
    const [a, b, c, d, e, f] = multiply(this.#matrix, state.matrix);
    // One unit along the line, in text space and on the page. Vertical writing runs down, against its spacing.
    const [stepX, stepY] = font.vertical ? [0, -1] : [state.horizontalScale, 0];
    const [alongX, alongY] = [stepX * a + stepY * c, stepX * b + stepY * d];
    const sense = font.vertical ? -1 : 1;
    const stretch = Math.hypot(alongX, alongY) * Math.abs(fontSize);
    const glyphs: ShownGlyph[] = [];
    let pen = 0;
    for (const item of items) {
      if (typeof item === "number") pen -= (sense * item * fontSize) / 1000;
      const bytes = bytesOf(item);
      if (!bytes) continue;
      for (const { code, text, width, separates } of font.decode(bytes)) {
        const [x, y] = [e + rise * c + pen * alongX, f + rise * d + pen * alongY];
        glyphs.push({ code, text, x, y, width: Math.abs(width) * stretch });
        pen += width * fontSize + sense * (characterSpacing + (separates ? wordSpacing : 0));
      }
    }
    this.#matrix = multiply([1, 0, 0, 1, pen * stepX, pen * stepY], this.#matrix);
    // Measured across the baseline, so that slanted and narrowed text keeps its size.
    const size = (Math.abs(fontSize * (a * d - b * c)) / Math.hypot(a, b)) * font.scale || 0;
    const angle = ((Math.atan2(alongY * fontSize, alongX * fontSize) * 180) / Math.PI + 360) % 360;
    const mirrored = !font.drawn && (a * d - b * c) * state.horizontalScale < 0;
    const [ascent, descent] = [size * font.ascent, size * font.descent];
    return { glyphs, font: font.style, size, angle, mirrored, ascent, descent };
  }
}
