// The oracle is harfbuzzjs's own binding, which shapes each text whole and shares none of our code.
import { readFileSync } from "node:fs";
import fc from "fast-check";
import * as hb from "harfbuzzjs";
import { expect, test } from "vitest";
import decompress from "woff2-encoder/decompress";
import { join, SCRIPT_FONTS, SQUARE, sourceSans, squareFont, words } from "../../../../test/support/fonts.ts";
import { parseFont } from "../files/parse-font.ts";
import { facesOf, readerOf } from "../files/sfnt.ts";
import { hasCrossWordRules } from "./cross-word-rules.ts";

const SANS = readFileSync(sourceSans("TTF/SourceSans3-Regular.ttf"));
const web = (script) => decompress(readFileSync(`${SCRIPT_FONTS[script]}2`));

function oracle(bytes, script, { features = "", language = "und", rtl = false }) {
  const font = new hb.Font(new hb.Face(new hb.Blob(bytes), 0));
  font.setScale(1000, 1000);
  const buffer = new hb.Buffer();
  return (text) => {
    buffer.reset();
    buffer.addText(text);
    buffer.setFlags(hb.BufferFlag.REMOVE_DEFAULT_IGNORABLES);
    buffer.setDirection(rtl ? hb.Direction.RTL : hb.Direction.LTR);
    buffer.setScript(script);
    buffer.setLanguage(language);
    hb.shape(font, buffer, features.split(",").filter(Boolean).map(hb.Feature.fromString));
    const positions = buffer.getGlyphPositions();
    const glyphs = buffer.getGlyphInfos().map(({ codepoint, cluster }, index) => {
      const { xAdvance, xOffset, yOffset } = positions[index];
      return [codepoint, cluster, xAdvance, xOffset, yOffset];
    });
    return rtl ? glyphs.reverse() : glyphs;
  };
}

const listed = ({ glyphs, clusters, advances, offsets }) =>
  glyphs.map((glyph, at) => [glyph, clusters[at], advances[at], offsets?.[2 * at] ?? 0, offsets?.[2 * at + 1] ?? 0]);

async function expectAgreement(bytes, script, options, pieces, numRuns = 200) {
  const [font, reference] = [await parseFont(bytes), oracle(bytes, script, options)];
  const texts = fc.array(fc.constantFrom(...pieces, " ", " ", " "), { maxLength: 14, size: "max" });
  const agrees = fc.property(texts, (parts) => {
    const text = pieces[0] + parts.join("");
    const run = font.shape(text, options);
    expect(listed(run)).toEqual(reference(text));
    expect(run.width).toBe(run.advances.reduce((sum, advance) => sum + advance, 0));
  });
  fc.assert(agrees, { seed: 1, numRuns });
}

const LATIN = [..."AVTYfi.,“1/2", "ffi", "office", "e\u0301", "x\u0323\u0301", "\u0301", "\u00ad", "\u200e", "\u202f"];

test.each([{}, { features: "-liga,smcp,onum" }, { features: "frac" }, { language: "tr" }, { rtl: true }])(
  "the cache changes nothing in Latin text with %j",
  (options) => expectAgreement(SANS, "Latn", options, LATIN),
);

test.each([
  ["Arabic", "Arab", true, [..."بلاعمر،", "الله", "\u064b", "\u0651", "\u200c", "\u200d", "١٢"]],
  ["Hebrew", "Hebr", true, [..."שלוםך", "\u05b8", "\u05bc", "\u05c1", "\u200f"]],
  ["Devanagari", "Deva", false, ["कि", "क्षि", "र्कि", "स्त्री", "हिन्दी", "ि", "्", "ं", "\u200d", "।"]],
  ["Malayalam", "Mlym", false, ["മലയാളം", "കൊ", "ക്കു", "ന്റെ", "ശ്രീ", "ു", "ൈ", "്", "\u200d"]],
  ["Thai", "Thai", false, [..."กปญเ", "น้ำ", "ที่", "ุ", "่"]],
])("%s is shaped as HarfBuzz shapes the whole text", async (name, script, rtl, pieces) =>
  expectAgreement(await web(name), script, { rtl }, pieces),
);

test("each script of a mixed text is shaped by its own rules", async () => {
  const bytes = await web("Devanagari");
  const run = (await parseFont(bytes)).shape("ж कि");
  expect(run.glyphs.slice(2)).toEqual(oracle(bytes, "Deva", {})("कि").map(([glyph]) => glyph));
});

/** A GSUB or GPOS table with one feature, which has the first of these lookups. */
function layoutTable(feature, ...lookups: [type: number, subtable: Buffer][]) {
  const scripts = join(words(1), "DFLT", words(8, 4, 0, 0, 0xffff, 1, 0));
  const features = join(words(1), feature, words(8, 0, 1, 0));
  const bodies = lookups.map(([type, subtable]) => join(words(type, 0, 1, 8), subtable));
  const starts = bodies.map((_, index) => 2 + 2 * bodies.length + join(...bodies.slice(0, index)).length);
  const header = words(1, 0, 10, 10 + scripts.length, 10 + scripts.length + features.length);
  return join(header, scripts, features, words(bodies.length, ...starts), ...bodies);
}

const { a, b, space, heart } = SQUARE;
const only = (glyph) => [1, 1, glyph];
const kerning = (secondFormat) => {
  const pair = (second, value) => [1, second, value, ...(secondFormat ? [7] : [])];
  const size = 2 * pair(0, 0).length;
  return words(1, 14, 4, secondFormat, 2, 22, 22 + size, 1, 2, space, a, ...pair(b, -70), ...pair(space, -30));
};
const toHeart: [number, Buffer] = [1, words(2, 8, 1, heart, ...only(a))];
const classes = [1, space, 4, 1, 0, 2, 3];

test.each([
  ["kerning on both sides of a space", false, { GPOS: layoutTable("kern", [2, kerning(0)]) }],
  ["pairs that use up their second glyph", true, { GPOS: layoutTable("kern", [2, kerning(4)]) }],
  [
    "a ligature across a space",
    true,
    { GSUB: layoutTable("liga", [4, words(1, 8, 1, 14, ...only(a), 1, 4, heart, 3, space, b)]) },
  ],
  [
    "a rule that ends at a space",
    false,
    { GSUB: layoutTable("calt", [6, words(3, 0, 1, 18, 1, 24, 1, 0, 1, ...only(a), ...only(space))], toHeart) },
  ],
  [
    "a rule that looks at the next word",
    true,
    {
      GSUB: layoutTable(
        "calt",
        [6, words(3, 0, 1, 20, 2, 26, 32, 1, 0, 1, ...only(a), ...only(space), ...only(b))],
        toHeart,
      ),
    },
  ],
  [
    "a rule of glyphs that looks at the word before",
    true,
    { GSUB: layoutTable("calt", [6, words(1, 8, 1, 14, ...only(a), 1, 4, 2, space, b, 1, 0, 1, 0, 1)], toHeart) },
  ],
  [
    "a rule of classes that spans a space",
    true,
    {
      GSUB: layoutTable(
        "calt",
        [5, words(2, 14, 20, 3, 0, 0, 34, ...only(a), ...classes, 1, 4, 3, 1, 1, 3, 0, 1)],
        toHeart,
      ),
    },
  ],
])("the cache keeps %s", async (_, crosses, tables) => {
  const bytes = squareFont(tables);
  const sample = "b a b";
  expect(oracle(bytes, "Latn", {})(sample)).not.toEqual(oracle(squareFont({}), "Latn", {})(sample));
  expect(hasCrossWordRules(facesOf(readerOf(bytes))[0], space, "")).toBe(crosses);
  await expectAgreement(bytes, "Latn", {}, ["a", "b"], 100);
});

test.each(["Regular", "Bold", "It", "BoldIt"])("the bundled %s face is shaped a word at a time", async (face) => {
  const bytes = readFileSync(sourceSans(`TTF/SourceSans3-${face}.ttf`));
  const [glyph] = (await parseFont(bytes)).shape(" ").glyphs;
  expect(hasCrossWordRules(facesOf(readerOf(bytes))[0], glyph, "")).toBe(false);
});

test("words stay right while their table grows, fills up and starts again", async () => {
  const [font, reference] = [await parseFont(SANS), oracle(SANS, "Latn", {})];
  // Some 2.5 million fields, in few words. The last text has a word that is too long for the table.
  const texts = Array.from({ length: 160 }, (_, index) => `AV ${"To".repeat(1950)}${index} office`);
  for (const [index, text] of [...texts, ...texts.slice(0, 2), `a ${"b".repeat(5000)} c`].entries()) {
    const run = font.shape(text);
    if (index % 20 === 0 || index > 130) expect(listed(run).join()).toBe(reference(text).join());
  }
});
