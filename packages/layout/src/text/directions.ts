import { once } from "@platen/core";
import { hasRightToLeft, type Levels, loadBidi, resolveLevels } from "@platen/fonts";
import type { Eventually } from "../loading/eventually.ts";
import type { TextStyle } from "../style/text-style.ts";
import type { Span } from "./inline.ts";

const ISOLATES = { ltr: "\u2066", rtl: "\u2067", auto: "\u2068" } as const;
const END_OF_ISOLATE = "\u2069";
/** Any letter outside the blocks of right-to-left scripts, or a left-to-right mark. */
const LEFT_TO_RIGHT = once(
  () => /\u200e|(?![\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}])\p{L}/u,
);
const SIGNED_NUMBER = once(() => /^[-+\u2212]\p{Sc}?\d[\d.,]*[%\p{Sc}]?$/u);
/** That of digits in right-to-left text. */
const NUMBER_LEVEL = 2;

/** The embedding levels of a paragraph, or `undefined` if all of it runs from left to right. */
export function levelsOf(text: string, spans: readonly Span[], base: TextStyle): Eventually<Levels | undefined> {
  if (base.direction !== "rtl" && !hasRightToLeft(text) && !spans.some(isRightToLeft)) return undefined;
  const loading = loadBidi();
  if (loading) return loading.then(() => levelsOf(text, spans, base));
  // With no direction given, text that has only right-to-left letters still gets its full stop on the left.
  const direction = base.direction ?? (LEFT_TO_RIGHT().test(text) ? "ltr" : "auto");
  const isolated = spans.some(({ style }) => style.direction !== base.direction);
  if (isolated) return withIsolates(spans, base, direction);
  const resolved = resolveLevels(text, direction);
  // UAX #9 would put the sign of an amount that stands alone, as in a cell or on an axis, behind its digits.
  if (SIGNED_NUMBER().test(text)) resolved.levels.fill(NUMBER_LEVEL);
  return resolved;
}

const isRightToLeft = (span: Span): boolean => span.style.direction === "rtl";

/** A run with a direction of its own is set apart from the text around it, like HTML's `<bdi>`. */
function withIsolates(spans: readonly Span[], base: TextStyle, direction: keyof typeof ISOLATES): Levels {
  let marked = "";
  /** For each place in the paragraph's own text, where it is in `marked`. */
  const places: number[] = [];
  let open = base.direction;
  for (const { text, style } of spans) {
    if (style.direction !== open) {
      if (open !== base.direction) marked += END_OF_ISOLATE;
      open = style.direction;
      if (open !== base.direction) marked += ISOLATES[open ?? "ltr"];
    }
    for (let index = 0; index < text.length; index++) {
      places.push(marked.length);
      marked += text[index];
      // A line end closes every isolate.
      if (text[index] === "\n" && open !== base.direction) marked += ISOLATES[open ?? "ltr"];
    }
  }
  const { levels, bases } = resolveLevels(marked, direction);
  return { levels: Uint8Array.from(places, (at) => levels[at]!), bases: Uint8Array.from(places, (at) => bases[at]!) };
}
