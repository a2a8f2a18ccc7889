import fc from "fast-check";
import { render } from "platen";
import { describe, expect, test } from "vitest";
import { expectNear } from "../support/fixtures.ts";
import { chineseFont, SCRIPT_FONTS } from "../support/fonts.ts";
import { rasterize } from "../support/raster.ts";
import { openWithPdfJs, read } from "../support/read.ts";

const column = (width, text, style = {}, setup = {}) =>
  read(render({ page: { size: [width, 800], margin: 0 }, ...setup, content: { type: "text", text, style } }));
/** In this font each character is 6 points wide. */
const typed = (characters, text, style = {}, lang = "en") =>
  column(6 * characters + 0.1, text, { fontFamily: "monospace", ...style }, { info: { lang } });
const rightEdges = (pdf) => [...new Map(pdf.items.map((item) => [item.y, item.right])).values()];

test("a 200-character identifier in a flexible column wraps, and the table keeps its width", async () => {
  const identifier = "abcdefghij".repeat(20);
  const columns = ["1fr", { width: 50, style: { textAlign: "right" } }];
  const table = { type: "table", columns, cellStyle: { padding: 0, hyphens: "auto" }, rows: [[identifier, "12.50"]] };
  const pdf = await read(render({ page: { size: [300, 200], margin: 0 }, content: table }));
  const parts = pdf.items.filter((item) => item.text !== "12.50");
  expect(parts.map((item) => item.text).join("")).toBe(identifier);
  expect(Math.max(...parts.map((item) => item.right))).toBeLessThanOrEqual(250.01);
  expectNear(pdf.find("12.50").right, 300, 0.02);
});

describe("Chinese", () => {
  const text = "温室每天开放，请沿步道参观。不要采摘（花朵），儿童可以免费入园！他说：“欢迎光临。”".repeat(2);
  const setup = { fonts: { Han: chineseFont(text) } };

  test.each([62, 73, 84, 95])("wraps in %i points with no hyphen, and no closing mark starts a line", async (width) => {
    const lines = (await column(width, text, { fontFamily: "Han", hyphens: "auto" }, setup)).lines();
    expect(lines.join("").replaceAll(" ", "")).toBe(text);
    expect(lines.length).toBeGreaterThan(8);
    expect(lines.filter((line) => /^[，。）！：”]|[（“]$/.test(line))).toEqual([]);
  });

  test("is justified between its characters", async () => {
    const edges = rightEdges(await column(205, text, { fontFamily: "Han", textAlign: "justify" }, setup));
    for (const edge of edges.slice(0, -1)) expectNear(edge, 205, 0.7);
  });
});

test("Thai breaks between words, however long the text", async () => {
  const words = ["ภาษา", "ประเทศ", "โรงเรียน", "สวัสดี", "อาหาร"];
  const text = words.join("").repeat(30);
  const pdf = await column(70, text, { fontFamily: "Thai" }, { fonts: { Thai: SCRIPT_FONTS.Thai } });
  expect(pdf.lines().join("")).toBe(text);
  expect(pdf.lines().filter((line) => !new RegExp(`^(?:${words.join("|")})+$`).test(line))).toEqual([]);
});

test("keep-all breaks ideographs only at spaces", async () => {
  const lines = async (wordBreak) =>
    (
      await column(
        41,
        "欢迎 光临温室",
        { fontFamily: "Han", wordBreak },
        { fonts: { Han: chineseFont("欢迎光临温室") } },
      )
    ).lines();
  expect((await lines("normal")).map((line) => line.at(-1))).toEqual(["光", "室"]);
  expect((await lines("keep-all")).map((line) => line.at(-1))).toEqual(["迎", "室"]);
});

describe("justified text", () => {
  const justify = { textAlign: "justify" };

  test("gives up a word on one line to spare the next a great gap", async () => {
    const text = "aa bb cc dd ee ff gg hhhhhhhh iiiiiiii jjjjjjjjjjjjjjjjjjj";
    expect((await typed(20, text)).lines().slice(0, 2)).toEqual(["aa bb cc dd ee ff gg", "hhhhhhhh iiiiiiii"]);
    expect((await typed(20, text, justify)).lines().slice(0, 2)).toEqual(["aa bb cc dd ee ff", "gg hhhhhhhh iiiiiiii"]);
  });

  test("narrows spaces a little, but never on a last line", async () => {
    const text = "a b c d e f g h i jjj";
    const pdf = await typed(20, `${text} next\n${text}`, justify);
    expect(pdf.lines().slice(0, 2)).toEqual([text, "next"]);
    expect(pdf.lines()).toHaveLength(4);
    expectNear(rightEdges(pdf)[0], 120.1, 0.05);
  });

  test("keeps its indent, and goes on after a word that is longer than a line", async () => {
    const text = `one two three four ${"x".repeat(30)} five six seven eight nine ten`;
    const pdf = await typed(14, text, { ...justify, textIndent: 24 });
    expect(pdf.text.replace(/\s/g, "")).toBe(text.replace(/\s/g, ""));
    expectNear(pdf.items[0].x, 24, 0.02);
    expect(Math.max(...rightEdges(pdf))).toBeLessThan(84.2);
  });

  test("beside a float fills each line's own width", async () => {
    const float = { type: "stack", style: { float: "right", width: 80, height: 30 } };
    const content = [
      float,
      { type: "text", text: "the considerable quantity ".repeat(12), style: { ...justify, hyphens: "auto" } },
    ];
    const edges = rightEdges(await read(render({ page: { size: [200, 300], margin: 0 }, content })));
    expect(edges.slice(0, -1).map(Math.round)).toEqual([110, 110, 110, ...Array(edges.length - 4).fill(200)]);
  });
});

describe("hyphenation", () => {
  const auto = { hyphens: "auto" };

  test.each([
    ["en", "hyphenation", ["hyphen-", "ation"]],
    ["de-CH", "Silbentrennung", ["Silben-", "trennung"]],
    ["fr", "bibliothèque", ["biblio-", "thèque"]],
    ["ru", "государство", ["государ-", "ство"]],
    ["sr", "библиотека", ["библио-", "тека"]],
    ["sw", "hyphenation", ["hyphenat", "ion"]],
  ])("follows the rules of %s", async (lang, word, lines) => {
    expect((await typed(8, word, auto, lang)).lines()).toEqual(lines);
  });

  test("is off by default, follows a run's language, and spares addresses and acronyms", async () => {
    expect((await typed(12, "an hyphenation")).lines()).toEqual(["an", "hyphenation"]);
    expect((await typed(14, ["ab ", { text: "Zuckerbäckerei", lang: "de" }], auto)).lines()).toEqual([
      "ab Zuckerbä-",
      "ckerei",
    ]);
    for (const word of ["information@ab", "INFORMATION", "getInformation", "information.io"]) {
      expect((await typed(14, `abcd ${word}`, auto)).lines()).toEqual(["abcd", word]);
    }
  });

  test("a soft hyphen shows only where a line ends, and replaces the rules for its word", async () => {
    const text = "ab hyphe\u00adnation cd\u00adef";
    expect((await typed(11, text, auto)).lines()).toEqual(["ab hyphe-", "nation cdef"]);
    expect((await typed(8, text)).lines()).toEqual(["ab", "hyphe-", "nation", "cdef"]);
    expect((await typed(11, text, { hyphens: "none" })).lines()).toEqual(["ab", "hyphenation", "cdef"]);
  });

  test.each(["a office", "a of\u00adfice"])("splits the ligature of %s", async (text) => {
    const style = { fontSize: 40, ...auto };
    const [split, byHand] = [await column(85, text, style), await column(85, "a of-\nfice", style)];
    expect(split.lines()).toEqual(["a of-", "fice"]);
    expectNear((await split.picture(0, 1)).ink(), (await byHand.picture(0, 1)).ink(), 3);
    expectNear(rightEdges(split)[1], rightEdges(byHand)[1], 1);
  });

  test("an added hyphen is marked as a soft one, and stays part of a link", async () => {
    const content = { type: "text", text: { text: "hyphenation", link: "https://example.com" }, style: auto };
    const pdf = await read(render({ page: { size: [40, 100], margin: 0 }, content }, { compress: false }));
    expect(Buffer.from(pdf.bytes).toString("latin1")).toMatch(/ActualText(?:\(\xfe\xff\0\xad\)|<feff00ad>)/i);
    expectNear(pdf.pages[0].links.findLast(({ y }) => y < 5).right, rightEdges(pdf)[0], 0.05);
  });
});

test("any mix of scripts, styles and widths keeps every letter, and stays inside the widest column", async () => {
  const parts = [
    "office",
    "considerable",
    "of\u00adfer",
    "שָׁלוֹם",
    "مستقبل",
    "ب\u00adب\u200bب",
    "(12)",
    "क्षितिज",
    "ภาษาไทย",
  ];
  const run = fc.record({
    text: fc.array(fc.constantFrom(...parts, " ", " ", " ", "\n", "\t", "\u200f", "\u00ad"), { maxLength: 8 }),
    style: fc.record(
      { direction: fc.constantFrom("ltr", "rtl"), letterSpacing: fc.constantFrom(0, 1) },
      { requiredKeys: [] },
    ),
  });
  const style = fc.record({
    direction: fc.constantFrom(undefined, "ltr", "rtl", "auto"),
    textAlign: fc.constantFrom("start", "end", "justify", "justify"),
    hyphens: fc.constantFrom("auto", "manual"),
    tabStops: fc.constantFrom([], [15]),
    width: fc.integer({ min: 28, max: 160 }),
  });
  const letters = (text) => [...text.replace(/[\s\p{Cf}-]/gu, "")].sort().join("");
  const paragraphs = fc.sample(fc.record({ text: fc.array(run, { maxLength: 5 }), style }), { seed: 1, numRuns: 150 });
  const base = { fontFamily: ["sans-serif", ...Object.keys(SCRIPT_FONTS)] };
  const content = paragraphs.map(({ text, style }) => ({
    type: "text",
    text: text.map((each) => ({ ...each, text: each.text.join("") })),
    style: { ...style, marginRight: "auto" },
  }));
  const bytes = await render({
    page: { size: [200, 14_000], margin: [0, 20] },
    fonts: SCRIPT_FONTS,
    styles: { base },
    content,
  });
  const doc = await openWithPdfJs(bytes);
  const { items } = await (await doc.getPage(1)).getTextContent({ disableNormalization: true });
  await doc.destroy();
  expect(letters(items.map((item) => item.str).join(""))).toBe(
    letters(content.flatMap(({ text }) => text.map((each) => each.text)).join("")),
  );
  const { x, right } = (await rasterize(bytes, 0, 0.5)).bounds();
  expect([x >= 16, right <= 184]).toEqual([true, true]);
});
