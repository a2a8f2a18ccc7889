import { render } from "platen";
import { describe, expect, test } from "vitest";
import { expectColor, expectNear, numbered } from "../support/fixtures.ts";
import { read } from "../support/read.ts";

const page = { size: [300, 200], margin: 20 };
const text = (content, style = {}) => read(render({ page, content: { type: "text", text: content, style } }));
const WORDS = numbered(40, "word").join(" ");

describe("alignment", () => {
  test.each([
    ["left", (item) => item.x, 20],
    ["right", (item) => item.right, 280],
    ["center", (item) => (item.x + item.right) / 2, 150],
  ])("%s", async (textAlign, edge, expected) => {
    const pdf = await text(WORDS, { textAlign });
    expect(pdf.items.length).toBeGreaterThan(3);
    for (const item of pdf.items) expectNear(edge(item), expected, 0.1);
  });

  test("justified lines fill the width, except the last and those that end in a line break", async () => {
    const pdf = await text([WORDS, { text: " bold words\n", style: { fontWeight: "bold" } }, "the end"], {
      textAlign: "justify",
    });
    const ends = [...new Map(pdf.items.map((item) => [item.y, item.right])).values()];
    for (const end of ends.slice(0, -2)) expectNear(end, 280, 0.1);
    for (const end of ends.slice(-2)) expect(end).toBeLessThan(270);
  });

  test("only the first line is indented", async () => {
    const { items } = await text(WORDS, { textIndent: "2em" });
    expect([items[0].x, items[1].x]).toEqual([40, 20]);
  });
});

describe("line breaks", () => {
  test("fall after hyphens and spaces, never at a no-break space", async () => {
    const pdf = await text("aaaa well-known bbbbb 100\u00a0km", { width: 52 });
    expect(pdf.lines()).toEqual(["aaaa well-", "known", "bbbbb", "100 km"]);
  });

  test("a word longer than the line wraps with no added character", async () => {
    const word = "x7Ab".repeat(50);
    const pdf = await text(word);
    expect(pdf.lines().length).toBeGreaterThan(2);
    expect(pdf.lines().join("")).toBe(word);
    for (const item of pdf.items) expect(item.right).toBeLessThanOrEqual(280.01);
  });

  test("an over-long word is not cut between a letter and its accent", async () => {
    const pdf = await text("q\u0301".repeat(60), { width: 50 });
    for (const line of pdf.lines()) expect(line).toMatch(/^q/);
  });

  test("every kind of line end breaks once, and an empty line keeps its height", async () => {
    const pdf = await text("a\r\nb\rc\n\nd\te\0", { lineHeight: "20pt" });
    expect(pdf.lines()).toEqual(["a", "b", "c", "d e"]);
    expect(pdf.items.map((item) => Math.round(item.y - pdf.items[0].y))).toEqual([0, 20, 40, 80]);
  });

  test("a long paragraph continues on later pages, whole and inside the margins", async () => {
    const words = numbered(900, "w");
    const pdf = await text(words.join(" "));
    expect(pdf.pages.length).toBeGreaterThan(3);
    expect(pdf.text.split(/\s+/)).toEqual(words);
    for (const item of pdf.items) expect(item.y > 20 && item.y < 180).toBe(true);
  });
});

describe("runs", () => {
  test("nest, and inherit from the run around them", async () => {
    const pdf = await text([
      "a ",
      { style: { fontSize: 30, color: "red" }, text: ["b ", { text: "■", style: { fontSize: "200%" } }] },
      " d",
    ]);
    expect(pdf.items.map((item) => item.size)).toEqual([10, 30, 60, 10]);
    const square = pdf.find("■");
    expectColor((await pdf.picture()).at((square.x + square.right) / 2, square.y - 15), [255, 0, 0]);
  });

  test("superscripts and subscripts are smaller, shifted, and leave the line spacing alone", async () => {
    const pdf = await text([
      "x",
      { text: "2", style: { verticalAlign: "super" } },
      " H",
      { text: "3", style: { verticalAlign: "sub" } },
      "\nnext",
    ]);
    const base = pdf.find("x").y;
    expect(pdf.find("2")).toMatchObject({ size: 7, y: expect.closeTo(base - 3.6) });
    expect(pdf.find("3")).toMatchObject({ size: 7, y: expect.closeTo(base + 1.6) });
    expectNear(pdf.find("next").y - base, 13.5, 0.02);
  });

  test.each([
    ["underline", 1, 8],
    ["line-through", -14, -7],
  ])("%s is drawn across the spaces too", async (textDecoration, from, to) => {
    const pdf = await text("i          i", { textDecoration, fontSize: 40 });
    const { y } = pdf.items[0];
    const line = (await pdf.picture()).bounds([50, 0, 20, 200]);
    expect(line.y).toBeGreaterThan(y + from);
    expect(line.bottom).toBeLessThan(y + to);
    expect(line.right - line.x).toBe(20);
  });

  test("a link covers its text on each line that it spans", async () => {
    const pdf = await text(["See ", { text: WORDS.slice(0, 90), link: "https://example.com/ä b" }, " now"]);
    const { links } = pdf.pages[0];
    expect(links.map((link) => link.url)).toEqual(Array(2).fill("https://example.com/%C3%A4%20b"));
    expect(links[0].x).toBeGreaterThan(34);
    expect(links[1].x).toBe(20);
    expect(links[1].y).toBeCloseTo(links[0].bottom);
  });

  test("letter and word spacing count in the width", async () => {
    const { items } = await text("ab cd", { textAlign: "right", letterSpacing: 0.5, wordSpacing: 20 });
    const plain = (await text("ab cd", { textAlign: "right" })).items[0];
    expectNear(plain.x - items[0].x, 22.5, 0.05);
    expectNear(items.at(-1).right, 279.5, 0.05);
  });

  test("PDF syntax in text stays text", async () => {
    const tricky = "(a) \\) Tj ET /Name <</x>> %comment endstream";
    expect((await text(tricky)).text).toBe(tricky);
    expect((await text(tricky, { fontFamily: "Helvetica" })).text).toBe(tricky);
  });
});

describe("styles", () => {
  test("a named style starts from its base, whatever the order of definition, and arrays apply in turn", async () => {
    const styles = { child: { base: "parent", textAlign: "right" }, parent: { fontSize: 20 }, base: { fontSize: 8 } };
    const content = [
      "plain",
      { type: "text", text: "named", style: "child" },
      { type: "text", text: "both", style: ["child", { fontSize: 14 }] },
    ];
    const pdf = await read(render({ page, styles, content }));
    expect(pdf.items.map((item) => item.size)).toEqual([8, 20, 14]);
    expectNear(pdf.find("both").right, 280);
  });

  test("text properties inherit and box properties do not", async () => {
    const pdf = await read(
      render({
        page,
        content: {
          type: "stack",
          style: { fontSize: 16, paddingLeft: "1in" },
          content: { type: "stack", content: "in" },
        },
      }),
    );
    expect(pdf.items[0]).toMatchObject({ size: 16, x: 92 });
  });

  test("a style object that a generator changes between nodes is read each time", async () => {
    function* content() {
      const style = { fontSize: 0 };
      for (const size of [9, 18]) yield { type: "text", text: "x", style: Object.assign(style, { fontSize: size }) };
    }
    expect((await read(render({ content: content() }))).items.map((item) => item.size)).toEqual([9, 18]);
  });
});
