import { once } from "@platen/core";
import { closestFaces, type Face, type Family } from "./family.ts";
import type { Font, GlyphRun, ShapeOptions } from "./font.ts";
import { graphemesOf } from "./graphemes.ts";
import { hasRightToLeft, levelRuns, loadBidi, resolveLevels, visualOrder } from "./shaping/bidi.ts";

/** A stretch of text in one font. Without a font, it is one cluster that no font of the stack has. */
export type FontRun =
  | { readonly start: number; readonly font: Font; readonly run: GlyphRun }
  | { readonly start: number; readonly font: undefined; readonly text: string };

/** It asks for the colour picture of the character before it. */
const EMOJI_SELECTOR = "\ufe0f";
/** Not beside an emoji: the space of an emoji font is as wide as its pictures. */
const SPACE_BETWEEN_WORDS = once(() => /(?<=[\p{L}\p{M}\p{P}])(?<!\ufe0f|\u20e3) (?=[\p{L}\p{P}])/gu);

/** A fallback list: each cluster is set in the first font that has all of it. */
export class FontStack {
  readonly names: readonly string[];
  readonly #faces: readonly Face[];

  /** `axes` are those of variable fonts, such as `"wdth=80"`. */
  constructor(families: readonly Family[], weight: number, italic: boolean, axes?: string) {
    this.names = families.map((family) => family.name);
    const faces = families.flatMap((family) => closestFaces(family, weight, italic));
    this.#faces = faces.map((face) => face.varied({ weight, italic, axes }));
  }

  get first(): Face {
    return this.#faces[0]!;
  }

  get last(): Face {
    return this.#faces.at(-1)!;
  }

  /**
   * Shapes `text`. It waits only if something that it needs is not loaded yet. With `options.rtl` set either way, the
   * runs are in the order of the text. Without, the text is one line of any directions, and they go from left to right.
   */
  shape(text: string, options: ShapeOptions): FontRun[] | Promise<FontRun[]> {
    const runs: FontRun[] = [];
    const needed =
      options.rtl === undefined && hasRightToLeft(text)
        ? (loadBidi() ?? this.#shapeLine(text, options, runs))
        : this.#shapeFrom(0, text, 0, options, runs);
    return needed ? needed.then(() => this.shape(text, options)) : runs;
  }

  #shapeLine(text: string, options: ShapeOptions, runs: FontRun[]): Promise<unknown> | undefined {
    const parts = levelRuns(resolveLevels(text, "auto").levels, 0, text.length);
    for (const index of visualOrder(parts.map((part) => part.level))) {
      const { start, end, level } = parts[index]!;
      const own: FontRun[] = [];
      const rtl = level % 2 === 1;
      const needed = this.#shapeFrom(0, text.slice(start, end), start, { ...options, rtl }, own);
      if (needed) return needed;
      for (const run of rtl ? own.reverse() : own) runs.push(run);
    }
    return undefined;
  }

  /** Returns the loading of a face that has to come first, if any. */
  #shapeFrom(
    rank: number,
    text: string,
    start: number,
    options: ShapeOptions,
    runs: FontRun[],
  ): Promise<unknown> | undefined {
    const face = this.#faces[rank];
    if (!face) return void this.#giveUp(text, start, options, runs);
    const { font } = face;
    if (!font) return face.load();
    const run = font.shape(text, options);
    const mayYield = run.complex && !font.color && text.includes(EMOJI_SELECTOR);
    if (!mayYield && !run.glyphs.includes(0)) return void runs.push({ start, font, run });
    const later = mayYield ? this.#faces.slice(rank + 1) : [];
    const unloaded = later.find((candidate) => !candidate.font);
    if (unloaded) return unloaded.load();
    const stretches = coverage(run, (cluster) => later.some(({ font: other }) => hasInColor(other!, cluster)));
    if (stretches.length === 1 && stretches[0]!.covered) return void runs.push({ start, font, run });
    for (const { from, to, covered } of stretches) {
      // A part that fails alone although it worked in context is split again; it is shorter, so this ends.
      const part = text.slice(from, to);
      const needed = this.#shapeFrom(
        covered ? rank : rank + 1,
        part,
        start + from,
        within(options, text, from, to),
        runs,
      );
      if (needed) return needed;
    }
    return undefined;
  }

  /** Spaces and invisible characters come this far in the company of what is missing. They are not at fault. */
  #giveUp(text: string, start: number, options: ShapeOptions, runs: FontRun[]): void {
    const font = this.last.font!;
    for (const { segment, index } of graphemesOf(text)) {
      const run = font.shape(segment, options);
      const at = start + index;
      runs.push(run.glyphs.includes(0) ? { start: at, font: undefined, text: segment } : { start: at, font, run });
    }
  }
}

function hasInColor(font: Font, cluster: string): boolean {
  return font.color && cluster.includes(EMOJI_SELECTOR) && !font.shape(cluster).glyphs.includes(0);
}

/** The options for a part of `text`. Only its outer ends keep the context that letters join to. */
function within(options: ShapeOptions, text: string, from: number, to: number): ShapeOptions {
  const { context } = options;
  return context
    ? { ...options, context: [from === 0 ? context[0] : "", to === text.length ? context[1] : ""] }
    : options;
}

interface Stretch {
  readonly from: number;
  to: number;
  readonly covered: boolean;
}

/** Splits a run's text into the stretches that its font is to set and to pass on, at grapheme boundaries. */
function coverage({ text, glyphs, clusters }: GlyphRun, isBetterElsewhere: (cluster: string) => boolean): Stretch[] {
  if (glyphs.length > 0 && glyphs.every((glyph) => glyph === 0)) return [{ from: 0, to: text.length, covered: false }];
  const lacking = new Uint8Array(text.length);
  for (let first = 0, next = 0; first < glyphs.length; first = next) {
    let missing = false;
    while (clusters[next] === clusters[first]) missing = glyphs[next++] === 0 || missing;
    if (missing) lacking.fill(1, clusters[first], clusters[next]);
  }
  // A space between two words of another font goes with them. It is then of the right width, and they stay one run.
  for (const { index } of text.matchAll(SPACE_BETWEEN_WORDS())) {
    if (lacking[index - 1] && lacking[index + 1]) lacking[index] = 1;
  }
  const stretches: Stretch[] = [];
  for (const { segment, index } of graphemesOf(text)) {
    const to = index + segment.length;
    const covered = !lacking.subarray(index, to).includes(1) && !isBetterElsewhere(segment);
    const last = stretches.at(-1);
    if (last?.covered === covered) last.to = to;
    else stretches.push({ from: index, to, covered });
  }
  return stretches;
}
