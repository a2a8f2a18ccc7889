import type { GlyphRun } from "../font.ts";

/** In 16-bit fields: 4 MB, or some 45,000 words. A full table starts again, and common words are soon back. */
const MOST_FIELDS = 2 ** 21;
const FIRST_FIELDS = 2 ** 11;
/** Nearly no record is shorter than 8 fields, so at least half of the slots stay empty. */
const FIELDS_PER_SLOT = 4;
/** A longer search gives up, so that text whose words collide costs no more than shaping it. */
const MOST_PROBES = 32;
const LONGEST_WORD = 4096;

// A record is these fields, then the characters, then a glyph, cluster and advance for each glyph, then any offsets.
const LENGTH = 0;
export const COUNT = 1;
export const FLAGS = 2;
const HEADER = 3;

export const COMPLEX = 1;
export const HAS_OFFSETS = 2;

/**
 * Shaped words, packed into one array. A word is found by its place in a text, so looking it up makes no string, and
 * it lies in one stretch of memory rather than in five objects.
 */
export class WordTable {
  /** Advances and offsets are signed: read them through `signed`. Adding a word may replace the array. */
  fields: Uint16Array = new Uint16Array(FIRST_FIELDS);
  /** Where records start, or 0. */
  #slots = new Int32Array(FIRST_FIELDS / FIELDS_PER_SLOT);
  #end = 1;

  /** Where the record of the word from `start` up to `end` is, or 0. */
  find(text: string, start: number, end: number): number {
    const { fields } = this;
    const slots = this.#slots;
    const length = end - start;
    let hash = 0;
    for (let at = start; at < end; at++) hash = hashed(hash, text.charCodeAt(at));
    for (let probe = 0; probe < MOST_PROBES; probe++) {
      const record = slots[((hash >>> 10) + probe) & (slots.length - 1)]!;
      if (record === 0) break;
      if (fields[record + LENGTH] !== length) continue;
      let same = 0;
      while (same < length && fields[record + HEADER + same] === text.charCodeAt(start + same)) same++;
      if (same === length) return record;
    }
    return 0;
  }

  /** Where the glyphs of a record start. */
  glyphsOf(record: number): number {
    return record + HEADER + this.fields[record + LENGTH]!;
  }

  /** Gives the new record, or 0 for a word whose numbers are too large for one. */
  add({ text, glyphs, clusters, advances, offsets, complex }: GlyphRun): number {
    if (text.length > LONGEST_WORD || glyphs.length > LONGEST_WORD) return 0;
    this.#makeRoom(HEADER + text.length + 3 * glyphs.length + (offsets?.length ?? 0));
    const { fields } = this;
    const record = this.#end;
    let at = record;
    fields[at++] = text.length;
    fields[at++] = glyphs.length;
    fields[at++] = (complex ? COMPLEX : 0) | (offsets ? HAS_OFFSETS : 0);
    for (let index = 0; index < text.length; index++) fields[at++] = text.charCodeAt(index);
    for (let index = 0; index < glyphs.length; index++) {
      if (glyphs[index]! > 0xffff || signed(advances[index]!) !== advances[index]) return 0;
      fields[at++] = glyphs[index]!;
      fields[at++] = clusters[index]!;
      fields[at++] = advances[index]!;
    }
    if (offsets?.some((offset) => signed(offset) !== offset)) return 0;
    if (offsets) fields.set(offsets, at);
    this.#end = this.#after(record);
    this.#list(record);
    return record;
  }

  #after(record: number): number {
    const { fields } = this;
    return this.glyphsOf(record) + fields[record + COUNT]! * (fields[record + FLAGS]! & HAS_OFFSETS ? 5 : 3);
  }

  #list(record: number): void {
    const slots = this.#slots;
    let hash = 0;
    for (let at = record + HEADER, end = this.glyphsOf(record); at < end; at++) hash = hashed(hash, this.fields[at]!);
    for (let probe = 0; probe < MOST_PROBES; probe++) {
      const slot = ((hash >>> 10) + probe) & (slots.length - 1);
      if (slots[slot] !== 0) continue;
      slots[slot] = record;
      return;
    }
  }

  #makeRoom(size: number): void {
    if (this.#end + size <= this.fields.length) return;
    if (this.#end + size > MOST_FIELDS) this.#end = 1;
    let capacity = this.fields.length;
    while (capacity < this.#end + size) capacity *= 4;
    const kept = this.fields.subarray(0, this.#end);
    this.fields = new Uint16Array(capacity);
    this.fields.set(kept);
    this.#slots = new Int32Array(capacity / FIELDS_PER_SLOT);
    for (let record = 1; record < this.#end; record = this.#after(record)) this.#list(record);
  }
}

export const signed = (field: number): number => (field << 16) >> 16;

/** The high bits are the well-mixed ones. */
const hashed = (hash: number, unit: number): number => Math.imul(hash ^ unit, 0x9e3779b1) ^ (hash >>> 15);
