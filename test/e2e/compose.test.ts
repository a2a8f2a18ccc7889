import { PDFDocument } from "pdf-lib";
import { overlay, PdfDocument, render } from "platen";
import { stamp } from "platen/edit";
import { expect, test } from "vitest";
import { expectColor, expectNear, failure, numbered, png } from "../support/fixtures.ts";
import { elements, read, shape } from "../support/read.ts";
import { filledForm, linked, occurrences, open, pagesWith, plainText } from "../support/sample-pdfs.ts";

const square = { type: "stack", style: { width: 20, height: 20, backgroundColor: "black" } };
const footer = { type: "text", text: ["Page ", { field: "page" }, " of ", { field: "pages" }] };

function blank(setUp = (_page) => {}, size = [300, 200]) {
  const doc = new PdfDocument();
  setUp(doc.pages.add(size));
  return doc;
}

test.each([0, 90, 180, 270])(
  "a stamp is upright in the visible top right of a page turned %i degrees",
  async (degrees) => {
    const turned = blank((page) => page.rotate(degrees));
    const upright = blank(undefined, degrees % 180 ? [200, 300] : [300, 200]);
    const pictures = [];
    for (const doc of [turned, upright]) {
      const opened = await open(doc.save());
      await stamp(opened, "PAID", { position: "top-right", margin: 10 });
      pictures.push(await (await read(opened.save())).picture());
    }
    expect(pictures[0].distance(pictures[1])).toBeLessThan(0.02);
    expectNear(pictures[0].bounds().right, upright.pages.at(0).width - 10, 1);
    expectNear(pictures[0].bounds().y, 13, 2);
  },
);

test.each([
  ["a position", square, { position: "bottom-left", margin: 10 }],
  ["an absolute node", { ...square, style: { ...square.style, position: "absolute", left: 10, bottom: 10 } }, {}],
])("on a page cropped by 30 pt, %s lands 10 pt from the visible edge", async (_, content, options) => {
  const doc = blank((page) => Object.assign(page, { cropBox: [30, 30, 270, 170] }));
  await stamp(doc, content, options);
  expect((await (await read(doc.save())).picture()).bounds()).toEqual({ x: 10, y: 110, right: 30, bottom: 130 });
});

test("a stamp is not moved by content that leaves its state behind", async () => {
  const doc = blank((page) =>
    Object.assign(page, { contents: Buffer.from("3 0 0 3 50 50 cm q 1 0 0 rg 0 0 1 1 re W n") }),
  );
  await stamp(doc, square, { margin: 0 });
  expect((await (await read(doc.save())).picture()).bounds()).toEqual({ x: 0, y: 0, right: 20, bottom: 20 });
});

test("stamps know their page, take a range, hold links, and stay out of the tags", async () => {
  const doc = await open(pagesWith(["one", "two", "three"]));
  await stamp(doc, footer, { pages: "2-", position: "bottom" });
  await stamp(doc, ({ page }) => ({ type: "text", text: { text: `Bates${page}`, link: "https://example.com/" } }), {
    pages: 1,
    position: "right",
  });
  const pdf = await read(doc.save());

  expect(pdf.pages.map((page) => page.text)).toEqual(["one\nBates1", "two\nPage 2 of 3", "three\nPage 3 of 3"]);
  expectNear(pdf.pages[0].links[0].right, 595.28 - 36);
  expect(pdf.items.filter((item) => !item.artifact).map((item) => item.text)).toEqual(["one", "two", "three"]);
});

test("a stamp goes under the content or over it, faint if asked", async () => {
  const red = () => blank((page) => overlay(page).fillColor("red").rectangle(0, 190, 10, 10).fill());
  const colors = async (options) => {
    const doc = red();
    await stamp(doc, square, { margin: 0, ...options });
    const picture = await (await read(doc.save())).picture();
    return [...picture.at(5, 5), ...picture.at(15, 15)];
  };
  expectColor(await colors({ under: true }), [255, 0, 0, 0, 0, 0]);
  expectColor(await colors({ opacity: 0.5 }), [128, 0, 0, 128, 128, 128]);
});

test("a diagonal stamp crosses the middle of the page", async () => {
  const doc = blank();
  await stamp(doc, "DRAFT", { position: "diagonal" });
  const { x, y, right, bottom } = (await (await read(doc.save())).picture()).bounds();
  expectNear((x + right) / 2, 150, 12);
  expect(bottom - y).toBeGreaterThan(80);
});

test("after an error no page is stamped", async () => {
  const doc = await open(pagesWith(["one", "two"]));
  const error = await failure(stamp(doc, ({ page }) => (page === 1 ? "fine" : { type: "txet" })));
  expect(error.path).toBe("content.type");
  expect((await read(doc.save())).lines()).toEqual(["one", "two"]);
  expect((await failure(stamp(doc, numbered(99)))).code).toBe("does-not-fit");
  expect((await failure(stamp(doc, "x", { positon: "top" }))).remedy).toContain("position");
});

test("a four-page invoice uses letterhead page 1 once and page 2 afterwards, as vectors stored once", async () => {
  const src = await pagesWith(["FIRSTHEAD", "NEXTHEAD"], { page: { margin: 20 } });
  const background = (page) => ({ type: "pdfPage", src, page });
  const pdf = await read(
    pagesWith(numbered(4, "body"), {
      page: { margin: 90, background: background(2), first: { background: background(1) } },
    }),
  );

  expect(pdf.pages.map((page) => page.text)).toEqual([
    "FIRSTHEAD\nbody1",
    "NEXTHEAD\nbody2",
    "NEXTHEAD\nbody3",
    "NEXTHEAD\nbody4",
  ]);
  expect(pdf.pages.map((page) => page.structure.text)).toEqual(numbered(4, "body"));
  const top = [0, 0, 595, 80];
  expect((await pdf.picture(3)).bounds(top)).toEqual((await (await read(src)).picture(1)).bounds(top));
  const text = await plainText(await open(pdf.bytes));
  expect([occurrences(text, "/Subtype /Form"), occurrences(text, "/Subtype /Image")]).toEqual([2, 0]);
});

test("a turned, cropped page is a figure of the size that it is seen in", async () => {
  const src = blank((page) => {
    page.cropBox = [100, 0, 300, 100];
    page.rotation = 90;
    overlay(page).fillColor("blue").rectangle(0, 0, 100, 200).fill().fillColor("red").rectangle(0, 150, 50, 50).fill();
  });
  const pdf = await read(render({ content: { type: "pdfPage", src, width: 50, alt: "A plan" } }));
  const picture = await pdf.picture();
  expect(picture.bounds()).toEqual({ x: 36, y: 36, right: 86, bottom: 136 });
  expectColor(picture.at(40, 40), [255, 0, 0]);
  expect(elements(pdf.pages[0].structure, "Figure")[0].alt).toBe("A plan");
});

test("inserted pages count in X of Y, and keep their size, links, bookmarks and tags", async () => {
  const src = await linked("Terms", { page: { size: "A5" } });
  const pdf = await read(
    render({
      page: { footer },
      content: [
        { type: "heading", level: 1, text: "Offer", id: "target" },
        { type: "text", text: ["Terms on page ", { field: "page", of: "terms" }] },
        { type: "pdf", src, id: "terms" },
        { type: "heading", level: 1, text: "Closing" },
      ],
    }),
  );

  expect(pdf.lines(/[Pp]age/)).toEqual(["Terms on page 2", "Page 1 of 5", "Page 5 of 5"]);
  expect(pdf.pages.map((page) => Math.round(page.width))).toEqual([595, 420, 420, 420, 595]);
  expect(pdf.pages[1].links.map((link) => link.url ?? link.target.page)).toEqual([3, "https://example.com/"]);
  expect(pdf.outline.map(({ title, page }) => [title, page])).toEqual([
    ["Offer", 0],
    ["Terms start", 1],
    ["Terms end", 3],
    ["Closing", 4],
  ]);
  expect(shape(pdf.pages[1].structure)).toBe("Document(Part(H1 P(Link Link)))");
});

test("with `furniture` an inserted page gets the footer, upright if it is turned", async () => {
  const src = blank((page) => page.rotate(90));
  const node = { type: "pdf", src, furniture: true, overlay: square };
  const pdf = await read(render({ page: { footer }, content: [node] }));
  const plain = await read(render({ page: { footer, size: [200, 300], overlay: square }, content: [] }));
  expect(pdf.pages).toHaveLength(1);
  expect((await pdf.picture()).distance(await plain.picture())).toBeLessThan(0.02);
});

test("terms after each invoice of a batch are stored once, and drawn each time", async () => {
  const src = await pagesWith([[{ type: "image", src: png(8, 8) }, "terms"], "more"]);
  const invoice = (text) => ({
    type: "section",
    restart: true,
    content: [text, { type: "pdf", src, furniture: true }],
  });
  const pdf = await read(render({ page: { footer }, content: ["a", "b", "c"].map(invoice) }));

  expect(pdf.pages.slice(6).map((page) => page.text)).toEqual([
    "c\nPage 1 of 3",
    "terms\nPage 2 of 3",
    "more\nPage 3 of 3",
  ]);
  expect(pdf.pages[7].structure.text).toBe("terms");
  expect((await pdf.picture(7)).distance(await pdf.picture(1))).toBe(0);
  expect(occurrences(await plainText(await open(pdf.bytes)), "/Subtype /Image")).toBe(1);
});

test("inserted forms stay fillable", async () => {
  const bytes = await render({
    content: [await filledForm("Ada"), await filledForm("Bo")].map((src) => ({ type: "pdf", src })),
  });
  const form = (await PDFDocument.load(bytes)).getForm();
  expect(["customer.name", "customer_2.name"].map((name) => form.getTextField(name).getText())).toEqual(["Ada", "Bo"]);
});

test("faults of a source name their place", async () => {
  const src = await pagesWith(["one", "two"]);
  const locked = await pagesWith(["one"], { encryption: { userPassword: "user" } });
  const fault = async (node, options) => {
    const { code, path } = await failure(render({ content: [node] }, options));
    return `${code} ${path}`;
  };
  expect(await fault({ type: "pdfPage", src, page: 3 })).toBe("invalid-value content[0].page");
  expect(await fault({ type: "pdfPage", src, page: "1-2" })).toBe("invalid-value content[0].page");
  expect(await fault({ type: "pdf", src: png(2, 2) })).toBe("invalid-pdf content[0].src");
  expect(await fault({ type: "pdf", src: locked })).toBe("invalid-password content[0].src");
  expect(await fault({ type: "pdf", src: "terms.pdf" }, { fileAccess: "none" })).toBe("file-access content[0].src");
  expect(await fault({ type: "stack", content: { type: "pdf", src } })).toBe("invalid-value content[0].content");
  expect((await read(render({ content: { type: "pdf", src: locked, password: "user" } }))).text).toBe("one");
});

test("an archival document takes a sound letterhead, and names one whose font is not embedded", async () => {
  const archive = (src) =>
    render({
      info: { title: "Letter" },
      standards: ["pdf/a-3b"],
      page: { background: { type: "pdfPage", src } },
      content: "Dear",
    });
  expect(
    (await read(archive(await pagesWith(["head"], { standards: ["pdf/a-3b"], page: { margin: 9 } })))).lines(),
  ).toEqual(["head", "Dear"]);
  expect((await failure(archive(await filledForm("Ada")))).message).toContain("page.background");
});

test("a page whose table of images is the page itself can be stamped and saved", async () => {
  const doc = blank((page) => page.resources.set("XObject", page.ref));
  await stamp(doc, square, { margin: 0 });
  expect((await open(doc.save())).pages.length).toBe(1);
});
