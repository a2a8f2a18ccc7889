import { type Font, type FontRun, type FontStack, missingGlyph } from "@platen/fonts";
import type { Builder } from "../builder.ts";
import { andThen, type Eventually, inOrder } from "../loading/eventually.ts";
import type { TextStyle } from "../style/text-style.ts";
import type { Embedded } from "./embedded.ts";
import type { Span } from "./inline.ts";
import { type Item, type Setting, settingOf } from "./items.ts";
import { Paragraph } from "./paragraph.ts";

/** What stands for a missing glyph in lenient mode. The bundled family has it. */
const STAND_IN = "□";
const REMEDY = "Add a font that has it to `fonts` and list it in `fontFamily`, or pass `lenient: true`.";

/** Shapes spans into a paragraph. It waits only for fonts that are not loaded yet. */
export function shapeSpans(spans: readonly Span[], base: TextStyle, builder: Builder): Eventually<Paragraph> {
  const { first } = builder.fonts.stackFor(base);
  const { font } = first;
  if (!font) return first.load().then(() => shapeSpans(spans, base, builder));
  const items: Item[] = [];
  let text = "";
  const shaped = inOrder(spans, (span) => {
    const start = text.length;
    text += span.text;
    if (span.embedded) return items.push(embeddedItem(span, span.embedded, start, settingOf(base, font, font)));
    if (!/[\n\t]/.test(span.text)) return shapePart(span, span.text, start, items, builder);
    // A tab is an item of its own, drawn as a space, so that the text on its two sides extracts apart.
    return inOrder([...span.text.matchAll(/[^\n\t]+|\t/g)], ({ 0: part, index }) =>
      part === "\t"
        ? items.push({
            start: start + index,
            span,
            setting: settingOf(base, font, font),
            run: font.shape(" "),
            tab: true,
          })
        : shapePart(span, part, start + index, items, builder),
    );
  });
  return andThen(shaped, () => new Paragraph(text, items, base, settingOf(base, font, font)));
}

/** It is measured like a glyph as wide and tall as the box, and never drawn as one. */
function embeddedItem(span: Span, { fragment, width, above }: Embedded, start: number, around: Setting): Item {
  const advance = (width * 1000) / around.size;
  return {
    start,
    span,
    setting: { ...around, letterSpacing: 0, above, below: fragment.height - above },
    run: {
      text: span.text,
      glyphs: [0],
      advances: [advance],
      clusters: [0],
      offsets: undefined,
      width: advance,
      rtl: false,
      complex: false,
    },
  };
}

function shapePart(span: Span, text: string, start: number, items: Item[], builder: Builder): Eventually<unknown> {
  const stack = builder.fonts.stackFor(span.style);
  const { features, letterSpacing } = span.style;
  // Spaced-out letters with a ligature among them would look uneven.
  const options = { features: letterSpacing === 0 ? features : `${features},-liga,-clig` };
  return andThen(stack.shape(text, options), (runs) => {
    for (const part of runs) {
      const { font, run } = part.font ? part : standIn(part.text, span, stack, builder);
      items.push({ start: start + part.start, span, setting: settingOf(span.style, font, stack.first.font!), run });
    }
  });
}

/** A visible box that extracts as the text it stands for. */
function standIn(text: string, span: Span, stack: FontStack, builder: Builder): Extract<FontRun, { font: Font }> {
  builder.diagnostics.fault(missingGlyph(text, stack.names, REMEDY, span.path));
  const font = stack.last.font!;
  return { start: 0, font, run: { ...font.shape(STAND_IN), text } };
}
