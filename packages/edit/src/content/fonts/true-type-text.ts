// What the glyphs of a TrueType program mean, by its `cmap` and `post` tables. Reads past the end give 0.
import { latin1 } from "@platen/core";
import { bigEndian } from "./cmap.ts";
import { type GlyphList, textOfGlyph } from "./glyph-list.ts";
import { MAC_ROMAN } from "./name-tables.ts";

type Visit = (code: number, glyph: number) => void;

/** Platform and encoding, as a subtable's record has them. */
const SUBTABLE = { macRoman: 0x1_0000, symbol: 0x3_0000, unicode: 0x3_0001, fullUnicode: 0x3_000a } as const;
/** Ranges that overlap could otherwise list the same codes without end. */
const MOST_CODES = 0x2_0000;
const STANDARD_POST_NAMES = 258;

/** A table of a TrueType or OpenType program; empty if there is none. */
export function tableOf(program: Uint8Array, tag: string): Uint8Array {
  for (let index = 0, count = bigEndian(program, 4, 2); index < count; index++) {
    const record = 12 + 16 * index;
    if (latin1(program.subarray(record, record + 4)) !== tag) continue;
    const start = bigEndian(program, record + 8, 4);
    return program.subarray(start, start + bigEndian(program, record + 12, 4));
  }
  return new Uint8Array();
}

/** By glyph number. */
export function glyphTexts(program: Uint8Array, list: GlyphList): Map<number, string> {
  const texts = new Map<number, string>();
  const note = (glyph: number, text: string | undefined): void => {
    if (glyph !== 0 && text && !texts.has(glyph)) texts.set(glyph, text);
  };
  const isUnicode = (kind: number): boolean =>
    kind < SUBTABLE.macRoman || kind === SUBTABLE.unicode || kind === SUBTABLE.fullUnicode;
  visitCodes(program, isUnicode, (code, glyph) => {
    // Radicals share their glyphs with ideographs, which come later and are what a text means.
    const isRadical = code >= 0x2e80 && code <= 0x2fdf;
    if (code >= 0x20 && code <= 0x10ffff && !isRadical) note(glyph, String.fromCodePoint(code));
  });
  for (const [glyph, name] of postNames(tableOf(program, "post")).entries()) note(glyph, textOfGlyph(list, name));
  return texts;
}

/** The glyph that each code of a symbolic font shows (ISO 32000-2, 9.6.5.4). */
export function symbolicGlyphs(program: Uint8Array): number[] {
  const glyphs: number[] = [];
  const isSymbolic = (kind: number): boolean => kind === SUBTABLE.symbol || kind === SUBTABLE.macRoman;
  visitCodes(program, isSymbolic, (code, glyph) => {
    if (glyph !== 0) glyphs[code & 0xff] = glyph;
  });
  return glyphs;
}

function visitCodes(program: Uint8Array, wanted: (kind: number) => boolean, visit: Visit): void {
  const cmap = tableOf(program, "cmap");
  let budget = MOST_CODES;
  for (let index = 0, count = Math.min(32, bigEndian(cmap, 2, 2)); index < count; index++) {
    if (!wanted(bigEndian(cmap, 4 + 8 * index, 4))) continue;
    for (const [first, last, glyphOf] of rangesOf(cmap.subarray(bigEndian(cmap, 8 + 8 * index, 4)))) {
      for (let code = first; code <= last && budget-- > 0; code++) visit(code, glyphOf(code) & 0xffff);
    }
  }
}

function* rangesOf(table: Uint8Array): Generator<[first: number, last: number, glyphOf: (code: number) => number]> {
  const word = (at: number): number => bigEndian(table, at, 2);
  const format = word(0);
  if (format === 0) yield [0, 255, (code) => table[6 + code] ?? 0];
  if (format === 6) yield [word(6), word(6) + word(8) - 1, (code) => word(10 + 2 * (code - word(6)))];
  for (let at = 14, size = word(6); format === 4 && at < 14 + size; at += 2) {
    const [first, delta, offsetAt] = [word(at + 2 + size), word(at + 2 + 2 * size), at + 2 + 3 * size];
    const listed = (code: number): number => word(offsetAt + word(offsetAt) + 2 * (code - first));
    yield [first, word(at), (code) => (word(offsetAt) === 0 ? code + delta : listed(code) && listed(code) + delta)];
  }
  const end = format === 12 ? Math.min(table.length, 16 + 12 * bigEndian(table, 12, 4)) : 0;
  for (let at = 16; at < end; at += 12) {
    const first = bigEndian(table, at, 4);
    yield [first, bigEndian(table, at + 4, 4), (code) => bigEndian(table, at + 8, 4) + code - first];
  }
}

function postNames(post: Uint8Array): string[] {
  if (bigEndian(post, 0, 4) !== 0x2_0000) return [];
  const count = bigEndian(post, 32, 2);
  const own: string[] = [];
  for (let at = 34 + 2 * count; at < post.length; at += post[at]! + 1) {
    own.push(latin1(post.subarray(at + 1, at + 1 + post[at]!)));
  }
  return Array.from({ length: count }, (_, glyph) => {
    const id = bigEndian(post, 34 + 2 * glyph, 2);
    // The standard order follows Mac OS Roman from its space on, without code 127.
    return (id >= STANDARD_POST_NAMES ? own[id - STANDARD_POST_NAMES] : MAC_ROMAN[id + (id < 98 ? 29 : 30)]) ?? "";
  });
}
