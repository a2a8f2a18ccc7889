import { degrees, PDFDocument } from "pdf-lib";
import { appendPages, createFlow, fromPdfLib, toPdfLib } from "platen/pdf-lib";
import { expect, test } from "vitest";
import { deliveryNote } from "../../examples/pdf-lib/delivery-note.ts";
import { expectNear, failure, numbered } from "../support/fixtures.ts";
import { read } from "../support/read.ts";
import { askPdfJs, filledForm, linked, occurrences, open, pagesWith, plainText } from "../support/sample-pdfs.ts";

const AREA = { x: 50, y: 100, width: 200, height: 150 };

test("a table flows through a rectangle on page after page, with its header, in one font subset", async () => {
  const doc = await PDFDocument.create();
  const flow = await createFlow(doc, { type: "table", header: [["Žluť"]], rows: numbered(20).map((text) => [text]) });
  while (!flow.done) {
    const page = doc.addPage([300, 300]);
    page.drawText("own", { x: 5, y: 5, size: 10 });
    await flow.draw(page, AREA);
  }
  const pdf = await read(doc.save());

  expect(pdf.lines(/^line/)).toEqual(numbered(20));
  expect([pdf.count("Žluť"), pdf.count("own")]).toEqual(Array(2).fill(pdf.pages.length));
  const { x, y, right, bottom } = (await pdf.picture(1)).bounds([0, 0, 300, 280]);
  expect([x, right, y > 50, bottom <= 200.5]).toEqual([50, 250, true, true]);
  expect(occurrences(Buffer.from(await doc.save({ useObjectStreams: false })).toString("latin1"), "/FontFile")).toBe(2);
});

test("a flow tells how much it used and needs, and the document can be saved on the way", async () => {
  const doc = await PDFDocument.create();
  const page = doc.addPage([300, 300]);
  const flow = await createFlow(doc, numbered(6).join("\n"), { styles: { base: { lineHeight: "20pt" } } });

  expect(flow.heightAt(200)).toBe(120);
  expect(await flow.draw(page, { ...AREA, height: 70 })).toEqual({ done: false, height: 60 });
  expect((await read(doc.save())).lines()).toEqual(numbered(3));
  expect(await flow.draw(page, { ...AREA, x: 150 })).toEqual({ done: true, height: 60 });
  expect((await read(doc.save())).lines()).toEqual(numbered(6));
});

test("links and page references reach forward across pdf-lib's pages", async () => {
  const doc = await PDFDocument.create();
  doc.addPage();
  const flow = await createFlow(doc, [
    { type: "text", text: [{ text: "see", link: "#far" }, " page ", { field: "page", of: "far" }] },
    { type: "text", id: "far", text: { text: "web", link: "https://example.com/" }, style: { breakBefore: "page" } },
  ]);
  while (!flow.done) await flow.draw(doc.addPage([300, 300]), AREA);
  const pdf = await read(doc.save());

  expect(pdf.pages[1].text).toBe("see page 3");
  expect(pdf.pages[1].links[0]).toMatchObject({ x: 50, target: { page: 2, y: 50 } });
  expect(pdf.pages[2].links[0].url).toBe("https://example.com/");
});

test("on a turned page the content is upright, in the rectangle that pdf-lib would draw", async () => {
  const doc = await PDFDocument.create();
  const page = doc.addPage([300, 400]);
  page.setRotation(degrees(90));
  await (await createFlow(doc, "a line of upright text")).draw(page, AREA);
  const { x, y, right, bottom } = (await (await read(doc.save())).picture()).bounds();
  expectNear(x, 100, 1);
  expectNear(y, 53, 2);
  expect(right - x).toBeGreaterThan(5 * (bottom - y));
});

test("a small area is passed over, and content that fits in none ends the loop with an error", async () => {
  const doc = await PDFDocument.create();
  const tall = { type: "stack", style: { height: 100 }, content: "tall" };
  const flow = await createFlow(doc, tall);
  expect(await flow.draw(doc.addPage(), { ...AREA, height: 40 })).toEqual({ done: false, height: 0 });
  expect(await flow.draw(doc.addPage(), AREA)).toEqual({ done: true, height: 100 });

  const stuck = await createFlow(doc, tall);
  const loop = async () => {
    while (!stuck.done) await stuck.draw(doc.addPage(), { ...AREA, height: 40 });
  };
  expect((await failure(loop())).code).toBe("does-not-fit");
  expect((await failure(stuck.draw((await PDFDocument.create()).addPage(), AREA))).path).toBe("page");
});

test("appended pages keep their links and bookmarks beside those that are there, and can be drawn on", async () => {
  const doc = await toPdfLib(await linked("A"));
  const pages = await appendPages(doc, {
    attachments: [{ name: "rows.csv", data: "1,2" }],
    content: [
      { type: "text", text: { text: "onward", link: "#target" } },
      { type: "heading", level: 1, text: "B end", id: "target", style: { breakBefore: "page" } },
    ],
  });
  pages[1].drawText("signed", { x: 50, y: 50 });
  const pdf = await read(doc.save());

  expect([0, 3].map((page) => pdf.pages[page].links[0].target.page)).toEqual([2, 4]);
  expect(pdf.outline.map(({ title, page }) => `${title} ${page}`)).toEqual(["A start 0", "A end 2", "B end 4"]);
  expect(pdf.pages[4].text).toBe("B end\nsigned");
  expect(Object.keys(await askPdfJs(pdf.bytes, (other) => other.getAttachments()))).toEqual(["rows.csv"]);
});

test("appended fields join pdf-lib's form under names of their own", async () => {
  const doc = await PDFDocument.load(await filledForm("Ada"));
  await appendPages(doc, await open(filledForm("Bo")));
  const form = (await PDFDocument.load(await doc.save())).getForm();
  expect(["customer.name", "customer_2.name"].map((name) => form.getTextField(name).getText())).toEqual(["Ada", "Bo"]);
  expect((await failure(appendPages(doc, { encryption: { userPassword: "x" } }))).path).toBe("encryption");
});

test("an encrypted file goes to pdf-lib and comes back", async () => {
  const locked = await pagesWith(["secret"], { info: { title: "Kept" }, encryption: { userPassword: "user" } });
  const doc = await toPdfLib(locked, { password: "user" });
  doc.getPage(0).drawText("added", { x: 50, y: 50 });
  const back = await fromPdfLib(doc);

  expect((await read(back.save())).lines()).toEqual(["secret", "added"]);
  expect([doc.getTitle(), back.info.title]).toEqual(["Kept", "Kept"]);
  expect(await plainText(back)).toContain("/StructTreeRoot");
  expect((await failure(toPdfLib(locked))).code).toBe("invalid-password");
  const classic = await (await open(pagesWith(["x"]))).save({
    encryption: { userPassword: "user" },
    objectStreams: false,
  });
  const ignored = await PDFDocument.load(classic, { ignoreEncryption: true });
  expect((await failure(fromPdfLib(ignored))).remedy).toContain("toPdfLib");
});

test("the example lists every item under pdf-lib's band, and ends with the terms", async () => {
  const pdf = await read(deliveryNote());
  expect(pdf.lines(/B-1\d\d/)).toHaveLength(48);
  expect(pdf.count("Sample Fasteners Ltd")).toBe(pdf.pages.length);
  expect(pdf.pages[0].links[0].target.page).toBe(pdf.find("48 items").page);
  expect(pdf.find("Terms of delivery").page).toBe(pdf.pages.length - 1);
});
