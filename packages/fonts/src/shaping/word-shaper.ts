import { BoundedCache } from "@platen/core";
import type { GlyphRun } from "../font.ts";

/** In glyphs, with a fixed cost per entry: about 15,000 words a generation, and 12 MB at the most. */
const CAPACITY = 240_000;
const ENTRY_COST = 8;
const LONGEST_CACHED = 48;
/** How many numbers are remembered as having been seen once. A power of two. */
const SIGHTINGS = 4096;

/**
 * Shapes text a word at a time, through a cache. Each word is shaped together with the spaces on both
 * sides, so it is kerned against them, and neighbours overlap on the space between them.
 */
export class WordShaper {
  readonly #shape: (text: string) => GlyphRun;
  readonly #wordsInteract: (space: number) => boolean;
  #sightings: Int32Array | undefined;
  #byWord: boolean | undefined;
  readonly #cache = new BoundedCache<string, GlyphRun>(CAPACITY, (run) => run.glyphs.length + ENTRY_COST);

  /** `wordsInteract` tells whether the font has a rule that sees both sides of this glyph at once. */
  constructor(shape: (text: string) => GlyphRun, wordsInteract: (space: number) => boolean) {
    this.#shape = shape;
    this.#wordsInteract = wordsInteract;
  }

  shape(text: string): GlyphRun {
    const firstSpace = text.indexOf(" ", 1);
    if (firstSpace < 0 || firstSpace === text.length - 1) return this.#word(text);
    this.#byWord ??= !this.#wordsInteract(this.#word(" ").glyphs[0] ?? 0);
    return (this.#byWord && this.#join(text)) || this.#word(text);
  }

  #word(text: string): GlyphRun {
    if (text.length > LONGEST_CACHED) return this.#shape(text);
    const known = this.#cache.get(text);
    if (known) return known;
    if (this.#isNewNumber(text)) return this.#shape(text);
    // A slice of a string keeps the whole of it alive; a copy lets the caller's paragraph go.
    const key = ` ${text}`.slice(1);
    return this.#cache.set(key, this.#shape(key));
  }

  /** Most amounts and serial numbers never come again. Keeping them would push words out, and busy the collector. */
  #isNewNumber(text: string): boolean {
    let hash = 0;
    let digits = 0;
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      hash = (Math.imul(hash, 31) + code) | 0;
      if (code >= 0x30 && code <= 0x39) digits++;
    }
    if (digits < 4) return false;
    this.#sightings ??= new Int32Array(SIGHTINGS);
    const isNew = this.#sightings[hash & (SIGHTINGS - 1)] !== hash;
    this.#sightings[hash & (SIGHTINGS - 1)] = hash;
    return isNew;
  }

  /** Gives up where the font does more to a space than change its advance. */
  #join(text: string): GlyphRun | undefined {
    const space = this.#word(" ");
    // Most text has about a glyph for each character, so the lists rarely grow.
    const glyphs = new Array<number>(text.length);
    const advances = new Array<number>(text.length);
    const clusters = new Array<number>(text.length);
    let count = 0;
    let offsets: number[] | undefined;
    let width = 0;
    let complex = false;
    for (let start = 0; start < text.length - 1; ) {
      const found = text.indexOf(" ", start + 1);
      const end = found < 0 ? text.length - 1 : found;
      const word = this.#word(text.slice(start, end + 1));
      const last = word.glyphs.length - 1;
      if (found >= 0 && !endsWithSpace(word, space)) return undefined;
      let from = 0;
      if (start > 0) {
        if (word.glyphs[0] !== space.glyphs[0] || word.clusters[1] !== 1) return undefined;
        advances[count - 1]! += word.advances[0]! - space.width;
        width -= space.width;
        from = 1;
      }
      if (word.offsets || offsets) offsets = withOffsets(offsets, count, word, from);
      for (let index = from; index <= last; index++, count++) {
        glyphs[count] = word.glyphs[index]!;
        advances[count] = word.advances[index]!;
        clusters[count] = word.clusters[index]! + start;
      }
      width += word.width;
      complex ||= word.complex;
      start = end;
    }
    if (count < text.length) for (const list of [glyphs, advances, clusters]) list.length = count;
    return { text, glyphs, advances, clusters, offsets, width, rtl: space.rtl, complex };
  }
}

function endsWithSpace({ text, glyphs, clusters }: GlyphRun, space: GlyphRun): boolean {
  const last = glyphs.length - 1;
  return glyphs[last] === space.glyphs[0] && clusters[last] === text.length - 1;
}

function withOffsets(offsets: number[] | undefined, count: number, word: GlyphRun, from: number): number[] {
  const all = offsets ?? new Array<number>(2 * count).fill(0);
  // The shared space is in the list already.
  for (let at = 0; at < 2 * from; at++) all[all.length - 2 + at]! += word.offsets?.[at] ?? 0;
  for (let at = 2 * from; at < 2 * word.glyphs.length; at++) all.push(word.offsets?.[at] ?? 0);
  return all;
}
