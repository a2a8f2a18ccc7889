import { render } from "platen";
import { expect, test } from "vitest";
import { numbered, png } from "../support/fixtures.ts";
import { elements, read, shape } from "../support/read.ts";

const raw = async (definition) =>
  Buffer.from(await render(definition, { objectStreams: false, compress: false })).toString("latin1");

test("headings, paragraphs, links, figures and tables are tagged in reading order", async () => {
  const content = [
    { type: "heading", level: 2, text: "Title" },
    {
      type: "text",
      text: ["Read ", { text: "the terms", link: "https://example.com" }, " and ", { text: "danke", lang: "de" }],
    },
    {
      type: "row",
      content: [
        { type: "image", src: png(8, 8), alt: "A red square" },
        { type: "image", src: png(8, 8), alt: "" },
      ],
    },
    { type: "table", header: [["H"]], rows: [["a"], [["b", "c"]]], footer: [["F"]] },
  ];
  const { structure } = (await read(render({ content }))).pages[0];
  expect(shape(structure)).toBe(
    "Document(H2 P(Link Span) Figure Table(THead(TR(TH)) TBody(TR(TD) TR(TD(P P))) TFoot(TR(TD))))",
  );
  expect(structure.text).toBe("Title Read the terms and danke H a b c F");
  expect([
    elements(structure, "Figure")[0].alt,
    elements(structure, "Link")[0].text,
    elements(structure, "Span")[0].lang,
  ]).toEqual(["A red square", "the terms", "de"]);
});

test("a table over three pages is one table, and its repeats and the page furniture are artifacts", async () => {
  const table = { type: "table", header: [["Head"]], footer: [["Foot"]], rows: numbered(90).map((line) => [line]) };
  const definition = { page: { header: "Top", footer: { type: "text", text: [{ field: "pages" }] } }, content: table };
  const pdf = await read(render(definition));
  expect(pdf.pages.map((page) => page.items.filter((item) => item.artifact).map((item) => item.text))).toEqual([
    ["Top", "Foot", "3"],
    ["Top", "Head", "Foot", "3"],
    ["Top", "Head", "3"],
  ]);
  expect(pdf.pages.map((page) => page.structure.text).join(" ")).toBe(["Head", ...numbered(90), "Foot"].join(" "));
  const file = await raw(definition);
  expect(["Table", "THead", "TBody", "TFoot", "TR"].map((role) => file.split(`/S/${role}/`).length - 1)).toEqual([
    1, 1, 1, 1, 92,
  ]);
});

test("a paragraph, link, row and cell that are split stay one element each", async () => {
  const text = { type: "text", text: [{ text: numbered(150).join("\n"), link: "https://example.com" }] };
  const file = await raw({ content: { type: "table", rows: [[text, "x"]] } });
  expect(["P", "Link", "TR", "TD"].map((role) => file.split(`/S/${role}/`).length - 1)).toEqual([1, 1, 1, 2]);
});

test("header cells have a scope and spans say how far they reach", async () => {
  const file = await raw({
    content: {
      type: "table",
      header: [[{ type: "cell", colSpan: 2, content: "H" }]],
      rows: [[{ type: "cell", header: true, rowSpan: 7 }, "a"], ["b"]],
    },
  });
  expect(file).toContain("/O/Table/Scope/Column/ColSpan 2");
  expect(file).toContain("/O/Table/Scope/Row/RowSpan 2");
});

test("tagged: false writes no structure and draws the same", async () => {
  const content = [
    { type: "heading", text: "Title" },
    { type: "table", header: [["H"]], rows: [["a"]] },
  ];
  const [tagged, plain] = [await read(render({ content })), await read(render({ content, tagged: false }))];
  expect((await plain.picture()).distance(await tagged.picture())).toBe(0);
  expect(await raw({ content, tagged: false })).not.toMatch(/StructTreeRoot|BDC|BMC/);
});
