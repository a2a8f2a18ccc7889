import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { overlay, PdfDocument, render } from "platen";
import { merge } from "platen/edit";
import { describe, expect, test } from "vitest";
import { FONTS, failure, jpeg, png, scratchFolder } from "../support/fixtures.ts";
import { read } from "../support/read.ts";

const node = (content) => ({ content: [content] });
const styled = (style) => node({ type: "text", text: "x", style });
const image = (src) => node({ type: "image", src });
const transparent = png(40, 40, (x, y) => [x, y, x * y, 99]);
const loop = { type: "stack", content: [] };
loop.content.push(loop);

test.each([
  [{ contents: [] }, "unknown-key", "contents", 'Did you mean "content"?'],
  [null, "invalid-value", "the definition", "an object"],
  [{ version: 2 }, "invalid-value", "version", "only version"],
  [{ page: { size: "A44" } }, "invalid-value", "page.size", 'Did you mean "A4"?'],
  [{ page: { margin: 300 } }, "does-not-fit", "page", "smaller"],
  [{ info: { created: "31/03/2026" } }, "invalid-value", "info.created", "ISO date"],
  [node({ type: "tabel" }), "invalid-value", "content[0].type", 'Did you mean "table"?'],
  [node({ label: "x" }), "invalid-value", "content[0].type", "node type"],
  [node({ text: "x" }), "invalid-value", "content[0].type", '{ type: "text", text'],
  [node({ ul: ["x"] }), "invalid-value", "content[0].type", '{ type: "list", items'],
  [node({ type: "h2", text: "x" }), "invalid-value", "content[0].type", '"heading", level: 2'],
  [
    node({ type: "table", rows: [[{ text: "x", colSpan: 2 }]] }),
    "invalid-value",
    "content[0].rows[0][0].type",
    '"cell"',
  ],
  [node({ type: "table", body: [] }), "unknown-key", "content[0].body", 'holds it in "rows"'],
  [node({ type: "text", content: "x" }), "unknown-key", "content[0].content", 'holds it in "text"'],
  [node({ type: "text", text: "x", bold: true }), "unknown-key", "content[0].bold", 'style: { fontWeight: "bold" }'],
  [styled({ display: "flex" }), "unknown-key", "content[0].style.display", "side by side"],
  [{ type: "text", text: "x" }, "unknown-key", "type", "`content` of a definition"],
  [{ footer: "x" }, "unknown-key", "footer", "page: { footer"],
  [{ defaultStyle: {} }, "unknown-key", "defaultStyle", "styles: { base"],
  [{ page: { footer: ({ page, pages }) => `${page}/${pages}` } }, "invalid-value", "page.footer", '{ field: "pages" }'],
  [node({ type: "text" }), "invalid-value", "content[0].text", "a string"],
  [node({ type: "text", text: "x", fontSize: 9 }), "unknown-key", "content[0].fontSize", "style: { fontSize"],
  [node({ type: "heading", level: 7, text: "x" }), "invalid-value", "content[0].level", "1 to 6"],
  [
    node({ type: "text", text: [{ text: "x", link: "example.com" }] }),
    "invalid-value",
    "content[0].text[0].link",
    "https://",
  ],
  [
    node({ type: "text", text: [{ text: "x", link: "javascript:go()" }] }),
    "invalid-value",
    "content[0].text[0].link",
    "https://",
  ],
  [
    { content: [{ type: "text", id: "totals", text: [{ field: "page", of: "total" }] }] },
    "unknown-id",
    "content[0].text[0].of",
    '"totals"',
  ],
  [{ content: [1, 2].map(() => ({ type: "stack", id: "a" })) }, "duplicate-id", "content[1]", "its own"],
  [styled({ fontsize: 9 }), "unknown-key", "content[0].style.fontsize", 'Did you mean "fontSize"?'],
  [styled({ color: "gren" }), "invalid-value", "content[0].style.color", "Did you mean"],
  [styled({ lineHeight: 14 }), "invalid-value", "content[0].style.lineHeight", '"14pt"'],
  [styled({ padding: [1, "2 miles"] }), "invalid-value", "content[0].style.padding[1]", "20mm"],
  [styled({ fontSize: Number.NaN }), "invalid-value", "content[0].style.fontSize", "above 0"],
  [{ ...styled("nots"), styles: { note: {} } }, "unknown-style", "content[0].style", 'Did you mean "note"?'],
  [styled("constructor"), "unknown-style", "content[0].style", "styles"],
  [{ styles: { a: { base: "b" }, b: { base: "a" } } }, "invalid-value", "styles.a.base", "Remove"],
  [styled({ fontFamily: "Helvetika" }), "unknown-font", "content[0].style.fontFamily", '"Helvetica"'],
  [{ fonts: { A: { bold: "nowhere.ttf" } } }, "file-not-found", "fonts.A.bold", "baseDir"],
  [{ fonts: { A: transparent } }, "invalid-font", "fonts.A", ".ttf"],
  [{ fonts: { A: readFileSync(FONTS.mono).subarray(0, 9000) } }, "invalid-font", "fonts.A", "whole"],
  [image("nowhere.png"), "file-not-found", "content[0].src", "baseDir"],
  [image("https://example.com/a.png"), "file-access", "content[0].src", "loadResource"],
  [image(FONTS.mono), "invalid-image", "content[0].src", "PNG"],
  [image(transparent.subarray(0, transparent.length - 60)), "invalid-image", "content[0].src", "PNG"],
  [image(png(40, 40, (x, y) => [x, y, x * y]).fill(7, 60, 90)), "invalid-image", "content[0].src", "PNG"],
  [image(jpeg(64, 64, (x, y) => [x * y, y, x]).subarray(0, 800)), "invalid-image", "content[0].src", "JPEG"],
  [node({ type: "table", rows: [["a", "中"]] }), "missing-glyph", "content[0].rows[0][1]", "lenient"],
  [
    node({ type: "table", columns: [50, 50], rows: [[], [1, 2, 3]] }),
    "too-many-cells",
    "content[0].rows[1][2]",
    "columns",
  ],
  [
    node({
      type: "table",
      rows: [
        [{ type: "cell", rowSpan: 2 }, 1],
        [1, 2],
      ],
    }),
    "too-many-cells",
    "content[0].rows[1][1]",
    "span",
  ],
  [node({ type: "table", header: ["a", "b"], rows: [] }), "invalid-value", "content[0].header[0]", "array of cells"],
  [node({ type: "table", rows: [[new Date()]] }), "invalid-value", "content[0].rows[0][0]", "string"],
  [node({ type: "table", rows: [[Number.NaN]] }), "invalid-value", "content[0].rows[0][0]", "finite"],
  [node({ type: "table", columns: [400, 400], rows: [] }), "does-not-fit", "content[0]", "landscape"],
  [node({ type: "stack", style: { height: 5 }, content: "x" }), "does-not-fit", "content[0]", "minHeight"],
  [
    node({ type: "table", rows: [[{ type: "image", src: transparent, height: 900 }]] }),
    "does-not-fit",
    "content[0].rows[0][0]",
    "smaller",
  ],
  [node(loop), "limit-exceeded", expect.stringMatching(/^content\[0]\.content/), "itself"],
])("bad input %# gives $1 at $2", async (definition, code, path, remedy) => {
  const error = await failure(render(definition));
  expect(error).toMatchObject({ code, path, remedy: expect.stringContaining(remedy) });
  expect(String(error)).toBe(`PlatenError [${code}] at ${error.path}: ${error.reason}\n${error.remedy}`);
});

test("a wrong option is an error too", async () => {
  expect(await failure(render({}, { lenent: true }))).toMatchObject({
    path: "options.lenent",
    remedy: 'Did you mean "lenient"?',
  });
});

test("a missing glyph is named with its code point and the fonts tried", async () => {
  const error = await failure(
    render({ fonts: { Body: FONTS.mono }, ...styled({ fontFamily: "Body" }), page: { footer: "a 中 b" } }),
  );
  expect(error.message).toContain('at page.footer: no font covers "中" (U+4E2D); tried sans-serif.');
});

describe("lenient mode", () => {
  async function lenient(...content) {
    const warnings = [];
    const pdf = await read(
      render(
        { page: { size: [200, 200], margin: 20 }, content },
        { lenient: true, onWarning: (warning) => warnings.push(warning) },
      ),
    );
    return { pdf, warnings };
  }

  test("draws a box for a missing glyph, which still extracts as typed", async () => {
    const { pdf, warnings } = await lenient("中");
    expect(warnings).toMatchObject([{ code: "missing-glyph", path: "content[0]" }]);
    expect(pdf.text).toBe("中");
    expect((await pdf.picture()).ink()).toBeGreaterThan(3);
  });

  test("draws what is too wide or too tall, reports both sizes once, and goes on", async () => {
    const { pdf, warnings } = await lenient(
      { type: "text", text: "wide", style: { width: 500 } },
      { type: "text", text: "tall", style: { height: 900 } },
      "after",
    );
    expect(warnings).toMatchObject([
      { code: "does-not-fit", path: "content[0]", needs: { width: 500 }, available: { width: 160 } },
      { code: "does-not-fit", path: "content[1]", needs: { height: 900 }, available: { height: 160 } },
    ]);
    expect(pdf.pages.map((page) => page.text)).toEqual(["wide", "tall", "after"]);
  });
});

test("fileAccess confines paths, symbolic links included", async () => {
  const folder = scratchFolder();
  const baseDir = join(folder, "inside");
  mkdirSync(baseDir);
  for (const file of ["outside.png", "inside/..ok.png"]) writeFileSync(join(folder, file), transparent);
  symlinkSync(join(folder, "outside.png"), join(baseDir, "link.png"));
  await read(render(image("../outside.png"), { baseDir }));
  await read(render(image("..ok.png"), { baseDir, fileAccess: "baseDir" }));
  for (const src of ["../outside.png", "../absent.png", "link.png", join(folder, "outside.png")]) {
    expect((await failure(render(image(src), { baseDir, fileAccess: "baseDir" }))).code).toBe("file-access");
  }
  expect((await failure(render(image("..ok.png"), { baseDir, fileAccess: "none" }))).code).toBe("file-access");
});

const blankCanvas = () => overlay(new PdfDocument().pages.add());

test.each([
  ["bytes for the constructor", () => new PdfDocument(new Uint8Array(9)), "PdfDocument.open"],
  ["a path for save", () => new PdfDocument().save("out.pdf"), "saveTo"],
  ["files that are not in an array", () => merge("a.pdf", "b.pdf"), "an array"],
  ["text with no font", () => blankCanvas().text("x", 0, 0), "loadFont"],
  ["the name of a font", () => blankCanvas().text("x", 0, 0, { font: "Helvetica", size: 9 }), "loadFont"],
  ["the path of an image", () => blankCanvas().image("logo.png", 0, 0), "loadImage"],
])("a call from another library's habit names the right one: %s", async (_, call, remedy) => {
  expect((await failure(Promise.resolve().then(call))).remedy).toContain(remedy);
});
