import { render } from "platen";
import { expect, test } from "vitest";
import { randomDocument, WORD } from "../support/random-document.ts";
import { overlaps, read } from "../support/read.ts";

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
