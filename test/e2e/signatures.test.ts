import { sign as signWithNode } from "node:crypto";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import * as asn1js from "asn1js";
import * as pkijs from "pkijs";
import { PdfDocument } from "platen";
import { sign, validate, verify } from "platen/edit";
import { describe, expect, test } from "vitest";
import { CORPUS, expectColor, failure, hasCorpus, png, scratchFolder } from "../support/fixtures.ts";
import { areaOf, pictureWithFields, renderForm, widgetsOf } from "../support/forms.ts";
import {
  commonName,
  extension,
  issue,
  PURPOSE,
  pkcs12Of,
  samplePki,
  timestampAuthority,
  USAGE,
} from "../support/pki.ts";
import { read } from "../support/read.ts";

const { root, issuer, rsa, ecdsa, clock, roots } = await samplePki();
const original = await renderForm("Contract", {}, { compress: false });
const DAY = 86_400_000;

const signed = async (options = {}, bytes = original) =>
  sign(await PdfDocument.open(bytes), { signer: ecdsa.signer, ...options });
const reports = async (bytes, options = { roots }) => verify(await PdfDocument.open(await bytes), options);
const report = async (bytes, options?) => (await reports(bytes, options))[0];

function replaced(bytes, pattern, replacement) {
  const text = Buffer.from(bytes).toString("latin1");
  const changed = text.replace(pattern, replacement);
  expect([changed === text, changed.length]).toEqual([false, text.length]);
  return Buffer.from(changed, "latin1");
}

describe("signing", () => {
  test("appends a signature that verifies, and leaves the page and the document as they were", async () => {
    const doc = await PdfDocument.open(original);
    const details = { reason: "Zustimmung ✓", location: "Köln", contact: "sample@example.com" };
    const date = new Date(Math.floor(Date.now() / 1000) * 1000);
    const bytes = await sign(doc, { signer: rsa.signer, date, ...details });
    expect(Buffer.from(bytes.subarray(0, original.length)).equals(original)).toBe(true);
    expect(await reports(bytes)).toMatchObject([
      {
        ...details,
        date,
        field: "Signature1",
        kind: "approval",
        valid: true,
        coversWholeFile: true,
        problems: [],
        changes: [],
      },
    ]);
    const { chain, notChecked, format } = await report(bytes);
    expect(chain.map(({ name }) => name)).toEqual(["Sample RSA Signer", "Sample Issuer", "Sample Root"]);
    expect([format, notChecked.join()]).toEqual([
      "ETSI.CAdES.detached",
      expect.stringMatching(/revoked.*signer's own claim/),
    ]);
    expect((await pictureWithFields(bytes)).distance(await pictureWithFields(original))).toBe(0);
    expect(await validate(await PdfDocument.open(bytes, { strict: true }))).toEqual([]);
    expect((await doc.save({ incremental: true })).length).toBe(original.length);
  });

  test.each([
    ["P-256", undefined, "SHA-256"],
    ["P-384", undefined, "SHA-384"],
    ["P-521", undefined, "SHA-512"],
    ["P-256", "SHA-512", "SHA-512"],
  ])("with ECDSA on %s and the digest %s", async (curve, digest, expected) => {
    const { signer } = await issue("Sample Curve", { issuer, curve });
    expect(await report(signed({ signer, digest }))).toMatchObject({ valid: true, digest: expected });
  });

  test("takes keys in each usual form, with certificates in any order", async () => {
    const folder = scratchFolder();
    const certificates = [root.certificate, ecdsa.certificate, issuer.certificate, rsa.certificate];
    writeFileSync(join(folder, "both.pem"), `Bag Attributes\r\n${rsa.chain}${rsa.key}`.replace(/\n/g, "\r\n"));
    const locked = ecdsa.keyObject.export({
      type: "pkcs8",
      format: "pem",
      cipher: "aes-256-cbc",
      passphrase: "pässword",
    });
    for (const signer of [
      { key: join(folder, "both.pem") },
      { key: rsa.keyObject.export({ type: "pkcs1", format: "pem" }), certificates },
      { key: ecdsa.keyObject.export({ type: "sec1", format: "pem" }), certificates },
      { key: ecdsa.keyObject.export({ type: "pkcs8", format: "der" }), certificates: ecdsa.parsed.toSchema().toBER() },
      { key: locked, password: "pässword", certificates },
      { pkcs12: pkcs12Of(rsa, "3des"), password: "pw" },
      { pkcs12: pkcs12Of(rsa, "aes256"), password: "pw" },
    ]) {
      expect((await report(signed({ signer }), { roots, intermediates: issuer.certificate })).problems).toEqual([]);
    }
    for (const [signer, message] of [
      [{ pkcs12: pkcs12Of(rsa, "3des"), password: "wrong" }, /password of the key is wrong/],
      [{ key: locked, certificates }, /needs a password/],
      [{ pkcs12: Buffer.from(rsa.key) }, /not a PKCS #12 file/],
      [{ key: rsa.certificate }, /not a private key/],
      [{ key: rsa.key }, /no certificate/],
      [{ key: ecdsa.key, certificates: issuer.chain }, /none of the certificates belongs/],
    ]) {
      expect(await failure(signed({ signer }))).toMatchObject({
        code: "invalid-key",
        message: expect.stringMatching(message),
      });
    }
  });

  test("a remote key signs through a callback, and the wrong one is noticed", async () => {
    const remote = (owner, key, dsaEncoding?) => ({
      certificates: owner.chain,
      sign: async ({ data }) => signWithNode("sha256", data, { key: key.keyObject, dsaEncoding }),
    });
    for (const signer of [remote(rsa, rsa), remote(ecdsa, ecdsa, "der"), remote(ecdsa, ecdsa, "ieee-p1363")]) {
      expect((await report(signed({ signer }))).valid).toBe(true);
    }
    expect((await failure(signed({ signer: remote(ecdsa, issuer) }))).path).toBe("options.signer.sign");
  });

  test("a visible signature shows the signer, or any nodes", async () => {
    const place = { page: 1, x: 100, y: 40, width: 150, height: 50 };
    const usual = await signed({ place, reason: "A reason ".repeat(30) });
    expect(await widgetsOf(usual)).toMatchObject([{ rect: [100, 40, 250, 90], hasAppearance: true }]);
    expect((await pictureWithFields(usual)).ink(areaOf(place))).toBeGreaterThan(200);
    const appearance = {
      type: "row",
      content: [{ type: "image", src: png(4, 4), width: 40, alt: "Seal" }, "Approved"],
    };
    const own = await signed({ place, appearance });
    expectColor((await pictureWithFields(own)).at(120, 235), [255, 0, 0]);
    expect((await report(own)).valid).toBe(true);
    expect((await failure(signed({ appearance }))).path).toBe("options.appearance");
  });

  test("signs a prepared field once, and notices a slip in its name", async () => {
    const form = await renderForm([
      { type: "signatureField", name: "buyer" },
      { type: "textField", name: "text" },
    ]);
    const bytes = await signed({ field: "buyer" }, form);
    expect(await report(bytes)).toMatchObject({ field: "buyer", valid: true });
    expect((await failure(signed({ field: "byer" }, form))).message).toMatch(/Did you mean "buyer"/);
    expect((await failure(signed({ field: "text" }, form))).message).toMatch(/not a signature field/);
    expect((await failure(signed({ field: "buyer" }, bytes))).message).toMatch(/signed already/);
  });

  test("signs unsaved changes, a new document, an encrypted one, and one that had to be repaired", async () => {
    const edited = await PdfDocument.open(original);
    edited.info.title = "Changed";
    const both = await Promise.all([rsa, ecdsa].map(({ signer }) => sign(edited, { signer })));
    for (const bytes of both)
      expect([(await read(bytes)).info.Title, await reports(bytes)]).toMatchObject(["Changed", [{ valid: true }]]);
    const fresh = new PdfDocument();
    fresh.pages.add([100, 100]);
    expect((await report(sign(fresh, { signer: rsa.signer }))).valid).toBe(true);
    const locked = await PdfDocument.open(
      await renderForm("x", { encryption: { userPassword: "pw", algorithm: "aes-128" } }),
      {
        password: "pw",
      },
    );
    const once = await PdfDocument.open(await sign(locked, { signer: rsa.signer, reason: "Secret" }), {
      password: "pw",
    });
    const twice = await PdfDocument.open(await sign(once, { signer: rsa.signer }), { password: "pw" });
    expect(await verify(twice, { roots })).toMatchObject([{ valid: true, reason: "Secret" }, { valid: true }]);
    const repaired = await signed({}, replaced(original, /startxref\s\d/, "startxref\n9"));
    expect(await reports(signed({}, repaired))).toMatchObject([{ valid: true }, { valid: true }]);
  });

  test("a signed file keeps its bytes under an update, and a full save needs dropSignatures", async () => {
    const bytes = await signed();
    const doc = await PdfDocument.open(bytes);
    doc.info.title = "Later";
    const updated = await doc.save({ incremental: true });
    expect(Buffer.from(updated.subarray(0, bytes.length)).equals(bytes)).toBe(true);
    expect(await report(updated)).toMatchObject({ valid: true, coversWholeFile: false, signedLength: bytes.length });
    expect((await failure(doc.save())).code).toBe("signed-document");
    expect(await reports(doc.save({ dropSignatures: true }))).toEqual([]);
  });

  test("too little room is an error that says how much is needed", async () => {
    const { remedy } = await failure(signed({ reserve: 300 }));
    expect((await report(signed({ reserve: Number(/\d+/.exec(remedy)) }))).valid).toBe(true);
  });
});

describe("timestamps", () => {
  test("a trusted one gives the time at which the certificate has to be valid", async () => {
    const warnings = [];
    const { signer } = await issue("Sample Lapsed", { issuer, days: [-20, -10] });
    const genTime = new Date(Math.floor((Date.now() - 15 * DAY) / 1000) * 1000);
    const stamped = await report(signed({ signer, timestamp: timestampAuthority(clock, { genTime }) }));
    expect(stamped).toMatchObject({
      valid: true,
      timestamp: { time: genTime, trusted: true, authority: { name: "Sample Clock" } },
    });
    expect(stamped.notChecked).toHaveLength(1);
    const timestamp = timestampAuthority(ecdsa, { genTime });
    const doubted = await report(signed({ signer, timestamp, onWarning: (warning) => warnings.push(warning.message) }));
    expect(doubted).toMatchObject({ intact: true, trusted: false, timestamp: { intact: true, trusted: false } });
    expect([doubted.problems[0], ...warnings]).toEqual([
      expect.stringMatching(/expired/),
      expect.stringMatching(/expired/),
    ]);
  });

  test.each([
    ["a web page", async () => Buffer.from("<html>"), /not the response/],
    ["a refusal", async () => Buffer.from("30053003020102", "hex"), /refused/],
    ["an old answer", timestampAuthority(clock, { nonce: new asn1js.Integer({ value: 1 }) }), /another request/],
  ])("%s is an error", async (_, timestamp, message) => {
    expect(await failure(signed({ timestamp }))).toMatchObject({
      code: "invalid-timestamp",
      message: expect.stringMatching(message),
    });
  });
});

describe("verifying", () => {
  test.each([
    ["a changed byte of the page", /\/MediaBox\[0 0 300/, "/MediaBox[0 0 301", /bytes have been changed/],
    ["a changed reason", /\(Agreed\)/, "(Denied)", /bytes have been changed/],
    ["a range that starts late", /ByteRange\[0/, "ByteRange[9", /not the whole of the file/],
    ["a range with a wider gap", /(ByteRange\[0 \d+)\d\d\d /, "$1    ", /leaves out something/],
    ["a range past the end", /(ByteRange\[0 \d+ \d+ \d+)\] /, "$19]", /shorter/],
    ["an emptied signature", /Contents<30/, "Contents<00", /damaged/],
    [
      "a changed signature value",
      /(.)(.{9}0{1000,}>)/,
      (_, digit, rest) => (digit === "1" ? "2" : "1") + rest,
      /does not match/,
    ],
    ["an unknown format", /CAdES/, "OTHER", /cannot be checked/],
  ])("%s is not intact", async (_, pattern, replacement, message) => {
    const plain = await renderForm("Contract", {}, { objectStreams: false });
    const found = await report(replaced(await signed({ reason: "Agreed" }, plain), pattern, replacement));
    expect(found).toMatchObject({ valid: false, intact: false, trusted: false });
    expect(found.problems[0]).toMatch(message);
  });

  test("trust needs a root that the caller gives, and one of the same name will not do", async () => {
    const bytes = await signed();
    expect(await report(bytes, {})).toMatchObject({
      valid: false,
      intact: true,
      trusted: false,
      problems: [expect.stringMatching(/No roots/)],
    });
    const namesake = await issue("Sample Root", { authority: true });
    expect((await report(bytes, { roots: namesake.certificate })).problems[0]).toMatch(/leads to none of the roots/);
    expect((await report(bytes, { roots, at: new Date(Date.now() + 99 * DAY) })).problems[0]).toMatch(/expired/);
    const own = await issue("Sample Own");
    expect((await report(signed({ signer: own.signer }), { roots: own.certificate })).valid).toBe(true);
  });

  const only = (name) =>
    extension(
      "2.5.29.30",
      new pkijs.NameConstraints({
        permittedSubtrees: [
          new pkijs.GeneralSubtree({ base: new pkijs.GeneralName({ type: 4, value: commonName(name) }) }),
        ],
      }),
    );
  const under = (options, parent = root) => issue("Sample Authority", { issuer: parent, authority: true, ...options });

  test.each([
    ["an issuer that is no authority", async () => ({ issuer: ecdsa }), /may not issue/],
    [
      "a path that is too long",
      async () => ({ issuer: await issue("Sample Deep", { issuer: await under({ pathLength: 0 }), authority: true }) }),
      /allows only 0/,
    ],
    [
      "a name that its issuer may not certify",
      async () => ({ issuer: await under({ extensions: [only("Other")] }) }),
      /constraint/,
    ],
    [
      "a name that its issuer may certify",
      async () => ({ issuer: await under({ extensions: [only("Sample Leaf")] }) }),
      /^$/,
    ],
    ["a key for encryption", () => ({ issuer, usage: USAGE.encryption }), /not meant for signing/],
    ["a web server's certificate", () => ({ issuer, purposes: [PURPOSE.server] }), /not meant for signing/],
    [
      "an unknown critical extension",
      () => ({ issuer, extensions: [extension("2.999.2", new asn1js.Null())] }),
      /critical extension/,
    ],
    ["a certificate of the future", () => ({ issuer, days: [5, 9] }), /not valid before/],
  ])("a chain with %s", async (_, options, message) => {
    const { signer } = await issue("Sample Leaf", await options());
    expect((await report(signed({ signer }))).problems.join()).toMatch(message);
  });

  test.skipIf(!hasCorpus)("the signed file of the corpus is intact, and usage rights are no signature", async () => {
    expect(await reports(`${CORPUS}/pdf/pdfplumber/federal-register-2020-17221.pdf`, {})).toMatchObject([
      { field: "USGPOSignature", intact: true, coversWholeFile: true, certification: "no-changes" },
    ]);
    expect(await reports(`${CORPUS}/pdf/pdf-lib/sample_form.pdf`, {})).toEqual([]);
  });
});
