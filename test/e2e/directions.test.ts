import { readFileSync } from "node:fs";
import * as hb from "harfbuzzjs";
import { Composer, loadFont, render } from "platen";
import { describe, expect, test } from "vitest";
import decompress from "woff2-encoder/decompress";
import { expectColor, expectNear } from "../support/fixtures.ts";
import { chineseFont, fontsIn, SCRIPT_FONTS } from "../support/fonts.ts";
import { read } from "../support/read.ts";

const fonts = SCRIPT_FONTS;
const fontFamily = ["Arabic", "Hebrew", "Devanagari", "Malayalam", "Thai", "sans-serif"];
const page = (content, base = {}, width = 300) =>
  read(render({ page: { size: [width, 160], margin: 0 }, fonts, styles: { base: { fontFamily, ...base } }, content }));
const rtl = (content, width?) => page(content, { direction: "rtl" }, width);

/** The items of each line, from left to right. */
const visual = ({ items }) =>
  [...new Set(items.map((item) => item.y))].map((y) =>
    items
      .filter((item) => item.y === y)
      .sort((a, b) => a.x - b.x)
      .map((item) => item.text),
  );
const letters = (text) => text.replace(/[\s\p{Cf}]/gu, "");

describe("bidirectional text", () => {
  const text = "سلام (שלום 123) abc def عالم.";

  test("follows the Unicode order on each line of a wrapped sentence, and extracts in the order typed", async () => {
    const pdf = await rtl(text, 90);
    expect(visual(pdf)).toEqual([
      ["abc", ")", "123", "שלום", "(", "سلام"],
      [".", "عالم", "def"],
    ]);
    expect(letters(pdf.text)).toBe(letters(text));
    expectNear(pdf.find("سلام").right, 90, 0.05);
    expectNear(pdf.find("def").right, 90, 0.05);
  });

  test("in a left-to-right paragraph is reversed only where it has to be", async () => {
    expect(visual(await page("see שלום 12 עולם, ok"))).toEqual([["see", "עולם", "12", "שלום", ", ok"]]);
  });

  test.each(["sans-serif", "Helvetica"])("mirrors brackets in %s", async (family) => {
    const style = { fontFamily: [family, "Hebrew"], fontSize: 40, textAlign: "left" };
    const [mirrored, plain] = [await page("[", { ...style, direction: "rtl" }), await page("]", style)];
    expect((await mirrored.picture()).distance(await plain.picture())).toBe(0);
  });

  test("with no direction, a text of only right-to-left letters has its full stop on the left", async () => {
    const pdf = await page("שלום.");
    expect(visual(pdf)).toEqual([[".", "שלום"]]);
    expectNear(pdf.find(".").x, 0, 0.05);
  });

  test("auto follows the first letter of each paragraph", async () => {
    const pdf = await page("שלום abc\nxyz עולם", { direction: "auto" });
    expectNear(pdf.find("שלום").right, 300, 0.05);
    expectNear(pdf.find("xyz").x, 0, 0.05);
  });

  test("a run with a direction is set apart from what surrounds it", async () => {
    const line = (style) => page({ type: "text", text: ["by ", { text: "שלום", style }, ": 3 items"] });
    expect(visual(await line({}))[0].indexOf("שלום")).toBeGreaterThan(1);
    expect(visual(await line({ direction: "rtl" }))).toEqual([["by", "שלום", ":", "3", "items"]]);
  });

  test("is justified, indented and cut short from the right", async () => {
    const words = "שלום עולם גדול ".repeat(6).trim();
    const justified = await rtl({ type: "text", text: words, style: { textAlign: "justify", textIndent: 20 } }, 150);
    expect(justified.items.map((item) => Math.round(item.right))).toEqual([130, 150, 150, 150]);
    expect(justified.items.slice(0, 2).map((item) => Math.round(item.x))).toEqual([0, 0]);
    expect(visual(await rtl({ type: "text", text: words, style: { lineClamp: 1 } }, 150))[0][0]).toBe("…");
  });

  test("a link covers its own words", async () => {
    const pdf = await rtl({ type: "text", text: ["سلام ", { text: "שלום 12", link: "https://example.com" }, " عالم"] });
    expectNear(pdf.pages[0].links[0].x, pdf.find("12").x, 0.05);
    expectNear(pdf.pages[0].links[0].right, pdf.find("שלום").right, 0.05);
  });

  test("is drawn in order on a canvas", async () => {
    const composer = new Composer({ page: { size: [300, 60], margin: 0 } });
    await composer.ready;
    composer.canvas.text("שלום עולם", 200, 30, { font: await loadFont(SCRIPT_FONTS.Hebrew), size: 20, align: "right" });
    const pdf = await read(composer.end());
    expect(pdf.text).toBe("שלום עולם");
    expectNear(pdf.items[0].right, 200, 0.05);
  });
});

describe("Arabic letters", () => {
  const picture = async (text, style = {}) =>
    (await rtl({ type: "text", text, style: { fontSize: 40, ...style } })).picture();

  test("join across a change of style, and are not spaced apart", async () => {
    const whole = await picture("مستقبل");
    expect((await picture(["مست", { text: "قبل", style: { color: "black" } }])).distance(whole)).toBeLessThan(0.05);
    expect((await picture("مستقبل", { letterSpacing: 3 })).distance(whole)).toBeLessThan(0.05);
    expect((await picture("مست\u200cقبل")).distance(whole)).toBeGreaterThan(0.3);
  });
});

test.each([
  ["Arabic ligatures and vowels", "لا إِلَى الله شُكْراً جزيلاً"],
  ["pointed Hebrew", "שָׁלוֹם לְךָ עוֹלָם"],
  ["a left-side vowel and conjuncts", "हिन्दी क्षितिज स्त्री कीर्ति"],
  ["Malayalam vowel signs", "മലയാളം കൊച്ചി ശ്രീ കൈകൾ തൃശ്ശൂർ"],
  ["Thai with stacked marks", "น้ำ ที่นี่ ผู้ใหญ่"],
  ["Latin with stacked marks", "x\u0323\u0301 e\u0301 q\u0303 final workflow"],
])("%s extract as typed, and are drawn inside their measure", async (_, text) => {
  const pdf = await page(text, { fontSize: 16, textAlign: "right" });
  // The reader puts a space before a mark that ends a right-to-left line, because that is an item of its own.
  expect(pdf.text.replace(/ (?=\p{Mn}$)/u, "")).toBe(text);
  expectNear((await pdf.picture()).bounds().right, 299, 1.5);
});

test.each([
  ["Devanagari", "क्षितिज स्त्री कीर्ति"],
  ["Malayalam", "കൊച്ചി ശ്രീ തൃശ്ശൂർ"],
  ["Arabic", "لا إِلَى الله شُكْراً"],
  ["Hebrew", "שָׁלוֹם לְךָ"],
  ["Thai", "น้ำ ที่นี่ ผู้ใหญ่"],
])("%s is drawn as the outlines that a reference shaper places", async (family, text) => {
  const font = new hb.Font(new hb.Face(new hb.Blob(await decompress(readFileSync(`${fonts[family]}2`))), 0));
  const buffer = new hb.Buffer();
  buffer.addText(text);
  buffer.guessSegmentProperties();
  hb.shape(font, buffer);
  const positions = buffer.getGlyphPositions();
  let pen = 0;
  const paths = buffer.getGlyphInfos().map(({ codepoint }, index) => {
    const { xAdvance, xOffset, yOffset } = positions[index];
    pen += xAdvance;
    return `<path transform="translate(${pen - xAdvance + xOffset} ${yOffset})" d="${font.glyphToPath(codepoint)}"/>`;
  });
  const pdf = await page(text, { fontFamily: family, fontSize: 30, lineHeight: 3 });
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 300 160">
    <g transform="translate(0 ${pdf.items[0].y}) scale(0.03 -0.03)">${paths.join("")}</g></svg>`;
  const reference = await page({ type: "image", src: Buffer.from(svg), width: 300, alt: text });
  const [drawn, expected] = [await pdf.picture(0, 3), await reference.picture(0, 3)];
  // The two differ only along the edges of glyphs.
  const blank = await (await page([])).picture(0, 3);
  expect(drawn.distance(expected)).toBeLessThan(0.15 * blank.distance(expected));
});

test("each cluster of an address takes the first listed font that has all of it", async () => {
  const text = "Nguyễn Huệ 12, 北京 e\u0323\u0302";
  const content = { type: "text", text, style: { fontFamily: ["Helvetica", "monospace", "Han"] } };
  const pdf = await read(render({ fonts: { Han: chineseFont("北京") }, content }, { objectStreams: false }));
  expect(pdf.text).toBe(text);
  expect(fontsIn(pdf.bytes)).toEqual([expect.stringMatching(/^NotoSansSC/), "SourceCodePro-Regular"]);
  expect(pdf.items.map((item) => item.text)).toEqual(["Nguy", "ễ", "n Hu", "ệ", "12,", "北京", "e\u0323\u0302"]);
});

describe('direction: "rtl" mirrors', () => {
  test("a table, with its spans, fills and caption", async () => {
    const table = {
      type: "table",
      columns: [40, 60, 80],
      caption: "Caption",
      cellStyle: { padding: 0 },
      rows: [
        ["a", "b", "c"],
        [{ type: "cell", colSpan: 2, content: "d", style: { background: "red" } }, "e"],
      ],
    };
    const pdf = await rtl(table);
    expect(pdf.items.map(({ text, right }) => `${text} ${Math.round(right)}`).join()).toBe(
      "Caption 300,a 300,b 260,c 200,d 300,e 200",
    );
    const picture = await pdf.picture();
    expectColor(picture.at(205, pdf.find("d").y - 2), [255, 0, 0]);
    expectColor(picture.at(180, pdf.find("d").y - 2), [255, 255, 255]);
  });

  test("rows, columns and boxes of a fixed width", async () => {
    const pdf = await rtl([
      { type: "row", widths: [50, "1fr"], content: ["first", "second"] },
      { type: "columns", style: { gap: 20, columnRule: "2pt blue" }, content: ["one", "two"] },
      { type: "text", text: "narrow", style: { width: 100, textAlign: "end", marginInlineStart: 10 } },
    ]);
    expect(["first", "second", "one", "two"].map((text) => Math.round(pdf.find(text).right))).toEqual([
      300, 250, 300, 140,
    ]);
    expectColor((await pdf.picture()).at(150, pdf.find("one").y - 2), [0, 0, 255]);
    expectNear(pdf.find("narrow").x, 190, 0.05);
  });

  test("lists, footnotes and the contents", async () => {
    const pdf = await rtl([
      { type: "toc" },
      { type: "heading", level: 3, text: "שלום", style: { fontSize: 6 } },
      {
        type: "list",
        ordered: true,
        start: 7,
        items: [{ type: "text", text: ["item", { footnote: "note", mark: "*" }] }],
      },
    ]);
    expect(visual(pdf)[0]).toEqual(["1", "שלום"]);
    expectNear(pdf.find("1").x, 0, 0.05);
    expect(pdf.find("7").x).toBeGreaterThan(pdf.find(".").x);
    expect(pdf.find(".").x).toBeGreaterThan(pdf.find("item").right);
    expect(visual(pdf).at(-1)).toEqual(["note", "*"]);
  });

  test("text beside a float", async () => {
    const float = { type: "stack", style: { float: "right", width: 100, height: 12 } };
    const pdf = await rtl([float, "שלום עולם גדול ".repeat(6)]);
    expect(pdf.items.map((item) => Math.round(item.right))).toEqual([190, 190, 300]);
  });
});

test("a negative number alone in a right-to-left cell keeps its sign on the left", async () => {
  const pdf = await rtl({ type: "table", columns: ["1fr"], rows: [[-12.5]] });
  expect(visual(pdf.pages[0]).flat().join("")).toBe("-12.5");
  expect(pdf.pages[0].items[0].x).toBeGreaterThan(250);
});
