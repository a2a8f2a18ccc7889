import { createWriteStream, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { deflateSync } from "node:zlib";
import { PdfDocument, PdfRef, PdfString, render } from "platen";
import { getAttachments, getRevisions } from "platen/edit";
import { describe, expect, test } from "vitest";
import { failure, scratchFolder } from "../support/fixtures.ts";
import { asBytes, asText, HELLO, handmade, stream } from "../support/handmade.ts";
import { openWithPdfJs, read } from "../support/read.ts";

const CONTENT = "BT /F 12 Tf 20 100 Td (Hello) Tj ET";
const STORED = asText(deflateSync(CONTENT, { level: 0 }));
const catalog = (entries) => HELLO[1].replace(">>", `${entries} >>`);

test("a full save drops what nothing leads to, copies streams as they are, and keeps an old version", async () => {
  const doc = await PdfDocument.open(handmade({ 4: stream(STORED, "/Filter /FlateDecode"), 9: "(orphan)" }));
  const saved = await doc.save();
  expect(asText(saved)).toContain(STORED);
  expect(asText(saved)).not.toMatch(/orphan|ObjStm/);
  expect([asText(saved).slice(0, 8), (await read(saved)).text]).toEqual(["%PDF-1.4", "Hello"]);
  expect(asText(await doc.save({ objectStreams: true }))).toMatch(/^%PDF-1\.5.*ObjStm/s);
  expect(await doc.save()).toEqual(saved);
});

test("a readable save shows the operators, and an entry on each line", async () => {
  const saved = await (await PdfDocument.open(handmade({ 4: stream(STORED, "/Filter /FlateDecode") }))).save({
    readable: true,
  });
  expect(asText(saved)).toContain(`stream\n${CONTENT}\nendstream`);
  expect(asText(saved)).toContain("\n  /MediaBox [0 0 200 200]\n");
  expect((await read(saved)).text).toBe("Hello");
});

test.each([true, false])(
  "an incremental save appends only what changed (object streams: %s)",
  async (objectStreams) => {
    const original = await render({ content: ["one", { type: "pageBreak" }, "two"] }, { objectStreams });
    const doc = await PdfDocument.open(original);
    for (const ref of doc.objects.refs()) doc.objects.get(ref);
    expect(await doc.save({ incremental: true })).toEqual(original);

    doc.pages.at(1).dict.get("MediaBox")[2] = 300;
    doc.objects.add("unreachable");
    const saved = await doc.save({ incremental: true });
    expect(saved.subarray(0, original.length)).toEqual(original);
    expect((await read(saved)).pages.map(({ width }) => width)).toEqual([595.28, 300]);
    const again = await PdfDocument.open(saved, { strict: true });
    expect(getRevisions(again)[1].changedObjects()).toHaveLength(objectStreams ? 2 : 1);
    expect(again.trailer.get("ID")[0]).toEqual(doc.trailer.get("ID")[0]);
  },
);

test("an incremental save raises the version in the catalog, and refuses what needs a rewrite", async () => {
  const doc = await PdfDocument.open(handmade());
  doc.version = "1.7";
  expect((await read(doc.save({ incremental: true }))).info.PDFFormatVersion).toBe("1.7");
  expect((await failure(doc.save({ incremental: true, encryption: false }))).path).toBe("options.encryption");
  expect((await failure(new PdfDocument().save({ incremental: true }))).code).toBe("invalid-state");
});

test("saving over the source is safe, again and again, and keeps the file's mode", async () => {
  const path = join(scratchFolder(), "own.pdf");
  writeFileSync(path, handmade({ 1: catalog("/Filler 6 0 R"), 6: stream("x".repeat(200_000)) }), { mode: 0o640 });
  const doc = await PdfDocument.open(path);
  for (const incremental of [false, true, false]) {
    doc.info.title = `Incremental: ${incremental}`;
    await doc.saveTo(path, { incremental });
    expect(await read(readFileSync(path))).toMatchObject({ text: "Hello", info: { Title: doc.info.title } });
  }
  doc.close();
  expect(statSync(path).mode & 0o777).toBe(0o640);
});

test("a save that fails or is aborted leaves the target as it was", async () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, "out.pdf"), "before");
  const doc = await PdfDocument.open(handmade());
  expect((await failure(doc.saveTo(join(folder, "no/such.pdf")))).code).toBe("file-access");
  await expect(doc.saveTo(join(folder, "out.pdf"), { signal: AbortSignal.abort("stop") })).rejects.toBe("stop");
  doc.catalog.set("Broken", Number.NaN);
  await failure(doc.saveTo(join(folder, "out.pdf")));
  expect([readdirSync(folder), readFileSync(join(folder, "out.pdf"), "utf8")]).toEqual([["out.pdf"], "before"]);
});

test("streams of Node and of the web get the same bytes, in pieces", async () => {
  const fillers = Object.fromEntries([6, 7, 8].map((id) => [id, stream("x".repeat(99_000))]));
  const doc = await PdfDocument.open(handmade({ 1: catalog("/Filler [6 0 R 7 0 R 8 0 R]"), ...fillers }));
  const path = join(scratchFolder(), "piped.pdf");
  const chunks = [];
  const web = new WritableStream({ write: (chunk) => void chunks.push(chunk) });
  const [bytes] = await Promise.all([doc.save(), doc.saveTo(createWriteStream(path)), doc.saveTo(web)]);
  expect([readFileSync(path).equals(bytes), Buffer.concat(chunks).equals(bytes), chunks.length > 2]).toEqual([
    true,
    true,
    true,
  ]);
  await expect(doc.saveTo(createWriteStream(join(path, "impossible")))).rejects.toThrow(/ENOTDIR/);
});

describe("signed files", () => {
  const SIGNATURE = "<< /Type /Sig /ByteRange [0 1 2 3] /Contents <c0ffee> >>";
  const signed = (form = "/AcroForm << /Fields [6 0 R] /SigFlags 3 >>") =>
    handmade({
      1: catalog(`${form} /Perms << /DocMDP 7 0 R >>`),
      3: HELLO[3].replace(">>", "/Annots [6 0 R] >>"),
      6: "<< /Subtype /Widget /FT /Sig /T (Signer) /Rect [0 0 0 0] /V 7 0 R >>",
      7: SIGNATURE,
    });

  test("an update keeps the original bytes, and a rewrite needs dropSignatures", async () => {
    const doc = await PdfDocument.open(signed());
    doc.info.title = "Changed";
    expect((await failure(doc.save())).code).toBe("signed-document");
    const warnings = [];
    const dropped = await doc.save({ dropSignatures: true, onWarning: ({ code }) => warnings.push(code) });
    expect(warnings).toEqual(["signatures-dropped"]);
    expect(asText(dropped)).not.toMatch(/ByteRange|SigFlags|Perms/);
    const updated = asText(await doc.save({ incremental: true }));
    expect(updated.startsWith(asText(signed()))).toBe(true);
    expect(updated.slice(signed().length)).not.toContain("6 0 obj");
  });

  test("a signature that the form does not list counts too", async () => {
    const doc = await PdfDocument.open(signed(""));
    doc.catalog.delete("Perms");
    expect((await failure(doc.save())).code).toBe("signed-document");
    const warnings = [];
    const dropped = await doc.save({ dropSignatures: true, onWarning: ({ code }) => warnings.push(code) });
    expect([warnings, asText(dropped).includes("ByteRange")]).toEqual([["signatures-dropped"], false]);
  });

  test("usage rights stay in an update, and go with a warning in a rewrite", async () => {
    const warnings = [];
    const bytes = handmade({ 1: catalog("/Perms << /UR3 6 0 R >>"), 6: SIGNATURE });
    const doc = await PdfDocument.open(bytes, { onWarning: ({ code }) => warnings.push(code) });
    expect(asText(await doc.save())).not.toMatch(/UR3|ByteRange/);
    expect(await doc.save({ incremental: true })).toEqual(bytes);
    expect(warnings).toEqual(["usage-rights-dropped"]);
  });

  test("encryption leaves the contents of a signature as they are", async () => {
    const doc = await PdfDocument.open(await render({ encryption: { userPassword: "x" } }), { password: "x" });
    const signature = (await PdfDocument.open(signed())).objects.get(new PdfRef(7));
    doc.catalog.set("Held", doc.objects.add(signature));
    const saved = await doc.save({ incremental: true });
    const again = await PdfDocument.open(saved, { password: "x" });
    expect(asText(saved)).toContain("/Contents<c0ffee>");
    expect(again.objects.dict(again.catalog.get("Held")).get("Contents")).toEqual(
      new PdfString(asBytes("\xc0\xff\xee")),
    );
  });
});

describe("encryption", () => {
  const definition = {
    info: { title: "Secret title" },
    content: "Secret text",
    attachments: [{ name: "a.txt", data: "Secret file" }],
  };

  test.each([
    ["aes-256", "pässwörd ключ 密码", true],
    ["aes-128", "pässwörd", false],
  ])(
    "a definition is encrypted with %s, for the user and for the owner",
    async (algorithm, userPassword, objectStreams) => {
      const encryption = {
        algorithm,
        userPassword,
        ownerPassword: "owner",
        permissions: { copy: false, modify: false },
      };
      const bytes = await render({ ...definition, encryption }, { compress: false, objectStreams });
      expect(asText(bytes)).not.toContain("Secret");
      for (const password of [userPassword, "owner"]) {
        const pdfJs = await openWithPdfJs(bytes, password);
        const { items } = await (await pdfJs.getPage(1)).getTextContent();
        expect([items.map(({ str }) => str).join(""), (await pdfJs.getMetadata()).info.Title]).toEqual([
          "Secret text",
          "Secret title",
        ]);
        expect(await pdfJs.getPermissions()).toEqual([4, 32, 256, 512, 1024, 2048]);
        await pdfJs.destroy();
      }

      const doc = await PdfDocument.open(bytes, { password: userPassword.normalize("NFD") });
      expect(doc.encryption).toMatchObject({ algorithm, openedAs: "user", permissions: { print: true, copy: false } });
      expect(asText(getAttachments(doc).read("a.txt"))).toBe("Secret file");
      expect((await PdfDocument.open(bytes, { password: "owner" })).encryption.openedAs).toBe("owner");
      const errors = await Promise.all(
        [undefined, "wrong"].map((password) => failure(PdfDocument.open(bytes, { password }))),
      );
      expect(errors.map(({ code, reason }) => [code, reason])).toEqual([
        ["invalid-password", "the file needs a password."],
        ["invalid-password", "the password is wrong."],
      ]);
    },
  );

  test("a save adds, keeps and removes encryption", async () => {
    const plain = await PdfDocument.open(handmade());
    const locked = await plain.save({
      encryption: { userPassword: "open", algorithm: "aes-128", permissions: ["print"] },
    });
    expect(plain.encryption).toBeUndefined();
    const doc = await PdfDocument.open(locked, { password: "open" });
    expect([doc.version, doc.encryption.permissions.print, doc.encryption.permissions.annotate]).toEqual([
      "1.6",
      true,
      false,
    ]);
    doc.info.title = "Secret title";
    for (const incremental of [false, true]) {
      const saved = await doc.save({ incremental });
      expect(asText(saved)).not.toContain("Secret");
      expect(await read(saved, "open")).toMatchObject({ text: "Hello", info: { Title: "Secret title" } });
    }
    expect((await read(doc.save({ encryption: false }))).info).toMatchObject({
      Title: "Secret title",
      EncryptFilterName: null,
    });
  });

  test("the pages of a file with an empty password keep their content in another document", async () => {
    const source = await PdfDocument.open(await render({ ...definition, encryption: { ownerPassword: "owner" } }));
    const target = new PdfDocument();
    target.pages.add(source.pages.at(0));
    expect((await read(target.save())).text).toBe("Secret text");
  });

  test("an AES-256 file that has lost its trailer still opens", async () => {
    const bytes = await render({ ...definition, encryption: { userPassword: "x" } });
    const doc = await PdfDocument.open(bytes.subarray(0, asText(bytes).lastIndexOf(" 0 obj") - 3), { password: "x" });
    expect([doc.info.title, (await read(doc.save(), "x")).text]).toEqual(["Secret title", "Secret text"]);
  });

  test.each([
    [{ password: "x" }, "encryption.password"],
    [{ userPassword: 1234 }, "encryption.userPassword"],
    [{ permissions: { printing: false } }, "encryption.permissions.printing"],
    [{ permissions: ["prnt"] }, "encryption.permissions[0]"],
    [{ algorithm: "rc4" }, "encryption.algorithm"],
    [{ algorithm: "aes-128", userPassword: "密码" }, "encryption.userPassword"],
  ])("%j is refused at %s", async (encryption, path) => {
    expect((await failure(render({ encryption }))).path).toBe(path);
  });

  test("certificates are named as unsupported", async () => {
    const bytes = handmade({ 6: "<< /Filter /Adobe.PubSec /V 4 >>" }, "/Encrypt 6 0 R");
    expect(await failure(PdfDocument.open(bytes))).toMatchObject({
      code: "unsupported",
      reason: expect.stringContaining("Adobe.PubSec"),
    });
  });
});

test.each([
  ["a version", (doc) => Object.assign(doc, { version: "2" }).save()],
  ["a language", (doc) => Object.assign(doc, { lang: 5 })],
  ["a path", async (doc) => PdfDocument.open(Buffer.from(await doc.save()).toString("base64"))],
  ["a page size", (doc) => doc.pages.add({ width: 100, height: 100 })],
])("%s that is none is refused", async (_, change) => {
  expect((await failure(PdfDocument.open(handmade()).then(change))).code).toBe("invalid-value");
});
