import fc from "fast-check";
import { render } from "platen";
import { expect, test } from "vitest";
import { expectColor, expectNear, FONTS, failure, numbered } from "../support/fixtures.ts";
import { rasterize } from "../support/raster.ts";
import { elements, read } from "../support/read.ts";

const [RED, BLUE, WHITE] = [
  [255, 0, 0],
  [0, 0, 255],
  [255, 255, 255],
];
const page = { size: [320, 240], margin: 10 };
const base = { type: "chart", labels: ["A", "B"], colors: ["red", "blue"], showValues: false };
const two = [
  { name: "One", values: [10, 30] },
  { name: "Two", values: [30, 10] },
];
const show = (chart, setup = {}) => read(render({ page, content: { ...base, ...chart }, ...setup }));

/** Finds places as a person would: by the labels on the axes. */
async function reader(chart) {
  const pdf = await show(chart);
  const picture = await pdf.picture();
  const middle = (text) => {
    const { x, right, y, size } = pdf.items.find((item) => item.text === text);
    return [(x + right) / 2, y - 0.31 * size];
  };
  const [labelAxis, valueAxis] = chart.horizontal ? [1, 0] : [0, 1];
  const [zero, ten] = ["0", "10"].map((tick) => middle(tick)[valueAxis]);
  return (label, value, offset = 0) => {
    const place = [];
    place[labelAxis] = middle(label)[labelAxis] + offset;
    place[valueAxis] = zero + ((ten - zero) * value) / 10;
    return picture.at(...place);
  };
}

test.each([false, true])("bars end at their values on the axis; horizontal: %s", async (horizontal) => {
  const colorAt = await reader({ horizontal, series: [{ values: [27, -13] }] });
  expect([1, 26.5, 27.5, -1].map((value) => colorAt("A", value))).toEqual([RED, RED, WHITE, WHITE]);
  expect([-1, -12.5, -13.5, 1].map((value) => colorAt("B", value))).toEqual([RED, RED, WHITE, WHITE]);
});

test("series stand side by side, or on top of each other", async () => {
  const grouped = await reader({ series: two });
  expect([grouped("A", 5, -9), grouped("A", 15, -9), grouped("A", 25, 9)]).toEqual([RED, WHITE, BLUE]);
  const stacked = await reader({ series: two, stacked: true });
  expect([9, 11, 39, 41].map((value) => stacked("A", value))).toEqual([RED, BLUE, BLUE, WHITE]);
});

test("a line passes through its values and stops at a gap, and an area is filled below it", async () => {
  const labels = ["A", "B", "C", "D", "E"];
  const line = await reader({ kind: "line", labels, series: [{ values: [3, 27, "", "27", 12n] }] });
  expect([line("B", 27), line("C", 27), line("D", 27), line("E", 12)]).toEqual([RED, WHITE, RED, RED]);
  const area = await reader({ kind: "area", labels, series: [{ values: [3, 27, 27, 27, 3] }] });
  expectColor(area("C", 15), [255, 199, 199]);
  expectColor(area("C", 28), WHITE);
});

test.each(["pie", "donut"])("the slices of a %s have the areas of their shares", async (kind) => {
  const { data } = await (await show({ kind, series: [{ values: [3, 1] }], legend: "none" })).picture();
  const count = (channel) =>
    data.filter((level, at) => at % 4 === channel && level === 255 && data[at - channel + 1] === 0).length;
  expectNear(count(0) / count(2), 3, 0.08);
});

test("a pie tells each value and share", async () => {
  const pdf = await show({ kind: "donut", series: [{ values: [3000, 1000] }], showValues: undefined });
  expect(pdf.items.map(({ text }) => text).sort()).toEqual(["1,000", "25%", "3,000", "4,000", "75%", "A", "B"]);
});

test("numbers and dates follow the language, with no more digits on the axis than it needs", async () => {
  const chart = {
    labels: ["2026-03", new Date("2026-10-31T23:30Z")],
    labelAxis: { dateFormat: { month: "long" } },
    series: [{ values: [1234.5, 2900] }],
    format: { style: "currency", currency: "EUR" },
    showValues: true,
  };
  const texts = (await show(chart, { info: { lang: "de" } })).items.map(({ text }) => text.replace(/\s/g, " "));
  expect(texts).toEqual(expect.arrayContaining(["März", "Oktober", "1.234,50 €", "3.000 €"]));
  expect((await show({ ...chart, lang: "fr" })).text).toMatch(/octobre[\s\S]*1\s234,50/);
});

test.each([
  [{ series: [{ values: [1, 2] }] }, ["0", "1", "2"]],
  [{ series: [{ values: [0.1, 0.29] }], height: 120 }, ["0.0", "0.1", "0.2", "0.3"]],
  [{ series: [{ values: [1e6, 5.5e6] }], height: 120 }, ["0", "2M", "4M", "6M"]],
  [{ kind: "line", series: [{ values: [101, 104] }] }, ["101", "102", "103", "104"]],
  [{ series: two, stacked: "percent", legend: "none", height: 90 }, ["0%", "50%", "100%"]],
  [{ series: [{ values: [5, 50] }], valueAxis: { min: 4, max: 7 } }, ["4", "5", "6", "7"]],
  [{ series: [{ values: [5, 50] }], valueAxis: { visible: false } }, []],
])("the ticks of chart %#", async (chart, ticks) => {
  expect((await show(chart)).items.map(({ text }) => text).filter((text) => /\d/.test(text))).toEqual(ticks);
});

test("crowded labels never overlap: names are slanted and all kept, and a run of numbers is thinned", async () => {
  const names = numbered(14, "Department");
  expect(
    (await show({ labels: names, series: [{ values: names.map(() => 1) }] })).text.match(/Department\d+/g),
  ).toEqual(names);
  const years = Array.from({ length: 200 }, (_, index) => 1826 + index);
  const shown = (
    await show({ kind: "line", labels: years, series: [{ values: years.map((year) => year % 7) }] })
  ).items.filter(({ text }) => text.length === 4);
  expect(shown.length).toBeGreaterThan(5);
  for (const [index, item] of shown.slice(1).entries()) expect(item.x).toBeGreaterThan(shown[index].right + 5);
});

test("it is one figure, described by its data unless it has an alt", async () => {
  const figures = async (chart) =>
    elements((await show({ series: two, title: "Sales", ...chart })).pages[0].structure, "Figure");
  expect(await figures({ stacked: true })).toMatchObject([
    { alt: "Stacked bar chart. Sales. One. A: 10; B: 30. Two. A: 30; B: 10.", children: [] },
  ]);
  expect((await figures({ lang: "de" }))[0].alt).toMatch(/^Sales\. One/);
  expect((await figures({ alt: "Two overtakes one" }))[0].alt).toBe("Two overtakes one");
  expect(await figures({ alt: "" })).toEqual([]);
});

test("its text is the document's own: fonts, styles and missing glyphs", async () => {
  const styles = { chart: { fontFamily: "Display" }, chartTitle: { fontSize: 20 } };
  const bytes = await render(
    { fonts: { Display: FONTS.black }, styles, content: { ...base, series: two, title: "Sales" } },
    { objectStreams: false },
  );
  expect([(await read(bytes)).find("Sales").size, Buffer.from(bytes).includes("SourceSans3-Black")]).toEqual([
    20,
    true,
  ]);
  expect(await failure(show({ labels: ["A", "中"], series: two }))).toMatchObject({
    code: "missing-glyph",
    path: "content[0].labels[1]",
  });
});

test("in a right-to-left document the title stands at the right", async () => {
  expectNear((await show({ series: two, title: "Sales", style: { direction: "rtl" } })).find("Sales").right, 310);
});

test("it moves to the next page whole", async () => {
  const pdf = await read(
    render({
      page,
      content: [
        { type: "stack", style: { height: 150 } },
        { ...base, series: two },
      ],
    }),
  );
  expect(pdf.pages.map(({ items }) => items.length > 0)).toEqual([false, true]);
});

test.each([
  [{ series: [{ values: [1] }] }, "series[0].values", /1 values for 2 labels/],
  [{ series: [{ values: [1, "1,5"] }] }, "series[0].values[1]", /written plainly/],
  [{ series: [{ values: [1, Number.NaN] }] }, "series[0].values[1]", /null for a gap/],
  [{ kind: "pie", series: [{ values: [1, -1] }] }, "series[0].values[1]", /no negative/],
  [{ kind: "pie", series: two }, "series", /one series/],
  [{ series: two, format: { style: "currency" } }, "format", /format cannot be used/],
  [{ series: two, format: { currancy: "EUR" } }, "format.currancy", /Did you mean "currency"/],
  [{ series: two, labelAxis: { dateFormat: {} } }, "labels[0]", /ISO date/],
  [{ series: two, valueAxis: { min: 5, max: 5 } }, "valueAxis.max", /not above/],
])("mistake %# is an error", async (chart, key, message) => {
  expect(await failure(show(chart))).toMatchObject({
    path: `content[0].${key}`,
    message: expect.stringMatching(message),
  });
});

test("any data is drawn, and stays inside the chart's box", async () => {
  const value = fc.oneof(fc.constantFrom(0, null, 1e-9, 1e12, -0.5), fc.integer({ min: -2000, max: 9000 }));
  const charts = fc
    .array(fc.constantFrom("", "Q1", "A rather long category", 2026), { maxLength: 14 })
    .chain((labels) =>
      fc.record({
        labels: fc.constant(labels),
        series: fc.array(
          fc.record({
            name: fc.constantFrom("One", "Another series"),
            values: fc.array(value, { minLength: labels.length, maxLength: labels.length }),
          }),
          { maxLength: 3 },
        ),
        shape: fc.constantFrom(
          {},
          { horizontal: true },
          { stacked: true },
          { stacked: "percent" },
          { kind: "line" },
          { kind: "area", stacked: true },
        ),
        showValues: fc.boolean(),
        legend: fc.constantFrom("top", "bottom", "right"),
        width: fc.constantFrom(150, 300),
      }),
    );
  const property = fc.asyncProperty(charts, async ({ shape, ...chart }) => {
    const { x, y, right, bottom } = (
      await rasterize(await render({ page, content: { type: "chart", ...chart, ...shape } }), 0, 1)
    ).bounds();
    expect([x >= 9, y >= 9, right <= chart.width + 11, bottom <= 231]).toEqual([true, true, true, true]);
  });
  await fc.assert(property, { numRuns: 40, seed: 1 });
});
