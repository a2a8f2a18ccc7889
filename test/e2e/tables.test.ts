import { render } from "platen";
import { describe, expect, test } from "vitest";
import { expectColor, expectNear, numbered, png } from "../support/fixtures.ts";
import { read } from "../support/read.ts";

const page = { size: [340, 240], margin: 20 };
const styles = {
  base: { lineHeight: "12pt" },
  cell: { padding: 4, border: 0 },
  headerCell: { border: 0 },
  footerCell: { border: 0 },
};
const layout = (...content) => read(render({ page, styles, content }));
const table = (keys) => layout({ type: "table", ...keys });
const cell = (content, keys) => ({ type: "cell", content, ...keys });
const rowsOf = (count, label = "row") => numbered(count, label).map((text) => [text]);
const insideMargins = (pdf) =>
  pdf.items.every((item) => item.y > 20 && item.y < 220 && item.x >= 20 && item.right <= 320.01);

describe("columns", () => {
  test("fixed, percent, auto and fr widths", async () => {
    const auto = { type: "stack", style: { width: 42 }, content: "c" };
    const pdf = await table({ columns: [40, "20%", "auto", "1fr", "2fr"], rows: [["a", "b", auto, "d", "e"]] });
    expect(pdf.items.map((item) => item.x - 4)).toEqual([20, 60, 120, 170, 220]);
  });

  test("short auto columns stay on one line beside a long one", async () => {
    const pdf = await table({ rows: [["2 Jan 2026", numbered(60, "w").join(" "), "1 234.50"]] });
    expect([pdf.find("2 Jan").text, pdf.find("234").text]).toEqual(["2 Jan 2026", "1 234.50"]);
    expect(insideMargins(pdf)).toBe(true);
  });

  test("a 200-character identifier wraps in a flexible column, and the table keeps its width", async () => {
    const identifier = "a1B2".repeat(50);
    for (const flexible of ["1fr", "auto"]) {
      const pdf = await table({ columns: [flexible, 60], rows: [[identifier, "end"]] });
      expect(pdf.text.replace(/\s/g, "")).toBe(`${identifier}end`);
      expectNear(pdf.find("end").x, 264, 0.01);
    }
  });

  test("auto columns fit the last row of a long array, and the first 200 of an iterable", async () => {
    const rows = [...rowsOf(400, "").map((row) => [...row, "x"]), ["the widest comes last", "x"]];
    const fromArray = await table({ columns: ["auto", "1fr"], rows });
    expect(fromArray.lines(/widest/)).toEqual(["the widest comes last x"]);
    const streamed = await table({ columns: ["auto", "1fr"], rows: rows.values() });
    expect(new Set(streamed.items.filter((item) => item.text === "x").map((item) => item.x)).size).toBe(1);
    expect(streamed.text.replace(/\s/g, "")).toContain("thewidestcomeslast");
  });

  test("a column's style reaches its cells, and a cell's own wins", async () => {
    const pdf = await table({
      columns: [{ width: 100, style: { textAlign: "right" } }],
      rows: [["a"], [cell("b", { style: { textAlign: "left" } })]],
    });
    expectNear(pdf.find("a").right, 116, 0.01);
    expect(pdf.find("b").x).toBe(24);
  });
});

describe("cells", () => {
  test("hold strings, numbers, nothing, and any node", async () => {
    const inner = { type: "table", rows: [["inner"]] };
    const pdf = await table({
      columns: Array(4).fill("1fr"),
      rows: [
        [12.5, 10n ** 10n, null, 0],
        [{ type: "image", src: png(20, 20) }, ["one", "two"], undefined, inner],
        ["short"],
      ],
    });
    expect(pdf.items.map((item) => item.text)).toEqual(["12.5", "10000000000", "0", "one", "two", "inner", "short"]);
    expectColor((await pdf.picture()).at(30, 50), [255, 0, 0]);
  });

  test("that a span covers are left out of their rows", async () => {
    const pdf = await table({
      columns: [50, 50, 50],
      rows: [
        [cell("a", { rowSpan: 2 }), cell("b", { colSpan: 2 })],
        ["c", "d"],
        ["e", "f", "g"],
      ],
    });
    expect(Object.fromEntries(pdf.items.map((item) => [item.text, item.x - 24]))).toEqual({
      a: 0,
      b: 50,
      c: 50,
      d: 100,
      e: 0,
      f: 50,
      g: 100,
    });
  });

  test("a span taller than its rows stretches the last, and one past the end stops there", async () => {
    const pdf = await layout(
      { type: "table", style: { marginBottom: 0 }, rows: [[cell("1\n2\n3\n4\n5", { rowSpan: 9 }), "a"], ["b"]] },
      "below",
    );
    expectNear(pdf.find("below").y - pdf.find("5").y, 16, 0.02);
  });

  test("align at the top, middle or bottom", async () => {
    const at = (verticalAlign) => cell(verticalAlign, { style: { verticalAlign } });
    const pdf = await table({ rows: [["1\n2\n3", at("top"), at("middle"), at("bottom")]] });
    expect(["top", "middle", "bottom"].map((text) => pdf.find(text).y)).toEqual(
      ["1", "2", "3"].map((text) => pdf.find(text).y),
    );
  });

  test("take stripes, then row fills, then their own", async () => {
    const rows = [
      ["", ""],
      ["", ""],
      { style: { background: "red" }, cells: ["", cell("", { style: { background: "blue" } })] },
      [""],
    ];
    const picture = await (await table({ columns: [50, 50], stripes: "#0f0", rows })).picture();
    expect([30, 50, 70, 90].map((y) => picture.at(100, y))).toEqual([
      [255, 255, 255],
      [0, 255, 0],
      [0, 0, 255],
      [0, 255, 0],
    ]);
    expectColor(picture.at(40, 70), [255, 0, 0]);
  });

  test("share their borders, which stay inside the table", async () => {
    const picture = await (
      await table({
        columns: [50, 50],
        cellStyle: { border: "2pt black" },
        rows: [
          ["", ""],
          ["", ""],
        ],
      })
    ).picture();
    expect(picture.bounds()).toEqual({ x: 20, y: 20, right: 120, bottom: 64 });
    expectNear(picture.ink([60, 25, 20, 10]), 20, 0.5);
  });
});

describe("across pages", () => {
  test("header and footer repeat on the table's pages only", async () => {
    const pdf = await layout(
      "before\n\n\n\n\n.",
      { type: "table", header: [["Head"]], footer: [["Foot"]], rows: rowsOf(8) },
      numbered(20).join("\n"),
    );
    expect(pdf.pages.map((each) => [/Head/.test(each.text), /Foot/.test(each.text)])).toEqual([
      [true, true],
      [true, true],
      [false, false],
    ]);
    expect(pdf.lines(/^row/)).toEqual(numbered(8, "row"));
  });

  test("a header is never alone at the bottom of a page", async () => {
    const pdf = await layout(
      { type: "stack", style: { height: 165 } },
      { type: "table", header: [["Head"]], rows: rowsOf(2) },
    );
    expect(pdf.pages.map((each) => each.text)).toEqual(["", "Head\nrow1\nrow2"]);
  });

  test("a two-level merged header has the same geometry on each page", async () => {
    const header = [
      [cell("Name", { rowSpan: 2 }), cell("Amounts", { colSpan: 2 })],
      ["Net", "Gross"],
    ];
    const pdf = await table({ header, rows: numbered(100).map((name, index) => [name, index, index * 1000]) });
    const geometry = pdf.pages.map((each) =>
      JSON.stringify(each.items.slice(0, 4).map(({ text, x, y }) => [text, x, y])),
    );
    expect(geometry.length).toBeGreaterThan(10);
    expect(new Set(geometry).size).toBe(1);
  });

  test("a row taller than the page continues on the next one, and its short cell prints once", async () => {
    const lines = numbered(200);
    const text = lines.map((line, index) => ({
      text: `${line}\n`,
      style: { fontWeight: index % 2 ? "bold" : "normal" },
    }));
    const pdf = await table({
      header: [["A", "B"]],
      rows: [
        [{ type: "text", text }, "once"],
        ["next", "row"],
      ],
    });
    expect(pdf.lines(/^line/)).toEqual(lines);
    expect([pdf.count("once"), pdf.count("A B"), insideMargins(pdf)]).toEqual([1, pdf.pages.length, true]);
  });

  test("one label spans 120 rows; all rows print once, inside the margins", async () => {
    const rows = rowsOf(120);
    rows[0].unshift(cell("Label", { rowSpan: 120 }));
    const pdf = await table({ rows });
    expect(pdf.text.match(/row\d+/g)).toEqual(numbered(120, "row"));
    expect(new Set(pdf.items.slice(1).map((item) => item.x)).size).toBe(1);
    expect([pdf.count("Label"), insideMargins(pdf)]).toEqual([1, true]);
  });

  test("the long text of a span flows beside its rows and on past them", async () => {
    const rows = rowsOf(12);
    rows[0].unshift(cell(numbered(50).join("\n"), { rowSpan: 12 }));
    const pdf = await table({ rows: [...rows, ["last", "one"]] });
    expect([pdf.text.match(/line\d+/g), pdf.text.match(/row\d+/g)]).toEqual([numbered(50), numbered(12, "row")]);
    expect([pdf.lines().at(-1), insideMargins(pdf)]).toEqual(["last one", true]);
  });

  test("each fragment of a broken span has its own borders and fill", async () => {
    const rows = rowsOf(14);
    rows[0].unshift(cell("S", { rowSpan: 14, style: { background: "yellow" } }));
    const pdf = await table({ columns: [100, 100], cellStyle: { border: "2pt blue" }, rows });
    for (const index of [0, 1]) {
      const picture = await pdf.picture(index);
      const { y, bottom } = picture.bounds();
      for (const edge of [y + 1, bottom - 1]) expectColor(picture.at(70, edge), [0, 0, 255]);
      expectColor(picture.at(70, (y + bottom) / 2), [255, 255, 0]);
    }
  });

  test("a header that leaves no room for a row gives way, and nothing is lost", async () => {
    const pdf = await table({ header: [[numbered(30, "head").join("\n")]], footer: [["Foot"]], rows: rowsOf(15) });
    expect(pdf.lines()).toEqual([...numbered(30, "head"), ...numbered(15, "row"), "Foot"]);
  });

  test("rows may come from an async iterable, at any depth", async () => {
    async function* rows() {
      for (const row of rowsOf(700)) yield await Promise.resolve(row);
    }
    const pdf = await layout(
      { type: "row", content: ["side", { type: "table", rows: [[{ type: "table", rows: rows() }]] }] },
      "after",
    );
    expect(pdf.text.match(/row\d+|after/g)).toEqual([...numbered(700, "row"), "after"]);
  });

  test("a table with no rows shows its header", async () => {
    expect((await table({ header: [["Head"]], rows: [] })).text).toBe("Head");
    expect((await table({ rows: [] })).pages).toHaveLength(1);
  });
});
