import { Composer, render } from "platen";
import { describe, expect, test } from "vitest";
import { expectColor, expectNear, failure, numbered, png } from "../support/fixtures.ts";
import { elements, read, shape } from "../support/read.ts";
import { definition, heading, layout, lines, page, pagesOf, prose, text } from "../support/small-page.ts";

const RED = [255, 0, 0];
const WHITE = [255, 255, 255];

describe("columns", () => {
  const columns = (content, keys) => ({
    type: "columns",
    content,
    ...keys,
    style: { gap: 20, spaceAfter: 0, ...keys?.style },
  });
  const perColumn = (pdf) =>
    Object.values(
      pdf.items.reduce(
        (all, { page: at, x }) => Object.assign(all, { [`${at}:${x}`]: (all[`${at}:${x}`] ?? 0) + 1 }),
        {},
      ),
    );

  test("fill each page, and end level on the last", async () => {
    const pdf = await layout([columns(lines(52))]);
    expect(perColumn(pdf)).toEqual([20, 20, 6, 6]);
    expect(pdf.lines()).toEqual(numbered(52));
    expect(perColumn(await layout([columns(lines(25), { balance: false })]))).toEqual([20, 5]);
    expect(perColumn(await layout([columns(numbered(10), { count: 3 })]))).toEqual([4, 4, 2]);
  });

  test("what follows starts under the longest", async () => {
    const pdf = await layout([columns(numbered(7)), "after"]);
    expectNear(pdf.find("after").y - pdf.find("line4").y, 10, 0.01);
  });

  test("of unequal width wrap the same text differently, with a rule between them", async () => {
    const pdf = await layout([columns(prose(90), { widths: [80, "1fr"], style: { columnRule: "2pt red" } })]);
    expect(new Set(pdf.items.map(({ x }) => x))).toEqual(new Set([20, 120]));
    expect(Math.max(...pdf.items.filter(({ x }) => x === 20).map(({ right }) => right))).toBeLessThanOrEqual(100);
    expect(pdf.text.match(/word\d+/g)).toEqual(numbered(90, "word"));
    expectColor((await pdf.picture()).at(110, 40), RED);
  });

  test("balancing leaves no heading at the foot of a column, and obeys a break", async () => {
    const pdf = await layout([columns([...numbered(3), heading("Title"), ...numbered(4, "more")])]);
    expect(pdf.find("Title").x).toBe(pdf.find("more1").x);
    expect(perColumn(await layout([columns(["a", { type: "columnBreak" }, ...numbered(5)])]))).toEqual([1, 5]);
  });
});

describe("lists", () => {
  const list = (items, keys) => ({ type: "list", items, ...keys });

  test.each([
    [{}, ["•", "•"]],
    [{ ordered: true, start: 9 }, ["9.", "10."]],
    [{ style: { listStyleType: "upper-roman" }, start: 8 }, ["VIII.", "IX."]],
    [{ style: { listStyleType: "lower-alpha" }, start: 26, marker: "(#)" }, ["(z)", "(aa)"]],
    [{ marker: "→" }, ["→", "→"]],
  ])("%j marks its items with %j", async (keys, markers) => {
    const pdf = await layout([list(["one", null, "two"], keys)]);
    expect(pdf.lines()).toEqual([`${markers[0]} one`, `${markers[1]} two`]);
    expect(pdf.find("one").x).toBe(pdf.find("two").x);
  });

  test("nest either way, with markers by depth", async () => {
    const ordered = { ordered: true };
    const pdf = await layout([
      list(["a", list(["b", list(["c"], ordered)], ordered), ["d", list([["e", list(["f"])]])]], ordered),
    ]);
    expect(pdf.lines()).toEqual(["1. a", "a. b", "i. c", "2. d", "◦ e", "▪ f"]);
    expect(shape(elements(pdf.pages[0].structure, "L")[0])).toMatch(
      /^L\(LI\(Lbl LBody\(P\)\) LI\(LBody\(L\(LI\(Lbl LBody/,
    );
  });

  test("a marker stands on its item's first baseline, and is not repeated when that splits", async () => {
    async function* items() {
      yield text("Big", { fontSize: 20, lineHeight: 1.5, padding: 5 });
      yield lines(30);
    }
    const pdf = await layout([list(items(), { ordered: true })]);
    expectNear(pdf.find("1.").y, pdf.find("Big").y, 0.01);
    expect([pdf.count("2."), pdf.pages.length]).toEqual([1, 2]);
  });
});

test("a rule spans the width, and a spacer does not spill onto the next page", async () => {
  const pdf = await layout([
    { type: "spacer", height: 50 },
    { type: "rule", style: { borderTop: "2pt red", margin: 0 } },
    { type: "spacer", height: 500 },
    "next",
  ]);
  expect((await pdf.picture()).bounds()).toEqual({ x: 20, y: 70, right: 320, bottom: 72 });
  expectNear(pdf.find("next").y, 27.5, 1);
});

describe("in a line of text", () => {
  test("an image sits on the baseline and makes room, and a box shares the baseline", async () => {
    const badge = text("badge", { padding: 4, border: 1 });
    const pdf = await layout([
      text([
        "before ",
        { type: "image", src: png(2, 2), width: 30, alt: "Red" },
        " after ",
        badge,
        " of ",
        { field: "pages" },
      ]),
    ]);
    const [before, after] = [pdf.find("before"), pdf.find("after")];
    expectNear(before.y, 50, 0.01);
    expectNear(after.x - before.right, 33.2, 0.3);
    expectNear(pdf.find("badge").y, before.y, 0.01);
    expectColor((await pdf.picture()).at(before.right + 10, 48), RED);
    expect(pdf.lines()).toEqual(["before after badge of 1"]);
    expect(shape(pdf.pages[0].structure)).toBe("Document(P(Figure P))");
  });

  test("tabs reach left, centred, decimal and right stops", async () => {
    const tabStops = [
      50,
      { position: 120, align: "center" },
      { position: 200, align: "decimal" },
      { position: "100%", align: "right", leader: "dotted" },
    ];
    const pdf = await layout([text("a\tleft\tmiddle\t1234.5\tright\nb\tx\ty\t7\tz", { tabStops })]);
    expect(pdf.find("left").x).toBe(70);
    expectNear((pdf.find("middle").x + pdf.find("middle").right) / 2, 140, 0.05);
    expectNear(pdf.find("7").right, 220, 0.05);
    expectNear(pdf.find("1234.5").x, 220 - 4 * (220 - pdf.find("7").x), 0.1);
    expectNear(pdf.find("right").right, 320, 0.05);
    const picture = await pdf.picture(0, 4);
    expect(picture.ink([235, 20, 60, 10])).toBeGreaterThan(2);
    expect(picture.ink([30, 20, 35, 10])).toBe(0);
    expect(pdf.lines()[0]).toBe("a left middle 1234.5 right");
  });
});

describe("a rotated box", () => {
  test("takes the room that it covers", async () => {
    const pdf = await layout([text("", { width: 80, height: 20, background: "red", rotate: 90 }), "after"]);
    expect((await pdf.picture()).bounds([0, 0, 340, 100])).toEqual({ x: 20, y: 20, right: 40, bottom: 100 });
    expectNear(pdf.find("after").y, 107.5, 1);
  });

  test("makes a column as narrow as its header is tall", async () => {
    const pdf = await layout([
      {
        type: "table",
        columns: ["auto", "auto"],
        headerStyle: { rotate: -90 },
        header: [["A long title", "B"]],
        rows: [["1", "2"]],
      },
    ]);
    expectNear(pdf.find("2").x, 30, 0.01);
    expect(pdf.find("1").y).toBeGreaterThan(60);
  });
});

describe("drawings", () => {
  const fill = (canvas, { width, height }) =>
    canvas
      .fillColor("red")
      .rectangle(0, 0, width, height / 2)
      .fill();

  test("a canvas box draws from its own corner, as a figure, and leaves nothing changed", async () => {
    const draw = (canvas, size) => fill(canvas.save(), size).scale(9);
    const pdf = await layout([
      "top",
      { type: "canvas", height: 40, alt: "A bar", draw, style: { margin: 0 } },
      "after",
    ]);
    expect((await pdf.picture()).bounds([0, 31, 340, 39])).toEqual({ x: 20, y: 50, right: 320, bottom: 70 });
    expect(pdf.find("after").size).toBe(8);
    expect(elements(pdf.pages[0].structure, "Figure")[0].alt).toBe("A bar");
    const error = await failure(render({ content: { type: "canvas", height: 9, draw: async () => {} } }));
    expect(error.path).toBe("content[0].draw");
  });

  test("underlays and overlays cover each part of a box, and take no room", async () => {
    const overlay = text("PAID", { textAlign: "right" });
    const pdf = await layout([{ ...text(lines(30)), underlay: fill, overlay }]);
    expect(pdf.items.filter((item) => item.text === "PAID").map((item) => item.artifact)).toEqual([false, true]);
    const second = await pdf.picture(1);
    expect([second.at(200, 65), second.at(200, 75), second.at(200, 125)]).toEqual([WHITE, RED, WHITE]);
  });

  test("a stamp is stored once, however often it is shown", async () => {
    const shown = (count) =>
      definition(new Array(count).fill({ type: "stamp", src: "terms" }), {
        stamps: { terms: prose(40) },
        tagged: false,
      });
    const [once, often] = [await render(shown(1), { compress: false }), await render(shown(4), { compress: false })];
    expect((await read(often)).count("word40")).toBe(4);
    expect(often.length - once.length).toBeLessThan(200);
    expect(
      (await failure(render({ stamps: { terms: "x" }, content: { type: "stamp", src: "term" } }))).remedy,
    ).toContain('"terms"');
    const self = { type: "stamp", src: "self" };
    expect((await failure(render({ stamps: { self }, content: self }))).reason).toContain("holds itself");
  });

  test("the composer's stamps go into the flow too", async () => {
    const composer = new Composer({ page });
    const src = composer.stamp(30, 20, (canvas) => fill(canvas, { width: 30, height: 40 }));
    composer.add({ type: "stamp", src, alt: "Seal", style: { textAlign: "right" } });
    expect((await (await read(composer.end())).picture()).bounds()).toEqual({ x: 290, y: 20, right: 320, bottom: 40 });
  });
});

describe("a box type of your own", () => {
  const widths = () => ({ least: 0, natural: 0 });
  const blank = (height) => ({ width: 10, height, draw() {} });
  const typeOf = (fit, start = 0) => ({ build: () => ({ start, widths, fit }) });

  test("splits over pages, with the box model, its keys and its tag", async () => {
    const ladder = {
      keys: ["steps"],
      tag: ({ steps }) => ({ role: "Figure", alt: `${steps} steps` }),
      async build({ steps }, context) {
        const font = await context.font();
        const fit = (from, { width, height }) => {
          const to = Math.min(steps, from + Math.floor(height / 10));
          const draw = (painter, x, y) => {
            for (let at = from; at < to; at++)
              painter
                .content()
                .text(`step${at + 1}`, x, painter.flip(y + 10 * (at - from) + 8), { font, size: context.fontSize });
          };
          const fragment = { width, height: 10 * (to - from), draw };
          return to === steps ? { kind: "complete", fragment } : { kind: "partial", fragment, next: to };
        };
        return { start: 0, widths, fit };
      },
    };
    const pdf = await layout([{ type: "ladder", steps: 40, style: { padding: 10 } }], { boxTypes: { ladder } });
    expect(pagesOf(pdf, "step18", "step19", "step37")).toEqual([1, 2, 3]);
    expect(pdf.find("step1").x).toBe(30);
    expect(pdf.pages[1].structure.children[0]).toMatchObject({ role: "Figure", alt: "40 steps" });
    const error = await failure(render({ boxTypes: { ladder }, content: { type: "ladder", step: 1 } }));
    expect(error).toMatchObject({ code: "unknown-key", path: "content[0].step" });
  });

  test("may hold other nodes", async () => {
    const plain = { keys: ["content"], build: ({ content }, context) => context.content(content) };
    const pdf = await layout([{ type: "plain", content: [lines(45), text(["x", { footnote: "note" }])] }], {
      boxTypes: { plain },
    });
    expect(pagesOf(pdf, "line45", "note")).toEqual([3, 3]);
  });

  test.each([
    ["stays where it is", typeOf((at) => ({ kind: "partial", fragment: blank(10), next: at }))],
    ["makes an equal cursor", typeOf(() => ({ kind: "partial", fragment: blank(10), next: { at: [1] } }), { at: [1] })],
    ["goes in a circle", typeOf((at) => ({ kind: "partial", fragment: blank(10), next: at === 4 ? 2 : at + 1 }))],
    ["places nothing", typeOf((at) => ({ kind: "partial", fragment: blank(0), next: at + 1 }))],
    ["always waits", typeOf(() => ({ kind: "pending", ready: Promise.resolve() }))],
  ])("that %s fails at once, with its path", async (_, stuck) => {
    let pages = 0;
    const content = ["fine", { type: "stack", content: [{ type: "stuck" }] }];
    const error = await failure(render({ boxTypes: { stuck }, content }, { onProgress: () => pages++ }));
    expect(error).toMatchObject({ code: "no-progress", path: "content[1].content[0]" });
    expect(pages).toBeLessThan(8);
  });
});
