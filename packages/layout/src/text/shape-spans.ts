import { type FontRun, type Levels, levelRuns, missingGlyph, type ShapeOptions, standInFor } from "@platen/fonts";
import type { Builder } from "../builder.ts";
import { andThen, type Eventually, inOrder } from "../loading/eventually.ts";
import type { Typesetter } from "../loading/font-book.ts";
import type { TextStyle } from "../style/text-style.ts";
import { findHyphens, mayHyphenate } from "./breaking/hyphens.ts";
import { levelsOf } from "./directions.ts";
import type { Embedded } from "./embedded.ts";
import type { Span } from "./inline.ts";
import { type Item, type Setting, settingOf } from "./items.ts";
import { Paragraph } from "./paragraph.ts";

const REMEDY = "Add a font that has it to `fonts` and list it in `fontFamily`, or pass `lenient: true`.";
/** Arabic, Syriac and N'Ko, whose letters join. */
const CURSIVE = /[\u0620-\u065f\u066e-\u06d3\u06fa-\u07ff\u0860-\u08ff]/;
/** HarfBuzz looks no further than this for the letter that another joins to. */
const CONTEXT = 5;

/** Shapes spans into a paragraph. It waits only for fonts and tables that are not loaded yet. */
export function shapeSpans(spans: readonly Span[], base: TextStyle, builder: Builder): Eventually<Paragraph> {
  const typesetter = builder.fonts.typesetterFor(base);
  const { first } = typesetter.stack;
  if (!first.font) return first.load().then(() => shapeSpans(spans, base, builder));
  const strut = settingOf(base, first.font, typesetter);
  let text = "";
  for (const span of spans) text += span.text;
  const levels = levelsOf(text, spans, base);
  if (levels instanceof Promise) return levels.then(() => shapeSpans(spans, base, builder));
  const shaper = new SpanShaper(text, levels, strut, builder);
  return andThen(shaper.addAll(spans), () => {
    const { items } = shaper;
    const abridges = base.ellipsis || base.lineClamp < Infinity;
    if (!levels && !abridges && !mayHyphenate(text, spans)) return new Paragraph(text, items, base, strut);
    return andThen(
      findHyphens(text, spans, builder, (span) => loneSign("-", span.style, span.path, builder)),
      (hyphens) =>
        andThen(
          abridges ? loneSign("…", base, "", builder) : undefined,
          (ellipsis) => new Paragraph(text, items, base, strut, { levels, hyphens, ellipsis }),
        ),
    );
  });
}

/** A character that layout may add, in the first font that has it. The bundled family has them all. */
function loneSign(text: string, style: TextStyle, path: string, builder: Builder): Eventually<Item> {
  const typesetter = builder.fonts.typesetterFor(style);
  return andThen(typesetter.stack.shape(text, typesetter.leftToRight), (parts) => {
    const { font, run } = parts[0] as Extract<FontRun, { run: unknown }>;
    return { start: 0, span: { text, style, path }, setting: settingOf(style, font, typesetter), run, level: 0 };
  });
}

/** Splits spans where the direction or the font changes, and shapes the parts. */
class SpanShaper {
  readonly items: Item[] = [];
  readonly #text: string;
  readonly #levels: Uint8Array | undefined;
  readonly #strut: Setting;
  readonly #builder: Builder;
  #length = 0;

  constructor(text: string, levels: Levels | undefined, strut: Setting, builder: Builder) {
    this.#text = text;
    this.#levels = levels?.levels;
    this.#strut = strut;
    this.#builder = builder;
  }

  addAll(spans: readonly Span[]): Eventually<unknown> {
    return spans.length === 1 ? this.#add(spans[0]!) : inOrder(spans, (span) => this.#add(span));
  }

  #add(span: Span): Eventually<unknown> {
    const start = this.#length;
    this.#length += span.text.length;
    if (span.embedded) return this.items.push(this.#embedded(span, span.embedded, start));
    if (!/[\n\t]/.test(span.text)) return this.#addLine(span, span.text, start);
    return inOrder([...span.text.matchAll(/[^\n\t]+|\t/g)], ({ 0: part, index }) =>
      part === "\t" ? this.#addTab(span, start + index) : this.#addLine(span, part, start + index),
    );
  }

  /** A tab is an item of its own, drawn as a space, so that the text on its two sides extracts apart. */
  #addTab(span: Span, start: number): Eventually<unknown> {
    return andThen(loneSign(" ", span.style, span.path, this.#builder), (space) =>
      this.items.push({ ...space, start, span, level: this.#levels?.[start] ?? 0, tab: true }),
    );
  }

  #addLine(span: Span, text: string, start: number): Eventually<unknown> {
    if (!this.#levels) return this.#addRun(span, text, start, 0);
    return inOrder(levelRuns(this.#levels, start, start + text.length), (run) =>
      this.#addRun(span, this.#text.slice(run.start, run.end), run.start, run.level),
    );
  }

  #addRun(span: Span, text: string, start: number, level: number): Eventually<unknown> {
    const typesetter = this.#builder.fonts.typesetterFor(span.style);
    const { stack } = typesetter;
    const options =
      level % 2 === 0 ? typesetter.leftToRight : this.#rightToLeft(typesetter, start, start + text.length);
    return andThen(stack.shape(text, options), (parts) => {
      for (const part of parts) {
        if (!part.font) this.#builder.diagnostics.fault(missingGlyph(part.text, stack.names, REMEDY, span.path));
        const font = part.font ?? stack.last.font!;
        const run = part.font ? part.run : standInFor(part.text, font, options);
        let setting = settingOf(span.style, font, typesetter);
        // As in CSS, letters that join are never spaced apart.
        if (setting.letterSpacing !== 0 && CURSIVE.test(run.text)) setting = { ...setting, letterSpacing: 0 };
        this.items.push({ start: start + part.start, span, setting, run, level });
      }
    });
  }

  /** A word whose colour or weight changes in the middle still joins there. */
  #rightToLeft({ rightToLeft }: Typesetter, start: number, end: number): ShapeOptions {
    const text = this.#text;
    if (!CURSIVE.test(text.charAt(start - 1) + text.charAt(end))) return rightToLeft;
    return {
      ...rightToLeft,
      context: [text.slice(Math.max(0, start - CONTEXT), start), text.slice(end, end + CONTEXT)],
    };
  }

  /** It is measured like a glyph as wide and tall as the box, and never drawn as one. */
  #embedded(span: Span, { fragment, width, above }: Embedded, start: number): Item {
    const advance = (width * 1000) / this.#strut.size;
    const glyph = { glyphs: [0], advances: [advance], clusters: [0], offsets: undefined };
    return {
      start,
      span,
      setting: { ...this.#strut, letterSpacing: 0, horizontalScale: 1, above, below: fragment.height - above },
      run: { text: span.text, ...glyph, width: advance, rtl: false, complex: false },
      level: this.#levels?.[start] ?? 0,
    };
  }
}
