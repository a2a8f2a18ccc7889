import { Session } from "node:inspector/promises";
import { Composer, PdfDocument } from "platen";
import { getHistory, getOutline, merge, setOutline } from "platen/edit";
import { expect, test } from "vitest";
import { handmade } from "../support/handmade.ts";

async function collectGarbage() {
  const session = new Session();
  session.connect();
  await session.post("HeapProfiler.collectGarbage");
  session.disconnect();
}

test("a page is one object, however it is reached", async () => {
  const doc = await PdfDocument.open(handmade());
  const first = doc.pages.at(0);
  const made = [doc.pages.add(), doc.pages.duplicate(0, 2), doc.pages.add(new PdfDocument().pages.add())];
  setOutline(doc, [{ title: "First", destination: { page: first } }]);

  expect([first, ...made].map((page) => [...doc.pages].indexOf(page))).toEqual([0, 1, 2, 3]);
  expect(doc.pages.at(-4)).toBe(first);
  expect(getOutline(doc)[0].destination.page).toBe(first);
  const merged = await merge([doc, doc]);
  expect(new Set([...merged.pages, ...merged.pages]).size).toBe(8);
});

test("a page stays that object through moves, removal, undoing and saving", async () => {
  const doc = await PdfDocument.open(handmade());
  const [first, second] = [doc.pages.at(0), doc.pages.add()];

  doc.pages.move(0, 1);
  expect(doc.pages.remove(1)).toBe(first);
  expect(doc.pages.insert(0, first)).toBe(first);
  await getHistory(doc).run("remove", () => doc.pages.remove(1));
  await doc.save();
  getHistory(doc).undo();

  expect(doc.pages.at(0)).toBe(first);
  expect(doc.pages.at(1)).toBe(second);
});

test("a page that was streamed out leaves memory", async () => {
  const composer = new Composer();
  const pages = [];
  for (let count = 0; count < 6; count++) {
    await composer.text("Words");
    expect(composer.document.pages.at(-1)).toBe(composer.page);
    pages.push(new WeakRef(composer.page));
    await composer.newPage();
  }
  await new Promise(setImmediate);
  await collectGarbage();

  expect(pages.slice(0, 3).map((page) => page.deref()?.ref)).toEqual([undefined, undefined, undefined]);
  await composer.end();
});
