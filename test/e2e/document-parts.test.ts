import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { PdfDocument, PdfRef, render } from "platen";
import * as edit from "platen/edit";
import { describe, expect, test } from "vitest";
import { failure, numbered, scratchFolder } from "../support/fixtures.ts";
import { asText, HELLO, handmade, stream } from "../support/handmade.ts";
import { openWithPdfJs, read } from "../support/read.ts";

const catalog = (entries) => HELLO[1].replace(">>", `${entries} >>`);
const reopened = async (doc) => PdfDocument.open(await doc.save());

async function viaPdfJs(bytes, look) {
  const pdfJs = await openWithPdfJs(await bytes);
  return look(pdfJs).finally(() => pdfJs.destroy());
}

describe("metadata", () => {
  const PACKET = `<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
    <rdf:Description rdf:about="" xmlns:xap="http://ns.adobe.com/xap/1.0/" xap:CreatorTool="Old &amp; tool" xap:CreateDate="2020-01-02T03:04:05"/>
    <rdf:Description rdf:about="" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:my="urn:sample"><my:Batch>7</my:Batch>
    <dc:title><rdf:Alt><rdf:li xml:lang="de">Alt</rdf:li><rdf:li xml:lang="x-default">Old</rdf:li></rdf:Alt></dc:title>
    </rdf:Description></rdf:RDF></x:xmpmeta>`;
  const described = () =>
    PdfDocument.open(
      handmade(
        {
          1: catalog("/Metadata 6 0 R"),
          3: HELLO[3].replace(">>", "/Metadata 6 0 R /PieceInfo << /App << /Private (Old) >> >> >>"),
          6: stream(PACKET, "/Type /Metadata /Subtype /XML"),
          7: "<< /Author (Old \\251 author) /Custom (Old) >>",
        },
        "/Info 7 0 R",
      ),
    );

  test("info falls back on XMP, and a change reaches both and leaves the rest", async () => {
    const doc = await described();
    expect({ ...doc.info }).toMatchObject({
      title: "Old",
      author: "Old © author",
      creator: "Old & tool",
      created: new Date("2020-01-02T03:04:05Z"),
    });
    Object.assign(doc.info, { title: "Neu <&> 題", creator: undefined, modified: new Date(1500) });
    const { info, metadata } = await read(doc.save());
    expect(info).toMatchObject({ Title: "Neu <&> 題", ModDate: "D:19700101000001Z", Custom: { Custom: "Old" } });
    expect(["dc:title", "xmp:modifydate", "my:batch"].map((key) => metadata.get(key))).toEqual([
      "Neu <&> 題",
      "1970-01-01T00:00:01Z",
      "7",
    ]);
    expect(doc.info.creator).toBeUndefined();
    expect(() => Object.assign(doc.info, { created: "today" })).toThrow(/info\.created/);
  });

  test("XMP takes other schemas and structures, and its title reaches info", async () => {
    const doc = new PdfDocument();
    doc.pages.add();
    const schemas = { kind: "Bag", items: [{ kind: "Struct", fields: { "pdfaSchema:prefix": "my" } }] };
    const xmp = edit
      .getXmp(doc)
      .namespace("my", "urn:sample")
      .set("my:Batch", "8")
      .set("pdfaExtension:schemas", schemas);
    edit.setXmp(doc, xmp.set("dc:title", { kind: "Alt", items: ["From XMP"] }));
    doc.info.author = "Later";
    const { info, metadata, bytes } = await read(doc.save());
    expect([info.Title, metadata.get("my:batch"), metadata.get("dc:creator")]).toEqual(["From XMP", "8", ["Later"]]);
    expect(edit.getXmp(await PdfDocument.open(bytes)).get("pdfaExtension:schemas")).toEqual(schemas);
    expect(() => xmp.set("other:Name", "x")).toThrow(/namespace/);
  });

  test("all of it can be stripped", async () => {
    for (const doc of [await described(), await PdfDocument.open(await render({ info: { title: "Old" } }))]) {
      edit.stripMetadata(doc);
      expect(asText(await doc.save({ readable: true }))).not.toMatch(/Old|xmpmeta|Platen|\/Info/);
    }
  });
});

test("language, viewer preferences and page labels reach other readers, and read back", async () => {
  const doc = await PdfDocument.open(handmade());
  for (let count = 0; count < 5; count++) doc.pages.add();
  doc.lang = "de-CH";
  const preferences = { pageLayout: "TwoColumnLeft", hideToolbar: true, duplex: "Simplex", printPageRange: [1, 2] };
  edit.setViewerPreferences(doc, preferences);
  edit.setPageLabels(doc, [
    { from: 2, format: "lower-roman", start: 3 },
    { from: 4, format: "upper-alpha", prefix: "Ü-", start: 26 },
    { from: 6, format: "none", prefix: "Back" },
  ]);
  const labels = ["1", "iii", "iv", "Ü-Z", "Ü-AA", "Back"];
  expect(await read(doc.save())).toMatchObject({ labels, info: { Language: "de-CH" } });
  expect(await viaPdfJs(doc.save(), (pdf) => pdf.getViewerPreferences())).toEqual({
    HideToolbar: true,
    Duplex: "Simplex",
    PrintPageRange: [1, 2],
  });
  const again = await reopened(doc);
  expect([edit.getPageLabels(again), edit.getViewerPreferences(again)]).toEqual([labels, preferences]);
  expect(() => edit.setViewerPreferences(doc, { duplex: "Simplx" })).toThrow(/Did you mean "Simplex"/);
});

test("bookmarks and destinations of every kind are written and read", async () => {
  const doc = await PdfDocument.open(
    handmade({
      1: catalog(
        "/Dests << /old [3 0 R /Fit] >> /Names << /Dests << /Names [(caf\\351) << /D [3 0 R /FitH 50] >>] >> >>",
      ),
    }),
  );
  const second = doc.pages.add();
  edit.setDestinations(doc, [["end", { page: second, top: 700 }]]);
  const remote = [
    { title: "Page of a file", destination: { file: "other.pdf", page: 3, fit: "Fit", newWindow: true } },
    { title: "Name in a file", destination: { file: "other.pdf", name: "there" } },
    { title: "Web", destination: { uri: "https://example.com/" }, bold: true, color: [1, 0, 0] },
  ];
  const named = ["old", "café", "end"].map((destination) => ({ title: destination, destination }));
  edit.setOutline(doc, [
    { title: "Här", destination: { page: second, fit: "FitH", top: 9 }, open: false, children: named },
    ...remote,
  ]);

  expect(() => edit.setOutline(doc, [{ title: "a", destination: { file: "a.pdf", page: 0 } }])).toThrow(/from 1/);
  const again = await reopened(doc);
  expect(edit.getOutline(again)).toMatchObject([
    { title: "Här", destination: { page: { index: 1 }, fit: "FitH", top: 9 }, open: false, children: named },
    ...remote,
  ]);
  expect(Array.from(edit.getDestinations(again), ([key, { page, top }]) => [key, page.index, top])).toEqual([
    ["old", 0, undefined],
    ["café", 0, 50],
    ["end", 1, 700],
  ]);
  expect(asText(await again.save())).toMatch(/\/Dest\/old.*\/Dest\(caf\xe9\)/s);
  const outline = await viaPdfJs(doc.save(), (pdf) => pdf.getOutline());
  expect(outline.map(({ unsafeUrl }) => unsafeUrl)).toEqual([
    undefined,
    'other.pdf#[2,{"name":"Fit"}]',
    "other.pdf#there",
    "https://example.com/",
  ]);
});

test("an outline with a cycle ends", async () => {
  const bytes = handmade({
    1: catalog("/Outlines << /First 6 0 R >>"),
    6: "<< /Title (Loop) /Next 6 0 R /First 6 0 R >>",
  });
  expect(edit.getOutline(await PdfDocument.open(bytes))).toMatchObject([{ title: "Loop", children: [] }]);
});

test("a large name tree is balanced, and a look-up reads only the nodes on its way", async () => {
  const doc = await PdfDocument.open(handmade());
  const keys = numbered(20_000, "key");
  doc.catalog.set(
    "Tree",
    edit.writeNameTree(
      doc.objects,
      keys.map((key, index) => [key, index]),
    ),
  );
  const { objects, catalog: root } = await reopened(doc);
  expect(edit.findInNameTree(objects, root.get("Tree"), "key10")).toBe(9);
  expect(objects.loaded.size).toBeLessThan(12);
  expect(Array.from(edit.readNameTree(objects, root.get("Tree")), ([key]) => key.text)).toEqual(keys.sort());
  expect(edit.findInNameTree(objects, root.get("Tree"), "absent")).toBeUndefined();
});

describe("attachments", () => {
  const contentsOf = (bytes) =>
    viaPdfJs(bytes, async (pdf) =>
      Object.values((await pdf.getAttachments()) ?? {}).map(({ filename, content }) => [
        filename,
        Buffer.from(content).toString(),
      ]),
    );

  test("a definition takes paths, text and bytes, and stays reproducible", async () => {
    const baseDir = scratchFolder();
    writeFileSync(join(baseDir, "Übersicht.csv"), "a,b");
    const attachments = [
      { src: "Übersicht.csv", relationship: "Data", description: "Figures" },
      { name: "note.txt", data: "Grüße" },
      { name: "raw", src: Uint8Array.of(65) },
    ];
    const definition = { info: { created: new Date(0) }, attachments };
    const bytes = await render(definition, { baseDir });
    expect((await contentsOf(bytes)).sort()).toEqual([
      ["note.txt", "Grüße"],
      ["raw", "A"],
      ["Übersicht.csv", "a,b"],
    ]);
    const file = edit.getAttachments(await PdfDocument.open(bytes)).get("Übersicht.csv");
    expect([file.mimeType, file.relationship, file.description, file.size, file.modified, file.verify()]).toEqual([
      "text/csv",
      "Data",
      "Figures",
      3,
      new Date(0),
      true,
    ]);
    expect(await render(definition, { baseDir })).toEqual(bytes);
    expect(await failure(render(definition, { baseDir, fileAccess: "none" }))).toMatchObject({
      code: "file-access",
      path: "attachments[0]",
    });
  });

  test.each([
    [[{ data: "x" }], "attachments[0]"],
    [[{ name: "a" }], "attachments[0]"],
    [
      [
        { name: "a", data: "" },
        { name: "a", data: "" },
      ],
      "attachments[1]",
    ],
    [[{ name: "a", data: "", relationship: "data" }], "attachments[0].relationship"],
  ])("%j is refused at %s", async (attachments, path) => {
    expect((await failure(render({ attachments }))).path).toBe(path);
  });

  test("they are added, replaced and removed, those on pages too, and a wrong checksum shows", async () => {
    const doc = await PdfDocument.open(
      handmade({
        3: HELLO[3].replace(
          ">>",
          "/Annots [<< /Subtype /FileAttachment /Rect [0 0 9 9] /FS << /F (pinned.txt) /EF << /F 6 0 R >> >> >>] >>",
        ),
        6: stream("pinned content", "/Params << /CheckSum (0123456789abcdef) >>"),
      }),
    );
    const files = edit.getAttachments(doc);
    files.add({ name: "a.xml", data: "first", description: "Kept" });
    files.add({ name: "b.txt", data: "of the page" }, doc.pages.at(0));
    expect(files.list().map((file) => [file.name, file.page?.index, file.verify()])).toEqual([
      ["a.xml", undefined, true],
      ["b.txt", 0, true],
      ["pinned.txt", 0, false],
    ]);
    expect(files.replace("a.xml", "second").description).toBe("Kept");
    for (const name of ["b.txt", "pinned.txt"]) files.remove(name);
    expect(await contentsOf(doc.save())).toEqual([["a.xml", "second"]]);
    expect(asText(await doc.save())).not.toMatch(/first|pinned|of the page|Annots/);
    expect(() => files.read("a.xlm")).toThrow(/Did you mean "a.xml"/);
  });
});

describe("typed dictionaries", () => {
  test("fields are resolved, inherited, converted and defaulted", async () => {
    const doc = await PdfDocument.open(handmade());
    const page = edit.typed(doc, "Page", doc.pages.at(0).ref);
    const font = page.get("Resources").get("Font").get("F");
    expect([page.get("MediaBox"), page.get("Rotate"), page.get("Tabs"), font.kind, font.get("Subtype")]).toEqual([
      [0, 0, 200, 200],
      0,
      undefined,
      "SimpleFont",
      "Type1",
    ]);

    const action = edit.typed(doc, "UriAction").set("S", "URI").set("URI", "https://example.com/");
    const link = edit
      .typed(doc, "Link")
      .set("Subtype", "Link")
      .set("Rect", [0, 0, 50, 20])
      .set("A", action)
      .set("M", new Date(0));
    page.set("Annots", [link.set("Border", [0, 0, 0])]);
    expect([(await read(doc.save())).pages[0].links[0].url, link.get("M")]).toEqual([
      "https://example.com/",
      new Date(0),
    ]);
    expect(() => page.set("Rotate", 45)).toThrow(/multiple of 90/);
    expect(() => page.set("UserUnit", "large")).toThrow(/Give a number/);
    expect(() => page.get("Rotat")).toThrow(/Did you mean "Rotate"/);
  });

  test("the version that a file needs follows from its entries", async () => {
    const doc = await PdfDocument.open(handmade());
    const versions = [edit.requiredVersion(doc)];
    for (const preferences of [{ displayDocTitle: true }, { pageLayout: "TwoPageLeft" }, { numCopies: 2 }]) {
      edit.setViewerPreferences(doc, preferences);
      versions.push(edit.requiredVersion(doc));
    }
    expect(versions).toEqual(["1.2", "1.4", "1.5", "1.7"]);
    expect(edit.validate(doc, { correct: true })).toMatchObject([
      { severity: "warning", path: "object 1/ViewerPreferences/NumCopies" },
    ]);
    expect(doc.version).toBe("1.7");
  });

  test("validate reports each fault with its place, and corrects those that are safe", async () => {
    const doc = await PdfDocument.open(
      handmade({
        1: catalog("/PageMode (UseNone) /Names << /Dests << /Names [(b) [3 0 R /Fit] (a) [3 0 R /Fit]] >> >>"),
        3: HELLO[3].replace(">>", "/Rotate 45 /Annots [<< /Subtype /Highlight /Rect [0 0 9] >>] >>"),
        4: HELLO[4].replace(/Length \d+/, "Length 1"),
        5: HELLO[5].replace("/Type /Font", ""),
        6: stream("x\x9c\xff\xff", "/Filter /FlateDecode"),
      }),
    );
    const summary = (problems) =>
      problems.map(({ path, correctable }) => `${path.replace(/^byte \d+/, "byte")} ${correctable}`).sort();
    const lasting = ["object 3/Annots[0]/QuadPoints false", "object 3/Annots[0]/Rect false", "object 3/Rotate false"];
    const mended = ["byte true", "object 1/Names/Dests true", "object 1/PageMode true", "object 5/Type true"];
    const found = summary(edit.validate(doc));
    expect(found).toEqual([...lasting, ...mended, "object 6 false"].sort());
    expect(doc.objects.get(new PdfRef(5)).has("Type")).toBe(false);
    expect(summary(edit.validate(doc, { correct: true }))).toEqual(found);
    expect(edit.validate(await reopened(doc)).map(({ correctable }) => correctable)).toEqual([false, false, false]);
  });

  test("what Platen writes is valid", async () => {
    const content = [
      { type: "heading", text: "a", id: "a" },
      { type: "table", header: [["h"]], rows: [[{ type: "text", text: [{ text: "b", link: "#a" }] }]] },
    ];
    const bytes = await render({
      content,
      attachments: [{ name: "a.txt", data: "a" }],
      encryption: { ownerPassword: "x" },
    });
    expect(edit.validate(await PdfDocument.open(bytes, { strict: true }))).toEqual([]);
  });
});
