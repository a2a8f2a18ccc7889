import { PDFDocument, PDFName } from "pdf-lib";
import { createLayer, overlay, PdfDocument, render } from "platen";
import { fromImages, getAttachments, merge, nUp, selectPages, split } from "platen/edit";
import { expect, test } from "vitest";
import { expectColor, expectNear, failure, jpeg, numbered, png } from "../support/fixtures.ts";
import { elements, read, shape } from "../support/read.ts";
import { askPdfJs, filledForm, linked, occurrences, open, pagesWith, plainText } from "../support/sample-pdfs.ts";

const saved = async (doc) => read((await doc).save());
const targets = (pdf) => pdf.pages.map((page) => page.links.map((link) => link.url ?? link.target.page));
const titles = (items) => items.map(({ title, page, children }) => [title, page, ...titles(children)]);
const collect = async (parts) => {
  const all = [];
  for await (const part of parts) all.push(part);
  return all;
};

test.each([
  ["A", "B"],
  ["B", "A"],
])("with clashing destination names, every link of %s then %s reaches its own target", async (first, second) => {
  const renames = [];
  const warnings = [];
  const options = { onRename: (rename) => renames.push(rename), onWarning: (warning) => warnings.push(warning) };
  const pdf = await saved(merge([await linked(first), await linked(second)], options));

  expect(targets(pdf)).toEqual([[2, "https://example.com/"], [], [], [5, "https://example.com/"], [], []]);
  expect([pdf.pages[2].text, pdf.pages[5].text]).toEqual([`${first} end`, `${second} end`]);
  expect(renames).toEqual([{ kind: "destination", from: "target", to: "target_2", input: 1 }]);
  expect(warnings.map(({ code, path }) => [code, path])).toEqual([["renamed", "inputs[1]"]]);
});

test("nested outlines both survive with the right targets, under a bookmark if one is given", async () => {
  const pdf = await saved(merge([await linked("A"), { source: await linked("B"), bookmark: "Annex" }]));
  expect(titles(pdf.outline)).toEqual([
    ["A start", 0, ["A middle", 1]],
    ["A end", 2],
    ["Annex", 3, ["B start", 3, ["B middle", 4]], ["B end", 5]],
  ]);
});

test("two filled copies of a form keep both values editable, and the renames are reported", async () => {
  const warnings = [];
  const merged = await merge([await filledForm("Ada"), await filledForm("Bo")], { onWarning: (w) => warnings.push(w) });
  const other = await PDFDocument.load(await merged.save());
  const form = other.getForm();

  expect(form.getFields().map((field) => field.getName())).toEqual([
    "customer.name",
    "agreed",
    "customer_2.name",
    "agreed_2",
  ]);
  expect(warnings.map((warning) => warning.reason).join()).toContain(
    '"customer" to "customer_2", "agreed" to "agreed_2"',
  );
  expect(form.getTextField("customer_2.name").getText()).toBe("Bo");
  form.getTextField("customer_2.name").setText("Cy");
  const fields = await askPdfJs(await other.save(), (doc) => doc.getFieldObjects());
  const placed = (name) => fields[name].filter(({ type }) => type).map(({ value, page }) => [value, page]);
  expect([placed("customer.name"), placed("customer_2.name")]).toEqual([[["Ada", 0]], [["Cy", 2]]]);
});

test("an action that resets a renamed field follows it, and a name that was dead finds no other file's page", async () => {
  const doc = await PDFDocument.load(await filledForm("Bo"));
  const link = (entries) => doc.context.register(doc.context.obj({ Subtype: "Link", Rect: [0, 0, 9, 9], ...entries }));
  const { PDFString } = await import("pdf-lib");
  doc.getPage(0).node.addAnnot(link({ A: { S: "ResetForm", Fields: [PDFString.of("customer.name")] } }));
  doc.getPage(0).node.addAnnot(link({ Dest: PDFString.of("target") }));
  const merged = await merge([await linked("A"), await filledForm("Ada"), await doc.save()]);

  const links = await askPdfJs(await merged.save(), async (pdf) => (await pdf.getPage(6)).getAnnotations());
  expect(links.find((found) => found.resetForm).resetForm.fields).toEqual(["customer_2.name"]);
  expect(links.filter((found) => found.dest)).toEqual([]);
});

test("tags of both inputs form one tree, each with its own language", async () => {
  const table = { type: "table", header: [["Kopf"]], rows: [["Zelle"]] };
  const pdf = await saved(merge([await linked("A"), await render({ info: { lang: "de" }, content: table })]));

  expect(shape(pdf.pages[0].structure)).toBe("Document(Part(H1 P(Link Link)))");
  expect(elements(pdf.pages[3].structure, "TD").map((cell) => cell.text)).toEqual(["Zelle"]);
  expect(pdf.pages[3].structure.children[0].lang).toBe("de");
});

test("a role that two inputs map differently keeps both meanings", async () => {
  const withRole = async (standard) => {
    const doc = await PDFDocument.load(await pagesWith([standard]));
    const root = doc.catalog.lookup(PDFName.of("StructTreeRoot"));
    root.set(PDFName.of("RoleMap"), doc.context.obj({ Lead: standard }));
    root.lookup(PDFName.of("K")).lookup(PDFName.of("K")).set(PDFName.of("S"), PDFName.of("Lead"));
    return doc.save();
  };
  const pdf = await saved(merge([await withRole("H1"), await withRole("Note"), await withRole("H1")]));
  expect(pdf.pages.map((page) => shape(page.structure))).toEqual(
    ["H1", "Note", "H1"].map((role) => `Document(Part(${role}))`),
  );
});

test("attachments, hidden layers and page labels survive", async () => {
  const withFile = (data, setup) => pagesWith(["one", "two"], { ...setup, attachments: [{ name: "data.csv", data }] });
  const layered = await open(withFile("b"));
  const hidden = createLayer(layered, "Proof marks", { visible: false });
  overlay(layered.pages.at(0)).layer(hidden, (canvas) => canvas.rectangle(100, 100, 200, 200).fill());
  const roman = await withFile("a", { pageNumbers: { format: "lower-roman" } });
  const merged = await merge([roman, layered, { source: roman, pages: 2 }]);
  const pdf = await saved(merged);

  const files = await askPdfJs(pdf.bytes, (doc) => doc.getAttachments());
  expect(Object.values(files).map(({ filename, content }) => [filename, Buffer.from(content).toString()])).toEqual([
    ["data.csv", "a"],
    ["data_2.csv", "b"],
  ]);
  expect(getAttachments(merged).list()).toHaveLength(2);
  expect(pdf.labels).toEqual(["i", "ii", "3", "4", "ii"]);
  const layers = await askPdfJs(pdf.bytes, async (doc) => [...(await doc.getOptionalContentConfig())]);
  expect(layers.map(([, { name, visible }]) => [name, visible])).toEqual([["Proof marks", false]]);
  expect((await pdf.picture(2)).ink([100, 500, 200, 200])).toBe(0);
});

test("what separate files have in common is stored once", async () => {
  const logo = { type: "image", src: png(40, 40, (x, y) => [x * 6, y * 6, x * y]) };
  const files = [await render({ content: [logo, "same"] }), await render({ content: ["same", logo] })];
  const text = await plainText(await merge(files));
  expect([occurrences(text, "/Subtype /Image"), occurrences(text, "/FontFile")]).toEqual([1, 1]);
});

test("parts of one file keep the links between them, and a page may come twice", async () => {
  const source = await open(linked("A"));
  const pdf = await saved(merge([{ source, pages: 3 }, await pagesWith(["between"]), { source, pages: "1,1" }]));
  expect(pdf.pages.map((page) => page.items[0].text)).toEqual(["A end", "between", "A start", "A start"]);
  expect(targets(pdf).map((links) => links[0])).toEqual([undefined, undefined, 0, 0]);
});

test("a file with an empty password merges; one that needs a password gives a typed error", async () => {
  const restricted = await pagesWith(["open"], { encryption: { userPassword: "", ownerPassword: "owner" } });
  const locked = await pagesWith(["secret"], { encryption: { userPassword: "user" } });
  const warnings = [];
  const merged = merge([restricted, { source: locked, password: "user" }], {
    onWarning: (w) => warnings.push(w.reason),
  });

  expect((await saved(merged)).lines()).toEqual(["open", "secret"]);
  expect(warnings).toEqual(Array(2).fill("the file is encrypted, and the result is not."));
  expect(await failure(merge([restricted, locked]))).toMatchObject({ code: "invalid-password", path: "inputs[1]" });
});

test("bad inputs are named", async () => {
  const source = await pagesWith(["one"]);
  expect((await failure(merge([]))).path).toBe("inputs");
  expect((await failure(merge([source, new Uint8Array(9)]))).code).toBe("invalid-pdf");
  expect((await failure(merge([{ source, pages: "2" }]))).path).toBe("inputs[0].pages");
  expect((await failure(merge([{ source, page: 1 }]))).remedy).toContain("pages");
  expect((await failure(merge([source, null]))).path).toBe("inputs[1]");
});

test("a page that is left out leaves nothing behind, though a link, a bookmark and tags led to it", async () => {
  const source = await open(
    render({
      content: [
        { type: "heading", level: 1, text: "Public" },
        { type: "text", text: [{ text: "see", link: "#SECRETID" }] },
        { type: "heading", level: 1, text: "SECRETTITLE", id: "SECRETID", style: { breakBefore: "page" } },
        { type: "image", src: png(4, 4), alt: "SECRETALT" },
        { type: "text", text: [{ text: "out", link: "https://example.com/SECRETURL" }] },
        { type: "heading", level: 2, text: "Also public", style: { breakBefore: "page" } },
      ],
    }),
  );
  // As many producers have it, one dictionary lists the resources of all pages.
  const shared = source.objects.add(source.pages.at(1).resources);
  for (const page of source.pages) page.dict.set("Resources", shared);
  const selected = await selectPages(source, "x2");
  const text = await plainText(selected);
  const pdf = await saved(selected);

  expect(await plainText(source)).toMatch(/SECRET[\s\S]*/);
  expect(text).not.toMatch(/SECRET|\/Subtype \/Image|\/Figure/);
  expect(titles(pdf.outline)).toEqual([
    ["Public", 0],
    ["Also public", 1],
  ]);
  expect(targets(pdf)).toEqual([[], []]);
  expect(pdf.pages.map((page) => page.structure.text)).toEqual(["Public see", "Also public"]);
});

test("a field goes with its page", async () => {
  const selected = await selectPages(await open(filledForm("SECRET")), 2);
  const form = (await PDFDocument.load(await selected.save())).getForm();
  expect(form.getFields().map((field) => field.getName())).toEqual(["agreed"]);
  expect(await plainText(selected)).not.toContain("customer");
});

test("a document splits by count, by ranges and at bookmarks", async () => {
  const source = await open(linked("A"));
  const plan = async (options) => (await collect(split(source, options))).map(({ pages, title }) => [title, ...pages]);
  expect(await plan({ every: 2 })).toEqual([
    [undefined, 1, 2],
    [undefined, 3],
  ]);
  expect(await plan({ ranges: ["3,1"] })).toEqual([[undefined, 3, 1]]);
  expect(await plan({ bookmarks: true })).toEqual([
    ["A start", 1, 2],
    ["A end", 3],
  ]);
  expect((await failure(split(source, { ranges: ["1", "9"] }).next())).path).toBe("options.ranges[1]");
  expect((await failure(split(source, { every: 0 }).next())).path).toBe("options.every");
});

test("each part of a long table keeps its own rows as tags", async () => {
  const source = await open(render({ content: { type: "table", rows: numbered(70).map((text) => [text, ""]) } }));
  const parts = await Promise.all((await collect(split(source))).map(({ document }) => saved(document)));
  const rows = parts.flatMap((pdf) => elements(pdf.pages[0].structure, "TR").map((row) => row.text));
  expect(parts.length).toBeGreaterThan(1);
  expect(rows).toEqual(numbered(70));
});

test("images become pages of their own size, or are centred on paper that turns to suit them", async () => {
  const images = [png(96, 48, () => [255, 0, 0]), jpeg(48, 96, () => [0, 0, 255])];
  const own = await saved(fromImages(images));
  expect(own.pages.map(({ width, height }) => [width, height])).toEqual([
    [72, 36],
    [36, 72],
  ]);
  expectColor((await own.picture(1)).at(1, 70), [0, 0, 255]);

  const onPaper = await saved(fromImages(images, { size: "Letter", margin: 36 }));
  expect(onPaper.pages.map(({ width }) => width)).toEqual([792, 612]);
  expect((await onPaper.picture(0)).bounds()).toEqual({ x: 36, y: 126, right: 756, bottom: 486 });
  expect((await failure(fromImages([images[0], new Uint8Array(20)]))).path).toBe("images[1]");
});

test("two pages share a sheet side by side, with their links and bookmarks", async () => {
  const pdf = await saved(nUp(await open(linked("A")), 2));
  expect(pdf.pages.map(({ width, height }) => [width, height])).toEqual(Array(2).fill([841.89, 595.28]));
  expectNear(pdf.find("A middle").x - pdf.find("A start").x, 841.89 / 2);
  expect(targets(pdf)).toEqual([[1, "https://example.com/"], []]);
  expectNear(pdf.pages[0].links[0].x, pdf.find("jump").x);
  expect(titles(pdf.outline)).toEqual([
    ["A start", 0, ["A middle", 0]],
    ["A end", 1],
  ]);
});

test("a filled field shows on a sheet", async () => {
  expect((await saved(nUp(await open(filledForm("Ada")), 4))).lines()).toEqual(["Ada"]);
  expect((await failure(nUp(new PdfDocument(), 2))).code).toBe("invalid-value");
});
