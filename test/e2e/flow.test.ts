import { render } from "platen";
import { describe, expect, test } from "vitest";
import { expectNear, failure, numbered, png } from "../support/fixtures.ts";
import { overlaps } from "../support/read.ts";
import { definition, heading, layout, lines, pagesOf, pageTexts, prose, text } from "../support/small-page.ts";

const stack = (style, ...content) => ({ type: "stack", style: { spaceAfter: 0, ...style }, content });
const counts = (pdf) => pdf.pages.map((each) => each.items.length);

describe("breaks", () => {
  test.each([
    [19, 5, {}, [19, 5]],
    [16, 5, {}, [19, 2]],
    [16, 5, { widows: 1 }, [20, 1]],
    [17, 6, { orphans: 4 }, [17, 6]],
    [10, 12, { breakInside: "avoid" }, [10, 12]],
    [10, 30, { breakInside: "avoid" }, [10, 20, 10]],
  ])("after %i lines, %i more with %j fall as %j", async (before, own, style, expected) => {
    expect(counts(await layout([lines(before), text(lines(own, "own"), style)]))).toEqual(expected);
  });

  test("a long paragraph that is kept with the next still splits, and sends only its last lines along", async () => {
    const pdf = await layout([
      text(lines(19), { breakAfter: "avoid" }),
      text(lines(3, "next"), { breakInside: "avoid" }),
    ]);
    expect(pagesOf(pdf, "line17", "line18", "next1")).toEqual([1, 2, 2]);
  });

  test("a chain of keeps longer than the page gives way", async () => {
    expect(counts(await layout(numbered(50).map((title) => heading(title))))).toEqual([20, 20, 10]);
  });

  test("left and right leave a page blank to reach their side", async () => {
    const pdf = await layout([
      text("a", { breakBefore: "right" }),
      text("b", { breakBefore: "right" }),
      text("c", { breakBefore: "left" }),
    ]);
    expect(pageTexts(pdf)).toEqual(["a", "", "b", "c"]);
  });

  test("margins collapse, through their parents too", async () => {
    const pdf = await layout([text("a", { marginBottom: 10 }), stack({ marginTop: 15 }, text("b", { marginTop: 30 }))]);
    expectNear(pdf.find("b").y - pdf.find("a").y, 40, 0.01);
  });

  test("a block that fits the page only without its margin is placed, and a taller one is a typed error", async () => {
    expect((await layout([stack({ height: 195, marginTop: 10, marginBottom: 10 }, "in")])).pages.length).toBe(1);
    const error = await failure(render(definition([stack({ height: 201 }, "in")])));
    expect(error).toMatchObject({
      code: "does-not-fit",
      path: "content[0]",
      needs: { height: 201 },
      available: { height: 200 },
    });
  });
});

describe("a block pinned to the foot", () => {
  const terms = text(lines(3, "terms"), { float: "bottom" });

  test("sits at the bottom of the last page, and takes nothing from earlier ones", async () => {
    const pdf = await layout([lines(25), terms]);
    expect(counts(pdf)).toEqual([20, 8]);
    expectNear(pdf.find("terms3").y, pdf.find("line20").y, 0.01);
  });

  test("moves whole to a new page if there is no room, and stands above footnotes", async () => {
    const pdf = await layout([lines(18), terms]);
    expect(counts(pdf)).toEqual([18, 3]);
    expectNear(pdf.find("terms3").y, 217.5, 1);
    const noted = await layout([text(["a", { footnote: "note" }]), terms]);
    expect(noted.pages.length).toBe(1);
    expectNear(noted.find("note").y - noted.find("terms3").y, 20, 4);
  });
});

describe("content that is too large", () => {
  test("shrinks into its height, as little as will do", async () => {
    const pdf = await layout([text(lines(10), { height: 50, overflow: "shrink" }), "after"]);
    expectNear(pdf.find("line1").size, 4, 0.05);
    expect(pdf.find("line10").y).toBeLessThan(70);
    expectNear(pdf.find("after").y, 77.5, 1);
  });

  test("shrinks to its width, in a cell too, and to one page on request", async () => {
    const long = { whiteSpace: "nowrap", overflow: "shrink" };
    const pdf = await layout([
      text(prose(20), long),
      { type: "table", columns: [50, 50], cellStyle: long, rows: [["a very long name in a cell", "short"]] },
      text(lines(40), { breakInside: "avoid", overflow: "shrink" }),
    ]);
    expectNear(pdf.find("word20").right, 320, 0.1);
    expectNear(pdf.find("a very long").right, 70, 0.1);
    expect(pdf.find("short").size).toBe(8);
    expect(pagesOf(pdf, "line1", "line40")).toEqual([2, 2]);
  });

  test.each([
    [{ lineClamp: 2 }, 2],
    [{ whiteSpace: "nowrap", textOverflow: "ellipsis" }, 1],
    [{ maxHeight: 35, textOverflow: "ellipsis" }, 3],
  ])("ends in an ellipsis with %j", async (style, count) => {
    const pdf = await layout([text(prose(100), { width: 120, ...style }), text("short", style)]);
    const cut = pdf.lines(/word/);
    expect([cut.length, cut.at(-1).at(-1), pdf.lines().at(-1)]).toEqual([count, "…", "short"]);
    expect(prose(100).startsWith(cut.join(" ").slice(0, -1))).toBe(true);
    // Less is left free than a space and the widest letter would take.
    expectNear(pdf.find("…").right, 136, 4);
  });

  test("is dropped only on request", async () => {
    expect((await layout([stack({ height: 25, overflow: "hidden" }, ...numbered(5))])).lines()).toEqual(numbered(2));
    for (const style of [{ height: 25 }, { whiteSpace: "nowrap" }]) {
      expect((await failure(render(definition([text(prose(99), style)])))).code).toBe("does-not-fit");
    }
  });
});

describe("floats", () => {
  const picture = (style) => ({ type: "image", src: png(4, 2), width: 100, alt: "Red", style });

  test("text runs beside a left and a right float, and under them", async () => {
    const pdf = await layout([
      picture({ float: "left" }),
      picture({ float: "right", margin: [0, 0, 20, 2] }),
      prose(70),
    ]);
    const rows = pdf.items.map(({ x }) => x);
    expect(rows.slice(0, 8)).toEqual([128, 128, 128, 128, 128, 128, 20, 20]);
    expect(Math.max(...pdf.items.slice(0, 7).map(({ right }) => right))).toBeLessThanOrEqual(218);
    expect(pdf.items[7].right).toBeGreaterThan(280);
    const drawn = await pdf.picture();
    expect([drawn.at(21, 21), drawn.at(319, 69)]).toEqual([
      [255, 0, 0],
      [255, 0, 0],
    ]);
    expect(pdf.text.match(/word\d+/g)).toEqual(numbered(70, "word"));
  });

  test("a box with a fill stands beside one, a wide one and a clearing one below", async () => {
    const after = async (node) => (await layout([picture({ float: "left" }), node])).items[0];
    expect(await after(text("filled", { background: "#eee" }))).toMatchObject({ x: 128 });
    expect((await after({ type: "table", columns: [250], rows: [["wide"]] })).y).toBeGreaterThan(74);
    expect((await after(text("clears", { clear: "left" }))).y).toBeGreaterThan(74);
    expect((await after(text("stays", { clear: "right" }))).y).toBeLessThan(30);
  });

  test("floats line up until the width is used, and their container holds them", async () => {
    const float = (name) => text(name, { float: "left", width: 120, height: 30 });
    const pdf = await layout([stack({}, float("a"), float("b"), float("c")), "after"]);
    expect(pdf.items.map(({ x, y }) => [x, Math.round(y - pdf.items[0].y)])).toEqual([
      [20, 0],
      [148, 0],
      [20, 34],
      [20, 64],
    ]);
  });

  test("one that does not fit moves to the next page, and one taller than a page splits", async () => {
    const pdf = await layout([lines(18), text(lines(30, "float"), { float: "right" }), "beside"]);
    expect(pagesOf(pdf, "float1", "float30", "beside")).toEqual([2, 3, 3]);
  });
});

describe("absolute boxes", () => {
  const at = (name, offsets) => text(name, { position: "absolute", ...offsets });

  test("are placed from the edges of their page, and take no room", async () => {
    const pdf = await layout([
      lines(21),
      stack({ padding: 9 }, at("corner", { right: 5, bottom: 0 })),
      at("window", { left: "10%", top: 100 }),
      "next",
    ]);
    expect(pdf.find("window")).toMatchObject({ page: 1, x: 34 });
    expectNear(pdf.find("window").y, 107.5, 1);
    expectNear(pdf.find("corner").right, 335, 0.1);
    expectNear(pdf.find("corner").y, 237.5, 1);
    expectNear(pdf.find("next").y - pdf.find("line21").y, 28, 0.01);
  });

  test("or from a relative box around them", async () => {
    const pdf = await layout([
      "top",
      stack({ position: "relative", width: 200, height: 50 }, at("badge", { right: 0, top: 0 })),
    ]);
    expectNear(pdf.find("badge").right, 220, 0.1);
    expectNear(pdf.find("badge").y - pdf.find("top").y, 10, 0.01);
  });

  test("with wrapFlow, text passes on both sides", async () => {
    const pdf = await layout([
      at("quote", { left: 140, top: 50, width: 60, height: 40, wrapFlow: "both" }),
      prose(120),
    ]);
    const beside = pdf.items.filter(({ y, text: words }) => y > 50 && y < 95 && words !== "quote");
    expect(beside.every(({ x, right }) => right < 140 || x > 200)).toBe(true);
    expect(beside.filter(({ x }) => x > 200).length).toBe(beside.length / 2);
    expect(pdf.text.match(/word\d+/g)).toEqual(numbered(120, "word"));
  });

  test("one that grows off the page is an error", async () => {
    const error = await failure(render(definition([at(lines(10), { top: 200 })])));
    expect(error).toMatchObject({ code: "does-not-fit", path: "content[0]" });
  });
});

describe("frames", () => {
  test("fill in turn; a column break goes to the next, and a page break past all", async () => {
    const frames = [{ width: 100 }, { x: 200, height: 100 }];
    const content = [lines(32), { type: "columnBreak" }, "second", { type: "pageBreak" }, "third"];
    const pdf = await layout(content, { page: { frames } });
    const places = ["line20", "line21", "line31", "second", "third"].map((name) => [
      pdf.find(name).page,
      pdf.find(name).x,
    ]);
    expect(places).toEqual([
      [0, 20],
      [0, 200],
      [1, 20],
      [1, 200],
      [2, 20],
    ]);
  });

  test("a box skips a frame that is too short for it", async () => {
    const pdf = await layout([stack({ height: 150 }, "tall")], {
      page: { frames: [{ width: 100, height: 50 }, { x: 200 }] },
    });
    expect(pdf.items).toMatchObject([{ page: 0, x: 200 }]);
  });

  test("text, lists and tables keep inside a polygon and out of its hole", async () => {
    const frames = [
      {
        points: [
          [170, 10],
          [330, 230],
          [10, 230],
        ],
        holes: [{ x: 150, y: 140, width: 40, height: 30 }],
      },
    ];
    const rows = numbered(40, "row").map((name) => [name]);
    const pdf = await layout([prose(150), { type: "list", items: numbered(30, "item") }, { type: "table", rows }], {
      page: { frames },
    });
    for (const { x, right, y } of pdf.items) {
      const reach = ((y - 7 - 10) * 160) / 220;
      expect(x >= 170 - reach && right <= 170 + reach && y < 230, `${x} to ${right} at ${y}`).toBe(true);
      expect(y < 140 || y - 7 > 170 || right <= 150 || x >= 190).toBe(true);
    }
    expect(pdf.text.match(/[a-z]+\d+/g)).toEqual([
      ...numbered(150, "word"),
      ...numbered(30, "item"),
      ...numbered(40, "row"),
    ]);
    expect(pdf.pages.flatMap((each) => overlaps(each.items))).toEqual([]);
  });
});
