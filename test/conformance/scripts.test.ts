// Whole texts in Debian's Noto fonts, found by name as the command finds installed fonts.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { render } from "platen";
import { describe, expect, test } from "vitest";
import { asFile, drawWithPoppler, tool } from "../support/cross-check.ts";
import { CORPUS, hasCorpus } from "../support/fixtures.ts";
import { fontsIn } from "../support/fonts.ts";
import { rasterize } from "../support/raster.ts";
import { openWithPdfJs } from "../support/read.ts";

const options = { fontFolders: ["/usr/share/fonts"], objectStreams: false };

async function textOfPdfJs(bytes) {
  const doc = await openWithPdfJs(bytes);
  let text = "";
  for (let number = 1; number <= doc.numPages; number++) {
    const { items } = await (await doc.getPage(number)).getTextContent({ disableNormalization: true });
    text += `${items.map((item) => item.str + (item.hasEOL ? "\n" : "")).join("")}\n`;
  }
  await doc.destroy();
  return text;
}

/** poppler wraps each right-to-left stretch in embedding marks. */
const textOfPoppler = (bytes) =>
  asFile(bytes, (file) =>
    tool("pdftotext", "-layout", file, "-")
      .toString()
      .replace(/[\u202a-\u202c]/g, ""),
  );

const letters = (text) => text.replace(/\s/g, "");
const words = (text) => text.match(/[\p{L}\p{M}]+/gu);

describe.skipIf(!hasCorpus)("the Universal Declaration of Human Rights", () => {
  test.each([
    ["arb", "ar", "Noto Sans Arabic"],
    ["cmn_hans", "zh-Hans", "Noto Sans CJK SC"],
    ["deu_1996", "de", "Noto Sans"],
    ["ell_monotonic", "el", "Noto Serif"],
    ["eng", "en", "Noto Serif"],
    ["fra", "fr", "Noto Sans"],
    ["heb", "he", "Noto Sans Hebrew"],
    ["hin", "hi", "Noto Sans Devanagari"],
    ["jpn", "ja", "Noto Sans CJK JP"],
    ["kor", "ko", "Noto Sans CJK KR"],
    ["pol", "pl", "Noto Sans"],
    ["rus", "ru", "Noto Serif"],
    ["tha", "th", "Noto Sans Thai"],
    ["vie", "vi", "Noto Sans"],
  ])("in %s is drawn, and extracts as typed", async (name, lang, family) => {
    const typed = readFileSync(join(CORPUS, `text/udhr_${name}.txt`), "utf8");
    const direction = lang === "ar" || lang === "he" ? "rtl" : "ltr";
    const base = {
      fontFamily: [family, "Noto Sans"],
      direction,
      textAlign: "justify",
      wordBreak: lang === "ko" ? "keep-all" : "normal",
      lineHeight: 1.6,
    };
    const bytes = await render(
      { info: { lang }, page: { margin: 72 }, styles: { base }, content: typed.split("\n") },
      options,
    );
    expect(fontsIn(bytes).filter((font) => !font.startsWith("Noto"))).toEqual([]);

    const [pdfJs, poppler] = [await textOfPdfJs(bytes), await textOfPoppler(bytes)];
    expect(letters(pdfJs)).toBe(letters(typed));
    // poppler has a bidirectional algorithm of its own, which moves the punctuation beside a number.
    const inPoppler = lang === "ar" ? (text) => [...letters(text)].sort().join("") : letters;
    expect(inPoppler(poppler)).toBe(inPoppler(typed));
    if (!["zh-Hans", "ja", "th"].includes(lang)) expect(words(pdfJs)).toEqual(words(typed));
    // It also joins words of one syllable each, as in a Korean heading.
    if (!["zh-Hans", "ja", "th", "ko"].includes(lang)) expect(words(poppler)).toEqual(words(typed));

    const pictures = [await rasterize(bytes, 0, 1.5), await asFile(bytes, (file) => drawWithPoppler(file, 0, 1.5))];
    for (const picture of pictures) {
      const { x, right } = picture.bounds();
      expect(Math.max(Math.abs(x - 72), Math.abs(right - 523.3))).toBeLessThan(4);
      expect(picture.ink()).toBeGreaterThan(8000);
    }
  });
});

test.each([
  ["CFF", "Noto Sans CJK SC", "CIDFontType0C"],
  ["TrueType", "Droid Sans Fallback", "FontFile2"],
])("300 ideographs are subset from a %s font", async (_, fontFamily, entry) => {
  const text = String.fromCodePoint(...Array.from({ length: 300 }, (_, index) => 0x4e10 + 61 * index));
  const content = { type: "text", text, style: { fontFamily, fontSize: 20, lineHeight: 1 } };
  const bytes = await render({ page: { size: [400, 300], margin: 0 }, content }, options);
  expect([letters(await textOfPdfJs(bytes)), letters(await textOfPoppler(bytes))]).toEqual([text, text]);
  expect(Buffer.from(bytes).includes(entry)).toBe(true);
  expect(bytes.length).toBeLessThan(200_000);
  for (const picture of [await rasterize(bytes), await asFile(bytes, (file) => drawWithPoppler(file, 0, 2))]) {
    const inks = Array.from({ length: 300 }, (_, at) =>
      picture.ink([20 * (at % 20), 20 * Math.floor(at / 20), 20, 20]),
    );
    expect(Math.min(...inks)).toBeGreaterThan(30);
    expect(new Set(inks).size).toBeGreaterThan(290);
  }
});

test("Noto Color Emoji's bitmaps are drawn in colour, a joined sequence as one", async () => {
  const text = "😀👩‍🚀🇧🇷";
  const content = { type: "text", text, style: { fontFamily: "Noto Color Emoji", fontSize: 40 } };
  const bytes = await render({ page: { size: [300, 60], margin: 0 }, content }, options);
  expect([letters(await textOfPdfJs(bytes)), letters(await textOfPoppler(bytes))]).toEqual([text, text]);
  for (const picture of [await rasterize(bytes), await asFile(bytes, (file) => drawWithPoppler(file, 0, 2))]) {
    const [red, , blue] = picture.at(25, 12);
    expect(red - blue).toBeGreaterThan(150);
    expect(picture.bounds().right).toBeGreaterThan(140);
    expect(picture.bounds().right).toBeLessThan(150);
  }
});
