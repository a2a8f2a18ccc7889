// Accents and vowel marks are glyphs of their own, drawn before or after their letter and wherever they look right.
import type { Letter } from "./letter.ts";

const MARK = /^[\p{Mn}\p{Me}\u200c\u200d]/u;
const RIGHT_TO_LEFT = /^[\u0590-\u08ff]/;
const ARABIC = /^\p{sc=Arabic}/u;
/** How far, in the order of drawing, a right-to-left mark may be from its letter. */
const REACH = 200;

/** TeX sets these over a letter where its font has no accented one. */
const SPACING_ACCENTS: ReadonlyMap<string, string> = new Map(
  Array.from("`´ˆ˜¯˘˙¨˚˝ˇ¸˛", (accent, index) => [
    accent,
    "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327\u0328"[index]!,
  ]),
);

/** The letters, each holding its marks. */
export function joinMarks(drawn: readonly Letter[]): Letter[] {
  const letters: Letter[] = [];
  /** The marks of right-to-left letters, in the order of the text. */
  const waiting = new Map<Letter, string>();
  for (const [index, letter] of drawn.entries()) {
    const { text } = letter;
    const previous = letters.at(-1);
    if (SPACING_ACCENTS.has(text) && joinAccent(letter, [drawn[index + 1], previous])) continue;
    if (previous && isElongation(letter, previous)) previous.end = Math.max(previous.end, letter.end);
    else if (!isMark(letter)) letters.push(letter);
    else if (RIGHT_TO_LEFT.test(text) || RIGHT_TO_LEFT.test(previous?.text ?? "")) {
      const at = baseOf(drawn, index);
      const base = drawn[at];
      const others = (base && waiting.get(base)) ?? "";
      if (base) waiting.set(base, at > index ? text + others : others + text);
      else letters.push(letter);
    } else if (text === "\u0338" && drawn[index + 1]) {
      // TeX strikes through the sign that comes next.
      drawn[index + 1]!.text = (drawn[index + 1]!.text + text).normalize();
    } else if (previous?.text.trim() && isNear(previous, letter)) {
      previous.text += text;
      if (letter.end - letter.start > 0) previous.end = Math.max(previous.end, letter.end);
    } else letters.push(letter);
  }
  for (const [base, marks] of waiting) base.text += marks;
  return letters;
}

function isMark({ text }: Letter): boolean {
  return text.charCodeAt(0) >= 0x300 && MARK.test(text);
}

/** The strokes that stretch a justified Arabic word stand for no character. */
function isElongation(letter: Letter, previous: Letter): boolean {
  return letter.text === "\ufffd" && ARABIC.test(previous.text) && isNear(previous, letter);
}

function isNear(letter: Letter, mark: Letter): boolean {
  const { size, angle } = letter.style;
  if (angle !== mark.style.angle || Math.abs(letter.baseline - mark.baseline) > 0.9 * size) return false;
  return mark.start > letter.start - size && mark.start < letter.end + size;
}

function joinAccent(accent: Letter, candidates: readonly (Letter | undefined)[]): boolean {
  const middle = (accent.start + accent.end) / 2;
  const base = candidates.find(
    (letter) =>
      letter && middle > letter.start && middle < letter.end && isNear(letter, accent) && /^\p{L}/u.test(letter.text),
  );
  if (!base || accent.end === accent.start) return false;
  base.text = (base.text.replace("ı", "i").replace("ȷ", "j") + SPACING_ACCENTS.get(accent.text)).normalize();
  return true;
}

/** The index of the letter that a mark stands over, else of a neighbour, else -1. A mark starts at its left edge. */
function baseOf(drawn: readonly Letter[], index: number): number {
  const mark = drawn[index]!;
  const x = mark.start + 0.03 * mark.style.size;
  let neighbour = -1;
  for (let step = 1; step <= 2 * REACH; step++) {
    const at = step % 2 === 1 ? index + (step + 1) / 2 : index - step / 2;
    const letter = drawn[at];
    if (!letter || !isNear(letter, mark) || isMark(letter) || letter.text.trim() === "") continue;
    // Shapers put a mark just before its letter, and over a narrow one it starts further left than that.
    const reach = at > index && drawn.slice(index, at).every(isMark) ? 0.3 * mark.style.size : 0;
    if (x >= letter.start - reach && x < letter.end) return at;
    if (neighbour < 0) neighbour = at;
  }
  return neighbour;
}
