import { Composer, render } from "platen";
import { describe, expect, test } from "vitest";
import { expectColor, expectNear, failure } from "../support/fixtures.ts";
import { read, shape } from "../support/read.ts";
import { definition, heading, layout, lines, page, pagesOf, pageTexts, styles, text } from "../support/small-page.ts";

const pageBreak = { type: "pageBreak" };
const section = (keys, ...content) => ({ type: "section", ...keys, content });
const xOfY = (scope?) => [{ field: "page", scope }, " of ", { field: "pages", scope }];
const furniture = (pdf) =>
  pdf.pages.map(({ items }) =>
    items
      .filter((item) => item.artifact)
      .map((item) => item.text)
      .join(" "),
  );
const pages = (count) => Array.from({ length: count }, (_, at) => [at > 0 && pageBreak, "body"]);
const margin = [30, 20];

test("a right-aligned X of Y is right on 12 pages, and adds none", async () => {
  const pdf = await layout([lines(12 * 14)], {
    page: { margin: [50, 20], footer: text(["Page ", ...xOfY()], { textAlign: "right" }) },
  });
  expect(pdf.lines(/^Page/)).toEqual(Array.from({ length: 12 }, (_, at) => `Page ${at + 1} of 12`));
  for (const { items } of pdf.pages) expectNear(items.at(-1).right, 320, 0.05);
});

test.each([2, 7])("the body starts below a header of %i lines", async (count) => {
  const pdf = await layout(["body"], { page: { header: lines(count) } });
  expectNear(pdf.find("body").y - pdf.find(`line${count}`).y, 14, 0.01);
});

describe("page styles", () => {
  test("differ on the first page and on odd and even ones", async () => {
    const setup = {
      margin,
      header: "odd",
      footer: "foot",
      even: { header: "even", margin: [30, 50] },
      first: { header: null },
    };
    const pdf = await layout(pages(4), { page: setup });
    expect(furniture(pdf)).toEqual(["foot", "even foot", "odd foot", "even foot"]);
    expect(pdf.items.filter((item) => item.text === "body").map((item) => item.x)).toEqual([20, 50, 20, 50]);
  });

  test("have names, bases and a following style", async () => {
    const pageStyles = {
      plain: { ...page, margin, footer: "foot" },
      cover: { base: "plain", header: "cover", next: "left" },
      left: { base: "plain", header: "left", next: "right" },
      right: { base: "plain", next: "left" },
    };
    const pdf = await read(render({ page: "cover", pageStyles, content: pages(4) }));
    expect(furniture(pdf)).toEqual(["cover foot", "left foot", "foot", "left foot"]);
    const error = await failure(render({ page: { next: "lft" }, pageStyles, content: pages(2) }));
    expect([error.code, error.path, error.remedy.includes('"left"')]).toEqual(["unknown-style", "page.next", true]);
  });

  test("a box too tall for a short first page goes to the second", async () => {
    const pdf = await layout([text("tall", { height: 150 })], { page: { first: { margin: [150, 20, 20] } } });
    expect(pageTexts(pdf)).toEqual(["", "tall"]);
  });

  test("a header may be a function of the page, as tall as each result", async () => {
    const pdf = await layout(pages(2), { page: { header: ({ page: number }) => lines(number * 2, "head") } });
    expectNear(pdf.pages[1].items.at(-1).y - pdf.pages[0].items.at(-1).y, 20, 0.01);
  });
});

describe("sections", () => {
  const footer = text([...xOfY(), ", ", ...xOfY("document")]);
  const batch = [
    "1 of 1, 1 of 6",
    "1 of 3, 2 of 6",
    "2 of 3, 3 of 6",
    "3 of 3, 4 of 6",
    "1 of 2, 5 of 6",
    "2 of 2, 6 of 6",
  ];

  test("invoices of 1, 3 and 2 pages each have their own X of Y, beside the global one", async () => {
    const invoices = [1, 3, 2].map((count) => section({ restart: true }, pages(count)));
    const pdf = await layout([invoices], { page: { margin, footer, first: { header: "Letterhead" } } });
    expect(pdf.lines(/ of /)).toEqual(batch);
    expect(pageTexts(pdf).map((each) => each.includes("Letterhead"))).toEqual([true, true, false, false, true, false]);
    expect(pdf.labels).toEqual(["1", "1", "2", "3", "1", "2"]);
    expect(shape(pdf.pages[2].structure)).toBe("Document(Sect(P))");
  });

  test("the composer makes the same batch call by call", async () => {
    const composer = new Composer({ page: { ...page, margin, footer }, styles });
    for (const count of [1, 3, 2]) {
      composer.section({ restart: true });
      composer.add(pages(count));
    }
    expect((await read(composer.end())).lines(/ of /)).toEqual(batch);
  });

  test("change the size and margins, keep the footer, and give way to the pages around them", async () => {
    const turned = section({ id: "wide", page: { orientation: "portrait", margin: 40 } }, "inside");
    const content = [text(["see ", { field: "page", of: "wide" }]), turned, "after"];
    const pdf = await layout(content, { page: { margin, footer: text(xOfY()), first: { footer: null } } });
    expect(pageTexts(pdf)).toEqual(["see 2", "inside\n2 of 3", "after\n3 of 3"]);
    expect(pdf.pages.map(({ width }) => width)).toEqual([340, 240, 340]);
    expect(pdf.find("inside").x).toBe(40);
  });

  test("have their own numerals and labels, and may start on a right-hand page", async () => {
    const content = [
      section({ pageNumbers: { format: "lower-roman" } }, pages(3)),
      section(
        { pageNumbers: { start: 1 }, style: { breakBefore: "right" } },
        text(["see ", { field: "page", of: "annex" }]),
      ),
      section({ pageNumbers: { prefix: "A-" } }, "first", pageBreak, { ...text("annex"), id: "annex" }),
    ];
    const pdf = await layout(content, { page: { margin, footer: text({ field: "page" }) } });
    expect(pdf.labels).toEqual(["i", "ii", "iii", "1", "1", "A-1", "A-2"]);
    expect(furniture(pdf)).toEqual(pdf.labels);
    expect(pagesOf(pdf, "see")).toEqual([5]);
    expect(pdf.count("see A-2")).toBe(1);
  });

  test("inside another box are an error", async () => {
    const error = await failure(render({ content: { type: "stack", content: [section({})] } }));
    expect(error.path).toBe("content[0].content[0]");
  });
});

describe("running titles", () => {
  const header = text(["[", { field: "title" }, "/", { field: "title", level: 2 }, "]"]);

  test("name the first heading on the page, or the one in force", async () => {
    const sub = (title) => heading(title, { level: 2 });
    const content = [
      heading("One"),
      sub("A"),
      sub("B"),
      lines(30),
      pageBreak,
      "x",
      heading("Two"),
      heading("Three"),
      lines(30),
    ];
    const pdf = await layout(content, { page: { margin, header } });
    expect(furniture(pdf)).toEqual(["[One/A]", "[One/B]", "[Two/]", "[Three/]"]);
  });

  test("one that is longer than planned stays clear of the body", async () => {
    const pdf = await layout([heading("long title ".repeat(12)), "body"], { page: { header } });
    const shown = pdf.items.filter((item) => item.artifact);
    expect(
      shown
        .map((item) => item.text)
        .join(" ")
        .match(/long/g).length,
    ).toBe(12);
    expect(Math.max(...shown.map((item) => item.y))).toBeLessThan(pdf.items[0].y - 8);
  });

  test("outside a header or footer are an error", async () => {
    expect((await failure(render({ content: header }))).path).toBe("content[0].text[1]");
  });
});

test("a background lies under the content, and a watermark faintly across it", async () => {
  const background = text("", { position: "absolute", left: 0, right: 0, top: 0, bottom: "50%", background: "red" });
  const pdf = await layout([text("body", { background: "blue", height: 20 })], { page: { background } });
  const picture = await pdf.picture();
  expect([picture.at(5, 115), picture.at(200, 30), picture.at(5, 125)]).toEqual([
    [255, 0, 0],
    [0, 0, 255],
    [255, 255, 255],
  ]);

  const marked = await layout([], { page: { watermark: "DRAFT" } });
  const drawn = await marked.picture();
  const { x, y, right, bottom } = drawn.bounds();
  expectNear((x + right) / 2, 170, 12);
  expectNear((y + bottom) / 2, 120, 12);
  expect(bottom - y).toBeGreaterThan(100);
  expect(Math.min(...new Set(drawn.data))).toBeGreaterThan(220);
  expect(marked.items).toMatchObject([{ text: "DRAFT", artifact: true }]);
});

test("a bleed adds paper around the trimmed page, which a colour fills", async () => {
  const bytes = await render(definition(["body"], { page: { bleed: 9, background: "red" } }), { objectStreams: false });
  expect(Buffer.from(bytes).toString("latin1")).toMatch(/\/BleedBox ?\[-9 -9 349 249\] ?\/TrimBox ?\[0 0 340 240\]/);
  const pdf = await read(bytes);
  expect([pdf.pages[0].width, pdf.find("body").x]).toEqual([358, 29]);
  expectColor((await pdf.picture()).at(1, 1), [255, 0, 0]);
});
