// What is spelled alike works alike in every function.

import { readFile } from "node:fs/promises";
import { pathToFileURL } from "node:url";
import {
  createForm,
  createLayer,
  loadFont,
  loadImage,
  overlay,
  PdfDocument,
  pageAsForm,
  render,
  underlay,
} from "platen";
import * as edit from "platen/edit";
import { expect, test } from "vitest";
import { failure, fromRoot } from "../support/fixtures.ts";

const open = async () => PdfDocument.open(await render({ content: ["one", { type: "pageBreak" }, "two"] }));

const LOGO = fromRoot("examples/invoice/logo.png");

const WITH_SIGNAL = [
  ["render", (_, options) => render({ content: "a" }, options)],
  ["save", (doc, options) => doc.save(options)],
  ["merge", (doc, options) => edit.merge([doc, doc], options)],
  ["selectPages", (doc, options) => edit.selectPages(doc, 1, options)],
  ["split", (doc, options) => edit.split(doc, options).next()],
  ["nUp", (doc, options) => edit.nUp(doc, 2, options)],
  ["fromImages", (_, options) => edit.fromImages([LOGO], options)],
  ["stamp", (doc, options) => edit.stamp(doc, "a", options)],
  ["optimize", (doc, options) => edit.optimize(doc, options)],
  ["extractText", (doc, options) => edit.extractText(doc.pages.at(0), options)],
  ["extractHtml", (doc, options) => edit.extractHtml(doc, options)],
  ["extractPaths", (doc, options) => edit.extractPaths(doc.pages.at(0), options)],
  ["searchText", (doc, options) => edit.searchText(doc, "two", options)],
  ["listImages", (doc, options) => edit.listImages(doc, options)],
  ["rasterize", (doc, options) => edit.rasterize(doc.pages.at(0), options)],
];

/** Each loads the image `src`. */
const WITH_FILES = [
  ["render", (_, options, src = LOGO) => render({ content: { type: "image", src } }, options)],
  ["stamp", (doc, options, src = LOGO) => edit.stamp(doc, { type: "image", src }, options)],
  ["loadImage", (_, options, src = LOGO) => loadImage(src, options)],
  ["fromImages", (_, options, src = LOGO) => edit.fromImages([src], options)],
  [
    "a new annotation",
    (doc, options, image = LOGO) =>
      edit.getAnnotations(doc.pages.at(0)).add({ type: "stamp", image, rectangle: [0, 0, 9, 9] }, options),
  ],
];

test.each(WITH_FILES)("%s finds its files by baseDir, fileAccess and loadResource", async (_, call) => {
  await call(await open(), { baseDir: pathToFileURL(fromRoot("examples/invoice/")) }, "logo.png");
  await call(await open(), { loadResource: () => readFile(LOGO) }, "nowhere.png");
  expect((await failure(call(await open(), { fileAccess: "none" }))).code).toBe("file-access");
});

test.each([...WITH_SIGNAL, ...WITH_FILES, ["loadFont", (_, options) => loadFont("Helvetica", options)]])(
  "%s refuses an option that it does not know",
  async (_, call) => {
    const error = await failure(call(await open(), { nonsense: 1 }));
    expect(error).toMatchObject({ code: "unknown-key", path: "options.nonsense" });
  },
);

/** These take plain values, or an object store that only an open document has. */
const NEED_NO_DOCUMENT = /Tree$|^(format|parse)|Stream|^(merge|fromImages|Xmp)$/;

test.each([
  ...Object.entries(edit).filter(([name]) => !NEED_NO_DOCUMENT.test(name)),
  ...Object.entries({ createForm, createLayer, overlay, pageAsForm, underlay }),
])("%s says what it needs when it is given the bytes of a file", async (name, call) => {
  const bytes = await render({ content: "a" });
  const attempt = async () => {
    const result = call(bytes, name === "searchText" ? "a" : undefined);
    await (name === "split" ? result.next() : result);
  };
  expect((await failure(attempt())).message).toMatch(/PdfDocument\.open|pages\.at\(0\)|the whole document/);
});

test("a margin is a length wherever it stands", async () => {
  const sizeOf = ({ pages }) => [pages.at(0).width, pages.at(0).height];
  const [bare, framed] = [await edit.fromImages([LOGO]), await edit.fromImages([LOGO], { margin: "1in" })];
  expect(sizeOf(framed)).toEqual(sizeOf(bare).map((side) => expect.closeTo(side + 144)));

  const wordsOf = async (options) => edit.extractLayout((await edit.nUp(await open(), 2, options)).pages.at(0));
  const inInches = await wordsOf({ size: ["8in", "6in"], margin: "1in", gap: "0.5in" });
  expect(inInches).toEqual(await wordsOf({ size: [576, 432], margin: 72, gap: 36 }));
  expect(inInches).not.toEqual(await wordsOf({ size: [576, 432] }));
});

test.each(WITH_SIGNAL)("%s rejects with the reason of its signal", async (_, call) => {
  const reason = new Error("enough");
  await expect(call(await open(), { signal: AbortSignal.abort(reason) })).rejects.toBe(reason);
  await call(await open(), { signal: new AbortController().signal });
});

test("a number that names a page counts from 1, and only an index from 0", async () => {
  const doc = await open();
  const second = doc.pages.at(1);
  await edit.getForm(doc).add({ type: "checkBox", name: "a", place: { page: 2, x: 9, y: 9, width: 9, height: 9 } });
  await edit.stamp(doc, ({ page }) => `stamp ${page}`, { pages: 2, position: "bottom" });
  edit.setPageLabels(doc, [{ from: 2, format: "upper-roman" }]);

  expect(second.dict.has("Annots")).toBe(true);
  expect(edit.getForm(doc).get("a").places[0].page).toBe(2);
  expect(await edit.extractText(second)).toBe("two\nstamp 2");
  expect((await edit.extractLayout(second)).page).toBe(2);
  expect(edit.getPageLabels(doc)).toEqual(["1", "I"]);
  expect((await edit.split(doc, { ranges: [2] }).next()).value.pages).toEqual([2]);
});
