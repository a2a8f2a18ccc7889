import type { Tag } from "@platen/canvas";
import { type Box, EPSILON, type Fit, type Fragment, type Region, type Widths } from "../box.ts";
import type { Diagnostics } from "../diagnostics.ts";
import type { Painter } from "../paint/painter.ts";
import { resolve } from "../style/length.ts";
import { drawLine } from "./draw-line.ts";
import { indentAt, LinePlacer, type PlacedLine } from "./line-placer.ts";
import type { Paragraph } from "./paragraph.ts";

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
  readonly wraps = true;
  readonly paragraph: Paragraph;
  readonly role: TextRole;
  readonly #path: string;
  readonly #diagnostics: Diagnostics;
  /** For a number that lines up with others: its width from the decimal sign on. */
  readonly #fraction: number | undefined;

  constructor(paragraph: Paragraph, role: TextRole, path: string, diagnostics: Diagnostics) {
    const { textAlign, decimals } = paragraph.style;
    this.paragraph = paragraph;
    this.role = role;
    this.#path = path;
    this.#diagnostics = diagnostics;
    this.#fraction = textAlign === "decimal" ? decimals?.add(paragraph) : undefined;
  }

  widths(): Widths {
    const { style } = this.paragraph;
    if (this.#fraction !== undefined) return { least: style.decimals!.width, natural: style.decimals!.width };
    const { least, natural } = this.paragraph.widths();
    const indent = Math.max(0, resolve(style.textIndent, 0));
    const abridges = style.ellipsis || style.lineClamp < Infinity;
    return { least: (abridges ? Math.min(least, 3 * style.fontSize) : least) + indent, natural: natural + indent };
  }

  fit(cursor: number, whole: Region): Fit<number> {
    const region = this.#fraction === undefined ? whole : this.#inset(whole, this.#fraction);
    const fit = this.#fill(cursor, region, new LinePlacer(this.paragraph, region));
    if (fit.kind !== "none" || !region.shape || !region.fresh) return fit;
    return this.#fill(cursor, region, new LinePlacer(this.paragraph, region, true));
  }

  /** Leaves room on the right for longer fractions, as far as that does not make the number wrap. */
  #inset(region: Region, fraction: number): Region {
    const { paragraph } = this;
    const spare = Math.max(0, region.width - paragraph.measure(0, paragraph.text.length));
    return { ...region, width: region.width - Math.min(spare, paragraph.style.decimals!.insetFor(fraction)) };
  }

  #fill(cursor: number, region: Region, placer: LinePlacer): Fit<number> {
    const { text, style } = this.paragraph;
    const lines: PlacedLine[] = [];
    for (let placed = placer.next(cursor, undefined); ; placed = placer.next(placed.line.next, placed)) {
      if (placed.y + placed.line.height > region.height + EPSILON && !(region.force && lines.length === 0)) {
        const abridges = region.clips && style.ellipsis && lines.length > 0;
        return abridges ? this.#abridge(lines, region) : this.#split(lines, placed, region);
      }
      lines.push(this.#narrowEnough(placed));
      if (placed.line.next === text.length)
        return { kind: "complete", fragment: new TextFragment(this, lines, region.width) };
      if (lines.length === style.lineClamp) return this.#abridge(lines, region);
    }
  }

  #abridge(lines: readonly PlacedLine[], region: Region): Fit<number> {
    const { paragraph } = this;
    const last = lines.at(-1)!;
    // The last line runs on into the words that would have wrapped, so that it is full.
    const rest = paragraph.lineAt(last.line.start, Infinity);
    const { above, height } = last.line;
    const line = { ...paragraph.abridged(rest, last.width, paragraph.text.length), above, height };
    return { kind: "complete", fragment: new TextFragment(this, lines.with(-1, { ...last, line }), region.width) };
  }

  /** `lines` fit and `overflowing` does not. Widows and orphans decide how many of them stay. */
  #split(lines: readonly PlacedLine[], { line: overflowing }: PlacedLine, region: Region): Fit<number> {
    const { style, text } = this.paragraph;
    let left = 1;
    for (let at = overflowing.next; at < text.length && left < style.widows; left++) {
      at = this.paragraph.lineAt(at, region.width, undefined, region.width).next;
    }
    let count = region.clips ? lines.length : lines.length - (style.widows - left);
    // A clamped paragraph counts its lines from the top, so it is split only as a last resort.
    if (count < style.orphans || style.lineClamp < Infinity) count = region.fresh ? lines.length : 0;
    if (count === 0) {
      return { kind: "none", needs: { width: overflowing.width, height: overflowing.height }, path: this.#path };
    }
    const kept = lines.slice(0, count);
    return { kind: "partial", fragment: new TextFragment(this, kept, region.width), next: kept[count - 1]!.line.next };
  }

  #narrowEnough(placed: PlacedLine): PlacedLine {
    const { line, width } = placed;
    if (line.width <= Math.max(0, width) + EPSILON) return placed;
    const { wraps, ellipsis, lineClamp } = this.paragraph.style;
    if (!wraps && (ellipsis || lineClamp < Infinity))
      return { ...placed, line: this.paragraph.abridged(line, width, line.next) };
    const remedy = wraps
      ? "Not even one character or inline box fits: give the text more room, or make it smaller."
      : 'Let it wrap, or set `textOverflow: "ellipsis"` or `overflow: "shrink"`.';
    this.#diagnostics.misfit(this.#path, "width", line.width, width, remedy);
    return placed;
  }
}

class TextFragment implements Fragment {
  readonly width: number;
  readonly height: number;
  readonly baseline: number;
  readonly #box: TextBox;
  readonly #lines: readonly PlacedLine[];

  constructor(box: TextBox, lines: readonly PlacedLine[], width: number) {
    const last = lines[lines.length - 1]!;
    this.width = width;
    this.height = last.y + last.line.height;
    this.baseline = lines[0]!.y + lines[0]!.line.above;
    this.#box = box;
    this.#lines = lines;
  }

  notes(): Box[] {
    const notes: Box[] = [];
    for (const { line } of this.#lines) {
      for (const {
        item: { span },
        from,
      } of line.pieces) {
        if (span.note && from === 0) notes.push(span.note);
        if (span.embedded) notes.push(...(span.embedded.fragment.notes?.() ?? []));
      }
    }
    return notes;
  }

  draw(painter: Painter, left: number, top: number): void {
    const box = this.#box;
    const { paragraph, role } = box;
    if (paragraph.items.length === 0) return;
    const first = this.#lines[0]!;
    if (first.line.start === 0) role.onStart?.(painter, left, top + first.y);
    if (role.tag) painter.enter(box, role.tag);
    for (const { line, x, y, width } of this.#lines) {
      const indent = indentAt(paragraph, line.start, this.width);
      drawLine(painter, paragraph, line, {
        left: left + x,
        baseline: painter.flip(top + y + line.above),
        width,
        indent,
      });
    }
    if (role.tag) painter.leave(box, this.#lines.at(-1)!.line.next === paragraph.text.length);
  }
}
