// Each short cut in reading, merging and saving is held against the plain way to the same result.

import { PdfDocument, render } from "platen";
import { merge, selectPages } from "platen/edit";
import { expect, test } from "vitest";
import { asText } from "../support/handmade.ts";

const rows = Array.from({ length: 70 }, (_, row) => [row, { type: "text", text: [{ text: "up", link: "#top" }] }]);
const definition = {
  info: { created: new Date(0) },
  content: [
    { type: "heading", text: "Top", id: "top" },
    { type: "text", text: ["Page ", { field: "pages" }, { text: "deux", lang: "fr" }, { footnote: "Note" }] },
    { type: "table", header: [["No.", "Link"]], rows },
    { type: "list", items: ["one", "two"] },
  ],
};

/** With every object in memory, nothing can be taken from the file's bytes. */
async function loaded(bytes) {
  const doc = await PdfDocument.open(bytes);
  for (const ref of doc.objects.refs()) doc.objects.get(ref);
  return doc;
}

const readable = async (doc) => asText(await (await doc).save({ readable: true }));

test("rows of 20 bytes in a cross-reference table mean what looser rows do", async () => {
  const standard = await render(definition, { objectStreams: false });
  const loose = asText(standard).replace(/^(\d{10}) (\d{5}) ([nf]) $/gm, "$1  $2 $3");
  const [first, second] = await Promise.all([standard, Buffer.from(loose, "latin1")].map(loaded));

  expect(loose).not.toBe(asText(standard));
  expect([first.repairs, second.repairs]).toEqual([[], []]);
  expect(await readable(first)).toBe(await readable(second));
});

test("tags that were never read merge as those in memory do, and their source stays as it was", async () => {
  const bytes = await render(definition);
  const before = await readable(PdfDocument.open(bytes));

  for (const work of [(doc) => merge([doc, doc]), (doc) => merge([doc]), (doc) => selectPages(doc, "2")]) {
    const [unread, inMemory] = [await PdfDocument.open(bytes), await loaded(bytes)];
    expect(await readable(work(unread))).toBe(await readable(work(inMemory)));
    expect([await readable(unread), await readable(inMemory)]).toEqual([before, before]);
  }
});
