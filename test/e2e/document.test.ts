import { execFileSync } from "node:child_process";
import { render } from "platen";
import { describe, expect, test } from "vitest";
import { expectNear, fromRoot, numbered, png } from "../support/fixtures.ts";
import { read } from "../support/read.ts";

const pageOfPages = ["Page ", { field: "page" }, " of ", { field: "pages" }];
const pagesOf = (count) => numbered(count, "body").flatMap((text) => [text, { type: "pageBreak" }]);

test.each([{}, { content: [] }, { content: "" }, { content: [null, false, []] }])(
  "%j gives one blank A4 page",
  async (definition) => {
    const pdf = await read(render(definition));
    expect(pdf.pages).toMatchObject([{ width: 595.28, height: 841.89, text: "" }]);
    expect((await pdf.picture()).ink()).toBe(0);
  },
);

test.each([
  [{ size: "letter" }, 612, 792],
  [{ size: "A5", orientation: "landscape" }, 595.28, 419.53],
  [{ size: ["100mm", "2in"] }, 283.46, 144],
])("the page %j is %d by %d", async (page, width, height) => {
  expect((await read(render({ page }))).pages[0]).toMatchObject({
    width: expect.closeTo(width),
    height: expect.closeTo(height),
  });
});

test("info reaches both the dictionary and the XMP, in any script and with any sign", async () => {
  const title = "Ünïcode <&> (請求書) 😀";
  const pdf = await read(
    render({
      info: { title, author: "A & B", subject: "S", keywords: ["a", "b"], lang: "de-CH", created: "2026-03-31T10:00" },
    }),
  );
  expect(pdf.info).toMatchObject({
    Title: title,
    Author: "A & B",
    Subject: "S",
    Keywords: "a, b",
    Language: "de-CH",
    CreationDate: "D:20260331100000Z",
  });
  expect([pdf.metadata.get("dc:title"), pdf.metadata.get("xmp:createdate")]).toEqual([title, "2026-03-31T10:00:00Z"]);
});

test("headings make a nested outline", async () => {
  const heading = (level, text, rest = {}) => ({ type: "heading", level, text, ...rest });
  const content = [
    heading(1, "One"),
    heading(3, ["De", { text: "ep" }]),
    { type: "pageBreak" },
    heading(2, "Two"),
    heading(2, "No", { outline: false }),
    heading(1, "Три"),
  ];
  expect((await read(render({ content }))).outline).toEqual([
    {
      title: "One",
      page: 0,
      children: [
        { title: "Deep", page: 0, children: [] },
        { title: "Two", page: 1, children: [] },
      ],
    },
    { title: "Три", page: 1, children: [] },
  ]);
});

test("links and page references reach ids before and after them", async () => {
  const refer = (id) => ({
    type: "text",
    text: ["See ", { text: ["page ", { field: "page", of: id }], link: `#${id}` }, "."],
  });
  const content = [
    { ...refer("ziel-ü"), id: "top" },
    ...pagesOf(11),
    { type: "text", id: "ziel-ü", text: "Here", style: { marginTop: 100 } },
    refer("top"),
  ];
  const pdf = await read(render({ content }));
  expect(pdf.lines(/See/)).toEqual(["See page 12.", "See page 1."]);
  expect([pdf.pages[0].links[0].target, pdf.pages[11].links[0].target]).toMatchObject([
    { page: 11, y: expect.closeTo(136) },
    { page: 0, y: expect.closeTo(36) },
  ]);
});

describe("header and footer", () => {
  test("a right-aligned X of Y is right on each of 12 pages, and adds none", async () => {
    const pdf = await read(
      render({
        page: { header: "Top", footer: { type: "text", text: pageOfPages, style: { textAlign: "right" } } },
        content: pagesOf(12),
      }),
    );
    expect(pdf.pages.map((page) => page.text)).toEqual(
      numbered(12, "").map((number) => `Top\nbody${number}\nPage ${number} of 12`),
    );
    for (const page of pdf.pages) expectNear(page.items.at(-1).right, 559.28, 0.02);
  });

  test.each([2, 7])("the body starts below a header of %d lines", async (count) => {
    const pdf = await read(render({ page: { header: numbered(count).join("\n") }, content: pagesOf(2) }));
    for (const { items } of pdf.pages) expectNear(items[count].y - items[count - 1].y, 19, 3);
  });

  test("a number wider than its reserve stays inside its box", async () => {
    const footer = { type: "text", text: [{ field: "pages", digits: 1 }], style: { width: 6 } };
    const pdf = await read(render({ page: { footer }, content: pagesOf(10) }));
    expect(pdf.pages[0].items[1].text).toBe("10");
    expect(pdf.pages[0].items[1].right).toBeLessThan(42.05);
  });
});

test("classic cross-reference tables on request hold the same document", async () => {
  const definition = { page: { size: "A7", footer: { type: "text", text: pageOfPages } }, content: pagesOf(140) };
  const [packed, classic] = [await read(render(definition)), await read(render(definition, { objectStreams: false }))];
  expect(classic.text).toBe(packed.text);
  expect(packed.lines().at(-1)).toBe("Page 140 of 140");
  const has = (pdf, text) => Buffer.from(pdf.bytes).includes(text);
  expect([has(classic, "\nxref\n"), has(classic, "/ObjStm"), has(packed, "\nxref\n"), has(packed, "/ObjStm")]).toEqual([
    true,
    false,
    false,
    true,
  ]);
});

test("a frozen definition renders, twice, to the same bytes", async () => {
  const freeze = (value) =>
    typeof value === "object" && !ArrayBuffer.isView(value)
      ? Object.freeze(Object.values(value).map(freeze) && value)
      : value;
  const content = [
    { type: "image", src: png(4, 4) },
    { type: "table", header: [["h"]], rows: [[{ type: "cell", rowSpan: 5, content: "a" }]] },
  ];
  const definition = freeze({ info: { created: new Date(0) }, content });
  expect(await render(definition)).toEqual(await render(definition));
});

test("two processes in different zones and locales write the same bytes", () => {
  const script = `import { render } from "platen";
    process.stdout.write(await render({ info: { created: "2026-01-01T00:30" }, content: Array(900).fill("Istanbul 1234.5 ".repeat(9)) }))`;
  const run = (env) =>
    execFileSync(process.execPath, ["--input-type=module", "-e", script], {
      cwd: fromRoot(""),
      env: { ...process.env, ...env },
    });
  expect(run({ TZ: "Asia/Tokyo", LC_ALL: "tr_TR.UTF-8" }).equals(run({ TZ: "America/Lima", LC_ALL: "C" }))).toBe(true);
});

test("a date may have a space before its time, as databases write it", async () => {
  const made = (created) => render({ info: { created }, content: "a" });
  expect(await made("2026-03-31 12:00:00")).toEqual(await made("2026-03-31T12:00:00Z"));
});
