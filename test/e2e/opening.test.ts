import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { deflateSync } from "node:zlib";
import fc from "fast-check";
import { overlay, PdfDocument, PlatenError, render } from "platen";
import { getAttachments, getDestinations, getOutline, getPageLabels, getRevisions, validate } from "platen/edit";
import { describe, expect, test } from "vitest";
import { failure, fromRoot, hasCorpus, scratchFolder } from "../support/fixtures.ts";
import { asBytes, asText, CORPUS_PDFS, HELLO, handmade, showing, stream } from "../support/handmade.ts";
import { read } from "../support/read.ts";

const edited = (edit: (text: string) => string, bytes = handmade()) => asBytes(edit(asText(bytes)));
const pagesNode = (entries) => HELLO[2].replace("/Kids [3 0 R] /Count 1", entries);
const cutOff = (text) => text.slice(0, text.indexOf("\nxref"));

describe("damage", () => {
  const DAMAGED = {
    "a cut-off trailer": [edited(cutOff), /startxref/],
    "shifted offsets": [edited((text) => text.replace("3 0 obj", "% padding\n3 0 obj")), /rebuilt/],
    "one wrong offset": [
      edited((text) => text.replace(/\d{10}( 00000 n \n.*\ntrailer)/, "0000000020$1")),
      /object 4 is not where/,
    ],
    "line ends turned into CR LF": [edited((text) => text.replaceAll("\n", "\r\n")), /rebuilt/],
    "no header": [edited((text) => text.replace("%PDF-1.4", "%%%%%%%%")), /header/],
    "a Length that is too short": [
      handmade({ 4: HELLO[4].replace(/Length \d+/, "Length 5") }),
      /`Length` should be 35/,
    ],
    "a Length beyond the file": [handmade({ 4: HELLO[4].replace(/Length \d+/, "Length 99999") }), /Length/],
    "a Length that is the stream itself": [handmade({ 4: HELLO[4].replace(/Length \d+/, "Length 4 0 R") }), /Length/],
    "no endobj": [edited((text) => text.replaceAll("endobj", "      ")), /`endobj` is missing/],
    "a dictionary that is not closed": [handmade({ 3: HELLO[3].replace(">>", "") }), /not closed/],
    "a string that is not closed": [handmade({ 3: HELLO[3].replace(">>", "/Note (oops >>") }), /not closed/],
    "an odd number": [handmade({ 2: HELLO[2].replace("[0 0", "[0.0-1 0") }), /proper number/],
    "a cycle in the Prev chain": [
      edited((text) => text.replace("/Root", `/Prev ${text.indexOf("xref")} /Root`)),
      /cycle/,
    ],
    "a cycle in the page tree": [handmade({ 2: pagesNode("/Kids [3 0 R 2 0 R] /Count 2") }), /cycle/],
    "a page that is missing": [handmade({ 2: pagesNode("/Kids [9 0 R 3 0 R] /Count 2") }), /missing/],
    "a node that calls itself a page": [handmade({ 2: HELLO[2].replace("/Pages", "/Page") }), /marked as a page/],
    "a wrong Count": [handmade({ 2: pagesNode("/Kids [3 0 R] /Count 7") }), /Count/],
    "a page tree that has lost its pages": [handmade({ 2: pagesNode("/Kids [] /Count 1") }), /Count/],
    "a Root that is no catalog": [edited((text) => text.replace("/Root 1", "/Root 5")), /rebuilt/],
    "no catalog at all": [edited(cutOff, handmade({ 1: "null" })), /startxref/],
    "an object that is a reference to itself": [
      handmade({ 3: HELLO[3].replace(">>", "/Rotate 6 0 R >>"), 6: "6 0 R" }),
      /itself/,
    ],
  };

  test.each(Object.entries(DAMAGED))(
    "%s is repaired and reported, or refused in strict mode",
    async (_, [bytes, complaint]) => {
      const warnings = [];
      const doc = await PdfDocument.open(bytes, { onWarning: (warning) => warnings.push(warning) });
      const saved = await doc.save();
      expect((await read(saved)).pages.map((page) => page.text)).toEqual(["Hello"]);
      expect((await PdfDocument.open(saved, { strict: true })).repairs).toEqual([]);
      expect(warnings).toEqual(doc.repairs);
      expect(doc.repairs[0]).toMatchObject({
        code: "repaired",
        path: expect.stringMatching(/^byte \d+$/),
        reason: expect.stringMatching(complaint),
      });
      expect(await failure(PdfDocument.open(bytes, { strict: true }))).toMatchObject({
        code: "invalid-pdf",
        path: expect.stringMatching(/^byte \d+$/),
      });
    },
  );

  test.each(["a cut-off trailer", "shifted offsets", "one wrong offset", "a cycle in the Prev chain", "a wrong Count"])(
    "an incremental save of a file with %s gives a sound one",
    async (damage) => {
      const doc = await PdfDocument.open(DAMAGED[damage][0]);
      overlay(doc.pages.at(0));
      const saved = await doc.save({ incremental: true });
      expect((await read(saved)).text).toBe("Hello");
      expect((await PdfDocument.open(saved, { strict: true })).pages.length).toBe(1);
    },
  );

  test.each([
    ["junk before the header", edited((text) => `Content-Type: application/pdf\r\n\r\n${text}`)],
    ["junk after the end", edited((text) => `${text}\0\0<html>footer</html>`)],
    ["a table that starts at 1", edited((text) => text.replace("xref\n0 6", "xref\n1 6"))],
    ["entries of 19 bytes", edited((text) => text.replace(/ ([nf]) \n/g, " $1\n"))],
  ])("%s needs no search, and can be appended to", async (_, bytes) => {
    const doc = await PdfDocument.open(bytes, { strict: true });
    doc.info.title = "Appended";
    const again = await PdfDocument.open(await doc.save({ incremental: true }), { strict: true });
    expect([again.info.title, (await read(again.save())).text]).toEqual(["Appended", "Hello"]);
  });

  test("a search takes the newest version of an object, packed or not, and none from an embedded PDF", async () => {
    const doc = await PdfDocument.open(await render({ info: { title: "Old" }, content: "Outer" }));
    doc.info.title = "New";
    getAttachments(doc).add({ name: "inner.pdf", data: handmade() });
    const bytes = await doc.save({ incremental: true, compress: false });
    const found = await PdfDocument.open(bytes.subarray(0, asText(bytes).lastIndexOf(" 0 obj") - 3));
    expect([found.info.title, (await read(found.save())).text]).toEqual(["New", "Outer"]);
    expect(getAttachments(found).read("inner.pdf")).toEqual(handmade());
  });

  test("a page that is listed twice becomes two pages", async () => {
    const doc = await PdfDocument.open(handmade({ 2: pagesNode("/Kids [3 0 R 3 0 R] /Count 2") }));
    doc.pages.at(1).rotate(90);
    expect(Array.from(doc.pages, (page) => page.rotation)).toEqual([0, 90]);
    expect((await read(doc.save())).lines()).toEqual(["Hello", "Hello"]);
  });

  test("pages in object streams stay out of memory until they are used, and are mended like any others", async () => {
    const packed = async (damage) => {
      const doc = await PdfDocument.open(handmade());
      doc.pages.add(doc.pages.at(0));
      damage(doc.objects.dict(doc.catalog.get("Pages")), doc.pages.at(1));
      return PdfDocument.open(await doc.save({ objectStreams: true }));
    };
    const sound = await packed(() => undefined);
    const inMemory = () => [...sound.objects.loaded.values()].filter((value) => value.nameOf("Type") === "Page");
    expect([sound.pages.length, inMemory().length]).toEqual([2, 0]);
    expect([sound.pages.at(1).width, inMemory().length]).toEqual([200, 1]);

    const twice = await packed((node) => node.get("Kids").fill(node.get("Kids")[0]));
    twice.pages.at(1).rotate(90);
    expect(Array.from(twice.pages, (page) => page.rotation)).toEqual([0, 90]);
    const orphan = await packed((_, page) => page.dict.assign({ Parent: undefined, MediaBox: undefined }));
    expect(orphan.pages.at(1).width).toBe(200);
  });
});

test.each([
  ["", /empty/],
  ["<html>Not found</html>", /no `%PDF-` header/],
  ["%PDF-1.7\nnothing more", /no objects/],
  ["%PDF-1.7\n1 0 obj\n(alone)\nendobj", /no page/],
])("%j is refused, with a byte offset", async (text, reason) => {
  expect(await failure(PdfDocument.open(asBytes(text)))).toMatchObject({
    code: "invalid-pdf",
    path: "byte 0",
    reason: expect.stringMatching(reason),
  });
});

test("wrong inputs and options say what to give", async () => {
  const folder = scratchFolder();
  const inputs = [
    [join(folder, "none.pdf")],
    [folder],
    ["https://example.com/a.pdf"],
    [Promise.resolve()],
    [handmade(), { pasword: "x" }],
  ];
  const errors = await Promise.all(inputs.map(([input, options]) => failure(PdfDocument.open(input, options))));
  expect(errors.map(({ code }) => code)).toEqual([
    "file-not-found",
    "file-access",
    "file-access",
    "invalid-value",
    "unknown-key",
  ]);
  expect(errors[4].remedy).toBe('Did you mean "password"?');
});

test("nesting, decoded sizes and object numbers are bounded, and the bounds can be moved", async () => {
  const deep = handmade({ 3: HELLO[3].replace(">>", `/Deep ${"[".repeat(600)}${"]".repeat(600)} >>`) });
  expect(await failure(PdfDocument.open(deep))).toMatchObject({
    code: "limit-exceeded",
    path: expect.stringMatching(/^byte/),
  });
  expect((await PdfDocument.open(deep, { limits: { depth: 700 } })).pages.length).toBe(1);
  expect((await failure(PdfDocument.open(handmade(), { limits: { objects: 4 } }))).code).toBe("limit-exceeded");
  const large = handmade({ 4: stream(asText(deflateSync(new Uint8Array(50_000))), "/Filter /FlateDecode") });
  const page = (await PdfDocument.open(large, { limits: { decodedBytes: 49_999 } })).pages.at(0);
  expect(() => page.contents).toThrow(/limits\.decodedBytes/);
  expect((await PdfDocument.open(large)).pages.at(0).contents).toHaveLength(50_000);
});

test("a path is read piece by piece, until it is closed or overwritten", async () => {
  const path = join(scratchFolder(), "large.pdf");
  const bytes = handmade({
    3: HELLO[3].replace("4 0 R", "7 0 R"),
    6: stream("x".repeat(99_000)),
    7: showing("Late"),
    8: stream("x".repeat(99_000)),
  });
  writeFileSync(path, bytes);
  const [used, closed, overwritten] = await Promise.all([1, 2, 3].map(() => PdfDocument.open(path)));
  expect(asText(used.pages.at(0).contents)).toContain("Late");
  used.close();
  closed.close();
  expect(() => closed.pages.at(0).contents).toThrow(/closed/);
  writeFileSync(path, "other");
  expect(() => overwritten.pages.at(0).contents).toThrow(/overwritten/);
  overwritten.close();
});

test("without the modules of Node, as in a browser, a file is opened, salvaged and encrypted", async () => {
  const cutShort = deflateSync("BT /F 12 Tf 20 100 Td (Hello) Tj ET", { finishFlush: 2 });
  const parts = [cutShort, deflateSync("BT /F 12 Tf 20 50 Td (again) Tj ET")].map((data) =>
    stream(asText(data), "/Filter /FlateDecode"),
  );
  const program = `
    const input = Buffer.from(process.env.INPUT, "base64");
    delete process.getBuiltinModule;
    const { PdfDocument } = await import(${JSON.stringify(pathToFileURL(fromRoot("dist/index.js")))});
    const doc = await PdfDocument.open(input);
    doc.pages.at(0).contents = doc.pages.at(0).contents;
    const locked = await doc.save({ encryption: { userPassword: "x", algorithm: "aes-128" }, objectStreams: true });
    process.stdout.write(await (await PdfDocument.open(locked, { password: "x" })).save());`;
  const input = handmade({ 3: HELLO[3].replace("4 0 R", "[4 0 R 6 0 R]"), 4: parts[0], 6: parts[1] });
  const saved = execFileSync(process.execPath, ["--input-type=module", "-e", program], {
    env: { ...process.env, INPUT: btoa(asText(input)) },
  });
  expect((await read(saved, "x")).lines()).toEqual(["Hello", "again"]);
});

test("every revision can be opened", async () => {
  const files = [await render({ info: { title: "One" } })];
  for (const title of ["Two", "Three"]) {
    const doc = await PdfDocument.open(files.at(-1));
    doc.info.title = title;
    files.push(await doc.save({ incremental: true }));
  }
  const doc = await PdfDocument.open(files[2]);
  const revisions = getRevisions(doc);
  expect(revisions.map((revision) => revision.bytes())).toEqual(files);
  expect(await Promise.all(revisions.map(async (revision) => (await revision.open()).info.title))).toEqual([
    "One",
    "Two",
    "Three",
  ]);
  expect(revisions[2].changedObjects()).toContain(doc.trailer.get("Info").id);
  expect(revisions[2].changedObjects()).not.toContain(doc.pages.at(0).ref.id);
});

test("whatever is done to a file's bytes, the outcome is success or a PlatenError", async () => {
  const definition = {
    info: { created: new Date(0) },
    content: [{ type: "heading", text: "a", id: "a" }, { type: "pageBreak" }, "b"],
    attachments: [{ name: "a", data: "a" }],
    styles: { base: { fontFamily: "Helvetica" } },
  };
  const seeds = [
    handmade(),
    await render(definition, { compress: false }),
    await render(definition, { compress: false, objectStreams: false }),
  ];
  const token = fc.constantFrom(
    "",
    "0",
    "-1",
    "9999999999",
    "1 0 R",
    "3 0 R",
    "[",
    "<<",
    ">>",
    "(",
    "null",
    "/Pages",
    "1.5",
    "[]",
    "()",
  );
  const edits = fc.array(fc.tuple(fc.nat(), token), { minLength: 1, maxLength: 4 });
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...seeds), edits, async (seed, changes) => {
      const parts = asText(seed).split(/(\d+ 0 R|\/\w+|\d+)/);
      for (const [at, text] of changes)
        parts[(at % (parts.length >> 1)) * 2 + 1] = text.padEnd(parts[(at % (parts.length >> 1)) * 2 + 1].length);
      await exercise(asBytes(parts.join(""))).catch((error) => expect(error, error.stack).toBeInstanceOf(PlatenError));
    }),
    { numRuns: Number(process.env.FUZZ_RUNS ?? 150), seed: process.env.FUZZ_RUNS ? undefined : 1 },
  );
});

async function exercise(bytes: Uint8Array) {
  const doc = await PdfDocument.open(bytes);
  for (const look of [getOutline, getDestinations, getPageLabels, getRevisions]) look(doc);
  for (const file of getAttachments(doc)) file.verify();
  doc.info.title = `${doc.info.title}`;
  overlay(doc.pages.duplicate(0));
  new PdfDocument().pages.add(doc.pages.remove(0));
  await doc.save({ incremental: true });
  validate(doc, { correct: true });
  expect((await PdfDocument.open(await doc.save())).pages.length).toBe(doc.pages.length);
}

test.skipIf(!hasCorpus)("each file of the corpus opens with the right number of pages", async () => {
  const counts = [];
  for (const { file, path, password } of CORPUS_PDFS) {
    counts.push([file, (await PdfDocument.open(readFileSync(path), { password })).pages.length]);
  }
  expect(counts).toEqual(CORPUS_PDFS.map(({ file, pages }) => [file, pages]));
});
