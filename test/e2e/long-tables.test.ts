import { PDFArray, PDFDocument, PDFName } from "pdf-lib";
import { PdfDocument, render } from "platen";
import { describe, expect, test } from "vitest";
import { expectNear, failure, numbered } from "../support/fixtures.ts";
import { elements, openWithPdfJs, overlaps, shape } from "../support/read.ts";
import { definition, heading, layout, lines, pagesOf, pageTexts, text } from "../support/small-page.ts";

const table = (keys, setup?) => layout([{ type: "table", ...keys }], setup);
const cell = (content, keys) => ({ type: "cell", content, ...keys });
const rowsOf = (count, label = "row") => numbered(count, label).map((name) => [name]);
const euros = (cents) => (cents / 100).toLocaleString("en", { minimumFractionDigits: 2 });

describe("carried totals", () => {
  const totalOf = async (amounts, carry = {}, setup?) => {
    const rows = amounts.map((amount) => ["item", amount]);
    const pdf = await table({ rows, carry: { sum: [1], total: "Total", ...carry } }, setup);
    return pdf
      .lines(/^Total/)[0]
      .slice(6)
      .replace(/\s/g, " ");
  };

  test("90 lines of uneven height: each page ends with the running sum, and the next opens with it", async () => {
    const cents = Array.from({ length: 90 }, (_, at) => 1010 + at * 137);
    const rows = cents.map((amount, at) => [`item${at}${"\nmore".repeat(at % 3)}`, (amount / 100).toFixed(2)]);
    const pdf = await table({ header: [["Item", "Amount"]], rows, carry: { sum: [1], total: "Total" } });
    expect(pdf.pages.length).toBeGreaterThan(8);
    let sum = 0;
    for (const [index, { text: all, items }] of pdf.pages.entries()) {
      const printed = all.split("\n");
      if (index > 0) expect(printed[1]).toBe(`Brought forward ${euros(sum)}`);
      for (const [, at] of all.matchAll(/item(\d+)/g)) sum += cents[at];
      expect(printed.at(-1)).toBe(`${index < pdf.pages.length - 1 ? "Carried forward" : "Total"} ${euros(sum)}`);
      expect(Math.max(...items.map((item) => item.y))).toBeLessThan(220);
      expect(overlaps(items)).toEqual([]);
    }
    expect(sum).toBe(cents.reduce((a, b) => a + b));
    expect(pdf.items.filter((item) => /forward/.test(item.text)).every((item) => item.artifact)).toBe(true);
    expect(pdf.find("Total").artifact).toBe(false);
  });

  test.each([
    [[0.1, 0.2], "0.3"],
    [["9007199254740993.01", 1n], "9,007,199,254,740,994.01"],
    [["$1,200.50", "($200.00)", "-$0.25", "", "–", null], "$1,000.25"],
    [["12.00", "15.00-"], "-3.00"],
    [["1'200.00 CHF", "CHF 3.00"], "1,203.00 CHF"],
    [[1e-7, 1], "1.0000001"],
    [[text(["1,", { text: "234" }]), cell("about five", { value: "5" })], "1,239"],
  ])("%s add up to %s", async (amounts, total) => {
    expect(await totalOf(amounts)).toBe(total);
  });

  test("the language decides what 1.250 is, and how sums are written", async () => {
    expect(await totalOf(["1.250", "0,50 €", 0.25], {}, { info: { lang: "de" } })).toBe("1.250,75");
    expect(await totalOf(["1.250", 2], { locale: "en", currency: "USD" })).toBe("$3.25");
  });

  test.each(["see note 3", "12.00 CR", "1,23,4.00", "n/a"])("%j in a summed column is an error", async (amount) => {
    const rows = [
      ["a", "1"],
      ["b", amount],
    ];
    const error = await failure(render({ content: [{ type: "table", rows, carry: { sum: [1] } }] }));
    expect(error).toMatchObject({ code: "invalid-value", path: "content[0].rows[1][1]" });
  });

  test("a subtotal is left out, and a balance is repeated rather than added", async () => {
    const rows = numbered(30).map((name, at) => [name, 1, `bal${at + 1}`]);
    rows.splice(5, 0, { cells: ["subtotal", 5, ""], carry: false });
    const pdf = await table({ rows, carry: { sum: [1], last: [2], forward: "Out", brought: "In" } });
    expect(pdf.lines(/^(Out|In) /)).toEqual(["Out 18 bal18", "In 18 bal18"]);
  });

  test("a table that just fits carries nothing", async () => {
    const pdf = await table({ rows: numbered(20).map((name) => [name, 1]), carry: { sum: [1] } });
    expect([pdf.pages.length, pdf.count("forward")]).toEqual([1, 0]);
  });

  test("the amount of a split row counts on the page where it is printed", async () => {
    const pdf = await table({
      rows: [
        ["a", 1],
        [lines(30), 10],
        ["b", 100],
      ],
      carry: { sum: [1] },
    });
    expect(pdf.lines(/forward/)).toEqual(["Carried forward 11", "Brought forward 11"]);
  });
});

describe("captions", () => {
  test("a callback learns which part it is over, and the number stays the same", async () => {
    const caption = ({ number, part, continues }) => `Table ${number}, part ${part}${continues ? ", goes on" : ""}`;
    const pdf = await layout([
      { type: "table", caption, rows: rowsOf(2, "early") },
      { type: "table", caption, rows: rowsOf(45) },
    ]);
    expect(pdf.lines(/^Table/)).toEqual([
      "Table 1, part 1",
      "Table 2, part 1, goes on",
      "Table 2, part 2, goes on",
      "Table 2, part 3",
    ]);
  });

  test("as plain data it has a number and a suffix, and is tagged once, inside the table", async () => {
    const caption = ["Table ", { field: "number" }, ": Sales", { footnote: "A note" }];
    const pdf = await layout([
      text(["See table ", { field: "number", of: "sales" }]),
      { type: "table", id: "sales", caption, continued: " (continued)", rows: rowsOf(25) },
    ]);
    expect(pdf.lines(/able/)).toEqual(["See table 1", "Table 1: Sales1", "Table 1: Sales (continued)"]);
    expect(shape(elements(pdf.pages[0].structure, "Table")[0])).toMatch(/^Table\(Caption\(P\(Link\)\) TBody/);
    expect(pdf.find("continued").artifact).toBe(true);
  });
});

test("a label that spans 70 rows shows on each of their pages on request", async () => {
  const rows = (repeat) =>
    rowsOf(70).map((row, at) => (at === 0 ? [cell("North", { rowSpan: 70, repeat }), ...row] : row));
  const pdf = await table({ rows: [...rows(true), ["South", lines(25)]] });
  const labels = pdf.items.filter((item) => item.text === "North");
  expect(labels.map(({ page, artifact }) => [page, artifact])).toEqual([
    [0, false],
    [1, true],
    [2, true],
    [3, true],
  ]);
  expect((await table({ rows: rows(false) })).count("North")).toBe(1);
});

test("a cell of 200 styled lines beside one word goes on over the pages", async () => {
  const styled = numbered(200).map((line, at) => ({
    text: `${line}\n`,
    style: { fontWeight: at % 2 ? "bold" : "normal" },
  }));
  const pdf = await table({ rows: [["once", text(styled)]] });
  expect(pdf.text.match(/line\d+/g)).toEqual(numbered(200));
  expect([pdf.count("once"), pdf.pages.length]).toEqual([1, 10]);
});

test("a group of rows stays on one page, unless it is taller than one", async () => {
  const pdf = await table({ rows: [...rowsOf(17), { rows: rowsOf(5, "kept") }, { rows: rowsOf(30, "long") }] });
  expect(pagesOf(pdf, "row17", "kept1", "kept5", "long1", "long30")).toEqual([1, 2, 2, 3, 4]);
});

test("a nested table splits with the outer one, and both headers repeat", async () => {
  const inner = { type: "table", header: [["inner"]], rows: rowsOf(40) };
  const pdf = await table({ header: [["outer", ""]], rows: [["label", inner]] });
  expect(pdf.text.match(/row\d+/g)).toEqual(numbered(40, "row"));
  expect([pdf.pages.length, pdf.count("outer"), pdf.count("inner"), pdf.count("label")]).toEqual([3, 3, 3, 1]);
});

test("a table in a padded box grows across the page limit, and only the overflow moves", async () => {
  for (const count of [17, 18, 19, 20, 21]) {
    const box = { type: "stack", style: { padding: 10 }, content: { type: "table", rows: rowsOf(count) } };
    const pdf = await layout([box]);
    expect(pdf.pages.map((each) => each.items.length)).toEqual(count <= 18 ? [count] : [18, count - 18]);
  }
});

test("a heading on the last line moves along with the header and first row of its table", async () => {
  const pdf = await layout([lines(18), heading("Title"), { type: "table", header: [["Head"]], rows: rowsOf(30) }]);
  expect(pagesOf(pdf, "line18", "Title", "Head", "row1")).toEqual([1, 2, 2, 2]);
});

test("decimal signs line up, in the whole of a long array", async () => {
  const rows = [
    ["1,234.5"],
    ["7"],
    ["(0.25)"],
    ...rowsOf(250, "").map(() => ["1.0"]),
    [text("3.14159 kg", { fontWeight: "bold" })],
  ];
  const pdf = await table({ columns: [{ style: { textAlign: "decimal" } }], rows });
  const probe = await layout([text("1,234"), text("(0"), text("3", { fontWeight: "bold" })]);
  const [wide, bracket, bold] = probe.items.map((item) => item.right - item.x);
  const point = pdf.find("7").right;
  expectNear(pdf.find("1,234.5").x + wide, point, 0.2);
  expectNear(pdf.find("(0.25)").x + bracket, point, 0.2);
  expectNear(pdf.find("3.14159 kg").x + bold, point, 0.2);
});

describe("30 numeric columns", () => {
  const names = numbered(30, "c");
  const wide = (count, keys) => ({
    type: "table",
    cellStyle: { padding: [0, 3] },
    header: [
      ["Key", cell("All", { colSpan: 30 })],
      ["", ...names],
    ],
    rows: numbered(count, "r").map((row) => [row, ...names.map((name) => `${row}${name}.00`)]),
    ...keys,
  });

  test("are an error that names the option", async () => {
    const error = await failure(render({ content: [wide(3)] }));
    expect(error).toMatchObject({ code: "does-not-fit", path: "content[0]" });
    expect(error.remedy).toContain("continueColumns");
  });

  test("go on over further pages, with the same rows and their key on each", async () => {
    const pdf = await layout([lines(5), wide(30, { continueColumns: true }), "after"]);
    const values = pdf.text.match(/r\d+c\d+/g);
    expect([values.length, new Set(values).size]).toEqual([900, 900]);
    for (const line of pdf.lines(/\.00/)) expect(line).toMatch(/^(r\d+)( \1c\d+\.00)+$/);
    for (const each of pageTexts(pdf)) expect(each).toMatch(/Key All\nc\d+/);
    const keys = pageTexts(pdf).map((each) => each.match(/^r\d+ /gm).join(""));
    expect(keys[1]).toBe(keys[0]);
    expect(new Set(keys).size).toBe(2);
    expect(Math.max(...pdf.items.map((item) => item.right))).toBeLessThanOrEqual(320);
    expect(pdf.find("after").page).toBe(pdf.pages.length - 1);
  });
});

test("20,000 ordinary rows succeed", async () => {
  let pages = 0;
  const onProgress = (progress) => {
    pages = progress.pages;
  };
  await render(definition([{ type: "table", rows: rowsOf(20_000) }], { tagged: false }), { onProgress });
  expect(pages).toBe(1000);
});

test("a very long table is one element, whose bodies end only where no cell goes on", async () => {
  // The span covers the break that passes row 4,000.
  const rows = Array.from({ length: 8200 }, (_, row) => (row === 3900 ? [row, cell("", { rowSpan: 200 })] : [row]));
  const bytes = await render({ content: { type: "table", columns: [60, 60], rows } });
  const { catalog, context } = await PDFDocument.load(bytes);
  const kidsOf = (element) => {
    const kids = element.lookup(PDFName.of("K"));
    return kids instanceof PDFArray ? kids.asArray().map((kid) => context.lookup(kid)) : [kids];
  };
  const [whole, ...others] = kidsOf(kidsOf(catalog.lookup(PDFName.of("StructTreeRoot")))[0]);
  const counts = kidsOf(whole).map((body) => kidsOf(body).length);
  expect(others).toEqual([]);
  expect(counts).toHaveLength(2);
  expect(counts[0]).toBeGreaterThanOrEqual(8000);
  expect(counts[0] + counts[1]).toBe(8200);

  // So many objects make a cross-reference that is compressed in pieces.
  const doc = await openWithPdfJs(bytes);
  expect(JSON.stringify(await (await doc.getPage(doc.numPages)).getStructTree())).toContain('"TD"');
  await doc.destroy();
  (await PdfDocument.open(bytes, { strict: true })).close();
});
