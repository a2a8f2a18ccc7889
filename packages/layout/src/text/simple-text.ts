import type { GlyphRun } from "@platen/fonts";
import { type Box, EPSILON, type Fit, type Fragment, type Region, type Widths } from "../box.ts";
import type { Builder } from "../builder.ts";
import type { Diagnostics } from "../diagnostics.ts";
import type { Painter } from "../paint/painter.ts";
import { alignShare, type TextStyle } from "../style/text-style.ts";
import { type SimpleLine, simpleLines } from "./breaking/simple-lines.ts";
import { type Setting, settingOf, widthOf } from "./items.ts";
import { Paragraph } from "./paragraph.ts";
import { TextBox, type TextRole } from "./text-box.ts";

/** Printable Latin text and the commonest signs: no controls, marks, soft hyphens or space at the end. */
const SIMPLE = /^[ -~\u00a0-\u00ac\u00ae-\u024f\u2013\u2014\u2018-\u201e\u20ac\u2212]+(?<! )$/;

/** What all simple texts of one style share. */
interface Look {
  readonly style: TextStyle;
  readonly setting: Setting;
  readonly diagnostics: Diagnostics;
  readonly share: number;
  /** Whether its lines simply take what fits. */
  readonly wraps: boolean;
}

/** Makes one document's boxes for text that needs no more than its style's first font, set in rows from left to right. */
export class SimpleTexts {
  readonly #builder: Builder;
  readonly #looks = new WeakMap<TextStyle, Look>();

  constructor(builder: Builder) {
    this.#builder = builder;
  }

  /** `undefined` if the text needs more. */
  box(text: string, role: Pick<TextRole, "tag">, path: string, style: TextStyle): Box | undefined {
    let look = this.#looks.get(style);
    if (!look) {
      look = lookOf(style, this.#builder);
      if (!look) return undefined;
      this.#looks.set(style, look);
    }
    if (!SIMPLE.test(text)) return undefined;
    const run = look.setting.font.shape(text, look.setting.shaping);
    return run.complex || run.glyphs.includes(0) ? undefined : new SimpleText(run, role, path, look);
  }
}

/** `undefined` if the style does more than set glyphs in a row, or while its font is not loaded. */
function lookOf(style: TextStyle, builder: Builder): Look | undefined {
  const { direction, hyphens, textAlign, textIndent, underline, strike, rise, shift, ellipsis, lineClamp } = style;
  const placed = direction === undefined && textAlign !== "decimal" && textIndent === 0 && rise === 0 && shift === 0;
  if (!placed || hyphens === "auto" || underline || strike || ellipsis || lineClamp < Infinity) return undefined;
  const typesetter = builder.fonts.typesetterFor(style);
  const { font } = typesetter.stack.first;
  const setting = font && settingOf(style, font, typesetter);
  if (!setting || setting.stroke) return undefined;
  const unspaced = setting.letterSpacing === 0 && setting.wordSpacing === 0 && setting.horizontalScale === 1;
  const wraps = style.wraps && unspaced && textAlign !== "justify";
  return { style, setting, diagnostics: builder.diagnostics, share: alignShare(style, false), wraps };
}

/**
 * Where all of it fits into a rectangle, it draws what a `TextBox` would, with none of the dozen objects that each line
 * of one takes. Otherwise it hands over to one.
 */
class SimpleText implements Box<number> {
  readonly start = 0;
  readonly wraps = true;
  readonly run: GlyphRun;
  readonly role: TextRole;
  readonly look: Look;
  readonly #path: string;
  #paragraph: TextBox | undefined;

  constructor(run: GlyphRun, role: TextRole, path: string, look: Look) {
    this.run = run;
    this.role = role;
    this.look = look;
    this.#path = path;
  }

  widths(): Widths {
    return this.#full().widths();
  }

  fit(cursor: number, region: Region): Fit<number> {
    const lines = cursor === 0 && !region.shape ? this.#lines(region) : undefined;
    if (!lines) return this.#full().fit(cursor, region);
    return { kind: "complete", fragment: new SimpleFragment(this, lines, region.width) };
  }

  #lines({ width, height }: Region): SimpleLine[] | undefined {
    const { run } = this;
    const { setting, wraps } = this.look;
    const lineHeight = setting.above + setting.below;
    if (lineHeight > height + EPSILON) return undefined;
    const natural = widthOf({ run, setting });
    if (natural <= width + EPSILON) return [{ from: 0, to: run.glyphs.length, width: natural, y: 0 }];
    // Text that is plainly too long is not broken here as well.
    if (!wraps || (natural / width) * lineHeight > height + lineHeight) return undefined;
    const lines = simpleLines(run, setting.size, width + EPSILON, lineHeight);
    return lines && lines.at(-1)!.y + lineHeight <= height + EPSILON ? lines : undefined;
  }

  #full(): TextBox {
    if (this.#paragraph) return this.#paragraph;
    const { run } = this;
    const { style, setting, diagnostics } = this.look;
    const item = { start: 0, span: { text: run.text, style, path: this.#path }, setting, run, level: 0 };
    const paragraph = new Paragraph(run.text, [item], style, setting);
    this.#paragraph = new TextBox(paragraph, this.role, this.#path, diagnostics);
    return this.#paragraph;
  }
}

class SimpleFragment implements Fragment {
  readonly width: number;
  readonly #box: SimpleText;
  readonly #lines: readonly SimpleLine[];

  constructor(box: SimpleText, lines: readonly SimpleLine[], width: number) {
    this.width = width;
    this.#box = box;
    this.#lines = lines;
  }

  get height(): number {
    const { above, below } = this.#box.look.setting;
    return this.#lines[this.#lines.length - 1]!.y + (above + below);
  }

  get baseline(): number {
    return this.#box.look.setting.above;
  }

  draw(painter: Painter, left: number, top: number): void {
    const box = this.#box;
    const { run, role, look } = box;
    const { style, setting, share } = look;
    if (role.tag) painter.enter(box, role.tag);
    const canvas = painter.text().fillColor(style.color);
    const lines = this.#lines;
    for (let index = 0; index < lines.length; index++) {
      const { from, to, width, y } = lines[index]!;
      const x = left + Math.max(0, this.width - width) * share;
      canvas.glyphs(run, x, painter.flip(top + y + setting.above), setting, from, to);
    }
    if (role.tag) painter.leave(box, true);
  }
}
