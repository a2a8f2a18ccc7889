import { PdfDocument, render } from "platen";
import { extractText, flattenAnnotations, getAnnotations, getAttachments, searchText, validate } from "platen/edit";
import { describe, expect, test } from "vitest";
import { drawnPage, form, shownAt } from "../support/drawn-page.ts";
import { expectColor, failure, png } from "../support/fixtures.ts";
import { SCRIPT_FONTS } from "../support/fonts.ts";
import { asText } from "../support/handmade.ts";
import { rasterize } from "../support/raster.ts";
import { openWithPdfJs, read } from "../support/read.ts";

const rectangle = [20, 120, 100, 160] as const;
const rectangles = [rectangle];
const points = [
  [20, 120],
  [60, 160],
  [100, 120],
];
const color = "#cc0000";

const SAMPLES = [
  ["Link", { type: "link", rectangle, color, target: { uri: "https://example.com/" } }],
  ["Text", { type: "note", rectangle, contents: "Zoë’s note", author: "Reviewer", icon: "Note" }],
  ["FreeText", { type: "freeText", rectangle, contents: "Příliš žluťoučký", color, fontSize: 11, textAlign: "center" }],
  ["Highlight", { type: "highlight", rectangles, color }],
  ["Underline", { type: "underline", rectangles }],
  ["StrikeOut", { type: "strikeOut", rectangles }],
  ["Squiggly", { type: "squiggly", rectangles }],
  ["Square", { type: "rectangle", rectangle, lineWidth: 3, dash: [4, 2], fill: "#00ff00", opacity: 0.5 }],
  ["Circle", { type: "ellipse", rectangle, color: "cmyk(0%, 50%, 100%, 0%)" }],
  ["Line", { type: "line", points: points.slice(0, 2), lineEndings: ["Circle", "ClosedArrow"] }],
  ["PolyLine", { type: "polyline", points }],
  ["Polygon", { type: "polygon", points, fill: color }],
  ["Ink", { type: "ink", strokes: [points, [[50, 130]]] }],
  ["Stamp", { type: "stamp", rectangle, label: "Geprüft" }],
] as const;

const pictureOf = async (document) => rasterize(await document.save(), 0, 1);

describe.each(SAMPLES)("%s", (subtype, annotation) => {
  test("is read back as it was given, is known to pdf.js, and is drawn in place", async () => {
    const page = await drawnPage("", { page: "/Rotate 90 /CropBox [10 10 190 190]" });
    await getAnnotations(page).add(annotation as never);
    const bytes = await page.document.save();
    const reopened = await PdfDocument.open(bytes);
    const other = await openWithPdfJs(bytes);
    const drawn = await rasterize(bytes, 0, 1);

    expect(getAnnotations(reopened.pages.at(0)).list()).toMatchObject([{ ...annotation, subtype, printed: true }]);
    expect(await (await other.getPage(1)).getAnnotations()).toMatchObject([{ subtype, hasAppearance: true }]);
    expect(validate(reopened)).toEqual([]);
    expect(drawn.ink()).toBeGreaterThan(15);
    expect(drawn.ink([14, 14, 92, 52])).toBeCloseTo(drawn.ink());
    await other.destroy();
  });

  test("looks the same on a turned page, and when it is flattened", async () => {
    const [upright, turned] = [await drawnPage(""), await drawnPage("", { page: "/Rotate 270" })];
    for (const page of [upright, turned]) await getAnnotations(page).add(annotation as never);
    const [expected, before] = [await pictureOf(upright.document), await pictureOf(turned.document)];

    expect(await flattenAnnotations(turned, { filter: () => true })).toBe(1);
    expect(turned.dict.has("Annots")).toBe(false);
    expect(before.distance(expected)).toBeLessThan(0.1);
    expect((await pictureOf(turned.document)).distance(before)).toBeLessThan(0.02);
  });
});

test("a highlight covers what a search found, and the text shows through it", async () => {
  const page = await drawnPage("BT /F 40 Tf 20 100 Td (no II) Tj ET");
  const [{ rectangles: found }] = await searchText(page, "II");
  await getAnnotations(page).add({ type: "highlight", rectangles: found, color: "#ffff00" });
  const picture = await pictureOf(page.document);
  expect([picture.at(81, 90), picture.at(86, 90), picture.at(70, 90)]).toEqual([
    [0, 0, 0],
    [255, 255, 0],
    [255, 255, 255],
  ]);
});

test("a change redraws what shows, and leaves the rest alone", async () => {
  const page = await drawnPage("");
  const annotations = getAnnotations(page);
  const added = await annotations.add({ type: "rectangle", rectangle, fill: "#ff0000", author: "First", id: "box" });
  const appearance = added.dict.get("AP");

  await annotations.update(added, { author: null, contents: "Why?" });
  expect(added.dict.get("AP")).toBe(appearance);
  const changed = await annotations.update(added, { fill: "#0000ff", opacity: 0.5, rectangle: [100, 20, 180, 60] });
  expect([changed.id, changed.author, changed.contents]).toEqual(["box", undefined, "Why?"]);
  const picture = await pictureOf(page.document);
  expectColor(picture.at(140, 160), [128, 128, 255]);
  expect(picture.ink([0, 0, 200, 100])).toBe(0);
  await annotations.update(added, { hidden: true });
  expect((await pictureOf(page.document)).ink()).toBe(0);
});

test("a stamp keeps its picture when it is moved and faded", async () => {
  const page = await drawnPage("");
  const annotations = getAnnotations(page);
  const stamp = await annotations.add({ type: "stamp", rectangle, image: png(2, 1, () => [255, 0, 0]) });
  await annotations.update(stamp, { opacity: 0.2 });
  await annotations.update(stamp, { opacity: 0.5, rectangle: [100, 20, 180, 60] });
  expectColor((await pictureOf(page.document)).at(140, 160), [255, 128, 128]);
});

test("removing one takes its replies, its pop-up and its text along", async () => {
  const page = await drawnPage("", {
    page: "/Annots [6 0 R 7 0 R << /Subtype /Widget /Rect [0 0 1 1] >>]",
    objects: {
      6: "<< /Subtype /Text /Rect [0 0 9 9] /Contents (SECRET) /Popup 7 0 R >>",
      7: "<< /Subtype /Popup /Rect [0 0 9 9] /Parent 6 0 R >>",
    },
  });
  const annotations = getAnnotations(page);
  const [note] = annotations;
  await annotations.add({ type: "note", rectangle, contents: "SECRET too", replyTo: note });
  expect(annotations.list().map(({ replyTo }) => replyTo?.dict)).toEqual([undefined, note.dict]);

  annotations.remove(note);
  expect(page.dict.get("Annots")).toHaveLength(1);
  expect(asText(await page.document.save({ objectStreams: false }))).not.toContain("SECRET");
  expect(() => annotations.remove(note)).toThrow("not on page 1");
});

test("an attached file can be read, and survives flattening", async () => {
  const page = await drawnPage("");
  getAttachments(page.document).add({ name: "a.csv", data: "listed" });
  const { file } = await getAnnotations(page).add({
    type: "attachment",
    rectangle,
    file: { name: "a.csv", data: "pinned" },
  });
  expect(asText(file.read())).toBe("pinned");

  await flattenAnnotations(page.document);
  const document = await PdfDocument.open(await page.document.save());
  expect(asText(getAttachments(document).read("a-2.csv"))).toBe("pinned");
  expect((await pictureOf(document)).ink()).toBeGreaterThan(50);
});

test("flattening draws what has no appearance, fits what has one, and leaves links and hidden ones", async () => {
  const page = await drawnPage(`2 0 0 2 0 0 cm q ${shownAt(5, 5, "(page)")}`, {
    page: `/Annots [<< /Subtype /FreeText /Rect [10 150 190 190] /DA (/Helv 14 Tf 0 0 1 rg) /Contents (typed) >>
      << /Subtype /Stamp /Rect [100 50 150 100] /AS /On /AP << /N << /On 6 0 R >> >> >>
      << /Subtype /Link /Rect [0 0 9 9] /Border [0 0 0] >> << /Subtype /Square /F 2 /Rect [0 0 200 200] /IC [0] >>]`,
    objects: { 6: form("0 1 0 rg 0 0 200 100 re f", "/Matrix [0 1 -1 0 0 0]") },
  });
  expect(await flattenAnnotations(page)).toBe(2);
  const picture = await pictureOf(page.document);
  expect(
    getAnnotations(page)
      .list()
      .map(({ type }) => type),
  ).toEqual(["link", "rectangle"]);
  expect(await extractText(page, { annotations: false })).toBe("typed\npage");
  expect([picture.at(110, 125), picture.at(140, 125)]).toEqual([
    [255, 255, 255],
    [0, 255, 0],
  ]);
});

test("a note that has no appearance is flattened at the size of an icon", async () => {
  const page = await drawnPage("", { page: "/Annots [<< /Subtype /Text /Rect [50 148 52 150] >>]" });
  await flattenAnnotations(page);
  expect((await pictureOf(page.document)).bounds()).toMatchObject({ y: 50, bottom: 70 });
});

test("in a tagged file the tags follow adding, flattening and removing", async () => {
  const document = await PdfDocument.open(await render({ content: ["Body"] }));
  const annotations = getAnnotations(document.pages.at(0));
  await annotations.add({ type: "freeText", rectangle, contents: "Kept" });
  const note = await annotations.add({ type: "note", rectangle, contents: "Gone" });
  const other = await openWithPdfJs(await document.save());
  const [tree] = (await (await other.getPage(1)).getStructTree()).children;
  await other.destroy();
  expect(tree).toMatchObject({ children: [{ role: "P" }, { role: "Annot" }, { role: "Annot" }] });

  annotations.remove(note);
  await flattenAnnotations(document);
  expect((await read(document.save())).pages[0].structure.children.map(({ role, text }) => `${role} ${text}`)).toEqual([
    "P Body",
    "P Kept",
  ]);
});

test("free text takes fonts for other scripts", async () => {
  const page = await drawnPage("");
  const annotation = { type: "freeText", rectangle, contents: "שלום עולם" } as const;
  expect((await failure(getAnnotations(page).add(annotation))).code).toBe("missing-glyph");
  await getAnnotations(page).add(annotation, { fonts: { Hebrew: SCRIPT_FONTS.Hebrew } });
  expect(await extractText(page)).toBe("שלום עולם");
});

test.each([
  [{ type: "hilight" }, "annotation.type", "highlight"],
  [{ type: "note" }, "annotation.rectangle", "array of 4"],
  [{ type: "note", rectangle: [5, 5, 1, 1] }, "annotation.rectangle", "some width"],
  [{ type: "note", rectangle, colour: "red" }, "annotation.colour", '"color"'],
  [{ type: "link", rectangle, target: { uri: "javascript:alert(1)" } }, "annotation.target.uri", "https"],
  [{ type: "stamp", rectangle }, "annotation.label", "image"],
  [{ type: "freeText", rectangle, contents: "word ".repeat(50) }, "annotation.rectangle", "fontSize"],
])("%j is refused, and nothing is added", async (annotation, path, remedy) => {
  const page = await drawnPage("");
  expect(await failure(getAnnotations(page).add(annotation as never))).toMatchObject({
    path,
    remedy: expect.stringContaining(remedy),
  });
  expect(getAnnotations(page).list()).toEqual([]);
});

test("a change that fails leaves the annotation as it was", async () => {
  const annotations = getAnnotations(await drawnPage(""));
  const text = await annotations.add({ type: "freeText", rectangle, contents: "Short" });
  await failure(annotations.update(text, { contents: "word ".repeat(50) }));
  expect(annotations.list()[0].contents).toBe("Short");
});
