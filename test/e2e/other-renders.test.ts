// Fonts, shaped words and subsets are shared between documents. None of that may show in the bytes.

import { readFileSync } from "node:fs";
import { render, renderStream } from "platen";
import { expect, test } from "vitest";
import { numbered, png } from "../support/fixtures.ts";
import { sourceSans, squareFont, words } from "../support/fonts.ts";
import { asText } from "../support/handmade.ts";

const info = { created: new Date(0) };
const VARIABLE = sourceSans("VF/SourceSans3VF-Upright.ttf");
const PLAIN = readFileSync(sourceSans("TTF/SourceSans3-Light.ttf"));

const textOf = async (definition, options = {}) =>
  asText(await render({ info, ...definition }, { objectStreams: false, ...options }));
const embeddedIn = (pdf) => pdf.match(/\/FontFile2/g).length;
const weighted = (fontWeight, lang = "en") => ({
  type: "text",
  text: "a",
  lang,
  style: { fontFamily: "V", fontWeight },
});
const weights = (from, count) => Array.from({ length: count }, (_, index) => from + index);

test("each of many weights of a variable font is embedded once", async () => {
  const content = ["en", "de"].flatMap((lang) => weights(200, 40).map((weight) => weighted(weight, lang)));
  expect(embeddedIn(await textOf({ fonts: { V: VARIABLE }, content }))).toBe(40);
});

test("a weight is embedded once although another document uses many others meanwhile", async () => {
  const fonts = { V: VARIABLE };
  async function* content(meanwhile) {
    yield weighted(500);
    await meanwhile();
    yield weighted(500, "de");
  }
  const busy = () => render({ fonts, content: weights(600, 40).map((weight) => weighted(weight)) });
  expect(await textOf({ fonts, content: content(busy) })).toBe(await textOf({ fonts, content: content(() => {}) }));
});

test("a file that two families name is embedded once, although many others are read between the two", async () => {
  const others = Object.fromEntries(weights(0, 60).map((index) => [`F${index}`, squareFont({ zzzz: words(index) })]));
  const content = ["A", "B"].map((fontFamily) => ({ type: "text", text: "abc", style: { fontFamily } }));
  const loadResource = () => render({ fonts: others, content: "Other" }).then(() => PLAIN);
  const pdf = await textOf({ fonts: { A: PLAIN, B: "late.ttf" }, content }, { loadResource });
  expect(embeddedIn(pdf)).toBe(1);
  expect(pdf).toBe(await textOf({ fonts: { A: PLAIN, B: PLAIN }, content }));
});

test("two files of one name and size stay two fonts", async () => {
  const fonts = { A: squareFont({ zzzz: words(1) }), B: squareFont({ zzzz: words(2) }) };
  const content = ["A", "B"].map((fontFamily) => ({ type: "text", text: "ab", style: { fontFamily } }));
  expect(embeddedIn(await textOf({ fonts, content }))).toBe(2);
});

test("a font that has been used gives the bytes of one that is new", async () => {
  // Bytes past the last table make it another file, with empty caches.
  const pdfOf = (padding, text) =>
    textOf({
      fonts: { Body: Buffer.concat([PLAIN, Buffer.alloc(padding)]) },
      styles: { base: { fontFamily: "Body" } },
      content: [text, { type: "table", rows: [[text, 12345.5, 12345.5]] }],
    });
  const text = "To AVATAR’s office, 12345.5";
  for (const earlier of [[...text].reverse().join(""), numbered(3000).join(" "), text]) await pdfOf(4, earlier);
  expect(await pdfOf(4, text)).toBe(await pdfOf(8, text));
});

test("a reader that writes over its chunks, or gives up, changes no later document", async () => {
  const image = { type: "image", src: png(90, 90, (x, y) => [x, y, 0, 200]), alt: "A square" };
  const definition = { info, content: [image, ...numbered(200)] };
  const first = asText(await render(definition));
  for await (const chunk of renderStream(definition)) chunk.fill(0);
  const reader = renderStream(definition).getReader();
  await reader.read();
  await reader.cancel();
  expect(asText(await render(definition))).toBe(first);
});
