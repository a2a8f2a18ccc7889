import { render } from "platen";
import { expect, test } from "vitest";
import { EXAMPLES } from "../../examples/index.ts";
import { fromRoot } from "../support/fixtures.ts";
import { elements, read } from "../support/read.ts";

const example = (name) => read(render(EXAMPLES[name](), { baseDir: fromRoot(`examples/${name}`) }));

test.each(Object.keys(EXAMPLES))("the %s has a title, and all its text is tagged or an artifact", async (name) => {
  const pdf = await example(name);
  const letters = (text) => [...text.replace(/\s/g, "")].sort().join("");
  expect(pdf.info.Title).toBeTruthy();
  for (const { items, structure } of pdf.pages) {
    expect(letters(structure?.text ?? "")).toBe(
      letters(items.map((item) => (item.artifact ? "" : item.text)).join("")),
    );
  }
});

test("the invoice is one page with the right total", async () => {
  const pdf = await example("invoice");
  expect(pdf.lines(/^(Subtotal|VAT 19|Total)/)).toEqual([
    "Subtotal €23,737.00",
    "VAT 19% €4,510.03",
    "Total due €28,247.03",
  ]);
  expect(pdf.count("Page 1 of 1")).toBe(1);
});

test("the report lists each contract once, and its references name the right pages", async () => {
  const pdf = await example("report");
  expect(new Set(pdf.text.match(/C-26-\d+/g)).size).toBe(72);
  expect(pdf.count(`listed from page ${pdf.find("All contracts signed").page + 1}.`)).toBe(1);
});

test("the report's charts are figures that tell their data", async () => {
  const { pages } = await example("report");
  const alts = pages.flatMap(({ structure }) => elements(structure, "Figure")).map(({ alt }) => alt);
  expect(alts.map((alt) => alt.split(".")[0])).toEqual(["Stacked bar chart", "Donut chart", "Bar chart", "Area chart"]);
  expect(alts[1]).toMatch(/North: [\d.]+; Central: [\d.]+; South: [\d.]+/);
});

test("the report's contents name the page of each part", async () => {
  const pdf = await example("report");
  for (const title of ["Summary", "Revenue", "Service", "New contracts"]) {
    const { page } = pdf.items.find((item) => item.text === title && item.size === 17);
    expect(pdf.lines(new RegExp(`^${title} \\d$`))).toEqual([`${title} ${page + 1}`]);
  }
});

test("the statement carries its totals from page to page, and they end as its summary says", async () => {
  const pdf = await example("statement");
  const figures = (label) => pdf.lines(new RegExp(`^${label}`)).map((line) => line.match(/[\d,]+\.\d\d/g));
  expect(figures("Carried").length).toBe(pdf.pages.length - 1);
  expect(figures("Brought")).toEqual(figures("Carried"));
  expect(figures("Totals")).toEqual([pdf.text.match(/(?<=€)[\d,.]+/g).slice(1)]);
});
