// The first step from content to text: what is drawn where, with each accent and mark joined to its letter.
import { transformBounds } from "@platen/canvas";
import type { PdfDict, PdfPage, Rectangle } from "@platen/core";
import { contains, toVisible } from "../content/geometry.ts";
import { interpretContent, type ReadContentOptions } from "../content/interpret.ts";
import type { ContentContext, ContentMark, ShownText } from "../content/visitor.ts";
import { extentOf, frameOf, type Letter, spread, textOfLetters } from "./letter.ts";
import { joinMarks } from "./marks.ts";
import { unpaintedText } from "./unpainted.ts";

const INVISIBLE_MODES: readonly number[] = [3, 7];
/** How many earlier places of the same text are checked for one that is drawn over itself. */
const REMEMBERED_PLACES = 100;

/** In the order of drawing. Without an `area`, all that is on the sheet counts. */
export async function lettersOf(page: PdfPage, options: ReadContentOptions, area?: Rectangle): Promise<Letter[]> {
  const collector = new Collector(page, area);
  const { annotations, hiddenLayers, signal } = options;
  await interpretContent(page, collector, { annotations, hiddenLayers, signal });
  if (options.annotations !== false) collector.addUnpainted();
  return joinMarks(collector.finish());
}

class Collector {
  readonly #page: PdfPage;
  readonly #area: Rectangle;
  readonly #letters: Letter[] = [];
  readonly #places = new Map<string, Letter[]>();
  /** The annotations whose appearance shows text. */
  readonly #painted = new Set<PdfDict | undefined>();
  /** The marked content with an `ActualText` that is open, and where its letters start. */
  #replaced: { readonly mark: ContentMark; readonly from: number } | undefined;

  constructor(page: PdfPage, area: Rectangle | undefined) {
    this.#page = page;
    this.#area = area ?? transformBounds(toVisible(page), page.mediaBox);
  }

  text(shown: ShownText, { state, marks, annotation }: ContentContext): void {
    const { glyphs, font, size, angle, mirrored, ascent, descent } = shown;
    this.#painted.add(annotation);
    const mark = marks.find(({ properties }) => properties?.has("ActualText"));
    if (mark !== this.#replaced?.mark) {
      this.#replace();
      this.#replaced = mark && { mark, from: this.#letters.length };
    }
    if (!(size > 0 && Number.isFinite(size + angle))) return;
    const color = (state.textMode === 1 ? state.stroke : state.fill).hex ?? "#000000";
    const invisible = INVISIBLE_MODES.includes(state.textMode);
    const style = { font, size, angle: Math.round(angle) % 360, mirrored, ascent, descent, color, invisible };
    const [alongX, alongY, upX, upY] = frameOf(style);
    const letters: Letter[] = [];
    for (const { text, x, y, width } of glyphs) {
      const [along, up] = [width / 2, size / 4];
      if (!contains(this.#area, x + along * alongX + up * upX, y + along * alongY + up * upY)) continue;
      const start = x * alongX + y * alongY;
      const letter = { text, start, end: start + width, baseline: x * upX + y * upY, style };
      if (text.length > 1 && text.includes(" ")) letters.push(...spread(letter));
      else letters.push(letter);
    }
    if (letters.length === 0 || this.#isRepeat(letters)) return;
    for (const letter of letters) this.#letters.push(letter);
  }

  addUnpainted(): void {
    this.#replace();
    for (const letter of unpaintedText(this.#page, this.#painted)) {
      if (contains(this.#area, (letter.start + letter.end) / 2, letter.baseline)) this.#letters.push(letter);
    }
  }

  finish(): Letter[] {
    this.#replace();
    return this.#letters;
  }

  /** Bold and shadows are often the same text drawn again, a little to one side. */
  #isRepeat(letters: readonly Letter[]): boolean {
    const first = letters[0]!;
    const { size, angle } = first.style;
    const text = textOfLetters(letters);
    const slack = Math.min(0.12 * size, 0.4 * (letters.at(-1)!.end - first.start));
    const coincides = (earlier: Letter): boolean =>
      Math.abs(earlier.start - first.start) < slack &&
      Math.abs(earlier.baseline - first.baseline) < 0.15 * size &&
      earlier.style.angle === angle;
    const places = this.#places.get(text) ?? [];
    if (places.some(coincides)) return true;
    if (places.push(first) > REMEMBERED_PLACES) places.shift();
    this.#places.set(text, places);
    return false;
  }

  /** Puts the actual text in place of the letters that were drawn for it (ISO 32000-2, 14.9.4). */
  #replace(): void {
    if (!this.#replaced) return;
    const { mark, from } = this.#replaced;
    this.#replaced = undefined;
    const actual = this.#page.document.objects.text(mark.properties!.get("ActualText"))?.replace(/\p{Cc}+/gu, " ");
    const drawn = this.#letters.slice(from);
    const [first] = drawn;
    if (!first || actual === undefined || actual === textOfLetters(drawn)) return;
    const onLine = drawn.filter(({ baseline }) => Math.abs(baseline - first.baseline) < 0.9 * first.style.size);
    const widest = onLine.reduce((a, b) => (b.end - b.start > a.end - a.start ? b : a));
    const solid = onLine.filter(({ start, end }) => end > start || widest.end === widest.start);
    this.#letters.length = from;
    for (const letter of spread({ ...widest, text: actual, ...extentOf(solid) })) this.#letters.push(letter);
  }
}
