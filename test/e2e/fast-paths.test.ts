// Each short cut is held against the plain way to the same result.

import fc from "fast-check";
import { render } from "platen";
import { expect, test } from "vitest";
import { expectColor, png } from "../support/fixtures.ts";
import { sourceSans } from "../support/fonts.ts";
import { openWithPdfJs, read } from "../support/read.ts";

const info = { created: new Date(0) };
const LONG = "To the well-to-do AVATAR, a fine office – and 1,000.50 € for each line that has to wrap";
const row = (style, ...content) => ({ type: "row", style, content });
const TEXTS = [
  "12,345.60",
  "office – “fine”",
  " lead",
  "Zoë −€5",
  "a text that is long enough to wrap in its column",
  7,
  "x ",
  "Ω",
];

test.each([
  {},
  { textAlign: "right" },
  { textAlign: "center", color: "red" },
  { textAlign: "justify" },
  { letterSpacing: 1, lineHeight: 2 },
  { fontFamily: "Helvetica", fontWeight: "bold" },
  { textDecoration: "underline" },
])("plain cells with %j give the bytes of cells that hold a paragraph", async (cellStyle) => {
  const bytesOf = (cell) => {
    const rows = Array.from({ length: 90 }, (_, row) =>
      [0, 1, 2].map((column) => cell(TEXTS[(row + 3 * column) % TEXTS.length])),
    );
    return render({ info, tagged: false, content: { type: "table", columns: [90, "auto", "1fr"], cellStyle, rows } });
  };
  expect(
    Buffer.from(await bytesOf((text) => text)).equals(await bytesOf((text) => ({ type: "text", text: [text] }))),
  ).toBe(true);
});

test("plain paragraphs give the bytes of paragraphs that are made of runs", async () => {
  const pieces = [..."  -–/(),.”%€\u00a0", " ", " ", " ", "office", "AVATAR", "Zoë", "1,000.50", "a", "well-to-do"];
  const text = fc.array(fc.constantFrom(...pieces, "Donaudampfschifffahrt"), { maxLength: 120, size: "max" });
  const style = fc.record({
    width: fc.integer({ min: 40, max: 300 }),
    fontSize: fc.constantFrom(7.3, 10, 14),
    fontFamily: fc.constantFrom(undefined, "Times"),
    textAlign: fc.constantFrom("left", "right", "center", "justify"),
    wordSpacing: fc.constantFrom(0, 0, 0, 2),
    letterSpacing: fc.constantFrom(0, 0, 0, 0, 0.5),
    horizontalScale: fc.constantFrom(1, 1, 1, 1, 0.8),
    lineHeight: fc.constantFrom(1.35, 0.9, "17pt"),
    breakAfter: fc.constantFrom("auto", "auto", "avoid"),
  });
  const agree = fc.asyncProperty(fc.array(fc.tuple(text, style), { minLength: 8 }), async (paragraphs) => {
    const bytesOf = (wrap) => {
      const content = paragraphs.map(([parts, style]) => ({ type: "text", text: wrap(parts.join("")), style }));
      return render({ info, page: { size: [400, 400] }, content });
    };
    expect(Buffer.from(await bytesOf((whole) => whole)).equals(await bytesOf((whole) => [whole]))).toBe(true);
  });
  await fc.assert(agree, { seed: 1, numRuns: 25 });
});

test.each([
  ["beside a float", (text) => [text("Side", { float: "left", width: 60, height: 30 }), text(LONG), text("Short")]],
  ["on one baseline", (text) => row({ alignItems: "baseline" }, text(LONG), text("Big", { fontSize: 20 }))],
  ["at its natural width", (text) => ({ type: "row", widths: ["auto", "auto"], content: [text(LONG), text("a b")] })],
  ["shrunk", (text) => text(LONG, { overflow: "shrink", width: 80, height: 30 })],
  ["cut off", (text) => text(LONG, { overflow: "hidden", width: 80, height: 30 })],
  ["shrunk to one line", (text) => text(LONG, { overflow: "shrink", width: 80, whiteSpace: "nowrap" })],
  ["in balanced columns", (text) => ({ type: "columns", content: [text(LONG), text(LONG), text(LONG)] })],
  ["in a line", (text) => ({ type: "text", text: ["Before ", text("two lines", { width: 30 }), " after"] })],
  ["in another language", (text) => ({ ...text("İyi fikir"), lang: "tr" })],
  ["in a bold that is imitated", (text) => text("Bold", { fontFamily: "Light", fontWeight: "bold" })],
])("a plain paragraph %s gives the bytes of one that is made of runs", async (_, place) => {
  const bytesOf = (wrap) => {
    const content = place((text, style) => ({ type: "text", text: wrap(text), style }));
    // The first paragraph loads the font, which the short cut needs.
    const fonts = { Light: sourceSans("TTF/SourceSans3-Light.ttf") };
    return render({ info, fonts, page: { size: [250, 300] }, content: ["First", content] });
  };
  expect(Buffer.from(await bytesOf((whole) => whole)).equals(await bytesOf((whole) => [whole]))).toBe(true);
});

test("elements that are written directly make the tree that their dictionaries make", async () => {
  const rows = Array.from({ length: 60 }, (_, row) => [row, "two\nlines", ""]);
  const treesOf = async (objectStreams) => {
    const doc = await openWithPdfJs(
      await render({ content: ["Text", { type: "table", header: [[1, 2, 3]], rows }] }, { objectStreams }),
    );
    const trees = [];
    for (let number = 1; number <= doc.numPages; number++)
      trees.push(await (await doc.getPage(number)).getStructTree());
    await doc.destroy();
    return JSON.stringify(trees).replace(/p\d+R/g, "");
  };
  const direct = await treesOf(true);
  expect(direct.match(/"TD"/g).length).toBeGreaterThanOrEqual(120);
  expect(direct).toBe(await treesOf(false));
});

test("a style object that is changed between two nodes gives each its own look", async () => {
  function* content() {
    const style = { fontSize: 8 };
    for (const fontSize of [8, 20, 8]) yield { type: "text", text: "word", style: Object.assign(style, { fontSize }) };
  }
  expect((await read(render({ content: content() }))).items.map((item) => item.size)).toEqual([8, 20, 8]);
});

test("an image that is kept between documents gives the same bytes, and follows a change to its file", async () => {
  const [red, blue] = [
    [255, 0, 0, 200],
    [0, 0, 255, 200],
  ].map((color) => png(90, 90, () => color));
  const file = new Uint8Array(Math.max(red.length, blue.length));
  const bytesOf = (image) => {
    file.fill(0).set(image);
    return render({ info, content: { type: "image", src: file, alt: "A square" } });
  };
  const [first, other, again] = [await bytesOf(red), await bytesOf(blue), await bytesOf(red)];
  expect(Buffer.from(again).equals(first)).toBe(true);
  expectColor((await (await read(other)).picture()).at(50, 50), [55, 55, 255]);
});
