// What is spelled alike works alike in every function.
import { readFileSync } from "node:fs";
import { PdfDocument, render } from "platen";
import * as edit from "platen/edit";
import { expect, test } from "vitest";
import { fromRoot } from "../support/fixtures.ts";

const open = async () => PdfDocument.open(await render({ content: ["one", { type: "pageBreak" }, "two"] }));

test.each([
  ["render", (_, options) => render({ content: "a" }, options)],
  ["save", (doc, options) => doc.save(options)],
  ["merge", (doc, options) => edit.merge([doc, doc], options)],
  ["selectPages", (doc, options) => edit.selectPages(doc, 1, options)],
  ["split", (doc, options) => edit.split(doc, options).next()],
  ["nUp", (doc, options) => edit.nUp(doc, 2, options)],
  ["fromImages", (_, options) => edit.fromImages([readFileSync(fromRoot("examples/invoice/logo.png"))], options)],
  ["stamp", (doc, options) => edit.stamp(doc, "a", options)],
  ["optimize", (doc, options) => edit.optimize(doc, options)],
  ["extractText", (doc, options) => edit.extractText(doc.pages.at(0), options)],
  ["extractHtml", (doc, options) => edit.extractHtml(doc, options)],
  ["extractPaths", (doc, options) => edit.extractPaths(doc.pages.at(0), options)],
  ["searchText", (doc, options) => edit.searchText(doc, "two", options)],
  ["listImages", (doc, options) => edit.listImages(doc, options)],
])("%s rejects with the reason of its signal", async (_, call) => {
  const reason = new Error("enough");
  await expect(call(await open(), { signal: AbortSignal.abort(reason) })).rejects.toBe(reason);
  await call(await open(), { signal: new AbortController().signal });
});

test("a number that names a page counts from 1, and only an index from 0", async () => {
  const doc = await open();
  const second = doc.pages.at(1);
  await edit.getForm(doc).add({ type: "checkBox", name: "a", place: { page: 2, x: 9, y: 9, width: 9, height: 9 } });
  await edit.stamp(doc, ({ page }) => `stamp ${page}`, { pages: 2, position: "bottom" });
  edit.setPageLabels(doc, [{ from: 2, style: "upper-roman" }]);

  expect(second.dict.has("Annots")).toBe(true);
  expect(edit.getForm(doc).get("a").places[0].page).toBe(2);
  expect(await edit.extractText(second)).toBe("two\nstamp 2");
  expect((await edit.extractLayout(second)).page).toBe(2);
  expect(edit.getPageLabels(doc)).toEqual(["1", "I"]);
  expect((await edit.split(doc, { ranges: [2] }).next()).value.pages).toEqual([2]);
});
