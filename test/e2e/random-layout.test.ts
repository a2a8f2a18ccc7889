import { render } from "platen";
import { expect, test } from "vitest";
import { randomBook, streamed } from "../support/random-book.ts";
import { randomDocument, WORD } from "../support/random-document.ts";
import { elements, overlaps, read } from "../support/read.ts";

/** Set LAYOUT_SEEDS for a longer search. The other readers are slow, so they get a sample. */
const SEEDS = Number(process.env.LAYOUT_SEEDS ?? (process.env.ALL_READERS ? 8 : 60));
const SLACK = 0.1;

test.each(Array.from({ length: SEEDS }, (_, seed) => seed + 1))(
  "random document %i is laid out soundly",
  async (seed) => {
    const { definition, words, frame } = randomDocument(seed);
    const pdf = await read(render(definition));

    const found = pdf.items.filter((item) => !item.artifact).flatMap((item) => item.text.match(WORD) ?? []);
    expect(found.toSorted()).toEqual(words.toSorted());
    const outside = pdf.items.filter(
      ({ x, y, right, size }) =>
        x < frame.x - SLACK || right > frame.right + SLACK || y - 0.7 * size < frame.y || y > frame.bottom,
    );
    expect(outside).toEqual([]);
    expect(pdf.pages.flatMap((page) => overlaps(page.items))).toEqual([]);
  },
);

test.each(Array.from({ length: Math.ceil(SEEDS / 8) }, (_, seed) => seed + 1))(
  "random book %i, whole or streamed, shows and tags each word once",
  async (seed) => {
    const { definition, words } = randomBook(seed);
    const pdf = await read(render(seed % 2 ? streamed(definition) : definition));

    const wordsIn = (parts) => parts.flatMap(({ text }) => text.match(WORD) ?? []).toSorted();
    const structure = pdf.pages.flatMap((page) => page.structure ?? []);
    const listed = wordsIn(structure.flatMap((root) => elements(root, "TOCI")));
    const expected = [...words, ...listed].toSorted();
    expect(wordsIn(pdf.items.filter((item) => !item.artifact))).toEqual(expected);
    expect(wordsIn(structure)).toEqual(expected);
    expect(pdf.pages.flatMap((page) => overlaps(page.items))).toEqual([]);
  },
);
