// Features of layout where they meet each other.
import { describe, expect, test } from "vitest";
import { expectNear, failure } from "../support/fixtures.ts";
import { overlaps } from "../support/read.ts";
import { heading, layout, lines, pagesOf, pageTexts, text } from "../support/small-page.ts";

const toc = { type: "toc" };
const pageBreak = { type: "pageBreak" };
const section = (content, style?) => ({ type: "section", content, style });
const noted = (words, footnote) => text([words, { footnote }]);

async function* once(...items) {
  yield* items;
}

describe("heading numbers", () => {
  test("are not used up by a header, an overlay or a footnote", async () => {
    const pdf = await layout(
      [
        { ...heading("One"), overlay: heading("Over", { style: { textAlign: "right" } }) },
        noted("x", heading("Note")),
        pageBreak,
        heading("Two"),
      ],
      { headingNumbers: true, page: { header: () => heading("Firm") } },
    );

    expect(pdf.lines(/One|Two|Firm/)).toEqual(["Firm", "1 One Over", "Firm", "2 Two"]);
  });

  test("in a contents list are those that the headings got", async () => {
    const content = [toc, { type: "table", rows: once([heading("Streamed")]) }, heading("Last")];

    expect((await layout(content, { headingNumbers: true })).lines(/Last/)).toEqual(["2 Last 1", "2 Last"]);
  });
});

describe("a break", () => {
  test.each([
    ["after a section", () => [section("a"), pageBreak, "b"], ["a", "b"]],
    ["between sections, or after the last", () => [section("a"), pageBreak, section("b"), pageBreak], ["a", "b"]],
    ["twice after a section", () => [section("a"), pageBreak, pageBreak, "b"], ["a", "", "b"]],
    ["after a late contents list", () => once(toc, pageBreak, heading("b")), ["b 2", "b"]],
    [
      "before a late contents list",
      () => once("a", { ...toc, style: { breakBefore: "page" } }, heading("b")),
      ["a", "b 3", "b"],
    ],
    ["to a side, before a section", () => [text("a", { breakAfter: "right" }), section("b")], ["a", "", "b"]],
    ["to a side, after a section", () => [section("a", { breakAfter: "right" }), pageBreak, "b"], ["a", "", "b"]],
    ["to a side, after the last section", () => [section("a", { breakAfter: "right" })], ["a"]],
  ])("%s leaves only the blank pages that were asked for", async (_, content, pages) => {
    expect(pageTexts(await layout(content()))).toEqual(pages);
  });

  test("at either end of columns does not move what stands around them", async () => {
    const content = [
      text("a", { breakBefore: "column" }),
      text("b", { breakBefore: "column" }),
      { type: "columnBreak" },
    ];

    expect(pageTexts(await layout(["before", { type: "columns", content }, "after"]))).toEqual(["before\na b\nafter"]);
  });

  test.each(["error", "hidden"])("in a box of limited height is an error, with overflow %s", async (overflow) => {
    const box = { type: "stack", style: { maxHeight: 100, overflow }, content: ["a", pageBreak, "b"] };

    expect((await failure(layout(box))).message).toMatch(/content\[0\].*cannot hold a page break/);
  });
});

test.each([
  { type: "spacer", height: 4 },
  { type: "rule", style: { margin: 1 } },
  { type: "list", items: [] },
])("a heading is kept with its text across a $type", async (between) => {
  const pdf = await layout([lines(18), heading("Title"), between, lines(5, "body")]);

  expect(pagesOf(pdf, "line18", "Title", "body1")).toEqual([1, 2, 2]);
});

test("the top margins of nested boxes, and of a float, give way before anything fails", async () => {
  const padded = (content) => ({ type: "stack", style: { padding: 1, marginTop: 10 }, content });
  const pdf = await layout([
    padded(padded(padded(text("tall", { height: 192 })))),
    text("float", { float: "left", marginTop: 500 }),
  ]);

  expect(pageTexts(pdf)).toEqual(["tall", "float"]);
});

describe("a float", () => {
  test("with a percentage width leaves room beside it in text that runs from the right", async () => {
    const content = [text("float", { float: "left", width: "30%" }), "body"];
    const pdf = await layout({ type: "stack", style: { direction: "rtl" }, content });

    expectNear(pdf.find("float").right, 110);
    expectNear(pdf.find("body").y, pdf.find("float").y);
  });

  test("keeps its width beside a margin that is a percentage", async () => {
    const pdf = await layout([text("float", { float: "left", width: 100, marginRight: "10%" }), "body"]);

    expectNear(pdf.find("body").x, 150);
  });
});

test("a column is wide enough for a float and the text beside it", async () => {
  const cell = [text("float", { float: "left" }), "two words"];
  const pdf = await layout({
    type: "table",
    columns: ["auto", "1fr"],
    rows: [[cell, text("next", { marginLeft: 5 })]],
  });

  expect(pdf.lines()).toEqual(["float two words next"]);
});

test("boxes that shrink can be nested without multiplying the work", async () => {
  let fits = 0;
  const fragment = { width: 10, height: 300, draw() {} };
  const fit = () => ({ kind: "complete", fragment, count: fits++ });
  const tall = { build: () => ({ start: 0, widths: () => ({ least: 10, natural: 10 }), fit }) };
  const shrunk = (content) => ({
    type: "stack",
    style: { overflow: "shrink", maxHeight: 100 },
    content: ["a", content],
  });
  const pdf = await layout(shrunk(shrunk(shrunk(shrunk({ type: "tall" })))), { boxTypes: { tall } });

  expect(pdf.count("a")).toBe(4);
  expect(fits).toBeLessThan(100);
});

describe("footnotes", () => {
  test("in a caption that a function gives are counted once", async () => {
    const table = { type: "table", caption: () => ["Title", { footnote: "first" }], rows: [[noted("cell", "second")]] };

    expect((await layout(table)).lines(/first|second/)).toEqual(["1 first", "2 second"]);
  });

  test("stand above a box that text passes round, and above a hole", async () => {
    const slip = text(lines(3, "slip"), { position: "absolute", left: 20, bottom: 20, wrapFlow: "both" });
    const wrapped = await layout([slip, noted("mark", "note"), lines(30)]);
    const holed = await layout(noted("mark", "note"), { page: { frames: [{ holes: [{ y: 180, width: 50 }] }] } });

    expect(overlaps(wrapped.pages[0].items)).toEqual([]);
    expect(wrapped.find("note").page).toBe(0);
    expect(wrapped.find("note").y).toBeLessThan(190);
    expect(holed.find("note").y).toBeLessThan(180);
  });

  test("take their mark along past a frame that has no room for both", async () => {
    const pdf = await layout(["first", { type: "columnBreak" }, noted("mark", "note")], {
      page: { frames: [{ height: 150 }, { y: 200, height: 12 }] },
    });

    expect(pagesOf(pdf, "mark", "note")).toEqual([2, 2]);
  });

  test("start their own lists at the first level", async () => {
    const list = (item) => ({ type: "list", ordered: true, items: [item] });

    expect((await layout(list(noted("outer", list("inner"))))).lines(/inner/)).toEqual(["1 1. inner"]);
  });
});

describe("carried totals", () => {
  const table = (amount, carry = {}) => ({
    type: "table",
    rows: [
      ["a", amount],
      ["b", "1.00"],
    ],
    carry: { sum: [1], total: "Total", ...carry },
  });

  test("count an amount that stands in a box", async () => {
    expect((await layout(table({ type: "stack", content: [text("12.00")] }))).lines(/Total/)).toEqual(["Total 13.00"]);
  });

  test.each([
    ["two paragraphs", ["12", "50"]],
    ["a list", { type: "list", items: ["12.00"] }],
  ])("refuse %s rather than guess", async (_, amount) => {
    expect(await failure(layout(table(amount)))).toMatchObject({
      code: "invalid-value",
      path: "content[0].rows[0][1]",
    });
  });

  test.each([{ sum: [2] }, { last: [1] }])("refuse the columns %j", async (carry) => {
    expect(await failure(layout(table("1", carry)))).toMatchObject({ code: "invalid-value", path: "content[0].carry" });
  });

  test("stand without a label where every column is summed", async () => {
    const pdf = await layout({
      type: "table",
      rows: [
        [1, 2],
        [3, 4],
      ],
      carry: { sum: [0, 1], total: "Total" },
    });

    expect(pdf.lines().at(-1)).toBe("4 6");
  });
});

test("an iterator that is needed twice is an error rather than missing content", async () => {
  const header = { type: "table", rows: once(["Letterhead"]) };
  const error = await failure(layout(lines(30), { page: { header, first: { margin: 30 } } }));

  expect(error).toMatchObject({ code: "invalid-value", path: "page.header.rows" });
});

test("a reference to a node that is cut off says so", async () => {
  const clipped = { type: "stack", style: { height: 15, overflow: "hidden" }, content: ["a", heading("Hidden")] };

  expect((await failure(layout([toc, clipped]))).message).toMatch(/content\[1\]\.content\[1\].*cut off/);
});
