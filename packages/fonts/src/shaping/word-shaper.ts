import { BoundedCache } from "@platen/core";
import type { GlyphRun } from "../font.ts";
import { COMPLEX, COUNT, FLAGS, HAS_OFFSETS, signed, WordTable } from "./word-table.ts";

/** Of whole texts, in glyphs, with a fixed cost per entry: about 4,000 a generation, and 3 MB at the most. */
const CAPACITY = 64_000;
const SPACE = 0x20;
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
  #words: WordTable | undefined;
  readonly #cache = new BoundedCache<string, GlyphRun>(CAPACITY, (run) => run.glyphs.length + ENTRY_COST);

  /** `wordsInteract` tells whether the font has a rule that sees both sides of this glyph at once. */
  constructor(shape: (text: string) => GlyphRun, wordsInteract: (space: number) => boolean) {
    this.#shape = shape;
    this.#wordsInteract = wordsInteract;
  }

  shape(text: string): GlyphRun {
    const firstSpace = text.indexOf(" ", 1);
    if (firstSpace < 0 || firstSpace === text.length - 1) return this.#whole(text);
    this.#byWord ??= !this.#wordsInteract(this.#whole(" ").glyphs[0] ?? 0);
    return (this.#byWord && this.#join(text)) || this.#whole(text);
  }

  #whole(text: string): GlyphRun {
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
    const space = this.#whole(" ");
    this.#words ??= new WordTable();
    const words = this.#words;
    // Most text has about a glyph for each character, so the lists rarely grow.
    const glyphs = new Array<number>(text.length);
    const advances = new Array<number>(text.length);
    const clusters = new Array<number>(text.length);
    let count = 0;
    let offsets: number[] | undefined;
    let width = 0;
    let flags = 0;
    for (let start = 0, end = 1; start < text.length - 1; start = end++) {
      while (end < text.length - 1 && text.charCodeAt(end) !== SPACE) end++;
      const record = words.find(text, start, end + 1) || words.add(this.#shape(text.slice(start, end + 1)));
      if (record === 0) return undefined;
      const { fields } = words;
      let at = words.glyphsOf(record);
      const stop = at + 3 * fields[record + COUNT]!;
      const endsWithSpace = stop > at && fields[stop - 3] === space.glyphs[0] && fields[stop - 2] === end - start;
      if (!endsWithSpace && text.charCodeAt(end) === SPACE) return undefined;
      flags |= fields[record + FLAGS]!;
      if (flags & HAS_OFFSETS) offsets = withOffsets(offsets, count, fields, record, stop);
      if (start > 0) {
        if (stop < at + 6 || fields[at] !== space.glyphs[0] || fields[at + 4] !== 1) return undefined;
        const kerning = signed(fields[at + 2]!) - space.width;
        advances[count - 1]! += kerning;
        width += kerning;
        at += 3;
      }
      for (; at < stop; at += 3, count++) {
        const advance = signed(fields[at + 2]!);
        glyphs[count] = fields[at]!;
        clusters[count] = fields[at + 1]! + start;
        advances[count] = advance;
        width += advance;
      }
    }
    if (count < text.length) for (const list of [glyphs, advances, clusters]) list.length = count;
    return { text, glyphs, advances, clusters, offsets, width, rtl: space.rtl, complex: (flags & COMPLEX) !== 0 };
  }
}

/** Adds the offsets of a record, which start at `at`, to those of the `count` glyphs before it. */
function withOffsets(
  offsets: number[] | undefined,
  count: number,
  fields: Uint16Array,
  record: number,
  at: number,
): number[] {
  const all = offsets ?? new Array<number>(2 * count).fill(0);
  // The shared space is in the list already.
  const first = count > 0 ? all.length - 2 : 0;
  for (let index = 0; index < 2 * fields[record + COUNT]!; index++) {
    const offset = fields[record + FLAGS]! & HAS_OFFSETS ? signed(fields[at + index]!) : 0;
    all[first + index] = (all[first + index] ?? 0) + offset;
  }
  return all;
}
