import { expect, test } from "vitest";
import { COUNT, signed, WordTable } from "./word-table.ts";

const runOf = (text, glyph, advance = 500, offsets = undefined) => ({
  text,
  glyphs: [glyph],
  clusters: [0],
  advances: [advance],
  offsets,
  complex: false,
});

/** The glyph and the advance that the table has for a word, which is looked up inside a longer text. */
function lookUp(table, word) {
  const record = table.find(`<${word}>`, 1, word.length + 1);
  if (record === 0) return undefined;
  const at = table.glyphsOf(record);
  return [table.fields[record + COUNT], table.fields[at], signed(table.fields[at + 2])];
}

test("words that differ in one character are told apart", () => {
  const table = new WordTable();
  const words = Array.from({ length: 20_000 }, (_, index) => String.fromCharCode(index)).flatMap((one) => [
    `${one}<`,
    `>${one}>`,
    `<<${one}`,
  ]);
  for (const [index, word] of words.entries()) table.add(runOf(word, index, (index % 999) - 499));
  expect(words.filter((word, index) => `${lookUp(table, word)}` !== `1,${index},${(index % 999) - 499}`)).toEqual([]);
  expect(lookUp(table, "<<<<")).toBeUndefined();
});

test("a full table forgets its words, and takes new ones", () => {
  const table = new WordTable();
  const words = Array.from({ length: 700 }, (_, index) => `${index}`.padEnd(4000));
  for (const [index, word] of words.entries()) table.add(runOf(word, index));
  const kept = words.map((word) => lookUp(table, word)?.[1]);
  const first = kept.findIndex((glyph) => glyph !== undefined);
  expect(first).toBeGreaterThan(500);
  expect(kept).toEqual(words.map((_, index) => (index < first ? undefined : index)));
});

test.each([
  [0x10000, 500, undefined],
  [1, 0x8000, undefined],
  [1, -0x8001, undefined],
  [1, 0.5, undefined],
  [1, 500, [0, 0x8000]],
])("glyph %d with advance %d and offsets %j is refused rather than cut to 16 bits", (glyph, advance, offsets) => {
  const table = new WordTable();
  expect(table.add(runOf("a", glyph, advance, offsets))).toBe(0);
  table.add(runOf("b", 0xffff, -0x8000));
  expect([lookUp(table, "a"), lookUp(table, "b")]).toEqual([undefined, [1, 0xffff, -0x8000]]);
});
