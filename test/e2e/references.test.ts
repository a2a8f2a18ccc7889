import { render } from "platen";
import { describe, expect, test } from "vitest";
import { expectNear, failure, numbered, png } from "../support/fixtures.ts";
import { elements, overlaps, read, shape } from "../support/read.ts";
import { definition, heading, layout, lines, pagesOf, pageTexts, text } from "../support/small-page.ts";

const toc = { type: "toc" };
const noted = (words, footnote) => text([words, { footnote }]);

describe("a contents list", () => {
  const chapters = numbered(80, "Chapter").map((title, at) => [
    heading(title, { level: at % 4 ? 2 : 1 }),
    lines(3 + (at % 9)),
  ]);
  const front = ["Cover", { type: "pageBreak" }, heading("Contents", { toc: false }), toc, { type: "pageBreak" }];
  const page = {
    size: [340, 640],
    margin: [30, 20],
    footer: text(["Page ", { field: "page" }, " of ", { field: "pages" }]),
  };
  async function* streamed() {
    yield* [...front.slice(0, -1), ...chapters];
  }

  test.each([
    ["an array", () => [...front, ...chapters]],
    ["a one-shot iterable", streamed],
  ])("of two pages before 80 headings from %s has every number and link right", async (_, content) => {
    const pdf = await layout(content(), { page });
    const targets = numbered(80, "Chapter").map((title) => pdf.items.findLast((item) => item.text === title));
    expect(pdf.lines(/^Chapter\d+ \d+$/)).toEqual(targets.map((item) => `${item.text} ${item.page + 1}`));
    expect([targets[0].page, ...pagesOf(pdf, "Contents", "Chapter1")]).toEqual([3, 2, 2]);
    const links = pdf.pages.flatMap((each) => each.links);
    expect(links.map(({ target }) => target.page)).toEqual(targets.map((item) => item.page));
    for (const [index, { target }] of links.entries()) expectNear(target.y, targets[index].y - 7.5, 1);
    expect(pdf.lines(/^Page/)).toEqual(pdf.pages.map((_page, at) => `Page ${at + 1} of ${pdf.pages.length}`));
    for (const item of pdf.pages[1].items.filter(({ text: words, artifact }) => !artifact && /^\d+$/.test(words)))
      expectNear(item.right, 320, 0.05);
    expect(shape(pdf.pages[2].structure)).toMatch(/^Document\(TOC\(TOCI\(P\(Link\)\) TOCI/);
    expect(pdf.outline[0].title).toBe("Contents");
  });

  test("that is inserted at the end keeps later pages on their sides", async () => {
    const pdf = await layout(streamed(), { page: { ...page, odd: { header: "odd" }, even: { header: "even" } } });
    expect(pageTexts(pdf).map((each) => each.split("\n")[0])).toEqual(
      pdf.pages.map((_, at) => (at % 2 ? "even" : "odd")),
    );
  });

  test("finds headings before and after it in any container, with their numbers, to the depth asked for", async () => {
    const content = [
      heading("Before"),
      { type: "columns", content: [{ type: "toc", to: 2 }], count: 1 },
      { type: "row", content: [[heading("Row", { level: 2 }), heading("Deep", { level: 3 })]] },
      { type: "table", rows: [{ rows: [{ cells: [{ type: "cell", content: heading("Cell", { level: 2 }) }] }] }] },
      { type: "list", items: [heading("Plain", { numbered: false })] },
      { type: "section", restart: true, content: [[heading(["An", { text: "nex" }])]] },
    ];
    const pdf = await layout(content, { headingNumbers: true });
    expect(pdf.lines().slice(0, 6)).toEqual([
      "1 Before",
      "1 Before 1",
      "1.1 Row 1",
      "1.2 Cell 1",
      "Plain 1",
      "1 Annex 1",
    ]);
    expect(pdf.count("1.1.1 Deep")).toBe(1);
  });

  test("inside a box needs content that can be read ahead", async () => {
    const error = await failure(render({ content: [{ type: "stack", content: toc }].values() }));
    expect(error.path).toBe("content[0].content");
  });
});

describe("numbers", () => {
  const number = (of?) => ({ field: "number", of });
  const figure = (id) => ({
    type: "figure",
    id,
    content: { type: "image", src: png(9, 9), alt: "Red" },
    caption: ["Figure ", number(), ": ", id],
  });

  test("of headings and figures are referred to from before and after", async () => {
    const references = text(["Part ", number("b"), ", figure ", number("two"), "."]);
    const content = [
      heading("Title"),
      references,
      heading("A", { level: 2 }),
      figure("one"),
      heading("B", { level: 3, id: "b" }),
      figure("two"),
      references,
    ];
    const pdf = await layout(content, { headingNumbers: { from: 2 } });
    expect(pdf.lines()).toEqual([
      "Title",
      "Part 1.1, figure 2.",
      "1 A",
      "Figure 1: one",
      "1.1 B",
      "Figure 2: two",
      "Part 1.1, figure 2.",
    ]);
    expect(shape(elements(pdf.pages[0].structure, "Sect")[0])).toBe("Sect(Figure Caption(P))");
  });

  test("of an unknown id, or of a node that has none, are errors that name it", async () => {
    const unknown = await failure(render({ content: [text(number("fig")), figure("fig1")] }));
    expect([unknown.code, unknown.reason.includes('"fig"'), unknown.remedy.includes('"fig1"')]).toEqual([
      "unknown-id",
      true,
      true,
    ]);
    expect((await failure(render({ content: [text(number("h")), heading("H", { id: "h" })] }))).reason).toContain(
      "no number",
    );
  });
});

describe("footnotes", () => {
  const styles = { footnote: { lineHeight: "10pt", spaceAfter: 0 }, footnoteRule: { margin: [5, 0, 4.5] } };
  const withNotes = (content, setup = {}) => layout(content, { ...setup, styles });
  const sound = (pdf) => {
    expect(pdf.pages.flatMap((each) => overlaps(each.items))).toEqual([]);
    expect(Math.max(...pdf.items.map((item) => item.y))).toBeLessThan(220);
  };

  test("stand at the foot of their page, which gives up just the room they need", async () => {
    const pdf = await withNotes([
      noted("a", "first"),
      noted("b", ["second ", { text: "note", style: { fontStyle: "italic" } }]),
      lines(30),
    ]);
    expect(pageTexts(pdf)[0].split("\n").slice(-3)).toEqual(["line15", "1 first", "2 second note"]);
    expect(pdf.pages[1].items.length).toBe(15);
    expectNear(pdf.pages[0].links[1].target.y, 210, 0.01);
    expect(shape(pdf.pages[0].structure)).toBe("Document(P(Link) P(Link) P Note(Lbl P) Note(Lbl P))");
  });

  test("move to the next page with their line if they cannot begin on this one", async () => {
    const pdf = await withNotes([lines(18), noted("late", lines(3, "note")), "after"]);
    expect(pagesOf(pdf, "line18", "late", "note1", "after")).toEqual([1, 2, 2, 2]);
  });

  test("split over pages, and go on past the end of the text", async () => {
    const pdf = await withNotes([lines(10), noted("mark", lines(60, "note")), noted("next", "short")]);
    expect(pagesOf(pdf, "mark", "note1", "note60")).toEqual([1, 1, 4]);
    expect(pdf.text.match(/note\d+/g)).toEqual(numbered(60, "note"));
    expect(pdf.find("short").page).toBe(pdf.find("next").page);
    sound(pdf);
  });

  test("in cells, columns and lists each land on the page of their mark", async () => {
    const marked = (label) => numbered(25, label).map((name) => noted(`${name}.`, `of-${name}.`));
    const pdf = await withNotes([
      { type: "table", header: [[noted("head", "of-head")]], rows: marked("cell").map((cell) => [cell]) },
      { type: "columns", content: marked("column") },
      { type: "list", items: marked("item") },
    ]);
    for (const name of ["cell", "column", "item"].flatMap((label) => numbered(25, label))) {
      expect(pdf.find(`of-${name}.`).page, name).toBe(
        pdf.items.find((item) => item.text.replace("• ", "") === `${name}.`).page,
      );
    }
    expect(pdf.lines(/of-/).map((line) => Number.parseInt(line, 10))).toEqual(
      Array.from({ length: 76 }, (_, at) => at + 1),
    );
    sound(pdf);
  });

  test("take a format or a mark of their own, and restart with their section", async () => {
    const one = [noted("a", "x"), text(["b", { footnote: "y", mark: "*" }]), noted("c", "z")];
    const pdf = await withNotes([one, { type: "section", restart: true, content: noted("d", "w") }], {
      footnoteNumbers: "lower-roman",
    });
    expect(pdf.lines(/ /)).toEqual(["i x", "* y", "ii z", "i w"]);
  });

  test.each([
    ["page.footer", { page: { footer: noted("a", "b") } }],
    ["content[0].text[1].footnote", { content: noted("a", noted("b", "c")) }],
  ])("at %s, where no room can be made, are an error", async (path, setup) => {
    expect((await failure(read(render({ ...definition([]), ...setup })))).path).toBe(path);
  });
});
