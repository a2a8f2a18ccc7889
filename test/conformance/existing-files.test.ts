// Real files, changed and saved, before readers that Platen did not write.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { overlay, PdfDict, PdfDocument, PdfName, PdfStream, render } from "platen";
import { getAttachments, getRevisions, setStreamData } from "platen/edit";
import { describe, expect, test } from "vitest";
import { asFile, tool } from "../support/cross-check.ts";
import { hasCorpus, numbered, scratchFolder } from "../support/fixtures.ts";
import { asBytes, asText, CORPUS_PDFS, handmade } from "../support/handmade.ts";
import { drawPage, withPdfium } from "../support/raster.ts";

const digest = (data) => createHash("md5").update(data).digest("hex");

/** The kinds of complaint that `qpdf --check` has, without their places. */
function complaints(file: string, password = "") {
  const { stderr } = spawnSync("qpdf", ["--check", `--password=${password}`, file], { encoding: "utf8" });
  const lines = stderr.split("\n").map((line) => line.replace(file, "").replace(/\(.*?\)|\d+| /g, ""));
  return new Set(lines.filter(Boolean));
}

/** The text and the pixels of the first and the last page, or of all with ALL_PAGES set. */
function seenByPdfium(bytes: Uint8Array, password?: string) {
  return withPdfium(bytes, password, async (pdfium) => {
    const all = Array.from({ length: pdfium.getPageCount() }, (_, index) => index);
    const seen = [all.length];
    for (const index of process.env.ALL_PAGES ? all : new Set([0, all.length - 1])) {
      seen.push(pdfium.getPage(index).getText(), digest((await drawPage(pdfium, index, 0.4)).data));
    }
    return seen;
  });
}

function seenByPoppler(file: string, password = "") {
  const run = (command, ...flags) => spawnSync(command, ["-upw", password, ...flags], { maxBuffer: 2 ** 30 }).stdout;
  return [run("pdftotext", file, "-").toString(), process.env.ALL_PAGES && digest(run("pdftoppm", "-r", "30", file))];
}

describe.skipIf(!hasCorpus)("the corpus", () => {
  test.each(CORPUS_PDFS)(
    "$file is the same after a change and either save, and after damage",
    async ({ path, password, pages, tags }) => {
      const original = readFileSync(path);
      const expected = { pdfium: await seenByPdfium(original, password), poppler: seenByPoppler(path, password) };
      const known = complaints(path, password);
      const doc = await PdfDocument.open(path, { password });
      doc.info.title = "Geändert";
      overlay(doc.pages.at(0)).opacity(0.5);
      for (const incremental of [false, true]) {
        const saved = await doc.save({ incremental, dropSignatures: true });
        if (incremental) expect(original.equals(saved.subarray(0, original.length))).toBe(true);
        await asFile(saved, async (file) => {
          expect({ pdfium: await seenByPdfium(saved, password), poppler: seenByPoppler(file, password) }).toEqual(
            expected,
          );
          expect([...complaints(file, password)].filter((complaint) => !known.has(complaint))).toEqual([]);
        });
        const again = await PdfDocument.open(saved, { password });
        expect([again.info.title, again.encryption]).toEqual(["Geändert", doc.encryption]);
      }

      const contents = (each) => Array.from(each.pages, (page) => digest(page.contents));
      const intact = contents(await PdfDocument.open(original, { password }));
      const text = asText(original);
      const afterFirstObject = text.indexOf("endobj") + "endobj".length;
      // Before revision 5 the key depends on the trailer, so that must stay.
      const trailerStays = tags.some((tag) => /encryption-r[234]/.test(tag)) || !tags.includes("xref-table");
      const damaged = [
        text.slice(0, text.lastIndexOf(trailerStays ? "startxref" : "trailer")),
        `${text.slice(0, afterFirstObject)}\n%${"shift".repeat(9)}\n${text.slice(afterFirstObject)}`,
      ];
      for (const copy of damaged) {
        const repaired = await PdfDocument.open(asBytes(copy), { password });
        const saved = await PdfDocument.open(await repaired.save({ dropSignatures: true }), { password });
        expect([repaired.repairs.length > 0, saved.pages.length, contents(saved)]).toEqual([true, pages, intact]);
      }
      doc.close();
    },
  );

  test("a linearised file is one revision, and each earlier revision of an updated file is sound", async () => {
    for (const { file, path, password, tags } of CORPUS_PDFS.filter(({ tags }) =>
      /linearized|incremental/.test(tags.join()),
    )) {
      const revisions = getRevisions(await PdfDocument.open(readFileSync(path), { password }));
      if (!tags.includes("incremental-update")) expect(revisions.length, file).toBe(1);
      for (const revision of revisions.slice(0, -1)) expect((await revision.open()).repairs, file).toEqual([]);
    }
  });
});

describe("encryption", () => {
  const definition = {
    info: { title: "Tïtle" },
    content: "Secret text",
    attachments: [{ name: "a.txt", data: "Secret file" }],
  };

  test.each([
    ["aes-256", "pässwörd 密码", "AESv3"],
    ["aes-128", "pässwörd", "AESv2"],
  ])("qpdf opens %s with either password, and reads the permissions", async (algorithm, userPassword, method) => {
    const encryption = { algorithm, userPassword, ownerPassword: "owner", permissions: { copy: false } };
    const plain = await PdfDocument.open(await render(definition));
    for (const bytes of [
      await render({ ...definition, encryption }),
      await plain.save({ encryption, objectStreams: false }),
    ]) {
      await asFile(bytes, (file) => {
        const report = tool("qpdf", "--check", `--password=${userPassword}`, file).toString();
        expect(report).toMatch(
          new RegExp(`user password.*any purpose: not allowed.*high resolution: allowed.*${method}`, "s"),
        );
        expect(tool("qpdf", "--show-attachment=a.txt", "--password=owner", file).toString()).toBe("Secret file");
        expect(spawnSync("qpdf", ["--check", file]).status).toBe(2);
      });
    }
  });

  test.each([
    ["40 --print=n", 2],
    ["128 --use-aes=n --print=none", 3],
    ["128 --force-V4 --use-aes=n --cleartext-metadata --print=none", 4],
    ["128 --use-aes=y --cleartext-metadata --print=none", 4],
    ["256 --force-R5 --print=none", 5],
    ["256 --cleartext-metadata --print=none", 6],
  ])("what qpdf encrypts with %s opens with either password", async (flags, revision) => {
    const locked = await asFile(await render(definition), (file) =>
      tool("qpdf", "--allow-weak-crypto", "--encrypt", "üser€", "öwner", ...flags.split(" "), "--", file, "-"),
    );
    for (const [password, openedAs] of [
      ["üser€", "user"],
      ["öwner", "owner"],
    ]) {
      const doc = await PdfDocument.open(locked, { password, strict: true });
      expect(doc.encryption).toMatchObject({ revision, openedAs, permissions: { print: false, copy: true } });
      expect([doc.info.title, asText(getAttachments(doc).read("a.txt"))]).toEqual(["Tïtle", "Secret file"]);
      expect(asText(doc.objects.decode(doc.objects.stream(doc.catalog.get("Metadata"))))).toContain("xmpmeta");
    }
  });

  test("a stream with the Identity crypt filter stays clear, until the file gets new passwords", async () => {
    const doc = await PdfDocument.open(await render({ encryption: { ownerPassword: "x" } }));
    const parameters = { Type: new PdfName("CryptFilterDecodeParms"), Name: new PdfName("Identity") };
    const entries = new PdfDict().assign({
      Filter: new PdfName("Crypt"),
      DecodeParms: new PdfDict().assign(parameters),
    });
    doc.catalog.set("Clear", doc.objects.add(new PdfStream(entries, asBytes("in the clear"))));
    const kept = await doc.save();
    const again = await PdfDocument.open(kept);
    expect([
      asText(kept).includes("in the clear"),
      asText(again.objects.stream(again.catalog.get("Clear")).data),
    ]).toEqual([true, "in the clear"]);
    expect(asText(await asFile(kept, (file) => tool("qpdf", "--qdf", "--decrypt", file, "-")))).toContain(
      "in the clear",
    );
    expect(asText(await again.save({ encryption: { ownerPassword: "y" } }))).not.toContain("in the clear");
  });
});

test("qpdf decodes what each filter and predictor encodes", async () => {
  const data = asBytes(numbered(9000).join(" ").slice(0, 60_000));
  const predicted = (Predictor) => new PdfDict().assign({ Predictor, Colors: 3, Columns: 100 });
  const chains = [
    ["ASCIIHexDecode", "RunLengthDecode"],
    ["ASCII85Decode", "LZWDecode"],
    [{ name: "LZWDecode", parameters: new PdfDict().assign({ EarlyChange: 0 }) }],
    ...[2, 11, 12, 13, 15].map((predictor) => [{ name: "FlateDecode", parameters: predicted(predictor) }]),
  ];
  const file = join(scratchFolder(), "filtered.pdf");
  for (const chain of chains) {
    const doc = await PdfDocument.open(handmade());
    const stream = new PdfStream(new PdfDict(), new Uint8Array());
    setStreamData(stream, data, chain);
    const ref = doc.objects.add(stream);
    doc.catalog.set("Data", ref);
    writeFileSync(file, await doc.save({ incremental: true }));
    const decoded = tool("qpdf", `--show-object=${ref.id}`, "--filtered-stream-data", file);
    expect(decoded.equals(data), JSON.stringify(chain)).toBe(true);
  }
});
