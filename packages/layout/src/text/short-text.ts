import type { GlyphRun } from "@platen/fonts";
import { type Box, EPSILON, type Fit, type Fragment, type Region, type Widths } from "../box.ts";
import type { Builder } from "../builder.ts";
import type { Painter } from "../paint/painter.ts";
import { alignShare, type TextStyle } from "../style/text-style.ts";
import { type Setting, settingOf, widthOf } from "./items.ts";
import { Paragraph } from "./paragraph.ts";
import { TextBox } from "./text-box.ts";

/** Printable Latin text and the commonest signs: no controls, marks, soft hyphens or space at the end. */
const SIMPLE = /^[ -~\u00a0-\u00ac\u00ae-\u024f\u2013\u2014\u2018-\u201e\u20ac\u2212]+(?<! )$/;
const UNTAGGED = {};

/** Makes the boxes for simple text in one style. */
export class ShortTexts {
  readonly style: TextStyle;
  readonly setting: Setting;
  readonly builder: Builder;
  readonly share: number;

  private constructor(style: TextStyle, setting: Setting, builder: Builder) {
    this.style = style;
    this.setting = setting;
    this.builder = builder;
    this.share = alignShare(style, false);
  }

  /** `undefined` if the style does more than set glyphs in a row, or while its font is not loaded. */
  static of(style: TextStyle, builder: Builder): ShortTexts | undefined {
    const { direction, hyphens, textAlign, textIndent, underline, strike, rise, shift, ellipsis, lineClamp } = style;
    const placed = direction === undefined && textAlign !== "decimal" && textIndent === 0 && rise === 0 && shift === 0;
    if (!placed || hyphens === "auto" || underline || strike || ellipsis || lineClamp < Infinity) return undefined;
    const typesetter = builder.fonts.typesetterFor(style);
    const { font } = typesetter.stack.first;
    const setting = font && settingOf(style, font, typesetter);
    return setting && !setting.stroke ? new ShortTexts(style, setting, builder) : undefined;
  }

  /** `undefined` if the text needs more than the style's first font, shaped from left to right. */
  box(text: string, path: string): Box | undefined {
    if (!SIMPLE.test(text)) return undefined;
    const run = this.setting.font.shape(text, this.setting.shaping);
    return run.complex || run.glyphs.includes(0) ? undefined : new ShortText(run, path, this);
  }
}

/**
 * The text of a cell that most likely takes one line. It then draws what a `TextBox` would, with none of the dozen
 * objects that a paragraph and its line take. Otherwise it hands over to one.
 */
class ShortText implements Box<number> {
  readonly start = 0;
  readonly run: GlyphRun;
  readonly setting: Setting;
  readonly #path: string;
  readonly #maker: ShortTexts;
  #paragraph: TextBox | undefined;

  constructor(run: GlyphRun, path: string, maker: ShortTexts) {
    this.run = run;
    this.setting = maker.setting;
    this.#path = path;
    this.#maker = maker;
  }

  widths(): Widths {
    return this.#full().widths();
  }

  fit(cursor: number, region: Region): Fit<number> {
    const free = region.width - widthOf(this);
    const { above, below } = this.setting;
    if (cursor !== 0 || free < -EPSILON || above + below > region.height + EPSILON)
      return this.#full().fit(cursor, region);
    return { kind: "complete", fragment: new ShortLine(this.run, this.#maker, region.width, Math.max(0, free)) };
  }

  #full(): TextBox {
    if (this.#paragraph) return this.#paragraph;
    const { run, setting } = this;
    const { style, builder } = this.#maker;
    const item = { start: 0, span: { text: run.text, style, path: this.#path }, setting, run, level: 0 };
    this.#paragraph = new TextBox(
      new Paragraph(run.text, [item], style, setting),
      UNTAGGED,
      this.#path,
      builder.diagnostics,
    );
    return this.#paragraph;
  }
}

class ShortLine implements Fragment {
  readonly width: number;
  readonly #run: GlyphRun;
  readonly #maker: ShortTexts;
  readonly #free: number;

  constructor(run: GlyphRun, maker: ShortTexts, width: number, free: number) {
    this.width = width;
    this.#run = run;
    this.#maker = maker;
    this.#free = free;
  }

  get height(): number {
    return this.#maker.setting.above + this.#maker.setting.below;
  }

  get baseline(): number {
    return this.#maker.setting.above;
  }

  draw(painter: Painter, x: number, y: number): void {
    const { style, setting, share } = this.#maker;
    painter
      .text()
      .fillColor(style.color)
      .glyphs(this.#run, x + this.#free * share, painter.flip(y + setting.above), setting);
  }
}
