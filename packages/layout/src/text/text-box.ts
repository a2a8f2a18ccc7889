import type { Tag } from "@platen/canvas";
import { type Box, EPSILON, type Fit, type Fragment, type Region, type Widths } from "../box.ts";
import type { Diagnostics } from "../diagnostics.ts";
import type { Painter } from "../paint/painter.ts";
import { resolve } from "../style/length.ts";
import { drawLine } from "./draw-line.ts";
import type { Line, Paragraph } from "./paragraph.ts";

/** What a paragraph is to the document. */
export interface TextRole {
  /** Without one, the text is the content of the element around it, as in a plain table cell. */
  readonly tag?: Tag | undefined;
  /** Runs where the first line is drawn. */
  readonly onStart?: ((painter: Painter, x: number, y: number) => void) | undefined;
}

/** A paragraph as a box. Its cursor is an offset into the text. */
export class TextBox implements Box<number> {
  readonly start = 0;
  readonly paragraph: Paragraph;
  readonly role: TextRole;
  readonly #path: string;
  readonly #diagnostics: Diagnostics;

  constructor(paragraph: Paragraph, role: TextRole, path: string, diagnostics: Diagnostics) {
    this.paragraph = paragraph;
    this.role = role;
    this.#path = path;
    this.#diagnostics = diagnostics;
  }

  widths(): Widths {
    const { least, natural } = this.paragraph.widths();
    const indent = Math.max(0, resolve(this.paragraph.style.textIndent, 0));
    return { least: least + indent, natural: natural + indent };
  }

  fit(cursor: number, region: Region): Fit<number> {
    const lines: Line[] = [];
    let height = 0;
    for (let line = this.#lineAt(cursor, region.width); ; line = this.#lineAt(line.next, region.width)) {
      height += line.height;
      if (height > region.height + EPSILON && !(region.force && lines.length === 0))
        return this.#split(lines, line, region);
      lines.push(line);
      if (line.next === this.paragraph.text.length)
        return { kind: "complete", fragment: new TextFragment(this, lines, region.width) };
    }
  }

  indentAt(start: number, width: number): number {
    return start === 0 ? resolve(this.paragraph.style.textIndent, width) : 0;
  }

  /** `lines` fit and `overflowing` does not. Widows and orphans decide how many of them stay. */
  #split(lines: readonly Line[], overflowing: Line, region: Region): Fit<number> {
    const { style, text } = this.paragraph;
    let left = 1;
    for (let at = overflowing.next; at < text.length && left < style.widows; left++)
      at = this.#lineAt(at, region.width).next;
    let count = lines.length - (style.widows - left);
    if (count < style.orphans) count = region.fresh ? lines.length : 0;
    if (count === 0)
      return { kind: "none", needs: { width: overflowing.width, height: overflowing.height }, path: this.#path };
    const kept = lines.slice(0, count);
    return { kind: "partial", fragment: new TextFragment(this, kept, region.width), next: kept[count - 1]!.next };
  }

  #lineAt(start: number, width: number): Line {
    const available = width - this.indentAt(start, width);
    const line = this.paragraph.lineAt(start, available);
    if (line.width > Math.max(0, available) + EPSILON) {
      this.#diagnostics.misfit(
        this.#path,
        "width",
        line.width,
        available,
        "Not even one character fits: give the text more room or a smaller font.",
      );
    }
    return line;
  }
}

class TextFragment implements Fragment {
  readonly width: number;
  readonly height: number = 0;
  readonly #box: TextBox;
  readonly #lines: readonly Line[];

  constructor(box: TextBox, lines: readonly Line[], width: number) {
    this.width = width;
    for (const line of lines) this.height += line.height;
    this.#box = box;
    this.#lines = lines;
  }

  draw(painter: Painter, x: number, y: number): void {
    const box = this.#box;
    const { paragraph, role } = box;
    if (paragraph.items.length === 0) return;
    if (this.#lines[0]!.start === 0) role.onStart?.(painter, x, y);
    if (role.tag) painter.enter(box, role.tag);
    let top = y;
    for (const line of this.#lines) {
      const indent = box.indentAt(line.start, this.width);
      drawLine(painter, paragraph, line, {
        left: x + indent,
        baseline: painter.flip(top + line.above),
        width: this.width - indent,
      });
      top += line.height;
    }
    if (role.tag) painter.leave(box, this.#lines.at(-1)!.next === paragraph.text.length);
  }
}
