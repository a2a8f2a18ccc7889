import fc from "fast-check";
import { overlay, PdfDocument, pageAsForm, render, underlay } from "platen";
import { copierFor, getDestinations, getHistory, getOutline, validate } from "platen/edit";
import { describe, expect, test } from "vitest";
import { expectColor, expectNear, numbered } from "../support/fixtures.ts";
import { asText, HELLO, handmade, showing, stream } from "../support/handmade.ts";
import { rasterize } from "../support/raster.ts";
import { read } from "../support/read.ts";

const page = (entries) => HELLO[3].replace(">>", `${entries} >>`);
const textsOf = async (saving) => (await read(saving)).pages.map(({ text }) => text);
const booklet = async (labels) =>
  PdfDocument.open(
    await render({ content: labels.flatMap((label, index) => (index > 0 ? [{ type: "pageBreak" }, label] : label)) }),
  );

/** Pages A, B and C, of which the last two inherit a size, a crop and a turn from a node of their own. */
const NESTED = {
  2: HELLO[2].replace("[3 0 R] /Count 1", "[3 0 R 6 0 R] /Count 3"),
  4: showing("A"),
  6: "<< /Type /Pages /Parent 2 0 R /Kids [7 0 R 8 0 R] /Count 2 /MediaBox [0 0 300 400] /CropBox [10 10 290 390] /Rotate 90 >>",
  7: "<< /Type /Page /Parent 6 0 R /Contents 9 0 R >>",
  8: "<< /Type /Page /Parent 6 0 R /Contents 10 0 R >>",
  9: showing("B"),
  10: showing("C"),
};

test("any run of inserts, removals, moves and duplicates keeps each page's content and look", async () => {
  const step = fc.tuple(fc.constantFrom("insert", "remove", "move", "duplicate"), fc.nat(), fc.nat());
  await fc.assert(
    fc.asyncProperty(fc.array(step, { maxLength: 8 }), fc.boolean(), async (steps, incremental) => {
      const doc = await PdfDocument.open(handmade(NESTED));
      const model = ["A 200 0", "B 380 90", "C 380 90"];
      for (const [action, a, b] of steps) {
        const [from, to] = [a % model.length, b % model.length];
        if (action === "insert" || model.length === 0) {
          doc.pages.insert(a % (model.length + 1), [50, 60]);
          model.splice(a % (model.length + 1), 0, " 50 0");
          continue;
        }
        doc.pages[action](from, to);
        const [taken] = action === "duplicate" ? [model[from]] : model.splice(from, 1);
        if (action !== "remove") model.splice(to, 0, taken);
      }
      const again = await PdfDocument.open(await doc.save({ incremental }), { strict: true });
      const describePage = ({ contents, width, rotation }) =>
        `${/\((.)\)/.exec(asText(contents))?.[1] ?? ""} ${width} ${rotation}`;
      expect([Array.from(again.pages, describePage), validate(again)]).toEqual([model, []]);
    }),
    { numRuns: 60 },
  );
});

test("other readers see the new order, and pages can be removed while they are iterated", async () => {
  const doc = await booklet(numbered(5, "p"));
  for (const each of doc.pages)
    if (["p2", "p3"].includes(`p${each.index + 6 - doc.pages.length}`)) doc.pages.remove(each.index);
  doc.pages.move(-1, 0);
  doc.pages.duplicate(1);
  doc.pages.add(doc.pages.remove(0));
  expect(await textsOf(doc.save())).toEqual(["p1", "p1", "p4", "p5"]);
  for (const wrong of [() => doc.pages.at(4), () => doc.pages.insert(5), () => doc.pages.move(0, 1.5)])
    expect(wrong).toThrow(/index/);
});

test("the five boxes fall back on one another, and are cut to the sheet", async () => {
  const first = (
    await PdfDocument.open(
      handmade({ 3: page("/CropBox [250 150 10 20] /TrimBox [30 30 90 90] /ArtBox [0 0 0 0] /Rotate -90") }),
    )
  ).pages.at(0);
  const crop = [10, 20, 200, 150];
  expect([first.mediaBox, first.cropBox, first.bleedBox, first.trimBox, first.artBox]).toEqual([
    [0, 0, 200, 200],
    crop,
    crop,
    [30, 30, 90, 90],
    crop,
  ]);
  expect([first.rotation, first.width, first.height]).toEqual([270, 130, 190]);
  first.rotate(180);
  first.cropBox = [0, 0, 100, 120];
  expect(await rasterize(await first.document.save(), 0, 1)).toMatchObject({ width: 120, height: 100 });
  expect(() => first.rotate(45)).toThrow(/multiple of 90/);
});

describe("drawing on existing pages", () => {
  test.each([0, 90, 180, 270])(
    "on a cropped page turned %d degrees, a mark lands in the visible corner",
    async (degrees) => {
      const doc = await PdfDocument.open(
        handmade({ 3: page(`/CropBox [30 30 170 190] /Rotate ${degrees}`), 4: stream("") }),
      );
      const { width, height } = doc.pages.at(0);
      overlay(doc.pages.at(0))
        .rectangle(width - 50, height - 20, 40, 10)
        .fill();
      expect((await rasterize(await doc.save())).bounds()).toEqual({
        x: width - 50,
        y: 10,
        right: width - 10,
        bottom: 20,
      });
    },
  );

  test.each([
    ["a moved origin and a colour", "1 0 0 rg 0.5 0 0 0.5 40 40 cm"],
    ["states that are never restored", "q 0 0 1 1 re W n q 2 0 0 2 0 0 cm BT % no line end"],
    ["one Q too many", "Q 0 0 1 1 re W n"],
  ])("content that leaves %s does not affect an overlay", async (_, content) => {
    const doc = await PdfDocument.open(handmade({ 4: stream(content) }));
    overlay(doc.pages.at(0)).rectangle(10, 10, 20, 20).fill();
    const picture = await rasterize(await doc.save());
    expect([picture.bounds(), picture.at(20, 180)]).toEqual([{ x: 10, y: 170, right: 30, bottom: 190 }, [0, 0, 0]]);
  });

  test("an underlay is beneath the page and an overlay above, and a canvas goes on after a save", async () => {
    const doc = await PdfDocument.open(handmade({ 4: stream("0 1 0 rg 0 0 100 200 re f") }));
    const above = overlay(doc.pages.at(0)).fillColor("blue");
    underlay(doc.pages.at(0)).fillColor("red").rectangle(0, 0, 200, 200).fill();
    await doc.save();
    above.rectangle(0, 0, 50, 200).fill();
    const picture = await (await read(doc.save({ incremental: true }))).picture();
    expect([25, 75, 150].map((x) => picture.at(x, 100))).toEqual([
      [0, 0, 255],
      [0, 255, 0],
      [255, 0, 0],
    ]);
  });

  test("a duplicate changes apart from its original", async () => {
    const doc = await PdfDocument.open(
      handmade({ 3: "<< /Type /Page /Parent 2 0 R /Contents 6 0 R >>", 6: "[4 0 R]" }),
    );
    overlay(doc.pages.duplicate(0)).opacity(0.5).rectangle(0, 0, 20, 20).fill();
    const pdf = await read(doc.save());
    expectColor((await pdf.picture(0)).at(10, 190), [255, 255, 255]);
    expectColor((await pdf.picture(1)).at(10, 190), [128, 128, 128]);
  });

  test("a page as a form looks as the page does, in its own document or another", async () => {
    const source = await PdfDocument.open(handmade({ 3: page("/CropBox [10 60 110 140] /Rotate 90") }));
    const expected = await rasterize(await source.save());
    for (const target of [new PdfDocument(), source]) {
      const form = pageAsForm(source.pages.at(0), target);
      overlay(target.pages.insert(0, [form.width, form.height])).form(form);
      expectNear((await rasterize(await target.save())).distance(expected), 0, 0.01);
    }
    expect(expected.ink()).toBeGreaterThan(20);
  });
});

test("pages copied to another document share their font, and bring no other page along", async () => {
  const source = await PdfDocument.open(
    handmade({
      ...NESTED,
      3: page(
        "/Annots [<< /Subtype /Link /Rect [0 0 9 9] /Dest [8 0 R /Fit] >> << /Subtype /Link /Rect [0 0 9 9] /Dest [7 0 R /Fit] >>]",
      ),
    }),
  );
  const target = new PdfDocument();
  for (const index of [0, 2, 0]) target.pages.add(source.pages.at(index));
  const saved = asText(await target.save({ readable: true }));
  expect([saved.match(/Helvetica/g).length, saved.includes("(B)"), saved.match(/\[null \/Fit\]/g).length]).toEqual([
    1,
    false,
    2,
  ]);
  expect(Array.from(target.pages, ({ rotation }) => rotation)).toEqual([0, 90, 0]);
  expect(copierFor(source, target).copy(source.pages.at(2).ref)).toEqual(target.pages.at(1).ref);
});

test("each copy of a template page starts from the template, not from the copy before", async () => {
  const template = (await PdfDocument.open(handmade({ 4: stream("") }))).pages.at(0);
  const target = new PdfDocument();
  for (const x of [10, 100]) overlay(target.pages.add(template)).rectangle(x, 0, 10, 10).fill();
  expect((await rasterize(await target.save(), 1)).bounds()).toMatchObject({ x: 100, right: 110 });
});

describe("a removed page", () => {
  test("does not take the page tree along, even where a damaged list leads there", async () => {
    const doc = await PdfDocument.open(handmade({ ...NESTED, 3: page("/Annots [1 0 R 2 0 R 7 0 R]") }));
    doc.pages.remove(0);
    expect((await PdfDocument.open(await doc.save(), { strict: true })).pages.length).toBe(2);
  });

  test("takes its bookmarks, destinations, tags and the links to it along", async () => {
    const chapter = (id) => [
      { type: "heading", text: `${id} heading`, id },
      { type: "text", text: [{ text: "to", link: "#secret" }, " ", { text: "fro", link: "#last" }] },
    ];
    const content = [
      ...chapter("first"),
      { type: "pageBreak" },
      ...chapter("secret"),
      { type: "pageBreak" },
      ...chapter("last"),
    ];
    const doc = await PdfDocument.open(await render({ content }));
    doc.pages.remove(1);
    const pdf = await read(doc.save({ readable: true }));
    expect(asText(pdf.bytes)).not.toMatch(/secret|\[null|Pg null/);
    expect(asText(pdf.bytes).match(/\/S \/H1/g)).toHaveLength(2);
    expect(pdf.pages.map(({ links }) => links.map(({ target }) => target.page))).toEqual([[1], [1]]);
    expect(pdf.pages[1].structure.children[0]).toMatchObject({ role: "H1", text: "last heading" });
    const again = await PdfDocument.open(pdf.bytes);
    expect([getOutline(again).map(({ title }) => title), [...getDestinations(again).keys()], validate(again)]).toEqual([
      ["first heading", "last heading"],
      ["first", "last"],
      [],
    ]);
  });

  test("takes its fields, and what only it drew from resources that pages share", async () => {
    const form = (text) => stream(`BT /F 9 Tf (${text}) Tj ET`, "/Subtype /Form /BBox [0 0 99 99]");
    const field = (title) => `<< /Subtype /Widget /Rect [0 0 9 9] /FT /Tx /T (${title}) /V (${title}) >>`;
    const doc = await PdfDocument.open(
      handmade({
        1: HELLO[1].replace(">>", "/AcroForm << /Fields [11 0 R 12 0 R] >> /OpenAction [6 0 R /Fit] >>"),
        2: "<< /Type /Pages /Kids [3 0 R 6 0 R] /Count 2 /MediaBox [0 0 200 200] /Resources << /Font << /F 5 0 R >> /XObject << /A 8 0 R /B 9 0 R /C 10 0 R >> >> >>",
        3: page("/Annots [11 0 R]"),
        4: stream("/A Do"),
        6: "<< /Type /Page /Parent 2 0 R /Contents 7 0 R /Annots [12 0 R] >>",
        7: stream("/B Do /C Do"),
        8: stream("/B Do", "/Subtype /Form /BBox [0 0 99 99]"),
        9: form("shared"),
        10: form("secret"),
        11: field("kept"),
        12: field("secret"),
      }),
    );
    doc.pages.remove(1);
    const saved = asText(await doc.save());
    expect(saved).not.toMatch(/secret|OpenAction|null/);
    for (const kept of ["(shared)", "Helvetica", "(kept)"]) expect(saved).toContain(kept);
  });
});

test("named operations are undone and redone, and one that fails changes nothing", async () => {
  const doc = await booklet(["one", "two", "three"]);
  const history = getHistory(doc);
  const states = [await doc.save()];
  history.run("Retitle and remove", () => {
    doc.info.title = "Changed";
    doc.pages.remove(1);
  });
  states.push(await doc.save());
  await history.run("Mark", async () => {
    await Promise.resolve();
    history.run("Inner", () => overlay(doc.pages.at(0)).rectangle(0, 0, 9, 9).fill());
  });
  states.push(await doc.save());
  expect(() => history.run("Fails", () => doc.pages.move(doc.pages.remove(0).index + 9, 0))).toThrow(/no page/);
  expect(history.done).toEqual(["Retitle and remove", "Mark"]);

  expect([history.undo(), await doc.save()]).toEqual(["Mark", states[1]]);
  expect([history.undo(), await doc.save(), history.undo()]).toEqual(["Retitle and remove", states[0], undefined]);
  expect([history.redo(), history.redo(), await doc.save()]).toEqual(["Retitle and remove", "Mark", states[2]]);
  expect(await textsOf(doc.save())).toEqual(["one", "three"]);
});
